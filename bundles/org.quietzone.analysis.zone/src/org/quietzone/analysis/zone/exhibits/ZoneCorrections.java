package org.quietzone.analysis.zone.exhibits;

import java.util.ArrayList;
import java.util.List;
import org.quietzone.analysis.zone.network.NetworkType;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.report.spi.Correction;

/** What earlier releases got wrong in a zone. F.1766's own figures were right. */
final class ZoneCorrections {
  /** All that follows from an outline. */
  private static final String OF_OUTLINE =
      "|restrictedAreaKm2|people(Excluded|Restricted)|verdict|causes(\\.csv)?|status|margin(Db|Km)|excluded|restricted";

  private ZoneCorrections() {}

  /** {@code lattices} tells that the zones are those of shifted lattices. */
  static List<Correction> of(List<ZoneResult> zones, boolean lattices) {
    List<Correction> all = new ArrayList<>();
    Correction first = Correction.ofOutlines(OF_OUTLINE + "(-\\d+\\.geojson|\\.geojson)?");
    all.add(
        lattices
            ? new Correction(
                first.lastRelease(),
                first.names() + "|zones|blocks|union|properties|cases\\.csv|zone-\\d+\\.geojson",
                first.reason() + " The lattices that are compared are now shifted at random.")
            : first);
    all.add(Correction.ofLargePixels(""));
    boolean widened = zones.stream().anyMatch(zone -> zone.analysis().getWidening());
    all.add(
        new Correction(
            "0.2.1",
            "summary|description|warnings|assumptions|climateRange|outline|licence|union|areaKm2|reason|cases\\.csv|loss\\.tif|(zone|restricted|licence)[^.]*\\.\\w+"
                + OF_OUTLINE
                + (widened ? "|zones|blocks(\\.csv)?" : ""),
            "Quietzone 0.2 judged an outline on a level horizon, without the ground beyond the study's radius, and with a mobile network drawn afresh in each observation. Its outlines in valleys, on islands and for mobile networks may be too small, and its licences lack their conditions. Run the study again, and replace any polygon that was published."));
    if (zones.stream()
        .flatMap(zone -> zone.caveats().networks().stream())
        .anyMatch(NetworkType.Words::aboveRoofs)) {
      all.add(Correction.ofClutterAboveRoofs());
    }
    return all;
  }
}
