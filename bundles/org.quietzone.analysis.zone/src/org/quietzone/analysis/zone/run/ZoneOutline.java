package org.quietzone.analysis.zone.run;

import static java.lang.Math.max;

import java.util.List;
import java.util.Optional;
import org.quietzone.analysis.zone.deployment.Deployment;
import org.quietzone.core.Position;
import org.quietzone.core.f1766.Judgement;

/**
 * The polygons that are drawn and published, and how they did.
 *
 * @param limit the one that was sought or judged, of the two in {@code limits}
 * @param restriction the restricted zone with the exclusion zone inside it; none if there is none
 * @param blocks those of the study's own lattice, ranked by the limit at which the outline takes
 *     them in
 */
public record ZoneOutline(
    double limit,
    ZoneLimits limits,
    Extent exclusion,
    Extent restriction,
    Deployment blocks,
    Trial trial) {
  /**
   * The evidence for an outline.
   *
   * @param judgement on placements that had no part in choosing it, with the ground beyond D_max
   * @param within the same without that ground
   * @param latticeLimits F.1766's answer on each placement; infinite where it has none. Empty for a
   *     given zone.
   * @param singleBlock the least limits that no single block gets past, in the zone's unit; 0 where
   *     they cannot matter
   * @param loneSpoiler for a given zone, a place outside it where one block would spoil the site
   *     alone
   * @param exhausted whether the search found no outline that holds and leaves some block
   */
  public record Trial(
      Judgement judgement,
      Judgement within,
      List<Double> latticeLimits,
      ZoneLimits singleBlock,
      Optional<Position> loneSpoiler,
      boolean exhausted) {

    public boolean judged() {
      return judgement.placements() > 0;
    }
  }

  /** That of a verdict without a limit. */
  static ZoneOutline none(Deployment blocks, double allowedPercent) {
    Judgement none = new Judgement(List.of(), allowedPercent);
    return new ZoneOutline(
        0,
        ZoneLimits.NONE,
        Extent.NONE,
        Extent.NONE,
        blocks,
        new Trial(none, none, List.of(), ZoneLimits.NONE, Optional.empty(), false));
  }

  /** Whether it excludes every block, so that nothing was left to test it. */
  boolean leavesNoBlock() {
    return blocks.activeAt(limits.exclusion()) == 0;
  }

  /** How far the outer zone extends. */
  public double reachKm() {
    return max(exclusion.contour().reachKm(), restriction.contour().reachKm());
  }
}
