package org.quietzone.analysis.gso;

import static java.lang.Math.abs;
import static java.lang.Math.floor;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import com.fasterxml.jackson.databind.node.NullNode;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.analysis.gso.model.GsoAnalysis;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.core.gso.Satellite;
import org.quietzone.core.gso.StationSample;
import org.quietzone.core.stats.BinomialProportion;
import org.quietzone.gis.Shapes;
import org.quietzone.map.Style;
import org.quietzone.map.layer.BubbleLayer;
import org.quietzone.report.chart.Plot;
import org.quietzone.report.export.GisFormats;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.Json;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.map.MapContent;
import org.quietzone.report.map.Theme;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.site.Geography;

/** Presents an SF.674 study. */
record GsoPresentation(GsoResult result) implements Presentation {
  /** The FDP values, in %, at which curves are drawn and exported. */
  private static final double[] FDPS =
      IntStream.rangeClosed(-40, 240).mapToDouble(i -> pow(10, i / 40.0)).toArray();

  private static final int MAX_LISTED = 100;

  private double limit() {
    return result.analysis().getFdpLimitPercent();
  }

  private double largestExcess() {
    return result.sample().largestExcessDb(limit(), result.analysis().getAllowedSharePercent());
  }

  @Override
  public String headline() {
    int count = result.exceeding().size();
    return Text.format(
        "With %s exceeding, %.1f %% of fixed stations have an FDP above %s %%.",
        count == 0 ? "no satellite" : count == 1 ? "one satellite" : count + " satellites",
        result.sample().above(limit()).percent(),
        Text.number(limit()));
  }

  @Override
  public List<String> summary() {
    BinomialProportion above = result.sample().above(limit());
    List<String> lines =
        new ArrayList<>(
            List.of(
                Text.format(
                    "95 %% interval %.2f to %.2f %%; median FDP %.2f %%; %s stations, by ITU-R SF.674.",
                    above.lowPercent(),
                    above.highPercent(),
                    result.sample().medianPercent(),
                    Text.count(above.trials()))));
    double excess = largestExcess();
    String goal =
        " at most "
            + Text.number(result.analysis().getAllowedSharePercent())
            + " % of stations above the limit";
    if (!result.exceeding().isEmpty()) {
      lines.add(
          excess < 0
              ? "No excess leaves" + goal + ": the mask itself gives more."
              : Double.isInfinite(excess)
                  ? "Any excess leaves" + goal + "."
                  : Text.format(
                      "An excess of up to %.1f dB leaves%s.", floor(10 * excess) / 10, goal));
    }
    if (!result.stations().isEmpty()) {
      lines.add(
          Text.format(
              "Of %d real stations, %d are above the limit; %d after re-pointing.",
              result.stations().size(),
              result.stations().stream().filter(one -> one.fdpPercent() > limit()).count(),
              result.stations().stream().filter(one -> one.turnedFdpPercent() > limit()).count()));
    }
    return lines;
  }

  @Override
  public Map<String, Object> fields() {
    double excess = largestExcess();
    return Json.object(
        "percentAboveLimit",
        result.sample().above(limit()).percent(),
        "medianFdpPercent",
        Json.rounded(result.sample().medianPercent(), 4),
        "fdpLimitPercent",
        limit(),
        "largestExcessDb",
        excess >= 0 && Double.isFinite(excess) ? Json.rounded(excess, 3) : null,
        "exceedingLongitudesDeg",
        result.exceeding().stream().map(GsoPresentation::longitude).toList(),
        "families",
        curves()
            .skip(1)
            .map(
                curve ->
                    Json.object(
                        "curve",
                        curve.getKey(),
                        "percentAboveLimit",
                        curve.getValue().above(limit()).percent()))
            .toList(),
        "stations",
        stations().toList());
  }

  private static double longitude(Satellite satellite) {
    return Json.rounded(Position.longitudeNear(satellite.longitudeDeg(), 0), 4);
  }

  private Stream<Map.Entry<String, StationSample>> curves() {
    return Stream.concat(
        Stream.of(Map.entry("This study", result.sample())),
        result.families().entrySet().stream()
            .flatMap(
                family ->
                    family.getValue().entrySet().stream()
                        .map(
                            curve ->
                                Map.entry(
                                    family.getKey() + ": " + curve.getKey(), curve.getValue()))));
  }

  private Stream<Map<String, Object>> stations() {
    return result.stations().stream()
        .map(
            one ->
                GisFormats.row(
                    one.station().position(),
                    "name",
                    one.station().name(),
                    "fdpPercent",
                    Json.rounded(one.fdpPercent(), 3),
                    "worstSatelliteDeg",
                    one.worst()
                        .<Object>map(GsoPresentation::longitude)
                        .orElse(NullNode.getInstance()),
                    "turnDeg",
                    one.turnDeg(),
                    "turnedFdpPercent",
                    Json.rounded(one.turnedFdpPercent(), 3),
                    "gainDb",
                    Json.rounded(one.gainDb(), 2),
                    "costDb",
                    Json.rounded(one.costDb(), 2)));
  }

  private List<GsoResult.Station> worstFirst() {
    return result.stations().stream()
        .sorted(Comparator.comparingDouble(GsoResult.Station::fdpPercent).reversed())
        .toList();
  }

  @Override
  public List<Exhibit> exhibits() {
    List<Exhibit> exhibits =
        new ArrayList<>(
            List.of(figure("Degradation", Map.of("This study", result.sample())), shares()));
    List<GsoResult.Station> ranked = worstFirst();
    Exhibit.tableIfAny(
            "Real stations",
            "Worst first, as numbered on the map. Turning gains on the interference, and costs wanted signal.",
            List.of(
                "No.", "Station", "FDP, %", "Worst satellite", "Turn, °", "Gain, dB", "Cost, dB"),
            IntStream.range(0, min(MAX_LISTED, ranked.size()))
                .mapToObj(
                    i -> {
                      GsoResult.Station one = ranked.get(i);
                      return List.of(
                          String.valueOf(i + 1),
                          one.station().name(),
                          Text.format("%.1f", one.fdpPercent()),
                          one.worst()
                              .map(
                                  worst ->
                                      Text.number(abs(longitude(worst)))
                                          + (longitude(worst) < 0 ? "° W" : "° E"))
                              .orElse("none visible"),
                          Text.number(one.turnDeg()),
                          Text.format("%.1f", one.gainDb()),
                          Text.format("%.1f", one.costDb()));
                    }))
        .forEach(exhibits::add);
    result.families().forEach((title, curves) -> exhibits.add(figure(title, curves)));
    Exhibit.tableIfAny(
            "Families of curves",
            "Stations above an FDP of " + Text.number(limit()) + " %.",
            List.of("Curve", "Stations, %"),
            curves()
                .skip(1)
                .map(
                    curve ->
                        List.of(
                            curve.getKey(),
                            Text.format("%.1f", curve.getValue().above(limit()).percent()))))
        .forEach(exhibits::add);
    return exhibits;
  }

  private Exhibit figure(String title, Map<String, StationSample> curves) {
    return new Exhibit.Figure(
        title,
        "The share of stations whose fractional degradation in performance is above each value."
            + (curves.containsKey("N = 0") ? " N satellites exceed the pfd limit." : ""),
        () -> {
          Plot plot =
              new Plot(
                  Plot.logAxis("FDP, %", min(1, limit() / 2), 20_000),
                  Plot.logAxis("Stations above, %", 0.1, 120));
          Iterator<Color> colours =
              List.of(Plot.BLUE, Plot.GREEN, Plot.AMBER, Plot.VIOLET).iterator();
          curves.forEach(
              (name, sample) ->
                  plot.line(
                      name,
                      colours.next(),
                      1.8,
                      FDPS,
                      Arrays.stream(FDPS)
                          .map(fdp -> max(1e-6, sample.above(fdp).percent()))
                          .toArray()));
          return plot.vertical("Limit, " + Text.number(limit()) + " %", Plot.RED, limit()).chart();
        });
  }

  @Override
  public Optional<Envelope> draw(MapContent map) {
    List<GsoResult.Station> ranked = worstFirst();
    if (ranked.isEmpty()) {
      return Optional.empty();
    }
    map.addGeography(Geography.smooth());
    Envelope box = new Envelope();
    for (boolean above : new boolean[] {false, true}) {
      List<BubbleLayer.Bubble> bubbles =
          IntStream.range(0, ranked.size())
              .filter(i -> ranked.get(i).fdpPercent() > limit() == above)
              .mapToObj(
                  i ->
                      new BubbleLayer.Bubble(
                          ranked.get(i).station().position(),
                          3 + 3 * log10(1 + ranked.get(i).fdpPercent()),
                          i < MAX_LISTED - 1 ? String.valueOf(i + 1) : ""))
              .toList();
      map.add(
          Theme.PLACES,
          new BubbleLayer(
              "Station with FDP " + (above ? "above " : "up to ") + Text.number(limit()) + " %",
              bubbles,
              above
                  ? Style.area(0xe0f08a7a, 0xffa82315, 1)
                  : Style.area(0xe09fd6b2, 0xff2e7d4f, 1)));
    }
    ranked.forEach(
        one ->
            Shapes.include(
                box,
                new Envelope(
                    new Coordinate(
                        one.station().position().longitudeDeg(),
                        one.station().position().latitudeDeg()))));
    box.expandBy(0.2 + 0.1 * box.maxExtent());
    return Optional.of(box);
  }

  @Override
  public List<ExportFormat> formats() {
    ExportFormat curves =
        GisFormats.csv(
            this,
            "CSV of the curves",
            "curves",
            () ->
                curves()
                    .flatMap(
                        curve ->
                            Arrays.stream(FDPS)
                                .mapToObj(
                                    fdp ->
                                        Json.object(
                                            "curve",
                                            curve.getKey(),
                                            "fdpPercent",
                                            Json.rounded(fdp, 4),
                                            "stationsAbovePercent",
                                            curve.getValue().above(fdp).percent()))));
    return result.stations().isEmpty()
        ? List.of(curves)
        : List.of(
            curves, GisFormats.csv(this, "CSV of the real stations", "stations", this::stations));
  }

  @Override
  public void export(OutputFolder folder) {
    folder.writeAll(formats());
  }

  @Override
  public List<Map.Entry<String, String>> conditions() {
    GsoAnalysis in = result.analysis();
    String excess =
        switch (in.getWhich()) {
          case LISTED -> "Those listed in the appendix, each by its own amount";
          case HIGHEST, LOWEST ->
              Text.format(
                  "The %d %s in the sky, by %s dB",
                  result.exceeding().size(),
                  in.getWhich().getLiteral(),
                  Text.number(in.getExcessDb()));
        };
    return List.of(
        Map.entry(
            "The satellites",
            Text.format(
                "One every %s°, at %s GHz. The pfd limit is %s dB(W/m²/MHz) up to 5° of elevation, and %s from 25°",
                Text.number(in.getSpacingDeg()),
                Text.number(in.getFrequencyGHz()),
                Text.number(in.getPfdLowDbwPerM2Mhz()),
                Text.number(in.getPfdHighDbwPerM2Mhz()))),
        Map.entry("Those that exceed it", result.exceeding().isEmpty() ? "None" : excess),
        Map.entry(
            "The fixed stations",
            Text.format(
                "At %s° %s, with a gain of %s dBi, a noise temperature of %s K and a feeder loss of %s dB",
                Text.number(abs(in.getLatitudeDeg())),
                in.getLatitudeDeg() < 0 ? "S" : "N",
                Text.number(in.getGainDbi()),
                Text.number(in.getNoiseTemperatureK()),
                Text.number(in.getFeederLossDb()))));
  }

  private Exhibit shares() {
    return new Exhibit.Listing(
        "Stations by degradation",
        "The share of the random stations whose FDP is above each value.",
        List.of("FDP, %", "Stations above it, %"),
        DoubleStream.of(1, 10, 100, limit())
            .distinct()
            .sorted()
            .mapToObj(
                fdp ->
                    List.of(
                        Text.number(fdp),
                        Text.format("%.1f", result.sample().above(fdp).percent())))
            .toList());
  }
}
