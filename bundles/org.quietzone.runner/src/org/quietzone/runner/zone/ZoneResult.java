package org.quietzone.runner.zone;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.Block;
import org.quietzone.core.f1766.MeanGain;
import org.quietzone.core.f1766.PobCurve;
import org.quietzone.core.f1766.Search;
import org.quietzone.core.site.SiteGrid;
import org.quietzone.model.Parts;
import org.quietzone.model.study.ZoneAnalysis;
import org.quietzone.model.study.ZoneBy;
import org.quietzone.runner.Contour;
import org.quietzone.runner.Result;
import org.quietzone.runner.Site;

/**
 * An F.1766 exclusion zone, or the judgement of a given one.
 *
 * @param limit X in dB or D in km. When the verdict has no limit, it excludes every block.
 * @param interferenceDbwPerMhz the samples' levels with the zone in force, rising; with no zone if
 *     none suffices
 * @param peopleExcluded those who live in the zone
 */
public record ZoneResult(
    ZoneAnalysis analysis,
    Site site,
    double thresholdDbwPerMhz,
    MeanGain gain,
    Deployment deployment,
    PobCurve curve,
    List<Search.Iteration> iterations,
    Verdict verdict,
    double limit,
    Contour zone,
    double[] interferenceDbwPerMhz,
    People people,
    double peopleExcluded,
    List<String> warnings)
    implements Result {
  public boolean byLoss() {
    return analysis.getZoneBy() == ZoneBy.LOSS;
  }

  /** The unit of a limit. */
  public String unit() {
    return byLoss() ? "dB" : "km";
  }

  public double allowedPercent() {
    return analysis.getObservatory().getAllowedSpoiledPercent();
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

  /** L452(10 %) out to D_max, for the highest antenna. */
  public SiteGrid lossMap(Workers workers) {
    return ZoneRun.lossMap(analysis, site, deployment, workers);
  }

  /** The ground that another limit would exclude. */
  public Contour zoneAt(double otherLimit, Workers workers) {
    return ZoneRun.contour(analysis, site, deployment, otherLimit, workers);
  }

  @Override
  public List<String> assumptions() {
    List<String> assumptions = new ArrayList<>(site.assumptions());
    assumptions.add(
        "Blocks stand on a square lattice round the site, wherever a block's centre is on land and within D_max"
            + (Parts.studyOf(analysis).getAreas().isEmpty()
                ? "."
                : ", as the study's areas allow. The zone protects against that deployment only."));
    assumptions.add(
        "Each observation has one telescope azimuth and one time percentage, clamped to 0.001–50 %, for all blocks. Each block's a.e.i.r.p. is drawn independently.");
    assumptions.add(
        "The zone holds for antennas up to "
            + Text.number(deployment.highestAntennaM())
            + " m above the ground. Its area includes any sea within it.");
    assumptions.add(people.assumption());
    return assumptions;
  }

  /** The people that another limit would exclude. */
  public double peopleAt(double otherLimit, Workers workers) {
    return ZoneRun.peopleInside(analysis, site, deployment, people, otherLimit, workers);
  }

  @Override
  public List<String> credits() {
    return site.credits();
  }
}
