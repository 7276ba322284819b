package org.quietzone.analysis.zone.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.quietzone.analysis.zone.deployment.Deployment;
import org.quietzone.analysis.zone.deployment.People;
import org.quietzone.analysis.zone.deployment.Siting;
import org.quietzone.analysis.zone.model.Restriction;
import org.quietzone.analysis.zone.model.Sampling;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.model.ZoneBy;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.Block;
import org.quietzone.core.f1766.FaintBlocks;
import org.quietzone.core.f1766.MeanGain;
import org.quietzone.core.f1766.MonteCarlo;
import org.quietzone.core.f1766.PobCurve;
import org.quietzone.core.f1766.Search;
import org.quietzone.core.f1766.StoppingRule;
import org.quietzone.core.f1766.Victim;
import org.quietzone.core.f1766.ZoneLayout;
import org.quietzone.core.stats.BinomialProportion;
import org.quietzone.gis.SitePlane;
import org.quietzone.model.study.AntennaPattern;
import org.quietzone.model.study.Observatory;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.runner.cache.Memo;
import org.quietzone.runner.input.Inputs;
import org.quietzone.runner.sensitivity.Sensitivity;
import org.quietzone.runner.site.Site;
import org.quietzone.runner.site.SiteCache;
import org.quietzone.runner.spi.Effort;
import org.quietzone.terrain.Coverage;

/** Finds or judges one zone: F.1766, Annexes 1 and 2. */
public final class ZoneRun {
  private static final Memo<GainKey, MeanGain> GAINS = new Memo<>(4);

  /**
   * With more, a trial of other assumptions takes the faint blocks at their mean, as judging does.
   */
  private static final int MANY_BLOCKS = 50_000;

  /** All that a telescope's mean gain depends on. */
  private record GainKey(
      AntennaPattern pattern,
      OptionalDouble dishM,
      double frequencyGHz,
      List<String> measured,
      double minElevationDeg,
      double integrationS) {}

  private final ZoneAnalysis analysis;
  private final SiteCache sites;
  private final Effort effort;
  private final Workers workers;
  private final double allowed;
  private final OptionalDouble judged;
  private final ZoneLayout layout;
  private final List<String> warnings = new ArrayList<>();

  private ZoneRun(ZoneAnalysis analysis, SiteCache sites, Effort effort, Workers workers) {
    this.sites = sites;
    this.effort = effort;
    this.analysis = analysis;
    this.workers = workers;
    boolean byLoss = analysis.getZoneBy() == ZoneBy.LOSS;
    allowed = analysis.getObservatory().getAllowedSpoiledPercent();
    judged = Inputs.optional(byLoss ? analysis.getJudgedLossDb() : analysis.getJudgedDistanceKm());
    layout =
        analysis.getRestriction() == Restriction.NONE
            ? ZoneLayout.EXCLUSION
            : new ZoneLayout(
                analysis.getRestriction() == Restriction.INNER_GIVEN,
                byLoss ? analysis.getGivenLossDb() : analysis.getGivenDistanceKm());
  }

  static Search search(ZoneAnalysis analysis) {
    return analysis.getZoneBy() == ZoneBy.LOSS
        ? new Search(
            analysis.getSearchStartDb(),
            analysis.getSearchStepDb(),
            analysis.getSearchResolutionDb())
        : new Search(
            analysis.getSearchStartKm(),
            analysis.getSearchStepKm(),
            analysis.getSearchResolutionKm());
  }

  public static ZoneResult run(
      ZoneAnalysis analysis,
      List<ZoneResult.Widening> earlier,
      SiteCache sites,
      Effort effort,
      Workers workers) {
    People people =
        new People(analysis, new SitePlane(Inputs.position(analysis.getObservatory())), sites);
    return new ZoneRun(analysis, sites, effort, workers)
        .at(sites.site(analysis.getObservatory()), people, earlier);
  }

  /**
   * The search's answer on a curve, read at some part of each P_ob's interval. Infinite if it has
   * none.
   */
  static double limitOf(
      PobCurve curve,
      ToDoubleFunction<BinomialProportion> pobPercent,
      ZoneAnalysis analysis,
      ZoneLayout layout) {
    double allowed = analysis.getObservatory().getAllowedSpoiledPercent();
    if (pobPercent.applyAsDouble(curve.at(Double.POSITIVE_INFINITY)) > allowed) {
      return Double.POSITIVE_INFINITY;
    }
    double found =
        search(analysis).run(tried -> pobPercent.applyAsDouble(curve.at(tried)), allowed).limit();
    return layout.seeksRestriction() ? layout.restriction(found) : found;
  }

  private ZoneResult at(Site site, People people, List<ZoneResult.Widening> earlier) {
    Coverage coverage = site.requireCircle(analysis.getMaxDistanceKm());
    Victim victim = victim();
    Siting siting = new Siting(analysis, site, people);
    Deployment deployment = siting.own(workers, warnings::add);
    PobCurve curve = sample(victim.simulation(deployment.blocks(), layout, analysis.getSeed()));
    Search.Result found = conclude(curve);
    Verdict onLattice = verdict(deployment, curve, found.limit());
    double limit = layout.seeksRestriction() ? layout.restriction(found.limit()) : found.limit();

    ZoneGround ground = new ZoneGround(analysis, site, deployment.highestAntennaM(), people);
    SingleBlock singleBlock = new SingleBlock(ground, siting, victim, workers);
    OutlineSearch outlines =
        new OutlineSearch(
            new OutlineSearch.Start(
                ground, siting, victim, deployment, layout, limit, curve.samples()),
            singleBlock,
            sites,
            effort,
            workers);
    ZoneOutline outline =
        !onLattice.hasLimit()
            ? ZoneOutline.none(deployment, allowed)
            : judged.isPresent() ? outlines.judge() : outlines.find();
    Verdict verdict = verdict(onLattice, outline);
    Consequences consequences =
        new Consequences(
            singleBlock.lossesDb(deployment.byModel().keySet()).restriction(),
            interference(victim, verdict, outline, curve.samples()),
            new SiteChecker(ground, siting, singleBlock, outline, verdict).all());
    warnings.addAll(0, site.warnings(coverage));
    ZoneResult result =
        new ZoneResult(
            ground,
            new LatticeAnswer(
                victim,
                deployment,
                layout,
                curve,
                verdict == Verdict.EMPTY_DEPLOYMENT ? List.of() : found.iterations(),
                limit),
            verdict,
            outline,
            consequences,
            earlier,
            new ZoneResult.Caveats(
                effort == Effort.PROVISIONAL && verdict.hasLimit(),
                Sensitivity.NONE,
                warnings,
                List.of()));
    return result
        .warning(verdict.hasLimit() ? doubts(result, found) : List.of())
        .warning(
            deployment.byModel().keySet().stream()
                .filter(ReferenceModel::getAeirpAssumed)
                .map(
                    model ->
                        "The a.e.i.r.p. distribution of \""
                            + model.getName()
                            + "\" is an assumption, not a real network's. Import your own into the reference model (--aeirp FILE).")
                .toList());
  }

  private Victim victim() {
    return new Victim(
        gain(analysis.getObservatory()),
        analysis.getOutOfBandAttenuationDb(),
        Inputs.threshold(analysis.getObservatory(), warnings::add),
        allowed);
  }

  /** F.1766's answer alone: the limit, infinite if none suffices, or the P_ob of a given zone. */
  public static double answer(ZoneAnalysis analysis, SiteCache sites, Workers workers) {
    ZoneRun run = new ZoneRun(analysis, sites, Effort.PROVISIONAL, workers);
    Site site = sites.site(analysis.getObservatory());
    Deployment deployment =
        new Siting(analysis, site, new People(analysis, site.plane(), sites))
            .own(workers, warning -> {});
    Victim victim = run.victim();
    List<Block> blocks = deployment.blocks();
    PobCurve curve =
        run.sample(
            blocks.size() > MANY_BLOCKS
                ? victim.simulation(
                    FaintBlocks.among(blocks, victim), run.layout, analysis.getSeed())
                : victim.simulation(blocks, run.layout, analysis.getSeed()));
    double limit =
        run.judged.orElseGet(
            () -> limitOf(curve, BinomialProportion::percent, analysis, run.layout));
    return switch (run.verdict(deployment, curve, limit)) {
      case EMPTY_DEPLOYMENT -> Double.NaN;
      case NONE_SUFFICES -> Double.POSITIVE_INFINITY;
      default -> run.judged.isPresent() ? curve.at(limit).percent() : limit;
    };
  }

  private Interference interference(
      Victim victim, Verdict verdict, ZoneOutline outline, int samples) {
    if (verdict == Verdict.EMPTY_DEPLOYMENT) {
      return Interference.NONE;
    }
    ZoneLayout inForce =
        verdict.hasLimit() ? new ZoneLayout(false, outline.limits().restriction()) : layout;
    return Interference.of(
        victim.simulation(outline.blocks().blocks(), inForce, analysis.getSeed()),
        outline.limits().exclusion(),
        samples,
        victim.thresholdDbwPerMhz(),
        workers);
  }

  /** What becomes of the verdict on the study's own lattice once the outline is known. */
  private static Verdict verdict(Verdict onLattice, ZoneOutline outline) {
    if (onLattice.protects() && !outline.trial().holds()) {
      return Verdict.PROTECTED_ON_LATTICE_ONLY;
    }
    return onLattice == Verdict.NO_ZONE_NEEDED && outline.reachKm() > 0
        ? Verdict.ZONE_FOUND
        : onLattice;
  }

  private static MeanGain gain(Observatory site) {
    return GAINS.get(
        new GainKey(
            site.getPattern(),
            Inputs.optional(site.getDishDiameterM()),
            site.getFrequencyGHz(),
            List.copyOf(site.getAngleDegAndGainDbi()),
            site.getMinElevationDeg(),
            site.getIntegrationTimeS()),
        () ->
            new MeanGain(
                Inputs.pattern(site), site.getMinElevationDeg(), site.getIntegrationTimeS()));
  }

  private PobCurve sample(MonteCarlo simulation) {
    if (analysis.getSampling() == Sampling.FIXED) {
      return new PobCurve(simulation.crossings(0, analysis.getSamples(), workers));
    }
    StoppingRule.Result result =
        new StoppingRule(analysis.getConfidencePercent(), analysis.getMaxSamples())
            .run(simulation, allowed, curve -> decisive(conclude(curve)), workers);
    if (!result.significant()) {
      warnings.add(
          "The t test was still undecided at the cap of "
              + Text.count(result.curve().samples())
              + " samples: P_ob is very close to the allowed share.");
    }
    return result.curve();
  }

  private Search.Result conclude(PobCurve curve) {
    if (judged.isPresent() || curve.at(Double.POSITIVE_INFINITY).percent() > allowed) {
      return new Search.Result(
          judged.orElse(Double.POSITIVE_INFINITY), OptionalDouble.empty(), List.of());
    }
    return search(analysis).run(limit -> curve.at(limit).percent(), allowed);
  }

  /** The limits whose P_ob the answer rests on. */
  private static double[] decisive(Search.Result found) {
    return DoubleStream.concat(DoubleStream.of(found.limit()), found.failing().stream()).toArray();
  }

  private Verdict verdict(Deployment deployment, PobCurve curve, double limit) {
    if (deployment.activeAt(layout.exclusion(limit)) == 0) {
      return judged.isPresent() || layout.seeksRestriction() || deployment.blocks().isEmpty()
          ? Verdict.EMPTY_DEPLOYMENT
          : Verdict.NONE_SUFFICES;
    }
    if (judged.isPresent()) {
      return curve.at(limit).percent() <= allowed ? Verdict.PROTECTED : Verdict.NOT_PROTECTED;
    }
    if (Double.isInfinite(limit)) {
      return Verdict.NONE_SUFFICES;
    }
    return layout.restriction(limit) == 0 ? Verdict.NO_ZONE_NEEDED : Verdict.ZONE_FOUND;
  }

  private List<String> doubts(ZoneResult result, Search.Result found) {
    List<String> doubts = new ArrayList<>();
    if (result.nearsMaxDistance()) {
      doubts.add(
          Text.format(
              "The zone reaches %.0f km, near D_max (%s km). Blocks beyond D_max are not counted, so the zone may be too small. Raise D_max until the result stops changing (--widen).",
              result.outline().reachKm(), Text.number(analysis.getMaxDistanceKm())));
    }
    if (analysis.getPlacements() == 0) {
      doubts.add(
          "The outline was not judged on other placements of the lattice, so it is not known to protect the site. Give 20 placements before you publish it.");
    }
    // A judged outline allows for the luck of the samples.
    boolean close =
        (judged.isPresent() || analysis.getPlacements() == 0)
            && Arrays.stream(decisive(found))
                .mapToObj(result.lattice().curve()::at)
                .anyMatch(pob -> pob.lowPercent() <= allowed && allowed < pob.highPercent());
    if (close && analysis.getSampling() == Sampling.FIXED) {
      doubts.add(
          "P_ob is within sampling error of the allowed share at the edge of the zone, so another seed could change the answer. Use more samples.");
    }
    return doubts;
  }
}
