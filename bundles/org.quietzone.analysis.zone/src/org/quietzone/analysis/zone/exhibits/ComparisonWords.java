package org.quietzone.analysis.zone.exhibits;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quietzone.analysis.zone.cases.ComparisonResult;
import org.quietzone.analysis.zone.cases.SweptInput;
import org.quietzone.analysis.zone.model.Comparison;
import org.quietzone.analysis.zone.network.NetworkType;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;

/**
 * A comparison in sentences.
 *
 * @param drawn the cases that have a colour on the map
 */
record ComparisonWords(ComparisonResult result, List<ComparisonResult.Case> drawn) {
  private static final int MAX_IN_ANSWER = 3;

  String question() {
    return switch (result.kind()) {
      case MODELS ->
          "Which zone protects {site} from each kind of network, and which from them all?";
      case OBSERVATORIES ->
          "Where must transmitters be kept out, so that each of these observatories is protected?";
      case LATTICES ->
          "How much does the answer for {site} depend on where the blocks happen to stand?";
      case SWEEP -> "How does the zone that protects {site} change as one input is varied?";
      case BANDS ->
          "How much larger is the zone that protects {site}, if the network is in the telescope's own band?";
      case CRITERIA, NONE ->
          "Is the zone that protects {site} smaller when it is drawn by path loss, or by distance?";
    };
  }

  String headline() {
    String site = result.analysis().getObservatory().getName();
    if (result.kind() == Comparison.LATTICES
        && result.first().given()
        && result.zones().allMatch(zone -> zone.verdict().hasLimit())) {
      return givenOnLattices(site);
    }
    List<String> failed =
        result.cases().stream()
            .filter(one -> !one.result().verdict().protects())
            .map(ComparisonResult.Case::label)
            .toList();
    if (!failed.isEmpty()) {
      return "Protection is not shown in "
          + failed.size()
          + " of the "
          + result.cases().size()
          + " cases: "
          + Text.some(failed)
          + ".";
    }
    return (result.claim().shown()
            ? ""
            : result.provisional()
                ? "Provisional. "
                : "Protection is not shown, as the outlines were not tested. ")
        + finding(site);
  }

  private String finding(String site) {
    DoubleSummaryStatistics limits =
        result.zones().mapToDouble(zone -> zone.outline().limit()).summaryStatistics();
    ZoneWords words = new ZoneWords(result.first());
    String range = words.range(limits);
    return switch (result.kind()) {
      case MODELS ->
          (result.claim().shown() ? "One zone protects " : "One zone may protect ")
              + site
              + " from any one of the "
              + result.cases().size()
              + " models: "
              + words.limit(limits.getMax())
              + (result.first().byLoss() ? " at each one's height." : ".");
      case OBSERVATORIES ->
          "The zones of "
              + result.cases().size()
              + " observatories cover "
              + Text.count(result.union().orElseThrow().contour().areaKm2())
              + " km² together.";
      case LATTICES ->
          "As the network's layout is shifted, the outline's limit round "
              + site
              + " "
              + range
              + ".";
      case SWEEP ->
          "As "
              + SweptInput.of(result.analysis()).label()
              + " goes from "
              + result.cases().get(0).label()
              + " to "
              + result.cases().get(result.cases().size() - 1).label()
              + ", the outline's limit round "
              + site
              + " "
              + range
              + ".";
      case BANDS, CRITERIA, NONE ->
          site
              + ": "
              + result.cases().stream()
                  .map(
                      one ->
                          one.label().toLowerCase(Locale.ROOT)
                              + ", "
                              + new ZoneWords(one.result()).brief()
                              + " and "
                              + Text.count(one.result().zone().areaKm2())
                              + " km²")
                  .collect(Collectors.joining("; "))
              + ".";
    };
  }

  private String givenOnLattices(String site) {
    DoubleSummaryStatistics pob =
        result
            .zones()
            .mapToDouble(zone -> zone.lattice().curve().at(zone.limit()).percent())
            .summaryStatistics();
    return Text.format(
        "As the network's layout is shifted, %s loses %.2f to %.2f %% of its observations with the given zone; %s %% is allowed.",
        site, pob.getMin(), pob.getMax(), Text.number(result.first().allowedPercent()));
  }

  List<String> details() {
    List<String> lines = new ArrayList<>();
    result.claim().reasons().stream()
        .limit(drawn.size())
        .map(Claim.Reason::text)
        .filter(any -> !result.provisional())
        .forEach(lines::add);
    if (!result.first().given()
        && result.kind() != Comparison.CRITERIA
        && result.zones().allMatch(zone -> zone.verdict().hasLimit())) {
      lines.add(
          "On each case's own lattice, F.1766's limit "
              + new ZoneWords(result.first())
                  .range(result.zones().mapToDouble(ZoneResult::limit).summaryStatistics())
              + ".");
    }
    for (ComparisonResult.Case one :
        result.kind() == Comparison.SWEEP && result.cases().size() > 2 * ZoneLayers.COLOURS.length
            ? drawn
            : result.cases()) {
      lines.add(line(one));
    }
    lines.removeAll(summary());
    result.cases().stream()
        .flatMap(one -> one.result().caveats().networks().stream())
        .map(NetworkType.Words::summary)
        .distinct()
        .forEach(lines::add);
    result
        .union()
        .filter(union -> !union.contour().isEmpty())
        .ifPresent(
            union ->
                lines.add(
                    "Their union: "
                        + Text.size(union.contour().areaKm2())
                        + " km²; "
                        + new ZoneWords(result.first()).people(union.people())
                        + "."));
    result.licence().map(LicenceFiles::summary).ifPresent(lines::add);
    return lines;
  }

  /** Every case if they are few, and else the first and the last. */
  List<String> summary() {
    List<ComparisonResult.Case> cases = result.cases();
    return (cases.size() <= MAX_IN_ANSWER
            ? cases
            : List.of(cases.get(0), cases.get(cases.size() - 1)))
        .stream().map(this::line).toList();
  }

  List<String> answer() {
    return Stream.concat(Stream.of(headline()), summary().stream()).toList();
  }

  private String line(ComparisonResult.Case one) {
    return (result.kind() == Comparison.SWEEP ? "At " : "")
        + one.label()
        + ": "
        + new ZoneWords(one.result()).line();
  }

  List<Map.Entry<String, String>> conditions() {
    return result.kind() != Comparison.SWEEP
        ? List.of()
        : List.of(
            Map.entry(
                "What is varied",
                SweptInput.of(result.analysis()).label()
                    + ", in "
                    + result.cases().size()
                    + " cases. Any single value that this report gives for it is not used"));
  }
}
