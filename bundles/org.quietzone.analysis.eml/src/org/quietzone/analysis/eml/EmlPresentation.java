package org.quietzone.analysis.eml;

import static java.lang.Math.floor;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.round;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.quietzone.analysis.eml.model.EmlAnalysis;
import org.quietzone.analysis.eml.model.SignalSource;
import org.quietzone.core.Text;
import org.quietzone.core.eml.SignalToNoise;
import org.quietzone.report.chart.Plot;
import org.quietzone.report.export.GisFormats;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.Json;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.report.spi.Presentation;

/** Presents an energy margin loss. */
record EmlPresentation(EmlResult result) implements Presentation {
  private boolean many() {
    return result.situationsDb().length > 0;
  }

  private DoubleSummaryStatistics spread() {
    return Arrays.stream(result.situationsDb()).summaryStatistics();
  }

  @Override
  public String headline() {
    return Text.format(
        "The %senergy margin loss is %.2f dB, at %s %% of the time.",
        many() ? "pooled " : "", result.worst().emlDb(), Text.number(result.worst().percent()));
  }

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    for (EmlResult.Outcome one : result.outcomes()) {
      lines.add(
          Text.format(
                  "At %s %%: C/(N+I) falls from %.2f dB to %.2f dB",
                  Text.number(one.percent()), one.beforeDb(), one.afterDb())
              + (Double.isNaN(one.neededDb())
                  ? "."
                  : Text.format(
                      ", and the margin from %+.2f dB to %+.2f dB.",
                      one.beforeDb() - one.neededDb(), one.afterDb() - one.neededDb())));
    }
    if (many()) {
      lines.add(
          Text.format(
              "Over %s situations: largest %.2f dB; mean %.2f dB; at most %.2f dB in %s %% of them.",
              Text.count(spread().getCount()),
              spread().getMax(),
              spread().getAverage(),
              result.percentileDb(),
              Text.number(result.analysis().getSituationPercent())));
    }
    if (result.overlap() < 1) {
      lines.add(
          Text.format(
              "%.1f %% of the interference is within the receiver's band.",
              100 * result.overlap()));
    }
    return lines;
  }

  private Stream<Map<String, Object>> objectives() {
    return result.outcomes().stream()
        .map(
            one ->
                Json.object(
                    "percent",
                    one.percent(),
                    "emlDb",
                    Json.rounded(one.emlDb(), 4),
                    "ratioBeforeDb",
                    Json.rounded(one.beforeDb(), 4),
                    "ratioAfterDb",
                    Json.rounded(one.afterDb(), 4),
                    "marginBeforeDb",
                    Json.orNull(one.beforeDb() - one.neededDb(), 4),
                    "marginAfterDb",
                    Json.orNull(one.afterDb() - one.neededDb(), 4)));
  }

  @Override
  public Map<String, Object> fields() {
    Map<String, Object> fields =
        Json.object(
            "emlDb",
            Json.rounded(result.worst().emlDb(), 4),
            "objectives",
            objectives().toList(),
            "overlap",
            result.overlap());
    if (many()) {
      fields.put(
          "situations",
          Json.object(
              "count",
              spread().getCount(),
              "largestDb",
              Json.rounded(spread().getMax(), 4),
              "meanDb",
              Json.rounded(spread().getAverage(), 4),
              "percent",
              result.analysis().getSituationPercent(),
              "percentileDb",
              Json.rounded(result.percentileDb(), 4),
              "pooledDb",
              Json.rounded(result.worst().emlDb(), 4)));
    }
    return fields;
  }

  @Override
  public List<Exhibit> exhibits() {
    DoubleFunction<String> db = value -> Double.isNaN(value) ? "" : Text.format("%.2f", value);
    List<Exhibit> exhibits =
        new ArrayList<>(
            List.of(
                new Exhibit.Figure(
                    "The ratio before and after",
                    "How often the ratio of the signal to noise and interference is at or below each value. EML is the gap between the curves at an objective's share of the time.",
                    this::chart),
                new Exhibit.Listing(
                    "Objectives",
                    "By ITU-R SM.1751. The answer is the largest EML.",
                    List.of(
                        "Time, %",
                        "EML, dB",
                        "Ratio before, dB",
                        "Ratio after, dB",
                        "Margin before, dB",
                        "Margin after, dB"),
                    result.outcomes().stream()
                        .map(
                            one ->
                                List.of(
                                    Text.number(one.percent()),
                                    db.apply(one.emlDb()),
                                    db.apply(one.beforeDb()),
                                    db.apply(one.afterDb()),
                                    db.apply(one.beforeDb() - one.neededDb()),
                                    db.apply(one.afterDb() - one.neededDb())))
                        .toList())));
    if (many()) {
      exhibits.add(
          new Exhibit.Figure(
              "Situations",
              "The share of situations whose own EML is at least each value.",
              this::situations));
    }
    return exhibits;
  }

  private double floorPercent() {
    return pow(
        10,
        floor(
                log10(
                    result.outcomes().stream()
                        .mapToDouble(EmlResult.Outcome::percent)
                        .min()
                        .orElseThrow()))
            - 1);
  }

  private double[] ratiosDb() {
    double from = result.after().atPercent(floorPercent()) - 2;
    double to = result.before().atPercent(99.9) + 2;
    return IntStream.rangeClosed(0, 500).mapToDouble(i -> from + (to - from) * i / 500).toArray();
  }

  private JFreeChart chart() {
    double[] xs = ratiosDb();
    Function<SignalToNoise, double[]> below =
        ratio ->
            Arrays.stream(xs).map(x -> max(floorPercent() / 1000, ratio.percentBelow(x))).toArray();
    Plot plot =
        new Plot(
                Plot.axis("Ratio, dB", xs[0], xs[xs.length - 1]),
                Plot.logAxis("Time at or below, %", floorPercent(), 150))
            .line("Before: C/N", Plot.BLUE, 2, xs, below.apply(result.before()))
            .line("After: C/(N+I)", Plot.AMBER, 2, xs, below.apply(result.after()));
    for (EmlResult.Outcome one : result.outcomes()) {
      double[] ends = {one.afterDb(), one.beforeDb()};
      double[] level = {one.percent(), one.percent()};
      Color colour = one == result.worst() ? Plot.RED : Plot.INK;
      plot.line(
              Text.format("EML %.2f dB at %s %%", one.emlDb(), Text.number(one.percent())),
              colour,
              2,
              ends,
              level)
          .dots("", colour, ends, level);
    }
    return plot.chart();
  }

  private JFreeChart situations() {
    double[] all = result.situationsDb();
    int[] ranks =
        IntStream.rangeClosed(0, 400)
            .map(i -> (int) round(pow(all.length, i / 400.0)))
            .distinct()
            .toArray();
    return new Plot(
            Plot.axis("EML, dB", 0, 1.05 * spread().getMax() + 0.01),
            Plot.logAxis("Situations, %", 50.0 / all.length, 150))
        .line(
            "",
            Plot.BLUE,
            2,
            Arrays.stream(ranks).mapToDouble(rank -> all[all.length - rank]).toArray(),
            Arrays.stream(ranks).mapToDouble(rank -> 100.0 * rank / all.length).toArray())
        .vertical(
            Text.format("Mean, %.2f dB", spread().getAverage()), Plot.INK, spread().getAverage())
        .chart();
  }

  @Override
  public List<ExportFormat> formats() {
    return List.of(
        GisFormats.csv(this, "CSV of the objectives", "objectives", this::objectives),
        GisFormats.csv(
            this,
            "CSV of the distributions",
            "distributions",
            () ->
                Arrays.stream(ratiosDb())
                    .mapToObj(
                        x ->
                            Json.object(
                                "ratioDb",
                                Json.rounded(x, 4),
                                "beforePercent",
                                result.before().percentBelow(x),
                                "afterPercent",
                                result.after().percentBelow(x)))));
  }

  @Override
  public void export(OutputFolder folder) {
    folder.writeAll(formats());
  }

  @Override
  public List<Map.Entry<String, String>> conditions() {
    EmlAnalysis in = result.analysis();
    String varies = "It varies, as the study's table of levels says";
    return List.of(
        Map.entry(
            "The receiver",
            "A thermal noise of "
                + dbw(in.getNoiseDbw())
                + (in.getExistingDbw() == null
                    ? ""
                    : ", and existing interference of " + dbw(in.getExistingDbw()))),
        Map.entry(
            "The wanted signal",
            in.getSignal() == SignalSource.STEADY
                ? "Steady, at " + dbw(in.getSignalDbw())
                : varies),
        Map.entry(
            "The interference",
            switch (in.getInterference()) {
              case STEADY -> "Steady, at " + dbw(in.getInterferenceDbw());
              case DISTRIBUTION -> varies;
              case PATH ->
                  Text.format(
                      "An e.i.r.p. of %s along the path of “%s”, received with %s dBi",
                      dbw(in.getEirpDbw()),
                      in.getPath().getName(),
                      Text.number(in.getVictimGainDbi()));
              case SATELLITES ->
                  "That at each random station of “" + in.getSatellites().getName() + "”";
            }));
  }

  private static String dbw(double level) {
    return Text.number(level) + " dBW";
  }
}
