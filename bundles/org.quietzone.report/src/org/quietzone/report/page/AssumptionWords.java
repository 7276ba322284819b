package org.quietzone.report.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quietzone.core.Text;
import org.quietzone.model.Parts;
import org.quietzone.report.chart.Tornado;
import org.quietzone.report.file.Json;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.runner.assume.Assumptions;
import org.quietzone.runner.sensitivity.Assumption;
import org.quietzone.runner.sensitivity.Sensitivity;
import org.quietzone.runner.spi.Result;

/** The values that the user did not choose, in sentences, a table, a chart and JSON. */
public final class AssumptionWords {
  public static final String TITLE = "Assumptions";

  private final List<Assumption> all;
  private final Sensitivity sensitivity;

  public AssumptionWords(Result result) {
    all = Assumptions.of(result.analysis());
    sensitivity = result.sensitivity();
  }

  private static String phrases(Stream<Assumption> some) {
    return some.map(one -> one.name() + " " + one.value()).collect(Collectors.joining("; "));
  }

  /** The lines that stand under a verdict. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    String prominent = phrases(all.stream().filter(Assumption::prominent));
    if (!prominent.isEmpty()) {
      lines.add("Assumed, as in F.1766's example: " + prominent + ".");
    }
    if (!sensitivity.climate().isEmpty()) {
      double least = Collections.min(sensitivity.climate());
      double most = Collections.max(sensitivity.climate());
      lines.add(
          "The climate is assumed. Over the world's range ("
              + all.stream()
                  .filter(Sensitivity::isClimate)
                  .map(
                      one ->
                          one.field().label().replaceAll(".* ", "")
                              + " "
                              + range(one).replaceAll(" N-units\\S*", ""))
                  .collect(Collectors.joining(", "))
              + "), "
              + sensitivity.answer().name()
              + (answer(least).equals(answer(most))
                  ? " stays at " + answer(most)
                  : " goes from " + answer(least) + " to " + answer(most))
              + ".");
    }
    return lines;
  }

  /** What a terminal shows in place of the table. */
  public List<String> forTerminal() {
    if (!sensitivity.swings().isEmpty()) {
      return Stream.concat(
              Stream.of(
                  "Each assumption, and "
                      + sensitivity.answer().name()
                      + " at a low and a high value of it:"),
              all.stream()
                  .map(
                      one ->
                          "  "
                              + one.name()
                              + " "
                              + one.value()
                              + sensitivity
                                  .swingOf(one)
                                  .map(swing -> ": " + ends(swing))
                                  .orElse("")))
          .toList();
    }
    String others = phrases(all.stream().filter(one -> !one.prominent()));
    return others.isEmpty() ? List.of() : List.of("Other assumptions: " + others + ".");
  }

  private static String range(Assumption one) {
    return one.trials().get(0).text() + " to " + one.trials().get(1).text();
  }

  private String ends(Sensitivity.Swing swing) {
    List<Assumption.Trial> trials = swing.assumption().trials();
    return answer(swing.atLow())
        + " at "
        + trials.get(0).text()
        + ", "
        + answer(swing.atHigh())
        + " at "
        + trials.get(1).text();
  }

  private String answer(double value) {
    return Double.isNaN(value)
        ? "not tried"
        : Double.isInfinite(value)
            ? "none suffices"
            : Text.number(Json.rounded(value, sensitivity.answer().unit().equals("%") ? 2 : 1))
                + " "
                + sensitivity.answer().unit();
  }

  static String capital(String text) {
    return text.matches("|(a\\.)?e\\.i.*|pfd.*")
        ? text
        : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The table, whose rows are in the order of {@link Assumptions#of}. */
  public Optional<Exhibit.Listing> table() {
    boolean tried = !sensitivity.swings().isEmpty();
    List<String> headings = new ArrayList<>(List.of("Input", "Value", "From"));
    if (tried) {
      headings.add(capital(sensitivity.answer().name()) + " at other values");
    }
    return Optional.of(
            new Exhibit.Listing(
                TITLE,
                "These values bear on the answer, and were not chosen for this study.",
                headings,
                all.stream()
                    .map(
                        one ->
                            Stream.of(
                                    capital(one.name()),
                                    one.value(),
                                    one.origin(),
                                    sensitivity.swingOf(one).map(this::ends).orElse(""))
                                .limit(headings.size())
                                .toList())
                    .toList()))
        .filter(table -> !all.isEmpty());
  }

  /** The tornado chart, if the assumptions were tried. */
  public Optional<Exhibit.Figure> chart() {
    return Tornado.moving(sensitivity).isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Exhibit.Figure(
                "What moves the answer",
                capital(sensitivity.answer().name())
                    + " with one assumption at a time set low and high. A bar that runs to the edge has no zone that suffices. At most the ten that move it most are shown.",
                () -> Tornado.chart(sensitivity)));
  }

  List<Exhibit> exhibits() {
    return Stream.<Exhibit>concat(table().stream(), chart().stream()).toList();
  }

  /** The JSON fields. An answer that does not exist is null. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = Json.object("assumptions", all.stream().map(this::json).toList());
    if (!sensitivity.climate().isEmpty()) {
      fields.put(
          "climateRange",
          Json.object(
              "unit",
              sensitivity.answer().unit(),
              "atLow",
              Json.orNull(sensitivity.climate().get(0), 4),
              "atHigh",
              Json.orNull(sensitivity.climate().get(1), 4)));
    }
    return fields;
  }

  private Map<String, Object> json(Assumption one) {
    Map<String, Object> fields =
        Json.object(
            "part",
            Parts.describe(one.owner()),
            "element",
            one.field().feature().getName(),
            "input",
            one.name(),
            "value",
            one.value(),
            "origin",
            one.origin());
    sensitivity
        .swingOf(one)
        .ifPresent(
            swing ->
                fields.putAll(
                    Json.object(
                        "low",
                        one.trials().get(0).text(),
                        "high",
                        one.trials().get(1).text(),
                        "atLow",
                        Json.orNull(swing.atLow(), 4),
                        "atHigh",
                        Json.orNull(swing.atHigh(), 4))));
    return fields;
  }
}
