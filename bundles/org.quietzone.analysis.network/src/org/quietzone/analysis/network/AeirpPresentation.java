package org.quietzone.analysis.network;

import static java.lang.Math.max;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.quietzone.analysis.network.model.AeirpAnalysis;
import org.quietzone.analysis.network.model.PowerControl;
import org.quietzone.core.Text;
import org.quietzone.core.stats.Distribution;
import org.quietzone.report.chart.Plot;
import org.quietzone.report.file.Csv;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.Json;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.report.spi.Presentation;

/** Presents a generated a.e.i.r.p. distribution. */
record AeirpPresentation(AeirpResult result) implements Presentation {
  private static final double[] PERCENTILES = {1, 10, 50, 90, 99, 99.9};

  private Map<String, Distribution> distributions() {
    Map<String, Distribution> all = new LinkedHashMap<>(Map.of("aeirp", result.unrestricted()));
    result.restricted().ifPresent(restricted -> all.put("restricted", restricted));
    return all;
  }

  private String title(String key) {
    return key.equals("aeirp")
        ? "Unrestricted"
        : "Avoiding by " + Text.number(result.analysis().getAvoidanceDeg()) + "°";
  }

  @Override
  public String headline() {
    return Text.format(
        "A block's a.e.i.r.p. has a median of %.1f dB(W/MHz), and exceeds %.1f dB(W/MHz) in 1 %% of cases.",
        result.unrestricted().quantile(0.5), result.unrestricted().quantile(0.99));
  }

  @Override
  public List<String> summary() {
    return Stream.concat(
            Stream.of(
                Text.format(
                    "Blocks of %s km, with transmitters %s m high; %s samples.",
                    Text.number(result.analysis().getBlockSizeKm()),
                    Text.number(result.antennaHeightM()),
                    Text.count(result.analysis().getSamples()))),
            result.restricted().stream()
                .map(
                    avoiding ->
                        Text.format(
                            "%s: median %.1f, and %.1f dB(W/MHz) in 1 %% of cases.",
                            title("restricted"), avoiding.quantile(0.5), avoiding.quantile(0.99))))
        .toList();
  }

  private static List<Map<String, Object>> rows(
      Distribution distribution, String level, String probability) {
    double[] levels = distribution.levels();
    double[] probabilities = distribution.probabilities();
    return IntStream.range(0, levels.length)
        .mapToObj(i -> Json.object(level, levels[i], probability, probabilities[i]))
        .toList();
  }

  /** The distribution as a file that a zone analysis reads. */
  static String csv(Distribution distribution) {
    return Csv.text(rows(distribution, "aeirp_dbw_per_mhz", "cumulative_probability"));
  }

  @Override
  public Map<String, Object> fields() {
    Map<String, Object> fields =
        Json.object(
            "medianDbwPerMhz",
            result.unrestricted().quantile(0.5),
            "blockKm",
            result.analysis().getBlockSizeKm(),
            "antennaHeightM",
            result.antennaHeightM());
    distributions()
        .forEach(
            (key, distribution) -> fields.put(key, rows(distribution, "dbwPerMhz", "probability")));
    return fields;
  }

  @Override
  public List<Exhibit> exhibits() {
    List<String> headings =
        Stream.concat(
                Stream.of("Not exceeded in"), distributions().keySet().stream().map(this::title))
            .toList();
    List<List<String>> rows =
        Arrays.stream(PERCENTILES)
            .mapToObj(
                percent ->
                    Stream.concat(
                            Stream.of(Text.number(percent) + " %"),
                            distributions().values().stream()
                                .map(one -> Text.format("%.1f", one.quantile(percent / 100))))
                        .toList())
            .toList();
    return List.of(
        new Exhibit.Figure(
            "Distribution",
            "How often a block's aggregate e.i.r.p. towards the horizon exceeds each level.",
            this::chart),
        new Exhibit.Listing(
            "Percentiles",
            "A block's a.e.i.r.p., in dB(W/MHz)."
                + (result.restricted().isEmpty()
                    ? ""
                    : " When avoiding, no antenna points within that angle of the observatory."),
            headings,
            rows));
  }

  private JFreeChart chart() {
    Plot plot =
        new Plot(
            Plot.axis(
                "a.e.i.r.p., dB(W/MHz)",
                result.restricted().orElse(result.unrestricted()).quantile(0.005) - 1,
                result.unrestricted().quantile(1) + 1),
            Plot.logAxis("Cases above, %", 0.01, 120));
    distributions()
        .forEach(
            (key, one) ->
                plot.line(
                    title(key),
                    key.equals("aeirp") ? Plot.BLUE : Plot.AMBER,
                    2,
                    one.levels(),
                    Arrays.stream(one.probabilities())
                        .map(p -> max(1e-4, 100 - 100 * p))
                        .toArray()));
    return plot.chart();
  }

  @Override
  public List<ExportFormat> formats() {
    return distributions().entrySet().stream()
        .map(
            one ->
                ExportFormat.ofText(
                    "CSV: " + title(one.getKey()),
                    one.getKey(),
                    "csv",
                    workers -> csv(one.getValue())))
        .toList();
  }

  @Override
  public void export(OutputFolder folder) {
    distributions().forEach((key, distribution) -> folder.write(key + ".csv", csv(distribution)));
    folder.write("aeirp.area", result.areaFile());
  }

  @Override
  public Optional<String> plainText() {
    return Optional.of(csv(result.unrestricted()));
  }

  @Override
  public List<Map.Entry<String, String>> conditions() {
    AeirpAnalysis in = result.analysis();
    String layout =
        in.getDirection().getLiteral().equals("mesh")
            ? "A mesh of " + Text.count(in.getNodes()) + " nodes in a block"
            : Text.format(
                "The %s of %d × %d cells in a block. Sectors in a cell: %d; links in a sector: %d",
                in.getDirection().getLiteral(),
                in.getCellsPerSide(),
                in.getCellsPerSide(),
                in.getSectors(),
                in.getLinksPerSector());
    return List.of(
        Map.entry("The network", layout),
        Map.entry(
            "Its power",
            Text.format(
                "%s to %s dB(W/MHz) into each antenna, %s power control, at %s GHz",
                Text.number(in.getMinPowerDbwPerMhz()),
                Text.number(in.getMaxPowerDbwPerMhz()),
                in.getPowerControl() == PowerControl.ON ? "with" : "without",
                Text.number(in.getFrequencyGHz()))));
  }
}
