package org.quietzone.analysis.propagation.exhibits;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.analysis.propagation.model.LossMapAnalysis;
import org.quietzone.analysis.propagation.run.LossMapResult;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.core.p452.TimeShare;
import org.quietzone.core.site.SiteGrid;
import org.quietzone.gis.vector.Feature;
import org.quietzone.map.layer.LossLayer;
import org.quietzone.report.export.GisFormats;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.Json;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.map.MapContent;
import org.quietzone.report.map.Theme;
import org.quietzone.report.spi.Correction;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.site.Contour;

/** Presents a loss map. */
public record LossMapPresentation(LossMapResult result) implements Presentation {
  private String quantity() {
    return new TimeShare(result.analysis().getTimePercent(), result.analysis().getWorstMonth())
        .lossName();
  }

  @Override
  public String headline() {
    LossMapAnalysis analysis = result.analysis();
    return Text.format(
        "%s to %s at %s GHz, from antennas %s m above the ground.",
        quantity(),
        analysis.getObservatory().getName(),
        Text.number(analysis.getObservatory().getFrequencyGHz()),
        Text.number(analysis.getTransmitterHeightM()));
  }

  private DoubleSummaryStatistics span() {
    return result.losses().span();
  }

  @Override
  public List<String> summary() {
    DoubleSummaryStatistics span = span();
    List<String> lines = new ArrayList<>();
    lines.add(
        Text.format(
            "%s pixels of %s m out to %s km, from %.1f to %.1f dB.",
            Text.count(span.getCount()),
            Text.number(result.analysis().getResolutionM()),
            Text.number(result.analysis().getRadiusKm()),
            span.getMin(),
            span.getMax()));
    if (result.analysis().getWorstMonth()) {
      lines.add(
          Text.format(
              "That is %s %% of the year over land and %s %% over water; each path has its own share.",
              Text.size(result.annualPercent(0)), Text.size(result.annualPercent(1))));
    }
    result
        .contour()
        .ifPresent(
            contour ->
                lines.add(
                    contour.isEmpty()
                        ? "No ground is below "
                            + Text.number(result.analysis().getContourDb())
                            + " dB."
                        : Text.format(
                            "%s of all ground below %s dB: %s km², reaching %s km.",
                            result.provisional() ? "Provisional outline" : "Outline",
                            Text.number(result.analysis().getContourDb()),
                            Text.size(contour.areaKm2()),
                            Text.size(contour.reachKm()))));
    return lines;
  }

  @Override
  public Map<String, Object> fields() {
    Map<String, Object> fields =
        Json.object(
            "pixels",
            result.losses().filled(),
            "width",
            result.losses().width(),
            "resolutionM",
            result.analysis().getResolutionM(),
            "annualPercent",
            Json.rounded(result.annualPercent(0), 8),
            "smoothEarth",
            result.site().geography().terrain().smooth());
    result.contour().ifPresent(contour -> fields.putAll(contourFields(contour)));
    return fields;
  }

  private Map<String, Object> contourFields(Contour contour) {
    return Json.object(
        "contourDb", result.analysis().getContourDb(), "areaKm2", Json.area(contour.areaKm2()));
  }

  @Override
  public List<Exhibit> exhibits() {
    return List.of(LossRings.table(result.losses(), result.analysis().getRadiusKm()));
  }

  @Override
  public Optional<Envelope> draw(MapContent map) {
    map.addGeography(result.site().geography());
    map.addObservatory(result.analysis().getObservatory());
    map.add(Theme.LOSS, new LossLayer(result.losses(), result.site().plane()));
    result
        .contour()
        .ifPresent(
            contour ->
                map.addContour(
                    "Outline: loss below " + Text.number(result.analysis().getContourDb()) + " dB",
                    contour,
                    result.provisional()));
    return Optional.of(result.site().plane().box(result.analysis().getRadiusKm()));
  }

  @Override
  public List<Outlines> outlines() {
    return result.contour().stream()
        .map(
            contour ->
                new Outlines("contour", new Feature(contour.polygons(), contourFields(contour))))
        .toList();
  }

  @Override
  public void export(OutputFolder folder) {
    folder.write(tiff().fileName(), out -> tiff().encoder().writeTo(out, Workers.allCores()));
  }

  private ExportFormat tiff() {
    return GisFormats.lossTiff(
        this, result.site(), "Basic transmission loss", workers -> result.losses());
  }

  @Override
  public List<ExportFormat> formats() {
    return Stream.concat(
            GisFormats.ofOutlines(this, result.analysis().getObservatory()),
            Stream.of(tiff(), GisFormats.csv(this, "CSV of the pixels", "loss", this::pixels)))
        .toList();
  }

  private Stream<Map<String, Object>> pixels() {
    SiteGrid grid = result.losses();
    return IntStream.range(0, grid.values().length)
        .filter(i -> !Float.isNaN(grid.values()[i]))
        .mapToObj(
            i ->
                GisFormats.row(
                    result
                        .site()
                        .plane()
                        .toPosition(
                            (i % grid.width() - grid.half()) * grid.pixelKm(),
                            (grid.half() - i / grid.width()) * grid.pixelKm()),
                    "loss_db",
                    Json.rounded(grid.values()[i], 2)));
  }

  @Override
  public List<Correction> corrections() {
    String pixels = "|loss\\.(tif|csv)|loss_db";
    return List.of(
        result.contour().isPresent()
            ? Correction.ofOutlines(pixels)
            : new Correction(
                "0.1.0",
                "summary" + pixels,
                "Quietzone 0.1 read the ground of a loss map along too few radials, and some pixels were several decibels from the loss of a direct path. Run the study again."),
        Correction.ofLargePixels("|summary"));
  }

  @Override
  public OptionalDouble transmitterHeightM() {
    return OptionalDouble.of(result.analysis().getTransmitterHeightM());
  }

  @Override
  public List<String> answer() {
    DoubleSummaryStatistics span = span();
    String sentence =
        Text.format(
            "Within %s km of %s, the path loss runs from %.1f to %.1f dB.",
            Text.number(result.analysis().getRadiusKm()),
            result.analysis().getObservatory().getName(),
            span.getMin(),
            span.getMax());
    return Stream.concat(Stream.of(sentence), summary().stream().skip(1)).toList();
  }

  @Override
  public List<Map.Entry<String, String>> conditions() {
    return List.of(
        Map.entry(
            "The transmitters",
            "Antennas "
                + Text.number(result.analysis().getTransmitterHeightM())
                + " m above the ground"),
        Map.entry(
            "The weather",
            "Each loss is " + quantity() + ": the loss is lower only for that share of the time"));
  }
}
