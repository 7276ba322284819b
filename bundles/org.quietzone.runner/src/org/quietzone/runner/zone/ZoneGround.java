package org.quietzone.runner.zone;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.quietzone.core.Position;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.BlockPath;
import org.quietzone.core.site.SiteGrid;
import org.quietzone.model.study.ZoneAnalysis;
import org.quietzone.model.study.ZoneBy;
import org.quietzone.runner.Contour;
import org.quietzone.runner.Site;

/** Turns the limits of a zone analysis into ground and people. */
public record ZoneGround(ZoneAnalysis analysis, Site site, double antennaM, People people) {
  /** L452(10 %) out to D_max, for the highest antenna. */
  public SiteGrid lossMap(Workers workers) {
    return site.lossMap(
        antennaM,
        BlockPath.ZONE_PERCENT,
        analysis.getMaxDistanceKm(),
        analysis.getResolutionM(),
        workers);
  }

  private boolean circular(double limit) {
    return analysis.getZoneBy() == ZoneBy.DISTANCE || limit == 0;
  }

  /** The ground below a limit. */
  public Contour contour(double limit, Workers workers) {
    return circular(limit)
        ? Contour.within(limit, site.plane())
        : Contour.below(lossMap(workers), limit, site.plane());
  }

  Extent extent(double limit, Workers workers) {
    return new Extent(contour(limit, workers), count(limit, (east, north) -> true, workers));
  }

  /** The people below a limit, at the places that a test accepts. */
  double peopleInside(double limit, Predicate<Position> accepted, Workers workers) {
    return count(
        limit, (east, north) -> accepted.test(site.plane().toPosition(east, north)), workers);
  }

  private double count(double limit, BiPredicate<Double, Double> accepted, Workers workers) {
    if (circular(limit)) {
      return people.count(limit, 0, accepted);
    }
    SiteGrid losses = lossMap(workers);
    return people.count(
        analysis.getMaxDistanceKm(),
        losses.pixelKm(),
        (east, north) -> losses.at(east, north) < limit && accepted.test(east, north));
  }
}
