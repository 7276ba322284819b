package org.quietzone.report.export;

import com.fasterxml.jackson.databind.node.NullNode;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quietzone.core.Position;
import org.quietzone.core.Workers;
import org.quietzone.core.site.SiteGrid;
import org.quietzone.gis.export.GeoPackageWriter;
import org.quietzone.gis.export.GeoTiffWriter;
import org.quietzone.gis.export.KmzWriter;
import org.quietzone.gis.vector.Feature;
import org.quietzone.model.study.Observatory;
import org.quietzone.report.file.ClaimWords;
import org.quietzone.report.file.Csv;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.Json;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.Runner;
import org.quietzone.runner.input.Inputs;
import org.quietzone.runner.site.Site;

/** A result's files for a GIS. Each carries the warnings and credits, since it may travel alone. */
public final class GisFormats {
  private GisFormats() {}

  private static String description(Presentation shown) {
    return Stream.of(
            List.of(shown.headline()), Runner.warnings(shown.result()), shown.result().credits())
        .flatMap(List::stream)
        .collect(Collectors.joining(" "));
  }

  /** A viewer shows this first. Outlines of one case have their own answer and conditions. */
  private static String description(Presentation shown, Presentation.Outlines outlines) {
    Map<String, Object> properties = described(shown, outlines).properties();
    return Stream.of("summary", "conditions", "warnings", "attribution")
        .map(name -> Objects.toString(properties.get(name), ""))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** The outlines with all that is to be said of them. Figures that do not exist are null. */
  static Feature described(Presentation shown, Presentation.Outlines outlines) {
    Map<String, Object> properties =
        Json.object("name", shown.result().analysis().getName(), "summary", shown.headline());
    shown.claim().map(ClaimWords::new).ifPresent(claim -> properties.putAll(claim.attributes()));
    properties.putAll(outlines.feature().properties());
    properties.put("warnings", String.join(" ", Runner.warnings(shown.result())));
    if (!shown.result().credits().isEmpty()) {
      properties.put("attribution", String.join(" ", shown.result().credits()));
    }
    return new Feature(outlines.feature().geometry(), properties);
  }

  private static Feature withoutNulls(Presentation shown, Presentation.Outlines outlines) {
    Feature feature = described(shown, outlines);
    feature.properties().values().removeIf(NullNode.class::isInstance);
    return feature;
  }

  /** The formats of the result's outlines, if it has any. */
  public static Stream<ExportFormat> ofOutlines(Presentation shown, Observatory site) {
    return shown.outlines().stream()
        .flatMap(
            outlines ->
                Stream.of(
                    ExportFormat.ofText(
                        "GeoJSON: " + outlines.name(),
                        outlines.name(),
                        "geojson",
                        workers -> Exports.geoJson(shown, outlines)),
                    new ExportFormat(
                        "KMZ, for Google Earth: " + outlines.name(),
                        outlines.name(),
                        "kmz",
                        (out, workers) ->
                            KmzWriter.write(
                                withoutNulls(shown, outlines),
                                description(shown, outlines),
                                site.getName(),
                                Inputs.position(site),
                                out)),
                    new ExportFormat(
                        "GeoPackage: " + outlines.name(),
                        outlines.name(),
                        "gpkg",
                        (out, workers) ->
                            GeoPackageWriter.write(
                                outlines.name(),
                                description(shown, outlines),
                                withoutNulls(shown, outlines),
                                out))));
  }

  public static ExportFormat lossTiff(
      Presentation shown, Site site, String quantity, Function<Workers, SiteGrid> losses) {
    return new ExportFormat(
        "GeoTIFF of the loss",
        "loss",
        "tif",
        (out, workers) ->
            GeoTiffWriter.write(
                losses.apply(workers),
                site.plane().site(),
                (quantity + " in dB. " + description(shown)).replace("©", "(c)"),
                out));
  }

  /** A table of places. A credit goes in a last column, on the first row. */
  public static ExportFormat csv(
      Presentation shown, String label, String stem, Supplier<Stream<Map<String, Object>>> rows) {
    return new ExportFormat(
        label,
        stem,
        "csv",
        (out, workers) -> {
          String credit = String.join(" ", shown.result().credits());
          boolean first = true;
          for (Iterator<Map<String, Object>> next = rows.get().iterator();
              next.hasNext();
              first = false) {
            Map<String, Object> row = next.next();
            if (!credit.isEmpty()) {
              row.put("attribution", first ? credit : "");
            }
            out.write(
                ((first ? Csv.line(row.keySet()) : "") + Csv.line(row.values()))
                    .getBytes(StandardCharsets.UTF_8));
          }
        });
  }

  /** A row that starts with a place, and goes on with names and values in turn. */
  public static Map<String, Object> row(Position place, Object... namesAndValues) {
    Map<String, Object> row =
        Json.object(
            "latitude",
            Json.rounded(place.latitudeDeg(), 6),
            "longitude",
            Json.rounded(Position.longitudeNear(place.longitudeDeg(), 0), 6));
    row.putAll(Json.object(namesAndValues));
    return row;
  }
}
