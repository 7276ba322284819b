package org.quietzone.analysis.zone.exhibits;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.quietzone.analysis.zone.cases.ComparisonResult;
import org.quietzone.analysis.zone.cases.SweptInput;
import org.quietzone.analysis.zone.model.Comparison;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.PobCurve;
import org.quietzone.report.chart.Plot;
import org.quietzone.report.spi.Exhibit;

/**
 * The tables and charts of a comparison.
 *
 * @param drawn the cases that have a colour on the map
 */
record ComparisonExhibits(ComparisonResult result, List<ComparisonResult.Case> drawn) {
  List<Exhibit> all() {
    List<Exhibit> exhibits = new ArrayList<>();
    ZoneResult first = result.cases().get(0).result();
    if (result.analysis().getComparison() == Comparison.SWEEP) {
      exhibits.add(
          sweep(
              "Limit",
              "The limit of the outline. The band is F.1766's limit over the placements and the sampling error.",
              first.unit(),
              zone -> zone.outline().limit()));
      exhibits.add(
          sweep(
              "Area",
              "The area of the exclusion zone in each case.",
              "km²",
              zone -> zone.zone().areaKm2()));
      exhibits.add(
          sweep(
              "People",
              "How many live in the exclusion zone in each case.",
              "thousands",
              zone -> zone.outline().exclusion().people() / 1000));
    }
    exhibits.add(table());
    if (result.analysis().getComparison() != Comparison.CRITERIA
        && drawn.stream().anyMatch(one -> one.result().verdict().hasLimit())) {
      exhibits.add(
          new Exhibit.Figure(
              "Spoiled observations",
              "P_ob against the limit, for each case.",
              () -> curves(first)));
    }
    Exhibit.tableIfAny(
            "Proposed sites",
            "Each is judged by the outline, and by its own path and height.",
            List.of("Site", "Answer", "Case"),
            result.cases().stream()
                .flatMap(
                    one ->
                        one.result().consequences().checks().stream()
                            .map(
                                check ->
                                    List.of(
                                        check.site().name(),
                                        new ZoneWords(one.result()).answer(check),
                                        one.label())))
                .sorted(Comparator.comparing(row -> row.get(0))))
        .forEach(exhibits::add);
    result.licence().stream().flatMap(LicenceFiles::listings).forEach(exhibits::add);
    return exhibits;
  }

  private Exhibit table() {
    List<List<String>> rows = new ArrayList<>();
    for (ComparisonResult.Case one : result.cases()) {
      ZoneResult zone = one.result();
      ZoneWords words = new ZoneWords(zone);
      UnaryOperator<String> ifAny = text -> zone.verdict().hasLimit() ? text : "";
      rows.add(
          List.of(
              one.label(),
              ifAny.apply(words.brief(zone.latticeLimits())),
              ifAny.apply(Text.format("%.2f", zone.lattice().curve().at(zone.limit()).percent())),
              words.brief(),
              zone.outline().trial().judged()
                  ? zone.outline().trial().judgement().passing()
                      + " of "
                      + zone.outline().trial().judgement().placements()
                  : "",
              ifAny.apply(Text.size(zone.zone().areaKm2())),
              ifAny.apply(words.count(zone.outline().exclusion().people())),
              Text.number(zone.lattice().deployment().highestAntennaM()),
              Text.number(zone.analysis().getMaxDistanceKm())));
    }
    result
        .union()
        .ifPresent(
            union ->
                rows.add(
                    List.of(
                        "Union",
                        "",
                        "",
                        "",
                        "",
                        Text.size(union.contour().areaKm2()),
                        new ZoneWords(result.cases().get(0).result()).count(union.people()),
                        "",
                        "")));
    return new Exhibit.Listing(
        "Cases",
        "Each zone is for its own case alone. F.1766's limit and P_ob are those of one lattice; the outline must also hold with the lattice shifted at random, so its limit can be higher.",
        List.of(
            "Case",
            "F.1766's limit",
            "P_ob, %",
            "Outline's limit",
            "Placements passed",
            "Area, km²",
            "People",
            "Antenna, m",
            "D_max, km"),
        rows);
  }

  private Exhibit sweep(
      String title, String caption, String unit, ToDoubleFunction<ZoneResult> figure) {
    return new Exhibit.Figure(
        title,
        caption,
        () -> {
          SweptInput input = SweptInput.of(result.analysis());
          double[] xs = result.cases().stream().mapToDouble(ComparisonResult.Case::value).toArray();
          double[] ys = column(figure);
          DoubleSummaryStatistics span =
              DoubleStream.concat(
                      Arrays.stream(ys),
                      title.equals("Limit")
                          ? Arrays.stream(column(zone -> zone.limitSpread().getMin()))
                          : DoubleStream.empty())
                  .filter(Double::isFinite)
                  .summaryStatistics();
          double margin = 0.1 * (span.getMax() - span.getMin()) + 1;
          double pad = 0.02 * (xs[xs.length - 1] - xs[0]);
          Plot plot =
              new Plot(
                  Plot.axis(
                      // A chart cannot set a symbol's subscript, and the words say it all.
                      input.label().replaceAll(" \\p{Lu}_\\w+", "")
                          + (input.field().unit().isEmpty() ? "" : ", " + input.field().unit()),
                      xs[0] - pad,
                      xs[xs.length - 1] + pad),
                  span.getCount() == 0
                      ? Plot.axis(title, 0, 1)
                      : Plot.axis(
                          title + ", " + unit,
                          max(0, span.getMin() - margin),
                          span.getMax() + margin));
          double[] highs = column(zone -> zone.limitSpread().getMax());
          if (title.equals("Limit") && Arrays.stream(highs).allMatch(Double::isFinite)) {
            plot.band(
                "F.1766's limit",
                new Color(0xcfe2f3),
                xs,
                column(zone -> zone.limitSpread().getMin()),
                highs);
          }
          return plot.line("", Plot.BLUE, 2, xs, ys).dots("", Plot.BLUE, xs, ys).chart();
        });
  }

  /** A case without a zone leaves a gap. */
  private double[] column(ToDoubleFunction<ZoneResult> figure) {
    return result.cases().stream()
        .map(ComparisonResult.Case::result)
        .mapToDouble(zone -> zone.verdict().hasLimit() ? figure.applyAsDouble(zone) : Double.NaN)
        .toArray();
  }

  private JFreeChart curves(ZoneResult first) {
    DoubleSummaryStatistics limits =
        Arrays.stream(column(ZoneResult::limit)).filter(Double::isFinite).summaryStatistics();
    double from = max(0, limits.getMin() - 15);
    double to = limits.getMax() + 15;
    double[] xs =
        IntStream.rangeClosed(0, 400).mapToDouble(i -> from + (to - from) * i / 400).toArray();
    Plot plot =
        new Plot(
            Plot.axis("Zone limit, " + first.unit(), from, to),
            Plot.logAxis("Spoiled observations, %", min(0.1, first.allowedPercent() / 10), 120));
    for (int i = 0; i < drawn.size(); i++) {
      PobCurve curve = drawn.get(i).result().lattice().curve();
      plot.line(
          drawn.get(i).label(),
          new Color(ZoneLayers.COLOURS[i]),
          1.6,
          xs,
          Arrays.stream(xs).map(x -> max(1e-6, curve.at(x).percent())).toArray());
    }
    return plot.horizontal("Allowed", Plot.RED, first.allowedPercent()).chart();
  }
}
