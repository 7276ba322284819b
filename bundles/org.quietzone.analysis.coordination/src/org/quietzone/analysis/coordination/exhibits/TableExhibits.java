package org.quietzone.analysis.coordination.exhibits;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.awt.Color;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.quietzone.analysis.coordination.run.Assessed;
import org.quietzone.analysis.coordination.run.TableResult;
import org.quietzone.analysis.coordination.table.TransmitterTable;
import org.quietzone.core.Decibels;
import org.quietzone.core.Text;
import org.quietzone.report.chart.Plot;
import org.quietzone.report.file.Json;
import org.quietzone.report.spi.Exhibit;

/** The tables and charts of a table of transmitters, with the worst offenders first. */
record TableExhibits(TableResult result) {
  private static final int MOST_ROWS = 50;

  /** Those that pass are listed only to fill so many rows. */
  private static final int LEAST_ROWS = 10;

  List<Exhibit> all() {
    List<Assessed> ranked = result.worstFirst();
    Assessed worst = ranked.get(0);

    return List.of(
        offenders(ranked),
        new Exhibit.Figure(
            "Margin against distance",
            "Each transmitter by itself, and the sum of them all.",
            () -> chart(ranked)),
        MarginWords.linkBudget("Link budget of " + worst.row().name(), worst, result.protection()),
        MarginWords.profile("Path of " + worst.row().name(), worst, result),
        reading(result.table()));
  }

  private Exhibit offenders(List<Assessed> ranked) {
    double aggregateDb = result.aggregateMarginDb();
    int shown = min(ranked.size(), max(LEAST_ROWS, min(MOST_ROWS, result.failing())));
    return new Exhibit.Listing(
        "Worst offenders",
        "The e.i.r.p. is that towards the telescope, and the share is of the aggregate. A remedy brings one transmitter alone to the threshold."
            + (shown < ranked.size()
                ? " These are the worst "
                    + shown
                    + " of "
                    + Text.count(ranked.size())
                    + "; margins.csv has them all."
                : ""),
        List.of(
            "Transmitter",
            "Margin, dB",
            "Least remedy",
            "Share, %",
            "Line in file",
            "Distance, km",
            "Height, m",
            "e.i.r.p., dB(W/MHz)",
            "Loss, dB"),
        ranked.stream()
            .limit(shown)
            .map(
                one ->
                    List.of(
                        one.row().name(),
                        MarginWords.margin(one.marginDb()),
                        one.remedies().map(MarginWords::remedies).orElse(""),
                        Text.format("%.1f", 100 * Decibels.toRatio(aggregateDb - one.marginDb())),
                        Integer.toString(one.row().line()),
                        Text.format("%.1f", one.placed().line().distanceKm()),
                        Text.number(Json.rounded(one.transmitter().heightM(), 1)),
                        Text.format("%.1f", one.budget().eirpDbwPerMhz()),
                        Text.format(
                            "%.1f", one.budget().pathLossDb() + one.budget().shieldingDb())))
            .toList());
  }

  private JFreeChart chart(List<Assessed> ranked) {
    double aggregateDb = result.aggregateMarginDb();
    double lowDb = min(0, aggregateDb);
    double highDb = max(0, ranked.get(ranked.size() - 1).marginDb());
    double spareDb = 2 + 0.05 * (highDb - lowDb);
    Plot plot =
        new Plot(
            Plot.axis(
                "Distance from the telescope, km",
                0,
                1.03
                    * ranked.stream()
                        .mapToDouble(one -> one.placed().line().distanceKm())
                        .max()
                        .orElseThrow()),
            Plot.axis("Margin, dB", lowDb - spareDb, highDb + spareDb));
    for (MarginClass kind : MarginClass.values()) {
      List<Assessed> some = kind.among(ranked);
      if (!some.isEmpty()) {
        plot.dots(
            kind.label(),
            new Color(kind.rgb()),
            some.stream().mapToDouble(one -> one.placed().line().distanceKm()).toArray(),
            some.stream().mapToDouble(Assessed::marginDb).toArray());
      }
    }
    return plot.horizontal("Threshold", Plot.INK, 0)
        .horizontal("Aggregate", Plot.VIOLET, aggregateDb)
        .chart();
  }

  private static Exhibit reading(TransmitterTable table) {
    return new Exhibit.Listing(
        "How the table was read",
        table.file().getFileName()
            + " has "
            + Text.count(table.rows().size())
            + " rows."
            + (table.unused().isEmpty()
                ? ""
                : " Columns that were not read: " + String.join(", ", table.unused()) + "."),
        List.of("Value", "Column", "Read as"),
        table.reading());
  }
}
