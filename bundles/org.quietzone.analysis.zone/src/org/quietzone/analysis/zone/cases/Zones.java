package org.quietzone.analysis.zone.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.analysis.zone.model.Comparison;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.model.ZonePackage;
import org.quietzone.analysis.zone.network.FilledZone;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.analysis.zone.run.ZoneRun;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.SitePlane;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.runner.Validation;
import org.quietzone.runner.assume.SensitivityTrials;
import org.quietzone.runner.input.Inputs;
import org.quietzone.runner.input.ProposedSite;
import org.quietzone.runner.sensitivity.Sensitivity;
import org.quietzone.runner.site.Site;
import org.quietzone.runner.site.SiteCache;
import org.quietzone.runner.spi.Effort;
import org.quietzone.runner.spi.Result;
import org.quietzone.terrain.WiderGround;

/** Runs a zone analysis, or the several cases that it compares. */
public final class Zones {

  private static final double WIDEST_KM = 1000;

  private static final double PATH_WIDTH_DEG = 0.001;

  private Zones() {}

  public static Result run(ZoneAnalysis analysis, SiteCache sites, Effort effort, Workers workers) {
    if (analysis.getComparison() == Comparison.NONE) {
      ZoneResult result = single(analysis, sites, effort, workers);
      return result.verdict().hasLimit() && effort == Effort.FULL
          ? Relaxed.addTo(result, analysis, sites, workers)
              .with(sensitivity(result, analysis, sites.forTrials(), workers))
          : result;
    }
    List<ComparisonResult.Case> cases = new ArrayList<>();
    for (Variant variant : Variant.of(analysis)) {
      try {
        Validation.requireValues(Parts.studyOf(variant.analysis()));
        cases.add(
            new ComparisonResult.Case(
                variant.label(),
                variant.value(),
                single(variant.analysis(), sites, effort, workers)));
      } catch (InputException e) {
        throw new InputException("In the case \"" + variant.label() + "\": " + e.getMessage(), e);
      }
    }
    return ComparisonResult.of(analysis, cases);
  }

  private static Sensitivity sensitivity(
      ZoneResult result, ZoneAnalysis analysis, SiteCache trials, Workers workers) {
    Sensitivity.Answer answer =
        result.given()
            ? new Sensitivity.Answer(
                "the share of spoiled observations",
                "%",
                result.lattice().curve().at(result.limit()).percent())
            : new Sensitivity.Answer("F.1766's limit", result.unit(), result.limit());
    Workers part = workers.partOf("Trying the assumptions", 0, 1);
    ToDoubleFunction<ZoneAnalysis> solve =
        copy -> ZoneRun.answer(FilledZone.of(copy, part).analysis(), trials, part);
    Sensitivity climate = SensitivityTrials.ofClimate(result.analysis(), answer, solve);
    return analysis.getSensitivity()
        ? SensitivityTrials.withSwings(climate, result.analysis(), solve)
        : climate;
  }

  static ZoneResult single(ZoneAnalysis analysis, SiteCache sites, Effort effort, Workers workers) {
    return widened(FilledZone.of(analysis, workers), sites, effort, workers).withNetworksWarnings();
  }

  /** Raises D_max, if that is asked for, until the ground beyond it does not matter. */
  private static ZoneResult widened(
      FilledZone zone, SiteCache sites, Effort effort, Workers workers) {
    ZoneResult result = ZoneRun.run(zone, List.of(), sites, effort, workers);
    while (zone.analysis().getWidening() && result.finding().widerKm().isPresent()) {
      double widerKm = result.finding().widerKm().getAsDouble();
      String obstacle =
          widerKm > WIDEST_KM
              ? "Widening stops at " + Text.number(WIDEST_KM) + " km."
              : obstacle(result.site(), widerKm);
      if (!obstacle.isEmpty()) {
        return result.warning(
            List.of("D_max could not be widened to " + Text.number(widerKm) + " km. " + obstacle));
      }

      result = ZoneRun.run(zone.outTo(widerKm), result.widening(), sites, effort, workers);
    }
    return result;
  }

  private static String obstacle(Site site, double radiusKm) {
    try {
      site.requireCircle(radiusKm);
      return "";
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  /** The analysis of each case that is compared, or the analysis itself. */
  public static List<ZoneAnalysis> cases(ZoneAnalysis analysis) {
    return Variant.of(analysis).stream().map(Variant::analysis).toList();
  }

  /** The ground that the analysis needs before any widening. */
  public static Geometry footprint(ZoneAnalysis analysis) {
    return ground(analysis, radiusKm -> radiusKm);
  }

  /** The same, with the ground beyond D_max whose terrain is read if it is there. */
  public static Geometry groundRead(ZoneAnalysis analysis) {
    return ground(analysis, WiderGround::terrainKm);
  }

  private static Geometry ground(ZoneAnalysis analysis, DoubleUnaryOperator reachKm) {
    return Shapes.FACTORY
        .buildGeometry(cases(analysis).stream().flatMap(zone -> groundOf(zone, reachKm)).toList())
        .union();
  }

  /** The circle, as far as any assumption is tried, and the path to each proposed site. */
  private static Stream<Geometry> groundOf(ZoneAnalysis zone, DoubleUnaryOperator reachKm) {
    SitePlane plane = new SitePlane(Inputs.position(zone.getObservatory()));
    Site.requireClearOfPoles(plane, zone.getMaxDistanceKm());
    Field radius = new Field(ZonePackage.Literals.ZONE_ANALYSIS__MAX_DISTANCE_KM);
    double triedKm =
        zone.getSensitivity() && radius.atInitial(zone)
            ? (Double) radius.plausibleValues().get(1)
            : 0;
    double radiusKm =
        DoubleStream.of(
                zone.getMaxDistanceKm(), triedKm, reachKm.applyAsDouble(zone.getMaxDistanceKm()))
            .filter(km -> !plane.nearsPole(km))
            .max()
            .orElseThrow();
    return Stream.concat(
        Stream.of(plane.circle(radiusKm, 720)),
        zone.getProposedSites().stream()
            .map(
                site ->
                    plane.geodesic(ProposedSite.parse(site).position()).buffer(PATH_WIDTH_DEG, 2)));
  }
}
