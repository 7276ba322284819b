package org.quietzone.analysis.coordination.run;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.analysis.coordination.model.CoordinationAnalysis;
import org.quietzone.analysis.coordination.model.TransmitterSiting;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;
import org.quietzone.core.clutter.TerrestrialClutter;
import org.quietzone.core.coordination.LastCrossing;
import org.quietzone.core.coordination.Protection;
import org.quietzone.core.p452.LossFloor;
import org.quietzone.core.p452.TimeShare;
import org.quietzone.core.site.LeastLossMapper;
import org.quietzone.core.site.SiteGrid;
import org.quietzone.gis.Shapes;
import org.quietzone.report.file.Json;
import org.quietzone.runner.input.Inputs;
import org.quietzone.runner.site.Contour;
import org.quietzone.runner.site.Site;
import org.quietzone.runner.spi.Effort;
import org.quietzone.runner.spi.Result;
import org.quietzone.runner.spi.RunContext;
import org.quietzone.terrain.Coverage;

/**
 * The ground from which one transmitter would exceed the threshold.
 *
 * @param losses a map for the eye, which the contour does not depend on
 */
public record SeparationResult(
    CoordinationAnalysis analysis,
    Site site,
    Need need,
    SiteGrid losses,
    Reach reach,
    Sitings sitings,
    boolean provisional,
    List<String> warnings,
    List<String> assumptions)
    implements Result {
  /** F.1766's D<sub>max</sub>, which a zone also starts with. */
  private static final double USUAL_RADIUS_KM = 110;

  private static final int MAP_PIXELS = 400;

  /**
   * The loss that the transmitter needs.
   *
   * @param shieldingDb the part of it that roofs or walls give
   */
  public record Need(
      Protection protection, double peakDbwPerMhz, double heightM, double shieldingDb) {
    public double lossDb() {
      return protection.requiredLossDb(peakDbwPerMhz);
    }

    public double pathLossDb() {
      return lossDb() - shieldingDb;
    }
  }

  /**
   * How far the failing ground extends.
   *
   * @param separationKm the farthest that fails, within the radius
   * @param radiusKm of the ground that was studied
   * @param possibleBeyond whether a path from outside that radius could have too little loss
   * @param leastLosses the map that the contour was drawn from
   */
  public record Reach(
      Contour contour,
      double separationKm,
      double radiusKm,
      boolean possibleBeyond,
      SiteGrid leastLosses) {
    public boolean cutOff() {
      return separationKm >= radiusKm;
    }
  }

  /** That one such transmitter passes anywhere outside the contour. */
  public Claim claim() {
    String radius = Text.number(reach.radiusKm) + " km";
    List<Claim.Condition> conditions = new ArrayList<>();
    conditions.add(
        new Claim.Condition(
            "emission",
            "transmitter",
            Text.format(
                "There is one transmitter, %s m high and of at most %s dB(W/MHz). It is always on, with the peak of its beam towards %s, and %s.",
                Text.number(need.heightM),
                Text.number(Json.rounded(need.peakDbwPerMhz, 2)),
                analysis.getObservatory().getName(),
                Criterion.band(need.protection))));
    conditions.add(Criterion.condition(analysis.getObservatory(), need.protection));
    sitings.conditions().forEach(conditions::add);
    if (reach.possibleBeyond) {
      conditions.add(
          new Claim.Condition(
              "ground",
              "ground",
              "The transmitter stands within " + radius + ". Farther ground was not studied."));
    }
    List<Claim.Reason> reasons = new ArrayList<>();
    if (reach.cutOff()) {
      reasons.add(
          new Claim.Reason(
              "far-ground", "Ground still fails at " + radius + ", where the search ends."));
    }
    if (provisional) {
      reasons.add(new Claim.Reason("not-judged", "The contour is provisional."));
    }
    return new Claim(reasons, conditions);
  }

  public static double radiusKm(CoordinationAnalysis analysis) {
    return Inputs.optional(analysis.getMaxDistanceKm()).orElse(USUAL_RADIUS_KM);
  }

  public static SeparationResult of(CoordinationAnalysis analysis, RunContext context) {
    Site site = context.sites().site(analysis.getObservatory());
    List<String> warnings = new ArrayList<>();
    Defaults transmitter = new Defaults(analysis);
    Sitings sitings = new Sitings(analysis);
    Need need =
        new Need(
            Criterion.of(analysis, warnings::add),
            transmitter.peakDbwPerMhz().orElseThrow(),
            transmitter.heightM(),
            sitings
                .of(analysis.getTransmitterSiting(), transmitter.heightM())
                .lossDb(TerrestrialClutter.CAP_KM, 0));
    double radiusKm = radiusKm(analysis);
    Coverage coverage = site.requireCircle(radiusKm);
    TimeShare time = need.protection.time();
    double rangeKm =
        site.lossFloor(radiusKm, need.heightM).rangeKm(need.lossDb(), time.least(), radiusKm);
    double shownKm = min(radiusKm, max(0.1, 1.2 * rangeKm));
    SiteGrid losses =
        site.lossMap(need.heightM, time, shownKm, 1000 * shownKm / MAP_PIXELS, context.workers());
    Reach reach = reach(analysis, site, need, losses, context);
    if (reach.cutOff()) {
      warnings.add(
          "Ground still fails at "
              + Text.number(radiusKm)
              + " km, where the search ends, so the separation and the contour are too small. Search farther (--max-distance).");
    }
    transmitter.preset().flatMap(transmitter::bandWarning).ifPresent(warnings::add);
    warnings.addAll(sitings.warnings());
    warnings.addAll(site.warnings(coverage));
    List<String> assumptions =
        new ArrayList<>(
            List.of(
                "The peak of the beam faces the telescope, from land or water alike.",
                Criterion.spectrum(need.protection)));
    transmitter
        .preset()
        .ifPresent(preset -> assumptions.add(Defaults.presetAssumption(List.of(preset))));
    assumptions.addAll(sitings.assumptions());
    assumptions.addAll(site.assumptions());
    return new SeparationResult(
        analysis,
        site,
        need,
        losses,
        reach,
        sitings,
        context.effort() == Effort.PROVISIONAL,
        warnings,
        assumptions);
  }

  private static Reach reach(
      CoordinationAnalysis analysis, Site site, Need need, SiteGrid losses, RunContext context) {
    boolean rough = context.effort() == Effort.PROVISIONAL;
    double radiusKm = radiusKm(analysis);
    double levelDb = need.pathLossDb();
    TimeShare time = need.protection.time();
    SiteGrid least =
        rough
            ? LeastLossMapper.roughly(losses)
            : context
                .sites()
                .leastLosses(
                    site, need.heightM, time, radiusKm, levelDb, levelDb, context.workers());
    Contour contour = Contour.below(least, levelDb, site.plane());
    double farthestKm = min(radiusKm, contour.reachKm());
    if (!rough
        && !contour.isEmpty()
        && site.geography().terrain().smooth()
        && site.geography().clutter().isEmpty()) {
      farthestKm =
          new LastCrossing(site.paths(), need.heightM, time, levelDb)
              .within(farthestKm, least.pixelKm(), context.workers());
    }
    LossFloor floor = site.lossFloor(radiusKm, need.heightM);
    if (analysis.getTransmitterSiting() == TransmitterSiting.CLUTTER && need.shieldingDb > 0) {
      // Clutter gives less on a short path, so all that could fail without it is taken in.
      double nearKm =
          floor.rangeKm(need.lossDb(), time.least(), min(radiusKm, TerrestrialClutter.CAP_KM));
      contour = joined(contour, Contour.within(nearKm, site.plane()));
      farthestKm = max(farthestKm, nearKm);
    }
    return new Reach(
        contour,
        min(radiusKm, ceil(100 * farthestKm) / 100),
        radiusKm,
        floor.lossDb(radiusKm, time.least()) < levelDb,
        least);
  }

  private static Contour joined(Contour one, Contour other) {
    Geometry both =
        org.locationtech.jts.operation.overlayng.OverlayNGRobust.union(
            List.of(one.polygons(), other.polygons()));
    return new Contour(both, Shapes.areaKm2(both), max(one.reachKm(), other.reachKm()));
  }

  @Override
  public List<String> credits() {
    return site.credits();
  }
}
