package org.quietzone.report.page;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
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

  static boolean hasLongWarnings(Presentation shown) {
    return Runner.warnings(shown.result()).stream()
            .map(Advice::withoutRemedy)
            .mapToInt(String::length)
            .sum()
        > MOST_LETTERS_BESIDE_MAP;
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
                      "<h3>This answer is conditional on</h3>\n<table class=\"facts\">\n",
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
