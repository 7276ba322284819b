package org.quietzone.analysis.zone.exhibits;

import static java.lang.Math.floor;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.round;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.MeanGain;
import org.quietzone.core.f1766.Search;
import org.quietzone.core.stats.BinomialProportion;
import org.quietzone.report.chart.Plot;
import org.quietzone.report.spi.Exhibit;

/** The charts and tables of a zone analysis. */
record ZoneExhibits(ZoneResult result) {
  List<Exhibit> all() {
    ZoneTables tables = new ZoneTables(result);
    List<Exhibit> exhibits = new ArrayList<>(tables.sites().toList());
    OutlineWords outline = new OutlineWords(result);
    Stream.concat(outline.comparison(), outline.placements()).forEach(exhibits::add);
    if (!result.lattice().deployment().blocks().isEmpty()) {
      exhibits.add(
          new Exhibit.Figure(
              "Spoiled observations",
              "P_ob, the share of observations above the threshold, for every limit on the study's own lattice. All sizes come from the same samples.",
              this::pob));
    }
    if (result.consequences().interference().levelsDbwPerMhz().length > 0) {
      exhibits.add(
          new Exhibit.Figure(
              "Interference",
              "How often the mean interference from within D_max exceeds each level, "
                  + (result.outline().reachKm() > 0
                      ? "with the outline in force."
                      : "with no zone."),
              this::interference));
    }
    tables.causes().forEach(exhibits::add);
    exhibits.add(
        new Exhibit.Figure(
            "Mean gain",
            "The telescope's gain towards a level horizon, averaged over an observation that starts at its lowest elevation.",
            this::gain));
    if (!result.lattice().iterations().isEmpty()) {
      exhibits.add(iterations());
    }
    Stream.concat(tables.models(), tables.widening()).forEach(exhibits::add);
    result.licence().stream().flatMap(LicenceFiles::listings).forEach(exhibits::add);
    return exhibits;
  }

  private double floorPercent() {
    return pow(
        10,
        floor(
            log10(min(result.allowedPercent(), 100.0 / result.lattice().curve().samples()))
                + 1e-9));
  }

  private JFreeChart pob() {
    int[] ends = telling();
    boolean marked = result.verdict().hasLimit() && result.limit() > 0;
    double from = marked ? min(ends[0], result.limit() - 2) : ends[0];
    double to = marked ? max(ends[1], result.limit() + 2) : ends[1];
    double[] xs =
        IntStream.rangeClosed(0, 400).mapToDouble(i -> from + (to - from) * i / 400).toArray();
    Function<ToDoubleFunction<BinomialProportion>, double[]> column =
        part ->
            Arrays.stream(xs)
                .map(
                    x ->
                        max(floorPercent() / 2, part.applyAsDouble(result.lattice().curve().at(x))))
                .toArray();
    Plot plot =
        new Plot(
                Plot.axis(
                    (result.lattice().layout().seeksRestriction() ? "Restricted zone" : "Zone")
                        + (result.byLoss() ? " limit: path loss, dB" : " radius, km"),
                    from,
                    to),
                Plot.logAxis("Spoiled observations, %", floorPercent(), 120))
            .band(
                "95 % interval",
                new Color(0xcfe2f3),
                xs,
                column.apply(BinomialProportion::lowPercent),
                column.apply(BinomialProportion::highPercent))
            .line("Spoiled", Plot.BLUE, 2, xs, column.apply(BinomialProportion::percent))
            .horizontal(
                "Allowed, " + Text.number(result.allowedPercent()) + " %",
                Plot.RED,
                result.allowedPercent());
    return (marked
            ? plot.vertical(
                (result.given() ? "Given limit, " : "F.1766's limit, ")
                    + Text.number(result.limit())
                    + " "
                    + result.unit(),
                Plot.INK,
                result.limit())
            : plot)
        .chart();
  }

  private JFreeChart interference() {
    double[] levels = result.consequences().interference().levelsDbwPerMhz();
    int count = levels.length;
    // Ranks from the top, spaced evenly on the logarithmic axis.
    int[] ranks =
        IntStream.rangeClosed(0, 500)
            .map(i -> (int) round(pow(count, i / 500.0)))
            .distinct()
            .toArray();
    double threshold = result.lattice().victim().thresholdDbwPerMhz();
    double highest = max(threshold - 300, levels[count - 1]);
    double lowest = max(highest - 80, levels[count / 50]);
    return new Plot(
            Plot.axis(
                "Mean interference, dB(W/MHz)",
                min(lowest, threshold) - 2,
                max(highest, threshold) + 2),
            Plot.logAxis("Observations above, %", floorPercent(), 120))
        .line(
            "Interference",
            Plot.BLUE,
            2,
            Arrays.stream(ranks)
                .mapToDouble(rank -> max(lowest - 100, levels[count - rank]))
                .toArray(),
            Arrays.stream(ranks).mapToDouble(rank -> 100.0 * rank / count).toArray())
        .vertical(Text.format("Threshold, %.1f dB(W/MHz)", threshold), Plot.INK, threshold)
        .horizontal(
            "Allowed, " + Text.number(result.allowedPercent()) + " %",
            Plot.RED,
            result.allowedPercent())
        .chart();
  }

  private JFreeChart gain() {
    double[] offsets =
        IntStream.rangeClosed(0, 180 / MeanGain.STEP_DEG)
            .mapToDouble(row -> row * MeanGain.STEP_DEG)
            .toArray();
    double[] gains = Arrays.stream(offsets).map(result.lattice().gain()::gainDbi).toArray();
    DoubleSummaryStatistics span = Arrays.stream(gains).summaryStatistics();
    return new Plot(
            Plot.axis("Azimuth from the telescope's, °", 0, 180),
            Plot.axis("Mean gain, dBi", span.getMin() - 2, span.getMax() + 2))
        .line(
            Text.format("Mean gain, at most %.2f dBi", span.getMax()), Plot.BLUE, 2, offsets, gains)
        .chart();
  }

  private Exhibit iterations() {
    List<List<String>> rows = new ArrayList<>();
    for (Search.Iteration step : result.lattice().iterations()) {
      BinomialProportion pob = result.lattice().curve().at(step.limit());
      int active =
          result.lattice().deployment().activeAt(result.lattice().layout().exclusion(step.limit()));
      String outcome =
          active == 0 ? "No block left" : pob.percent() <= result.allowedPercent() ? "Yes" : "No";
      rows.add(
          List.of(
              String.valueOf(rows.size() + 1),
              Text.number(step.limit()),
              Text.format("%.2f", pob.percent()),
              Text.format("%.2f to %.2f", pob.lowPercent(), pob.highPercent()),
              Text.count(active),
              outcome));
    }
    return new Exhibit.Listing(
        "Iterations",
        "The search of F.1766, Annex 2. The answer is the smallest limit that passes on the study's own lattice, with a level horizon and nothing beyond D_max.",
        List.of(
            "Iteration",
            result.byLoss() ? "Limit, dB" : "Radius, km",
            "P_ob, %",
            "95 % interval",
            "Active blocks",
            "Passes"),
        rows);
  }

  /** The first and last whole limits at which the curve has something to show. */
  private int[] telling() {
    int[] limits = result.wholeLimits();
    int first = 0;
    while (first + 4 < limits.length
        && result.lattice().curve().at(limits[first + 4]).percent() > 99) {
      first++;
    }
    int last = limits.length - 1;
    while (last - 20 > first && result.lattice().curve().at(limits[last - 3]).events() == 0) {
      last--;
    }
    return new int[] {limits[first], limits[last]};
  }
}
