package org.quietzone.analysis.zone.exhibits;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quietzone.analysis.zone.run.Alternatives;
import org.quietzone.analysis.zone.run.Shortfall;
import org.quietzone.analysis.zone.run.Verdict;
import org.quietzone.analysis.zone.run.ZoneLimits;
import org.quietzone.analysis.zone.run.ZoneOutline;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.Judgement;
import org.quietzone.runner.site.Contour;

/** The one answer of a zone, in a regulator's words: its headline, and the few lines under it. */
record ZoneAnswer(ZoneResult result) {
  /** With the headline and the line on the conditions, that makes five. */
  private static final int MOST_LINES = 3;

  private ZoneOutline outline() {
    return result.outline();
  }

  String headline() {
    String site = result.analysis().getObservatory().getName();
    if (result.verdict() == Verdict.NOT_PROTECTED) {
      return site + " is not protected by the given zone, in which " + rule() + ".";
    }
    if (result.provisional()) {
      return site + " may be protected if " + rule() + ". The outline is provisional.";
    }
    if (!result.claim().shown()) {
      return "Protection of " + site + " is not shown. " + result.claim().reasons().get(0).text();
    }
    if (result.verdict() == Verdict.NO_ZONE_NEEDED) {
      return "No zone is needed: " + site + " is protected however near a transmitter stands.";
    }
    return site
        + (result.given() ? " is protected by the given zone, in which " : " is protected if ")
        + rule()
        + ".";
  }

  private String rule() {
    ZoneLimits limits = outline().limits();
    Contour inner = result.zone();
    String exclusion =
        "no transmitter stands "
            + result.where(limits.exclusion())
            + size(inner.areaKm2(), "", inner);
    if (!limits.restricts()) {
      return limits.exclusion() == 0 ? "no ground is excluded" : exclusion;
    }
    Contour outer = outline().restriction().contour();
    return (limits.exclusion() == 0 ? "" : exclusion + ", and ")
        + "transmitters are restricted "
        + result.where(limits.restriction())
        + size(outer.areaKm2() - inner.areaKm2(), inner.isEmpty() ? "" : " more", outer);
  }

  private String size(double areaKm2, String more, Contour zone) {
    return zone.isEmpty()
        ? " (no ground has so little loss)"
        : " ("
            + Text.size(areaKm2)
            + " km²"
            + more
            + (result.byLoss() ? ", reaching " + Text.size(zone.reachKm()) + " km)" : ")");
  }

  /** All that a report's first page says under the headline, in order of importance. */
  List<String> lines() {
    Alternatives others = result.caveats().alternatives();
    return Stream.of(
            tried(),
            tested(),
            others.withoutClutter().map(zone -> "Without the clutter, " + other(zone)),
            new ZoneWords(result).proposedSites(),
            others.anywhere().map(zone -> "With the network on all land, " + other(zone)),
            result.licence().map(LicenceFiles::summary))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Those that come before the warnings. */
  List<String> first() {
    return lines().stream().limit(MOST_LINES).toList();
  }

  /** The others, and any reason that the headline has no room for. */
  Stream<String> rest() {
    return Stream.concat(
        result.claim().reasons().stream().skip(1).map(Claim.Reason::text),
        lines().stream().skip(MOST_LINES));
  }

  /** What was drawn, where the headline does not say. */
  private Optional<String> tried() {
    return result.claim().shown()
            || result.provisional()
            || result.verdict() == Verdict.NOT_PROTECTED
            || !result.verdict().hasLimit()
        ? Optional.empty()
        : Optional.of("In the zone that was tried, " + rule() + ".");
  }

  private Optional<String> tested() {
    Judgement networks = outline().trial().judgement().ofNetworks();
    if (!outline().trial().judged()
        || result.finding().shortfalls().contains(Shortfall.NO_BLOCK_LEFT)) {
      return Optional.empty();
    }
    return Optional.of(
        Text.format(
            "Tested on %d %s: %d pass. The worst spoils %.2f %% of observations; %s %% is allowed.",
            networks.placements(),
            outline().trial().judgement().built()
                ? "networks, each built once"
                : "fresh layouts of the network",
            networks.passing(),
            networks.worstPercent(),
            Text.number(result.allowedPercent())));
  }

  private static String other(ZoneResult zone) {
    if (!zone.claim().shown()) {
      return "no zone within "
          + Text.number(zone.analysis().getMaxDistanceKm())
          + " km is shown to protect"
          + (zone.zone().isEmpty()
              ? "."
              : "; it would cover at least " + Text.size(zone.zone().areaKm2()) + " km².");
    }
    Contour outer =
        zone.outline().limits().restricts() ? zone.outline().restriction().contour() : zone.zone();
    return "the exclusion zone would cover "
        + Text.size(zone.zone().areaKm2())
        + " km²"
        + (outer == zone.zone() ? ", reaching " : ", with a restricted zone reaching ")
        + Text.size(outer.reachKm())
        + " km.";
  }
}
