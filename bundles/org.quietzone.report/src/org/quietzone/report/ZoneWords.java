package org.quietzone.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.quietzone.core.Text;
import org.quietzone.core.stats.Share;
import org.quietzone.model.study.Restriction;
import org.quietzone.runner.zone.Extent;
import org.quietzone.runner.zone.SiteCheck;
import org.quietzone.runner.zone.Verdict;
import org.quietzone.runner.zone.ZoneResult;

/** A zone result in sentences. */
record ZoneWords(ZoneResult result) {
  private static final int MAX_SITES_NAMED = 5;

  String headline() {
    String site = result.analysis().getObservatory().getName();
    return switch (result.verdict()) {
      case ZONE_FOUND -> site + " is protected if " + rule() + ".";
      case NO_ZONE_NEEDED ->
          "No zone is needed: " + site + " is protected with every block transmitting.";
      case NONE_SUFFICES ->
          result.boundaries().seeksRestriction()
              ? "No restricted zone suffices: "
                  + site
                  + " is not protected even with every block outside the given exclusion zone restricted."
              : "No zone within D_max suffices: "
                  + site
                  + " loses more than "
                  + Text.number(result.allowedPercent())
                  + " % of its observations unless every block is excluded.";
      case EMPTY_DEPLOYMENT ->
          result.deployment().blocks().isEmpty()
              ? "Nothing was tested: the deployment has no blocks."
              : "Nothing was tested: the given zone leaves no block transmitting.";
      case PROTECTED -> site + " is protected by the given zone, in which " + rule() + ".";
      case NOT_PROTECTED -> site + " is not protected by the given zone, in which " + rule() + ".";
    };
  }

  private String rule() {
    String exclusion = "no transmitter stands " + condition(result.exclusionLimit());
    if (!result.hasRestrictedZone()) {
      return result.exclusionLimit() == 0 ? "no block is excluded" : exclusion;
    }
    return (result.exclusionLimit() == 0 ? "" : exclusion + ", and ")
        + "transmitters are restricted "
        + condition(result.restrictionLimit());
  }

  private String condition(double limit) {
    return (result.byLoss() ? "where L452(10 %) < " : "within ") + limit(limit);
  }

  String limit(double value) {
    return Text.number(value) + " " + result.unit();
  }

  /** The limits in a few words, for a table. */
  String brief() {
    return switch (result.verdict()) {
      case NO_ZONE_NEEDED -> "none needed";
      case NONE_SUFFICES -> "none suffices";
      case EMPTY_DEPLOYMENT -> "nothing tested";
      case ZONE_FOUND, PROTECTED, NOT_PROTECTED ->
          limit(result.exclusionLimit())
              + (result.hasRestrictedZone()
                  ? ", restricted to " + limit(result.restrictionLimit())
                  : "")
              + (result.verdict() == Verdict.NOT_PROTECTED ? ", not protected" : "");
    };
  }

  List<String> summary() {
    List<String> lines = new ArrayList<>();
    if (result.verdict() == Verdict.EMPTY_DEPLOYMENT) {
      lines.add("Check the areas, the population, the land mask, the block size and D_max.");
    } else if (result.verdict() == Verdict.NONE_SUFFICES) {
      lines.add(
          Text.format(
              "With %s blocks transmitting, %.2f %% of observations are spoiled.",
              Text.count(result.deployment().activeAt(result.boundaries().exclusion(0))),
              result.curve().at(0).percent()));
      lines.add(
          result.boundaries().seeksRestriction()
              ? "Enlarge the exclusion zone, or restrict the network more."
              : "Raise D_max, move the deployment farther away, or lower its emission.");
    } else {
      figures(lines);
    }
    result.checks().stream()
        .limit(MAX_SITES_NAMED)
        .forEach(check -> lines.add(check.site().name() + ": " + answer(check) + "."));
    if (result.checks().size() > MAX_SITES_NAMED) {
      lines.add(
          Text.format(
              "Of all %d proposed sites, %d are in the exclusion zone.",
              result.checks().size(),
              result.checks().stream()
                  .filter(check -> check.status() == SiteCheck.Status.EXCLUDED)
                  .count()));
    }
    return lines;
  }

  private void figures(List<String> lines) {
    Share pob = result.curve().at(result.limit());
    int blocks = result.deployment().blocks().size();
    int active = result.deployment().activeAt(result.exclusionLimit());
    lines.add(
        Text.format(
            "Spoiled observations: %.2f %% (95 %% interval %.2f to %.2f %%); %s %% is allowed.",
            pob.percent(),
            pob.lowPercent(),
            pob.highPercent(),
            Text.number(result.allowedPercent())));
    if (result.verdict() == Verdict.ZONE_FOUND) {
      double high = result.limitIf(Share::highPercent);
      lines.add(
          "95 % interval of the limit found: "
              + Text.number(result.limitIf(Share::lowPercent))
              + (Double.isFinite(high) ? " to " + limit(high) : " " + result.unit() + " or more")
              + ".");
    }
    if (result.exclusionLimit() > 0) {
      lines.add(
          Text.format(
              "Zone: %s km², reaching %.0f km; %s of %s blocks excluded; %s.",
              Text.count(result.zone().areaKm2()),
              result.zone().reachKm(),
              Text.count(blocks - active),
              Text.count(blocks),
              people(result.exclusion().people())));
    }
    if (result.hasRestrictedZone()) {
      Extent outer = result.restriction();
      lines.add(
          Text.format(
              "Restricted zone: %s km² more, reaching %.0f km; %s blocks; %s.",
              Text.count(outer.contour().areaKm2() - result.zone().areaKm2()),
              outer.contour().reachKm(),
              Text.count(active - result.deployment().activeAt(result.restrictionLimit())),
              people(outer.people() - result.exclusion().people())));
    } else if (result.analysis().getRestriction() != Restriction.NONE) {
      lines.add(
          "There is no restricted zone: the exclusion zone "
              + (result.boundaries().seeksRestriction() ? "is enough." : "takes it all in."));
    }
    if (!result.earlier().isEmpty()) {
      lines.add(
          "D_max was widened to " + Text.number(result.analysis().getMaxDistanceKm()) + " km.");
    }
    lines.add(
        Text.format(
            "Threshold %.1f dB(W/MHz) at %s GHz; %s samples, by ITU-R F.1766.",
            result.thresholdDbwPerMhz(),
            Text.number(result.analysis().getObservatory().getFrequencyGHz()),
            Text.count(result.curve().samples())));
  }

  /** A head count, with no more digits than its source deserves. */
  String count(double people) {
    return Text.count(
        result.ground().people().rough()
            ? new BigDecimal(people).round(new MathContext(2)).doubleValue()
            : people);
  }

  String people(double people) {
    return result.ground().people().rough()
        ? "roughly " + count(people) + " people, by the bundled towns"
        : count(people) + " people";
  }

  String answer(SiteCheck check) {
    String margin =
        Double.isNaN(check.margin())
            ? ""
            : Text.format(" (margin %+.1f %s)", check.margin(), result.unit());
    return switch (check.status()) {
      case EXCLUDED -> "inside the exclusion zone" + margin;
      case RESTRICTED -> "inside the restricted zone" + margin;
      case OUTSIDE -> "outside" + margin;
      case TOO_HIGH -> "higher than the zone holds for" + margin;
      case UNDECIDED -> "undecided, as no protecting zone is known";
    };
  }
}
