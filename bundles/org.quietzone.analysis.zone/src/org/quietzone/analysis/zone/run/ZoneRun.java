package org.quietzone.analysis.zone.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.quietzone.analysis.zone.deployment.Deployment;
import org.quietzone.analysis.zone.deployment.FarGround;
import org.quietzone.analysis.zone.deployment.ModelConditions;
import org.quietzone.analysis.zone.deployment.People;
import org.quietzone.analysis.zone.deployment.Siting;
import org.quietzone.analysis.zone.model.Restriction;
import org.quietzone.analysis.zone.model.Sampling;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.model.ZoneBy;
import org.quietzone.analysis.zone.network.FilledZone;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.Block;
import org.quietzone.core.f1766.FaintBlocks;
import org.quietzone.core.f1766.MeanGain;
import org.quietzone.core.f1766.MonteCarlo;
import org.quietzone.core.f1766.Observations;
import org.quietzone.core.f1766.PobCurve;
import org.quietzone.core.f1766.Search;
import org.quietzone.core.f1766.StoppingRule;
import org.quietzone.core.f1766.Victim;
import org.quietzone.core.f1766.ZoneLayout;
import org.quietzone.core.stats.BinomialProportion;
import org.quietzone.gis.SitePlane;
import org.quietzone.model.study.AntennaPattern;
import org.quietzone.model.study.Observatory;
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

  /**
   * Far ground is surveyed wherever line of sight could have a loss within this of the single-block
   * bound.
   */
  private static final double SUMMIT_MARGIN_DB = 10;

  /** All that a telescope's mean gain depends on. */
  private record GainKey(
      AntennaPattern pattern,
      OptionalDouble dishM,
      double frequencyGHz,
      List<String> measured,
      double minElevationDeg,
      double integrationS) {}

  private final FilledZone zone;
  private final ZoneAnalysis analysis;
  private final SiteCache sites;
  private final Effort effort;
  private final Workers workers;
  private final double allowed;
  private final OptionalDouble judged;
  private final ZoneLayout layout;
  private final List<String> warnings = new ArrayList<>();

  private ZoneRun(FilledZone zone, SiteCache sites, Effort effort, Workers workers) {
    this.sites = sites;
    this.effort = effort;
    this.zone = zone;
    analysis = zone.analysis();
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
      FilledZone zone,
      List<ZoneResult.Widening> earlier,
      SiteCache sites,
      Effort effort,
      Workers workers) {
    Observatory observatory = zone.analysis().getObservatory();
    People people = new People(zone.analysis(), new SitePlane(Inputs.position(observatory)), sites);
    return new ZoneRun(zone, sites, effort, workers).at(sites.site(observatory), people, earlier);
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
    Siting siting = new Siting(zone, site, people);
    Deployment deployment = siting.own(workers, warnings::add);
    PobCurve curve = sample(victim.simulation(deployment.blocks(), layout, analysis.getSeed()));
    Search.Result found = conclude(curve);
    Verdict onLattice = verdict(deployment, curve, found.limit());
    double limit = layout.seeksRestriction() ? layout.restriction(found.limit()) : found.limit();

    ZoneGround ground = new ZoneGround(analysis, site, deployment.highestAntennaM(), people);
    RealHorizon horizon = RealHorizon.of(analysis, site, victim);
    SingleBlock singleBlock = new SingleBlock(ground, siting, horizon, workers);
    double singleBlockDb = singleBlock.lossesDb(deployment.byModel().keySet()).restriction();
    int placements = effort == Effort.PROVISIONAL ? 0 : analysis.getPlacements();
    boolean provisional = effort == Effort.PROVISIONAL && onLattice.hasLimit();
    FarGround far =
        provisional && !analysis.getWidening()
            ? FarGround.UNSURVEYED
            : FarGround.of(
                siting,
                site,
                horizon.victim(),
                analysis.getMaxDistanceKm(),
                singleBlock.rangeKm(singleBlockDb + SUMMIT_MARGIN_DB, FarGround.SIGHT_KM),
                workers);
    OutlineSearch.Start start =
        new OutlineSearch.Start(ground, siting, victim, deployment, layout, limit, curve.samples());
    Trials trials =
        new Trials(start, horizon.victim(), far, placements, sites.placementPaths(site), workers);
    OutlineSearch outlines = new OutlineSearch(start, singleBlock, trials, sites, effort, workers);
    ZoneOutline outline =
        !onLattice.hasLimit()
            ? ZoneOutline.none(deployment, allowed)
            : judged.isPresent() ? outlines.judge() : outlines.find();
    WiderRadius wider = WiderRadius.of(far, analysis, horizon.victim(), singleBlock, workers);
    Finding finding =
        Finding.of(
            onLattice,
            outline,
            Shortfall.of(onLattice, layout, outline, wider),
            wider,
            analysis,
            conditions(start, outline, far, horizon));
    Consequences consequences =
        new Consequences(
            singleBlockDb,
            interference(horizon.victim(), onLattice, outline, curve.samples()),
            new SiteChecker(ground, siting, singleBlock, outline, finding).all(),
            Licence.covering(
                List.of(outline.exclusion().contour().polygons()),
                List.of(outline.restriction().contour().polygons()),
                finding.claim(),
                analysis));
    warnings.addAll(0, site.warnings(coverage));
    ZoneResult result =
        new ZoneResult(
            ground,
            new LatticeAnswer(
                victim,
                gain(analysis.getObservatory()),
                deployment,
                layout,
                curve,
                onLattice == Verdict.EMPTY_DEPLOYMENT ? List.of() : found.iterations(),
                limit),
            finding,
            outline,
            consequences,
            earlier,
            new ZoneResult.Caveats(
                provisional, Sensitivity.NONE, warnings, zone.words(), Alternatives.NONE));
    return result.warning(ZoneDoubts.of(result, decisive(found)));
  }

  /** Each part of the study states what it took for granted. */
  private List<Claim.Condition> conditions(
      OutlineSearch.Start start, ZoneOutline outline, FarGround far, RealHorizon horizon) {
    ModelConditions models = new ModelConditions(zone, start.siting());
    List<Claim.Condition> all = new ArrayList<>();
    all.add(Finding.criterion(analysis.getObservatory(), start.victim().thresholdDbwPerMhz()));
    all.add(horizon.condition());
    all.addAll(models.all());
    if (outline.limits().restricts()) {
      all.add(models.restriction(start.ground().where(outline.limits().restriction())));
    }
    all.addAll(start.siting().conditions());
    all.add(far.condition(start.ground().site(), analysis.getMaxDistanceKm()));
    return all;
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
    ZoneRun run =
        new ZoneRun(new FilledZone(analysis, Map.of()), sites, Effort.PROVISIONAL, workers);
    Site site = sites.site(analysis.getObservatory());
    Deployment deployment =
        new Siting(run.zone, site, new People(analysis, site.plane(), sites))
            .own(workers, warning -> {});
    Victim victim = run.victim();
    List<Block> blocks = deployment.blocks();
    PobCurve curve =
        run.sample(
            blocks.size() > MANY_BLOCKS
                ? victim.simulation(
                    new FaintBlocks(victim).among(blocks),
                    run.layout,
                    Observations.of(analysis.getSeed(), false))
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
        victim.simulation(
            outline.blocks().blocks().stream().map(Block::alongPath).toList(),
            inForce,
            analysis.getSeed()),
        outline.limits().exclusion(),
        samples,
        victim.thresholdDbwPerMhz(),
        workers);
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
}
