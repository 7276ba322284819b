package org.quietzone.runner.zone;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.Block;
import org.quietzone.core.f1766.Boundaries;
import org.quietzone.core.f1766.MeanGain;
import org.quietzone.core.f1766.MonteCarlo;
import org.quietzone.core.f1766.PobCurve;
import org.quietzone.core.f1766.Search;
import org.quietzone.core.stats.Share;
import org.quietzone.model.Parts;
import org.quietzone.model.study.ZoneAnalysis;
import org.quietzone.model.study.ZoneBy;
import org.quietzone.runner.Contour;
import org.quietzone.runner.Result;
import org.quietzone.runner.Site;

/**
 * An F.1766 exclusion zone, or the judgement of a given one.
 *
 * @param limit the one sought or judged: X in dB or D in km. When the verdict has none, it is
 *     beyond every block.
 * @param restriction the restricted zone with the exclusion zone inside it; none if there is none
 * @param interferenceDbwPerMhz the samples' levels with the zones in force, rising; with no zone if
 *     none suffices
 * @param causes of the observations that are still spoiled, largest first
 * @param earlier the results at smaller D_max
 */
public record ZoneResult(
    ZoneGround ground,
    double thresholdDbwPerMhz,
    MeanGain gain,
    Deployment deployment,
    Boundaries boundaries,
    PobCurve curve,
    List<Search.Iteration> iterations,
    Verdict verdict,
    double limit,
    Extent exclusion,
    Extent restriction,
    double[] interferenceDbwPerMhz,
    List<MonteCarlo.Cause> causes,
    List<SiteCheck> checks,
    List<Widening> earlier,
    List<String> warnings)
    implements Result {
  /** F.1766 finds 110 km enough for a zone of 50 km; a zone past this share of D_max is suspect. */
  private static final double NEAR_MAX_DISTANCE = 2.0 / 3;

  /** The answer at one D_max; the limit is NaN if there is none. */
  public record Widening(double maxDistanceKm, int blocks, double limit, double reachKm) {}

  @Override
  public ZoneAnalysis analysis() {
    return ground.analysis();
  }

  public Site site() {
    return ground.site();
  }

  public boolean byLoss() {
    return analysis().getZoneBy() == ZoneBy.LOSS;
  }

  /** The unit of a limit. */
  public String unit() {
    return byLoss() ? "dB" : "km";
  }

  public double allowedPercent() {
    return analysis().getObservatory().getAllowedSpoiledPercent();
  }

  /** The excluded ground. */
  public Contour zone() {
    return exclusion.contour();
  }

  /** The limit that the exclusion zone is drawn for; 0 if the verdict has none. */
  public double exclusionLimit() {
    return verdict.hasLimit() ? boundaries.exclusion(limit) : 0;
  }

  public double restrictionLimit() {
    return verdict.hasLimit() ? boundaries.restriction(limit) : 0;
  }

  public boolean hasRestrictedZone() {
    return restrictionLimit() > exclusionLimit();
  }

  /** How far the outer zone extends. */
  public double reachKm() {
    return max(zone().reachKm(), restriction.contour().reachKm());
  }

  boolean nearsMaxDistance() {
    return reachKm() > NEAR_MAX_DISTANCE * analysis().getMaxDistanceKm();
  }

  /** The results at each D_max, ending with this one. */
  public List<Widening> widening() {
    return Stream.concat(
            earlier.stream(),
            Stream.of(
                new Widening(
                    analysis().getMaxDistanceKm(),
                    deployment.blocks().size(),
                    verdict.hasLimit() ? limit : Double.NaN,
                    reachKm())))
        .toList();
  }

  /**
   * An end of the 95 % interval of the limit: the answer if P_ob were at that end of its own.
   * Infinite if no zone would then do.
   */
  public double limitIf(ToDoubleFunction<Share> pobPercent) {
    if (pobPercent.applyAsDouble(curve.at(Double.POSITIVE_INFINITY)) > allowedPercent()) {
      return Double.POSITIVE_INFINITY;
    }
    double found =
        ZoneRun.search(analysis())
            .run(tried -> pobPercent.applyAsDouble(curve.at(tried)), allowedPercent())
            .limit();
    return boundaries.seeksRestriction() ? boundaries.restriction(found) : found;
  }

  /** The whole limits from one that excludes no block to one that excludes all. */
  public int[] wholeLimits() {
    DoubleSummaryStatistics ranks =
        deployment.blocks().stream().mapToDouble(Block::rank).summaryStatistics();
    if (ranks.getCount() == 0) {
      return new int[0];
    }
    return IntStream.rangeClosed(byLoss() ? (int) ranks.getMin() : 0, (int) ranks.getMax() + 1)
        .toArray();
  }

  @Override
  public List<String> assumptions() {
    List<String> assumptions = new ArrayList<>(site().assumptions());
    assumptions.add(
        "Blocks stand on a square lattice round the site, wherever a block's centre is on land and within D_max"
            + (Parts.studyOf(analysis()).getAreas().isEmpty()
                ? "."
                : ", as the study's areas allow. The zone protects against that deployment only."));
    assumptions.add(
        "Each observation has one telescope azimuth and one time percentage, clamped to 0.001–50 %, for all blocks. Each block's a.e.i.r.p. is drawn independently.");
    assumptions.add(
        "The zone holds for antennas up to "
            + Text.number(deployment.highestAntennaM())
            + " m above the ground. Its area includes any sea within it.");
    assumptions.add(ground.people().assumption());
    return assumptions;
  }

  @Override
  public List<String> credits() {
    return site().credits();
  }
}
