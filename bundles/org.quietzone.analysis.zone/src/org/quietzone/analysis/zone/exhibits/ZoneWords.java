package org.quietzone.analysis.zone.exhibits;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quietzone.analysis.zone.deployment.Deployment;
import org.quietzone.analysis.zone.model.Restriction;
import org.quietzone.analysis.zone.run.Extent;
import org.quietzone.analysis.zone.run.SiteCheck;
import org.quietzone.analysis.zone.run.Verdict;
import org.quietzone.analysis.zone.run.ZoneLimits;
import org.quietzone.analysis.zone.run.ZoneOutline;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.Judgement;

/** The details of a zone result in sentences, and its parts in a few words. */
record ZoneWords(ZoneResult result) {
  private static final int MAX_SITES_NAMED = 5;

  private ZoneOutline outline() {
    return result.outline();
  }

  String limit(double value) {
    return Text.number(value) + " " + result.unit();
  }

  String brief(ZoneLimits limits) {
    return limits.restriction() == 0
        ? "no zone"
        : limit(limits.exclusion())
            + (limits.restricts() ? ", restricted to " + limit(limits.restriction()) : "");
  }

  /** The outline's limits in a few words, for a table. */
  String brief() {
    return switch (result.verdict()) {
      case NO_ZONE_NEEDED -> "none needed" + unjudged();
      case NONE_SUFFICES -> "none suffices";
      case EMPTY_DEPLOYMENT -> "nothing tested";
      case ZONE_FOUND, PROTECTED -> brief(outline().limits()) + unjudged();
      case PROTECTED_ON_LATTICE_ONLY -> brief(outline().limits()) + ", not shown to protect";
      case NOT_PROTECTED -> brief(outline().limits()) + ", not protected";
    };
  }

  private String unjudged() {
    return result.claim().shown() || result.provisional() ? "" : ", not tested";
  }

  /** A whole case of a comparison, in one line. */
  String line() {
    if (!result.verdict().hasLimit()) {
      return brief() + ".";
    }
    Judgement judgement = outline().trial().judgement().ofNetworks();
    return (result.given()
            ? Text.format(
                "%.2f %% spoiled (%s)",
                result.lattice().curve().at(result.limit()).percent(), brief())
            : brief())
        + (outline().trial().judged()
            ? "; " + judgement.passing() + " of " + judgement.placements() + " layouts pass"
            : "")
        + (result.zone().isEmpty()
            ? "."
            : "; "
                + Text.size(result.zone().areaKm2())
                + " km²; "
                + briefly(outline().exclusion().people())
                + ".");
  }

  /** How some limits differ, as the end of a sentence. */
  String range(DoubleSummaryStatistics limits) {
    if (limits.getMin() == limits.getMax()) {
      return "stays at " + limit(limits.getMax());
    }
    return "ranges from "
        + (Double.isFinite(limits.getMax())
            ? Text.number(limits.getMin()) + " to " + limit(limits.getMax())
            : limit(limits.getMin()) + " to none that suffices");
  }

  List<String> details() {
    List<String> lines = new ArrayList<>(new ZoneAnswer(result).rest().toList());
    if (result.verdict() == Verdict.EMPTY_DEPLOYMENT) {
      lines.add("Check the areas, the population, the land mask, the block size and D_max.");
    } else if (result.verdict() == Verdict.NONE_SUFFICES) {
      lines.add(
          Text.format(
              "With %s blocks transmitting, %.2f %% of observations are spoiled.",
              Text.count(
                  result.lattice().deployment().activeAt(result.lattice().layout().exclusion(0))),
              result.lattice().curve().at(0).percent()));
      lines.add(
          result.lattice().layout().seeksRestriction()
              ? "Enlarge the exclusion zone, or restrict the network more."
              : "Raise D_max, move the deployment farther away, or lower its emission.");
    } else {
      extent(lines);
      lines.addAll(new OutlineWords(result).evidence());
      if (!result.earlier().isEmpty()) {
        lines.add(
            "D_max was widened to " + Text.number(result.analysis().getMaxDistanceKm()) + " km.");
      }
      lines.add(
          Text.format(
              "Threshold %.1f dB(W/MHz) at %s GHz; %s samples, by ITU-R F.1766.",
              result.lattice().victim().thresholdDbwPerMhz(),
              Text.number(result.analysis().getObservatory().getFrequencyGHz()),
              Text.count(result.lattice().curve().samples())));
    }
    result.caveats().networks().forEach(network -> lines.add(network.summary()));
    if (result.consequences().checks().size() > 1) {
      namedSites().limit(MAX_SITES_NAMED).forEach(lines::add);
    }
    return lines;
  }

  /** The answer for the proposed sites, in one line. */
  Optional<String> proposedSites() {
    return result.consequences().checks().size() <= 1
        ? namedSites().findFirst()
        : Optional.of(countedSites());
  }

  private Stream<String> namedSites() {
    return result.consequences().checks().stream()
        .map(check -> check.site().name() + ": " + answer(check) + ".");
  }

  private String countedSites() {
    return Text.format(
        "Of all %d proposed sites, %d are excluded and %d are undecided.",
        result.consequences().checks().size(),
        sites(SiteCheck.Status.EXCLUDED),
        sites(SiteCheck.Status.UNDECIDED));
  }

  private long sites(SiteCheck.Status status) {
    return result.consequences().checks().stream()
        .filter(check -> check.status() == status)
        .count();
  }

  private void extent(List<String> lines) {
    ZoneLimits limits = outline().limits();
    Deployment blocks = outline().blocks();
    Extent inner = outline().exclusion();
    if (!inner.contour().isEmpty()) {
      lines.add(
          Text.format(
              "Excluded: %s of %s blocks; %s.",
              Text.count(blocks.excludedAt(limits.exclusion())),
              Text.count(blocks.blocks().size()),
              people(inner.people())));
    }
    if (limits.restricts()) {
      Extent outer = outline().restriction();
      lines.add(
          Text.format(
              "Restricted: %s blocks; %s.",
              Text.count(
                  blocks.activeAt(limits.exclusion()) - blocks.activeAt(limits.restriction())),
              people(outer.people() - inner.people())));
    } else if (result.analysis().getRestriction() != Restriction.NONE) {
      lines.add(
          "There is no restricted zone: the exclusion zone "
              + (result.lattice().layout().seeksRestriction() ? "is enough." : "takes it all in."));
    }
  }

  /** A head count, with no more digits than its source deserves. */
  String count(double people) {
    return Text.count(result.ground().people().rounded(people));
  }

  String people(double people) {
    return briefly(people) + (result.ground().people().rough() ? ", by the bundled towns" : "");
  }

  private String briefly(double people) {
    if (!result.ground().people().rough()) {
      return count(people) + " people";
    }
    return result.ground().people().rounded(people) == 0
        ? "few people"
        : "roughly " + count(people) + " people";
  }

  String answer(SiteCheck check) {
    String margin =
        Double.isNaN(check.margin())
            ? ""
            : Text.format(" (margin %+.1f %s)", check.margin(), result.unit());
    return switch (check.reason()) {
      case INSIDE_OUTLINE ->
          "inside the exclusion zone"
              + (check.margin() > 0
                  ? Text.format(
                      ", though its own path has %.1f %s to spare", check.margin(), result.unit())
                  : margin);
      case BELOW_LIMIT ->
          "excluded, as its own path has less loss than the outline's limit" + margin;
      case SPOILS_ALONE ->
          "excluded, as one block there would spoil too many observations by itself";
      case IN_RESTRICTED_ZONE -> "inside the restricted zone" + margin;
      case OUTSIDE_OUTLINE -> "outside" + margin;
      case NO_PROTECTING_ZONE -> "undecided, as no protecting zone is known";
      case BEYOND_MAX_DISTANCE -> "undecided, as it is beyond the radius of the study";
      case OUTSIDE_DEPLOYMENT -> "undecided, as the study has no network there";
      case TOO_HIGH -> "undecided, as it is higher than the antennas that were studied";
    };
  }
}
