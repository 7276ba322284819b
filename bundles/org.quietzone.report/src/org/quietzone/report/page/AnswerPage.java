package org.quietzone.report.page;

import static java.lang.Math.max;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quietzone.core.Advice;
import org.quietzone.model.study.SiteAnalysis;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.Runner;

/**
 * A result's first page: the question, the answer, what it is conditional on, and the map or the
 * main chart. Warnings stand here too, where nobody can quote the answer without seeing them.
 */
record AnswerPage(ReportPage page, Presentation shown) {
  /** More warnings would be taller than the map, and push it off the page. They go under it. */
  private static final int MOST_LETTERS_BESIDE_MAP = 700;

  /** About so many letters fit on a line of the headline, and on one of the rest. */
  private static final int HEADLINE_LETTERS = 80;

  private static final int LINE_LETTERS = 105;

  /** A page has room for so many lines of an answer above a map of full height. */
  private static final int FREE_LINES = 11;

  /** Each further line leaves room for so many fewer letters beside the map. */
  private static final int LETTERS_PER_EXTRA_LINE = 12;

  /** About how many more lines than that a claim's conditions make. */
  static int extraLines(Presentation shown) {
    if (shown.claim().isEmpty()) {
      return 0;
    }
    int lines =
        1
            + shown.headline().length() / HEADLINE_LETTERS
            + Stream.concat(
                    shown.answer().stream().skip(1), Conditionals.of(shown).values().stream())
                .mapToInt(line -> 1 + line.length() / LINE_LETTERS)
                .sum();
    return max(0, lines - FREE_LINES);
  }

  static boolean hasLongWarnings(Presentation shown) {
    return Runner.warnings(shown.result()).stream()
            .map(Advice::withoutRemedy)
            .mapToInt(String::length)
            .sum()
        > max(0, MOST_LETTERS_BESIDE_MAP - LETTERS_PER_EXTRA_LINE * extraLines(shown));
  }

  /** The warnings as a reader gets them, here and on a map that stands alone. */
  static List<String> warningLines(Presentation shown) {
    return Runner.warnings(shown.result()).stream()
        .map(warning -> "Warning: " + Advice.withoutRemedy(warning))
        .toList();
  }

  private String site() {
    return shown.result().analysis() instanceof SiteAnalysis at
        ? at.getObservatory().getName()
        : "";
  }

  void addAnswer() {
    String question = shown.explanation().question().replace("{site}", site());
    List<String> answer = shown.answer();
    page.block(
        (question.isEmpty() ? "" : page.element("p", "question", question))
            + "<div class=\"verdict "
            + shown.tone().name().toLowerCase(Locale.ROOT)
            + "\">\n"
            + page.element("strong", "", answer.get(0))
            + answer.stream()
                .skip(1)
                .map(line -> page.element("p", "", line))
                .collect(Collectors.joining())
            + "</div>\n");
    Map<String, String> conditions = Conditionals.of(shown);
    if (!conditions.isEmpty()) {
      page.block(
          conditions.entrySet().stream()
              .map(
                  line ->
                      "<tr>"
                          + page.element("th", "", line.getKey())
                          + page.element("td", "", line.getValue())
                          + "</tr>")
              .collect(
                  Collectors.joining(
                      "\n",
                      "<h3>This answer is conditional on</h3>\n<table class=\"facts conditions\">\n",
                      "</table>\n")));
    }
  }

  private String warnings() {
    return page.list("warnings", warningLines(shown));
  }

  void addWarnings() {
    page.block(warnings());
  }

  void addWarningsAndChart(Exhibit.Figure chart, byte[] png) {
    addWarnings();
    page.block(page.figure(png, chart.title(), chart.caption()));
  }

  void addWarningsAndMap(byte[] png) {
    String warnings = warnings();
    String map = page.figure(png, "The result on the map", "");
    if (hasLongWarnings(shown)) {
      page.block(
          page.list(
              "warnings",
              List.of(
                  "Read the warnings that start under the map. There are "
                      + Runner.warnings(shown.result()).size()
                      + ".")));
    }
    if (warnings.isEmpty() || hasLongWarnings(shown)) {
      page.block("<div class=\"alone\">" + map + "</div>\n");
      page.raw(warnings);
    } else {
      page.block(
          "<table class=\"map\"><tr><td class=\"picture\">"
              + map
              + "</td><td>"
              + warnings
              + "</td></tr></table>\n");
    }
  }
}
