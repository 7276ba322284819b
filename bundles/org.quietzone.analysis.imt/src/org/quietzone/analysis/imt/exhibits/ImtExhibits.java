package org.quietzone.analysis.imt.exhibits;

import static java.lang.Math.ceil;
import static java.lang.Math.max;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.quietzone.analysis.imt.run.ImtResult;
import org.quietzone.analysis.imt.run.ImtValue;
import org.quietzone.core.Decibels;
import org.quietzone.core.Text;
import org.quietzone.core.imt.BaseStation;
import org.quietzone.core.imt.BlockAeirp;
import org.quietzone.core.imt.Layout;
import org.quietzone.core.imt.Parameter;
import org.quietzone.core.imt.Parameters;
import org.quietzone.core.m2101.Direction;
import org.quietzone.core.stats.Distribution;
import org.quietzone.core.stats.SampledLevels;
import org.quietzone.report.chart.Plot;
import org.quietzone.report.spi.Exhibit;

/** The charts and tables of a mobile network. */
record ImtExhibits(ImtResult result) {
  private static final double[] PERCENTILES = {10, 50, 90, 98, 99.9, 99.99};
  private static final int CURVE_STEPS = 720;
  private static final double PATTERN_RANGE_DB = 60;
  private static final double RAREST_PERCENT = 0.001;

  /** Within this many σ lie 99 % of a hotspot's users. */
  private static final double RAYLEIGH_99 = 3;

  private static final String ALONG_HORIZON = "Azimuth from the sector's bearing, °";
  private static final String IN_ELEVATION = "Elevation above the horizon, °";
  private static final String NO_BEAM = "One element: without correlation there is no beam";
  private static final Direction AHEAD = Direction.of(0, 0);

  private record Curve(String name, Color colour, DoubleUnaryOperator value) {}

  List<Exhibit> all() {
    String whose =
        result.network().uplink()
            ? " It is the base station's, which sets the terminals' power."
            : result.network().radiation().inBand()
                ? ""
                : " It is that of the unwanted emission, normalised.";
    return List.of(
        new Exhibit.Figure(
            "Distribution of a block",
            "How often a block's aggregate e.i.r.p. towards the horizon exceeds each level, "
                + result.words().time()
                + ".",
            this::blockChart),
        new Exhibit.Figure(
            "Pattern along the horizon",
            "The gain towards a telescope"
                + (result.pattern().station().formsBeams()
                    ? ", with the beam on a user at the cell's edge."
                    : ".")
                + whose,
            this::horizonChart),
        new Exhibit.Figure(
            "Pattern in elevation",
            "The gain straight ahead, with the panel's tilt." + whose,
            this::elevationChart),
        new Exhibit.Figure(
            "Distribution of one transmitter",
            "Snapshots of its e.i.r.p. towards the horizon at a random azimuth, while it is on, with one beam and no clutter.",
            this::transmitterChart),
        percentiles(),
        values());
  }

  private double edgeM() {
    Parameters in = result.network().values();
    return in.layout() == Layout.MACRO
        ? in.get(Parameter.CELL_RADIUS_M)
        : max(in.get(Parameter.NEAREST_USER_M), RAYLEIGH_99 * in.get(Parameter.USER_DISTANCE_M));
  }

  private JFreeChart horizonChart() {
    BaseStation station = result.pattern().station();
    if (!station.formsBeams()) {
      return gainChart(
          ALONG_HORIZON,
          180,
          new Curve(
              NO_BEAM, Plot.BLUE, azimuth -> station.gainDbi(Direction.of(azimuth, 0), AHEAD)));
    }
    double sideDeg = 0.75 * result.network().values().get(Parameter.COVERAGE_DEG);
    return gainChart(
        ALONG_HORIZON,
        180,
        new Curve(
            "User at " + Text.number(sideDeg) + "°",
            Plot.AMBER,
            azimuth -> station.gainDbi(Direction.of(azimuth, 0), station.beam(sideDeg, edgeM()))),
        new Curve(
            "User ahead",
            Plot.BLUE,
            azimuth -> station.gainDbi(Direction.of(azimuth, 0), station.beam(0, edgeM()))),
        new Curve(
            "Mean over all users",
            Plot.INK,
            azimuth ->
                Decibels.fromRatio(result.pattern().meanByAzimuth().applyAsDouble(azimuth))
                    - station.powerDbmPerMhz()));
  }

  private JFreeChart elevationChart() {
    BaseStation station = result.pattern().station();
    if (!station.formsBeams()) {
      return gainChart(
          IN_ELEVATION,
          90,
          new Curve(
              NO_BEAM, Plot.BLUE, elevation -> station.gainDbi(Direction.of(0, elevation), AHEAD)));
    }
    return gainChart(
        IN_ELEVATION,
        90,
        elevationCut(result.network().values().get(Parameter.NEAREST_USER_M), Plot.AMBER),
        elevationCut(edgeM(), Plot.BLUE));
  }

  private Curve elevationCut(double distanceM, Color colour) {
    BaseStation station = result.pattern().station();
    return new Curve(
        "User at " + Text.size(distanceM) + " m",
        colour,
        elevation -> station.gainDbi(Direction.of(0, elevation), station.beam(0, distanceM)));
  }

  private static double[] steps(double from, double to) {
    return IntStream.rangeClosed(0, CURVE_STEPS)
        .mapToDouble(i -> from + (to - from) * i / CURVE_STEPS)
        .toArray();
  }

  private static JFreeChart gainChart(String label, double reachDeg, Curve... curves) {
    double[] angles = steps(-reachDeg, reachDeg);
    List<double[]> gains =
        Arrays.stream(curves)
            .map(curve -> Arrays.stream(angles).map(curve.value).toArray())
            .toList();
    double topDbi =
        5 * ceil(gains.stream().flatMapToDouble(Arrays::stream).max().orElseThrow() / 5 + 0.2);
    Plot plot =
        new Plot(
            Plot.axis(label, -reachDeg, reachDeg),
            Plot.axis("Gain, dBi", topDbi - PATTERN_RANGE_DB, topDbi));
    for (int i = 0; i < curves.length; i++) {
      plot.line(
          curves[i].name,
          curves[i].colour,
          curves[i].colour == Plot.INK ? 2.2 : 1.4,
          angles,
          gains.get(i));
    }
    return plot.chart();
  }

  private JFreeChart blockChart() {
    BlockAeirp.Levels block = result.block().free();
    Distribution free = block.distribution();
    double low = block.chanceSilent() + 0.02 * (1 - block.chanceSilent());
    Plot plot =
        exceedance(
            "a.e.i.r.p., dB(W/MHz)", result.block().restricted().orElse(free).quantile(low), free);
    result.block().restricted().ifPresent(levels -> above(plot, "Restricted", Plot.AMBER, levels));
    above(plot, "Block", Plot.BLUE, free);
    return plot.vertical("Mean power", Plot.INK, block.meanDb()).chart();
  }

  private JFreeChart transmitterChart() {
    SampledLevels levels = result.studied();
    Plot plot =
        exceedance(
            "e.i.r.p., dBm/MHz", levels.distribution().quantile(0.05), levels.distribution());
    above(
        plot, result.network().uplink() ? "Terminal" : "Sector", Plot.BLUE, levels.distribution());
    return plot.vertical("Mean power", Plot.INK, levels.meanDb()).chart();
  }

  private static Plot exceedance(String label, double fromDb, Distribution highest) {
    double toDb = highest.quantile(1 - RAREST_PERCENT / 100) + 2;
    return new Plot(
        Plot.axis(label, max(fromDb - 1, toDb - 90), toDb),
        Plot.logAxis("Cases above, %", RAREST_PERCENT, 120));
  }

  private static void above(Plot plot, String name, Color colour, Distribution levels) {
    double topDb = levels.quantile(1);
    double[] at = steps(max(levels.quantile(0) - 10, topDb - 130), topDb);
    plot.line(
        name,
        colour,
        2,
        at,
        Arrays.stream(at).map(level -> max(1e-6, 100 - 100 * levels.cumulative(level))).toArray());
  }

  private Exhibit percentiles() {
    BlockAeirp.Levels block = result.block().free();
    List<String> headings =
        new ArrayList<>(
            List.of(
                "Not exceeded in",
                (result.network().uplink() ? "Terminal" : "Sector") + ", dBm/MHz",
                "Block, dB(W/MHz)"));
    result.block().restricted().ifPresent(any -> headings.add("Restricted"));
    List<List<String>> rows = new ArrayList<>();
    for (double percent : PERCENTILES) {
      double p = percent / 100;
      List<String> row =
          new ArrayList<>(
              List.of(
                  Text.number(percent) + " %",
                  Text.format("%.1f", result.studied().distribution().quantile(p))));
      Stream.concat(Stream.of(block.distribution()), result.block().restricted().stream())
          .forEach(
              levels ->
                  row.add(
                      p < block.chanceSilent()
                          ? "silent"
                          : Text.format("%.1f", levels.quantile(p))));
      rows.add(row);
    }
    return new Exhibit.Listing(
        "Percentiles",
        "Of one transmitter, and of a block. In files, a silent block is at −200 dB(W/MHz) or below.",
        headings,
        rows);
  }

  private Exhibit values() {
    return new Exhibit.Listing(
        "Values and their sources",
        ImtValue.SOURCES,
        List.of("Parameter", "Value", "Source"),
        result.words().inputs().values().stream()
            .map(
                value ->
                    List.of(
                        value.field().label(),
                        value.textWithUnit(),
                        value.source()
                            + (value.value() == value.usual()
                                ? ""
                                : "; the preset has " + Text.number(value.usual()))))
            .toList());
  }
}
