package org.quietzone.runner.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.BlockPath;
import org.quietzone.core.f1766.MeanGain;
import org.quietzone.core.f1766.MonteCarlo;
import org.quietzone.core.f1766.PobCurve;
import org.quietzone.core.f1766.Search;
import org.quietzone.core.f1766.StoppingRule;
import org.quietzone.core.site.SiteGrid;
import org.quietzone.gis.SitePlane;
import org.quietzone.model.study.Observatory;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.Sampling;
import org.quietzone.model.study.ZoneAnalysis;
import org.quietzone.model.study.ZoneBy;
import org.quietzone.runner.Contour;
import org.quietzone.runner.Inputs;
import org.quietzone.runner.Runner;
import org.quietzone.runner.Site;
import org.quietzone.terrain.Coverage;

/** Runs a zone analysis: F.1766, Annexes 1 and 2. */
public final class ZoneRun {
  /** F.1766 finds 110 km enough for a zone of 50 km; a zone past this share of D_max is suspect. */
  private static final double NEAR_MAX_DISTANCE = 2.0 / 3;

  private final ZoneAnalysis analysis;
  private final Workers workers;
  private final double allowed;
  private final OptionalDouble judged;
  private final Search search;
  private final List<String> warnings = new ArrayList<>();

  private ZoneRun(ZoneAnalysis analysis, Workers workers) {
    this.analysis = analysis;
    this.workers = workers;
    allowed = analysis.getObservatory().getAllowedSpoiledPercent();
    if (analysis.getZoneBy() == ZoneBy.LOSS) {
      judged = Inputs.optional(analysis.getJudgedLossDb());
      search =
          new Search(
              analysis.getSearchStartDb(),
              analysis.getSearchStepDb(),
              analysis.getSearchResolutionDb());
    } else {
      judged = Inputs.optional(analysis.getJudgedDistanceKm());
      search =
          new Search(
              analysis.getSearchStartKm(),
              analysis.getSearchStepKm(),
              analysis.getSearchResolutionKm());
    }
  }

  public static ZoneResult run(ZoneAnalysis analysis, Runner runner, Workers workers) {
    People people =
        new People(analysis, new SitePlane(Inputs.position(analysis.getObservatory())), runner);
    return new ZoneRun(analysis, workers).at(runner.site(analysis.getObservatory()), people);
  }

  private ZoneResult at(Site site, People people) {
    Observatory observatory = analysis.getObservatory();
    Coverage coverage = site.requireCircle(analysis.getMaxDistanceKm());
    double threshold = Inputs.threshold(observatory, warnings::add);
    MeanGain gain =
        new MeanGain(
            Inputs.pattern(observatory),
            observatory.getMinElevationDeg(),
            observatory.getIntegrationTimeS());
    Deployment deployment = Deployment.of(analysis, site, people, workers, warnings::add);
    warnings.addAll(people.warnings());
    MonteCarlo simulation =
        new MonteCarlo(
            deployment.blocks(),
            gain,
            analysis.getOutOfBandAttenuationDb(),
            threshold,
            analysis.getSeed());

    PobCurve curve = sample(simulation);
    Search.Result found = conclude(curve);
    Verdict verdict = verdict(deployment, curve, found.limit());
    Contour zone =
        verdict.hasLimit()
            ? contour(analysis, site, deployment, found.limit(), workers)
            : Contour.NONE;
    double[] levels =
        verdict == Verdict.EMPTY_DEPLOYMENT
            ? new double[0]
            : simulation.interferenceDbwPerMhz(
                verdict.hasLimit() ? found.limit() : 0, curve.samples(), workers);
    Arrays.sort(levels);

    if (verdict.hasLimit()) {
      warnOfDoubts(curve, found, zone);
    }
    deployment.byModel().keySet().stream()
        .filter(ReferenceModel::getAeirpAssumed)
        .forEach(
            model ->
                warnings.add(
                    "The a.e.i.r.p. distribution of \""
                        + model.getName()
                        + "\" is an assumption, not a real network's. Give your own with --aeirp FILE, or import it into the reference model."));
    warnings.addAll(0, site.warnings(coverage));
    return new ZoneResult(
        analysis,
        site,
        threshold,
        gain,
        deployment,
        curve,
        verdict == Verdict.EMPTY_DEPLOYMENT ? List.of() : found.iterations(),
        verdict,
        found.limit(),
        zone,
        levels,
        people,
        verdict.hasLimit()
            ? peopleInside(analysis, site, deployment, people, found.limit(), workers)
            : 0,
        warnings);
  }

  static double peopleInside(
      ZoneAnalysis analysis,
      Site site,
      Deployment deployment,
      People people,
      double limit,
      Workers workers) {
    return analysis.getZoneBy() == ZoneBy.DISTANCE || limit == 0
        ? people.within(limit)
        : people.below(lossMap(analysis, site, deployment, workers), limit);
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
    return judged.isPresent()
        ? new Search.Result(judged.getAsDouble(), OptionalDouble.empty(), List.of())
        : search.run(limit -> curve.at(limit).percent(), allowed);
  }

  /** The limits whose P_ob the answer rests on. */
  private static double[] decisive(Search.Result found) {
    return DoubleStream.concat(DoubleStream.of(found.limit()), found.failing().stream()).toArray();
  }

  private Verdict verdict(Deployment deployment, PobCurve curve, double limit) {
    if (deployment.activeAt(limit) == 0) {
      return judged.isPresent() || deployment.blocks().isEmpty()
          ? Verdict.EMPTY_DEPLOYMENT
          : Verdict.NONE_SUFFICES;
    }
    if (judged.isPresent()) {
      return curve.at(limit).percent() <= allowed ? Verdict.PROTECTED : Verdict.NOT_PROTECTED;
    }
    return limit == 0 ? Verdict.NO_ZONE_NEEDED : Verdict.ZONE_FOUND;
  }

  private void warnOfDoubts(PobCurve curve, Search.Result found, Contour zone) {
    if (zone.reachKm() > NEAR_MAX_DISTANCE * analysis.getMaxDistanceKm()) {
      warnings.add(
          Text.format(
              "The zone reaches %.0f km, near D_max (%s km). Blocks beyond D_max are not counted, so the zone may be too small. Raise D_max until the result stops changing.",
              zone.reachKm(), Text.number(analysis.getMaxDistanceKm())));
    }
    boolean close =
        Arrays.stream(decisive(found))
            .mapToObj(curve::at)
            .anyMatch(pob -> pob.lowPercent() <= allowed && allowed < pob.highPercent());
    if (close && analysis.getSampling() == Sampling.FIXED) {
      warnings.add(
          "P_ob is within sampling error of the allowed share at the edge of the zone, so another seed could change the answer. Use more samples.");
    }
  }

  static SiteGrid lossMap(
      ZoneAnalysis analysis, Site site, Deployment deployment, Workers workers) {
    return site.lossMap(
        deployment.highestAntennaM(),
        BlockPath.ZONE_PERCENT,
        analysis.getMaxDistanceKm(),
        analysis.getResolutionM(),
        workers);
  }

  static Contour contour(
      ZoneAnalysis analysis, Site site, Deployment deployment, double limit, Workers workers) {
    return analysis.getZoneBy() == ZoneBy.DISTANCE || limit == 0
        ? Contour.within(limit, site.plane())
        : Contour.below(lossMap(analysis, site, deployment, workers), limit, site.plane());
  }
}
