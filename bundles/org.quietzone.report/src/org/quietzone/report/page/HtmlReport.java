package org.quietzone.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quietzone.core.Advice;
import org.quietzone.core.Workers;
import org.quietzone.gis.Basemap;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Analysis;
import org.quietzone.model.study.Study;
import org.quietzone.report.file.ClaimWords;
import org.quietzone.report.file.Png;
import org.quietzone.report.file.Product;
import org.quietzone.report.record.RunRecord;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.report.spi.Presentation;

/**
 * A report as one self-contained page, which is XHTML too: the answers first, then what they rest
 * on, then the long lists.
 */
public final class HtmlReport {
  private static final int CHART_WIDTH = 800;
  private static final int CHART_HEIGHT = 250;
  private static final int MAIN_CHART_HEIGHT = 440;
  private static final double CHART_DENSITY = 1.75;

  /** A result's table of more rows goes to an appendix. */
  private static final int MOST_ROWS_IN_TEXT = 25;

  /** A list of more items may run over two pages. */
  private static final int SHORT_LIST = 5;

  private final List<Presentation> results;
  private final Map<Presentation, List<Exhibit>> assumed = new IdentityHashMap<>();
  private final Map<Presentation, List<Exhibit>> exhibits = new IdentityHashMap<>();

  /** The chart that stands on the first page of a result that has no map. */
  private final Map<Presentation, Exhibit.Figure> mainCharts = new IdentityHashMap<>();

  /** The PNG of each result's map and of each figure. */
  private final Map<Object, byte[]> pictures = Collections.synchronizedMap(new IdentityHashMap<>());

  public HtmlReport(List<Presentation> results, Workers workers) {
    this(results, List.of(), workers);
  }

  /** Other drawings may share the threads with the report's own. */
  public HtmlReport(List<Presentation> results, List<Runnable> otherDrawings, Workers workers) {
    this.results = results;
    List<Runnable> drawings = new ArrayList<>(otherDrawings);
    for (Presentation shown : results) {
      assumed.put(shown, new AssumptionWords(shown.result()).exhibits());
      exhibits.put(shown, shown.exhibits());
      MapPicture.forPage(shown)
          .ifPresentOrElse(
              map -> drawings.add(() -> pictures.put(shown, Png.of(map.get()))),
              () ->
                  exhibits.get(shown).stream()
                      .filter(Exhibit.Figure.class::isInstance)
                      .findFirst()
                      .ifPresent(chart -> mainCharts.put(shown, (Exhibit.Figure) chart)));
      for (Exhibit exhibit :
          Stream.concat(assumed.get(shown).stream(), exhibits.get(shown).stream()).toList()) {
        if (exhibit instanceof Exhibit.Figure figure) {
          int height = figure.equals(mainCharts.get(shown)) ? MAIN_CHART_HEIGHT : CHART_HEIGHT;
          drawings.add(
              () -> pictures.put(figure, Png.of(figure.draw(CHART_WIDTH, height, CHART_DENSITY))));
        }
      }
    }
    workers.forEach("Drawing the report", drawings.size(), i -> drawings.get(i).run());
  }

  public String html() {
    Study study = Parts.studyOf(results.get(0).result().analysis());
    ReportPage page = new ReportPage();
    Map<Presentation, Integer> firstFigures = new IdentityHashMap<>();
    for (Presentation shown : results) {
      // A later answer goes to the next page whole, so as not to be parted from its warnings.
      page.raw(shown == results.get(0) ? "<div>" : "<div class=\"whole\">");
      answer(page, shown);
      if (pictures.containsKey(shown) || mainCharts.containsKey(shown)) {
        firstFigures.put(shown, page.lastFigure());
      }
      page.raw("</div>\n");
    }
    String answers = page.take();
    page.section("Method");
    method(page);
    if (study.getNotes() != null) {
      page.subheading("Notes on the study");
      page.block(
          "<p class=\"notes\" dir=\"auto\">" + Typesetter.escape(study.getNotes()) + "</p>\n");
    }
    String method = page.take();
    page.section("Assumptions");
    Set<String> said = new HashSet<>();
    results.forEach(shown -> assumptions(page, shown, said));
    page.section("Results");
    results.forEach(shown -> results(page, shown, Optional.ofNullable(firstFigures.get(shown))));
    appendices(page);
    Presentation last = results.get(results.size() - 1);
    return head(study)
        + answers
        + "<div class=\"contents "
        + (pictures.containsKey(last) && !AnswerPage.hasLongWarnings(last) ? "overleaf" : "whole")
        + "\"><h2>Contents</h2>\n<ul>\n"
        + page.contents()
        + "</ul></div>\n"
        + method
        + (page.glossary().isEmpty()
            ? ""
            : "<div class=\"whole\"><h3>Symbols and terms</h3>\n<table class=\"facts\">\n"
                + page.glossary()
                + "</table></div>\n")
        + page.take()
        + footer()
        + "</body>\n</html>\n";
  }

  private static String head(Study study) {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\"/>\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
        + ReportEdition.MARK
        + "\n<title>"
        + Typesetter.escape(study.getName())
        + "</title>\n<style>\n"
        + style()
        + "</style>\n</head>\n<body>\n<h1>"
        + Typesetter.literal(study.getName())
        + "</h1>\n<p class=\"byline\">"
        + Typesetter.literal(
            Stream.of(study.getAuthor(), study.getOrganisation(), LocalDate.now().toString())
                .filter(text -> text != null && !text.isBlank())
                .collect(Collectors.joining(" · ")))
        + "</p>\n";
  }

  private String footer() {
    return "<p class=\"credits\">"
        + Typesetter.literal(
            "Made with "
                + Product.NAME_AND_VERSION
                + "."
                + (results.stream().anyMatch(pictures::containsKey)
                    ? " " + Basemap.CREDIT + "."
                    : "")
                + results.stream()
                    .flatMap(shown -> shown.result().credits().stream())
                    .distinct()
                    .map(credit -> " " + credit + ".")
                    .collect(Collectors.joining()))
        + "</p>\n";
  }

  private void nameIfSeveral(ReportPage page, Presentation shown) {
    if (results.size() > 1) {
      page.subheading(shown.result().analysis().getName());
    }
  }

  private void answer(ReportPage page, Presentation shown) {
    nameIfSeveral(page, shown);
    AnswerPage first = new AnswerPage(page, shown);
    first.addAnswer();
    if (pictures.containsKey(shown)) {
      first.addWarningsAndMap(pictures.get(shown));
    } else if (mainCharts.containsKey(shown)) {
      first.addWarningsAndChart(mainCharts.get(shown), pictures.get(mainCharts.get(shown)));
    } else {
      first.addWarnings();
    }
  }

  /** Where methods differ, each stands under the names of the analyses that use it. */
  private void method(ReportPage page) {
    Map<List<String>, List<String>> users = new LinkedHashMap<>();
    results.forEach(
        shown ->
            users
                .computeIfAbsent(shown.explanation().method(), method -> new ArrayList<>())
                .add(shown.result().analysis().getName()));
    Set<String> said = new HashSet<>();
    users.forEach(
        (paragraphs, names) -> {
          if (users.size() > 1 && !said.containsAll(paragraphs)) {
            page.subheading(String.join("; ", names));
          }
          paragraphs.stream().filter(said::add).forEach(page::paragraph);
        });
  }

  /** What was said for an earlier result is not said again. */
  private void assumptions(ReportPage page, Presentation shown, Set<String> said) {
    List<String> modelled = new ArrayList<>();
    for (String line : shown.result().assumptions()) {
      if (said.add(line)) {
        modelled.add(Advice.withoutFlags(line));
      }
    }
    nameIfSeveral(page, shown);
    if (modelled.isEmpty() && !shown.result().assumptions().isEmpty()) {
      page.opening(page.element("p", "", "It is modelled as is said above."));
    }
    new AssumptionWords(shown.result())
        .summary()
        .forEach(line -> page.opening(page.element("p", "", line)));
    assumed.get(shown).forEach(exhibit -> exhibit(page, exhibit));
    if (modelled.size() > SHORT_LIST) {
      page.flowing(page.list("modelled", modelled));
    } else {
      page.block(page.list("modelled", modelled));
    }
  }

  /** {@code firstFigure} is the number of the map or chart that stands with the answer. */
  private void results(ReportPage page, Presentation shown, Optional<Integer> firstFigure) {
    nameIfSeveral(page, shown);
    List<String> answer = shown.answer();
    List<String> more =
        Stream.concat(shown.summary().stream(), shown.details().stream())
            .filter(line -> !answer.contains(line))
            .toList();
    page.opening(
        page.element(
            "p",
            "",
            shown.headline()
                + firstFigure.map(number -> " See Figure " + number + ".").orElse("")));
    if (more.size() > SHORT_LIST) {
      page.flowing(page.list("modelled", more));
    } else {
      page.opening(page.list("modelled", more));
    }
    shown
        .claim()
        .map(ClaimWords::new)
        .filter(ClaimWords::isCutShort)
        .ifPresent(
            claim -> {
              page.opening(page.element("p", "", claim.heading() + ":"));
              page.flowing(page.list("modelled", claim.texts()));
            });

    for (Exhibit exhibit : exhibits.get(shown)) {
      if (isLong(exhibit)) {
        page.paragraph("The table “" + exhibit.title() + "” is in an appendix.");
      } else if (!exhibit.equals(mainCharts.get(shown))) {
        exhibit(page, exhibit);
      }
    }
    page.block("");
  }

  private static boolean isLong(Exhibit exhibit) {
    return exhibit instanceof Exhibit.Listing listing && listing.rows().size() > MOST_ROWS_IN_TEXT;
  }

  private void exhibit(ReportPage page, Exhibit exhibit) {
    if (exhibit instanceof Exhibit.Listing listing) {
      page.table(listing, 1);
    } else {
      page.block(page.figure(pictures.get(exhibit), exhibit.title(), exhibit.caption()));
    }
  }

  private void appendices(ReportPage page) {
    List<Presentation> withLists =
        results.stream()
            .filter(shown -> exhibits.get(shown).stream().anyMatch(HtmlReport::isLong))
            .toList();
    if (!withLists.isEmpty()) {
      page.appendix("Long tables of results");
    }
    for (Presentation shown : withLists) {
      nameIfSeveral(page, shown);
      exhibits.get(shown).stream()
          .filter(HtmlReport::isLong)
          .map(Exhibit.Listing.class::cast)
          .forEach(table -> page.table(table, table.headings().size() <= 3 ? 2 : 1));
    }
    page.appendix("Inputs");
    List<Analysis> analyses = results.stream().map(shown -> shown.result().analysis()).toList();
    InputListing.values(analyses).forEach(values -> page.table(values, 2));
    analyses.stream()
        .flatMap(InputListing::curves)
        .distinct()
        .forEach(curve -> page.table(curve, curve.rows().size() > 8 ? 4 : 1));
    InputListing.areas(analyses)
        .ifPresent(
            areas -> {
              page.appendix("Areas");
              page.table(areas, areas.rows().size() > 8 ? 2 : 1);
            });
    page.appendix("Provenance");
    page.table(RunRecord.listing(results), 1);
  }

  private static String style() {
    try (InputStream in = HtmlReport.class.getResourceAsStream("report.css")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
