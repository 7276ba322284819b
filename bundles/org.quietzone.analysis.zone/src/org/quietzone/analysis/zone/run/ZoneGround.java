package org.quietzone.analysis.zone.run;

import org.quietzone.analysis.zone.deployment.People;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.model.ZoneBy;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.BlockPath;
import org.quietzone.core.p452.TimeShare;
import org.quietzone.core.site.LeastLossMapper;
import org.quietzone.core.site.SiteGrid;
import org.quietzone.runner.site.Contour;
import org.quietzone.runner.site.Site;

/** The ground and people round the site of a zone analysis. */
public record ZoneGround(ZoneAnalysis analysis, Site site, double antennaM, People people) {
  static final TimeShare TIME = TimeShare.ofYear(BlockPath.ZONE_PERCENT);

  /** L452(10 %) out to D_max, for the highest antenna, at the study's resolution. */
  public SiteGrid lossMap(Workers workers) {
    return site.lossMap(
        antennaM, TIME, analysis.getMaxDistanceKm(), analysis.getResolutionM(), workers);
  }

  boolean byLoss() {
    return analysis.getZoneBy() == ZoneBy.LOSS;
  }

  /** Quick outlines of any limit, for the screen only. */
  public ZoneShape provisionalShape(Workers workers) {
    return byLoss()
        ? new ZoneShape.ByLoss(
            LeastLossMapper.roughly(lossMap(workers)), Double.POSITIVE_INFINITY, site.plane())
        : new ZoneShape.ByDistance(site.plane());
  }

  Extent extent(Contour contour) {
    return new Extent(contour, people.inside(contour));
  }

  /** Where a limit's zone lies, as in "within 40 km". */
  String where(double limit) {
    return byLoss()
        ? "inside the outline of path losses below " + Text.number(limit) + " dB"
        : "within " + Text.number(limit) + " km";
  }
}
