package org.quietzone.runner.zone;

import java.util.List;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.BlockPath;
import org.quietzone.core.p452.Profile;
import org.quietzone.core.p452.TimePercent;
import org.quietzone.gis.SitePlane;
import org.quietzone.model.study.ZoneBy;
import org.quietzone.runner.Site;

/**
 * Whether a transmitter may stand at a proposed site. The loss is that of its own path and height,
 * not of the map's pixel.
 *
 * @param margin above the exclusion zone's limit, in its unit; NaN if there is no such zone
 */
public record SiteCheck(
    ProposedSite site, double distanceKm, double lossDb, double margin, Status status) {
  /** Where the site is. */
  public enum Status {
    EXCLUDED,
    RESTRICTED,
    OUTSIDE,
    /** Outside a zone by distance, which does not hold for so high an antenna. */
    TOO_HIGH,
    /** The analysis gave no zone that protects the observatory. */
    UNDECIDED
  }

  static List<SiteCheck> all(
      ZoneGround ground, Verdict verdict, double exclusion, double restriction) {
    Site site = ground.site();
    boolean byLoss = ground.analysis().getZoneBy() == ZoneBy.LOSS;
    boolean decided = verdict.hasLimit() && verdict != Verdict.NOT_PROTECTED;
    Profile scratch = new Profile();
    return ground.analysis().getProposedSites().stream()
        .map(ProposedSite::parse)
        .map(
            proposed -> {
              SitePlane.Bearing to = site.plane().bearingTo(proposed.position());
              if (to.distanceKm() > 2000) {
                throw new InputException(
                    "The proposed site \""
                        + proposed.name()
                        + "\" is "
                        + Text.count(to.distanceKm())
                        + " km away. Check that its latitude comes first, or remove it.");
              }
              double loss =
                  site.paths()
                      .toPoint(to.eastKm(), to.northKm(), proposed.heightM(), scratch)
                      .basicLossDb(new TimePercent(BlockPath.ZONE_PERCENT));
              double rank = byLoss ? loss : to.distanceKm();
              Status status =
                  !decided
                      ? Status.UNDECIDED
                      : rank < exclusion
                          ? Status.EXCLUDED
                          : !byLoss && proposed.heightM() > ground.antennaM()
                              ? Status.TOO_HIGH
                              : rank < restriction ? Status.RESTRICTED : Status.OUTSIDE;
              return new SiteCheck(
                  proposed,
                  to.distanceKm(),
                  loss,
                  decided && exclusion > 0 ? rank - exclusion : Double.NaN,
                  status);
            })
        .toList();
  }
}
