package org.quietzone.analysis.zone.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quietzone.analysis.zone.run.Licence;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.gis.Outline;
import org.quietzone.gis.vector.Feature;
import org.quietzone.map.Style;
import org.quietzone.map.layer.ShapeLayer;
import org.quietzone.report.export.GisFormats;
import org.quietzone.report.file.ClaimWords;
import org.quietzone.report.file.Csv;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.Json;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.map.MapContent;
import org.quietzone.report.map.Theme;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.report.spi.Presentation;

/**
 * A licence in words, tables and files. Each file stands alone, with all the conditions.
 *
 * @param stem of its files' names
 * @param about the attributes that name the observatory and the frequency
 * @param credits of the terrain that it was drawn on
 */
record LicenceFiles(Licence licence, String stem, Map<String, Object> about, List<String> credits) {
  static final String STEM = "licence";
  private static final String JOINING =
      "Join the points in order, and the last to the first, by geodesics or by straight lines of latitude and longitude on WGS84.";

  /** One of its zones. */
  private record Zone(String key, String title, String rule, Licence.Hulls hulls, Style line) {}

  /** A polygon's vertex. Both are numbered from 1. */
  private record Vertex(int polygon, int number, Position place) {}

  private static List<Zone> zones(Licence licence) {
    Style line = Style.line(0xff5b2a86, 1.6);
    return Stream.of(
            new Zone(
                "exclusion",
                "Licence outline",
                "No transmitter may stand inside this polygon.",
                licence.exclusion(),
                line),
            new Zone(
                "restricted",
                "Licence outline of the restricted zone",
                "Inside this polygon, every transmitter must keep the rule of the restricted zone.",
                licence.restriction(),
                line.withDashes()))
        .filter(zone -> !zone.hulls.isEmpty())
        .toList();
  }

  static String summary(Licence licence) {
    return zones(licence).stream()
        .map(
            zone ->
                Text.format(
                    "%s: %s vertices, %s km².",
                    zone.title, Text.count(zone.hulls.vertices()), Text.size(zone.hulls.areaKm2())))
        .collect(Collectors.joining(" "));
  }

  static Map<String, Object> fields(Licence licence) {
    Map<String, Object> fields = fields(licence.exclusion());
    if (!licence.restriction().isEmpty()) {
      fields.put("restricted", fields(licence.restriction()));
    }
    return fields;
  }

  private static Map<String, Object> fields(Licence.Hulls hulls) {
    return Json.object("areaKm2", Json.area(hulls.areaKm2()), "vertices", hulls.vertices());
  }

  Stream<Presentation.Outlines> outlines() {
    return zones(licence).stream()
        .map(
            zone -> {
              Map<String, Object> attributes = Json.object("summary", zone.rule, "zone", zone.key);
              Stream.of(new ClaimWords(licence.claim()).attributes(), about, fields(zone.hulls))
                  .forEach(attributes::putAll);
              return new Presentation.Outlines(
                  stem + (zone.hulls == licence.exclusion() ? "" : "-" + zone.key),
                  new Feature(zone.hulls.geometry(), attributes));
            });
  }

  static void draw(Licence licence, MapContent map) {
    zones(licence)
        .forEach(
            zone ->
                map.add(
                    Theme.ZONE,
                    new ShapeLayer(zone.title, Outline.rings(zone.hulls.geometry()), zone.line)));
  }

  private static List<Vertex> vertices(Zone zone) {
    List<Vertex> all = new ArrayList<>();
    List<List<Position>> rings = zone.hulls.rings();
    for (int polygon = 0; polygon < rings.size(); polygon++) {
      for (int vertex = 0; vertex < rings.get(polygon).size(); vertex++) {
        all.add(new Vertex(polygon + 1, vertex + 1, rings.get(polygon).get(vertex)));
      }
    }
    return all;
  }

  /** Polygons are numbered through both zones, and each has the conditions on its first row. */
  String csv() {
    List<Map<String, Object>> rows = new ArrayList<>();
    int before = 0;
    for (Zone zone : zones(licence)) {
      for (Vertex vertex : vertices(zone)) {
        Map<String, Object> row =
            Json.object(
                "polygon",
                before + vertex.polygon,
                "vertex",
                vertex.number,
                "latitude_dms",
                vertex.place.latitudeDms(),
                "longitude_dms",
                vertex.place.longitudeDms());
        row.putAll(GisFormats.row(vertex.place, "zone", zone.key));
        row.putAll(new ClaimWords(licence.claim()).attributes());
        if (vertex.number > 1) {
          row.put("conditions", "");
        }
        rows.add(row);
      }
      before += zone.hulls.polygons().size();
    }
    return Csv.text(rows);
  }

  /** To paste into a document. The columns of its tables are set apart by tabs. */
  String text() {
    ClaimWords claim = new ClaimWords(licence.claim());
    StringBuilder text = new StringBuilder(claim.heading() + ":\n");
    claim
        .texts()
        .forEach(
            condition ->
                text.append("- ").append(condition.replaceAll("\\p{Cc}", " ")).append('\n'));
    for (Zone zone : zones(licence)) {
      text.append(
          "\n"
              + zone.title
              + "\n"
              + zone.rule
              + " "
              + JOINING
              + "\nPoint\tLatitude (WGS84)\tLongitude (WGS84)\n");
      cells(zone).forEach(row -> text.append(String.join("\t", row)).append('\n'));
    }
    credits.forEach(credit -> text.append("\n" + credit + "\n"));
    return text.toString();
  }

  private static List<List<String>> cells(Zone zone) {
    return vertices(zone).stream()
        .map(
            vertex ->
                List.of(
                    (zone.hulls.polygons().size() > 1 ? vertex.polygon + "." : "") + vertex.number,
                    vertex.place.latitudeDms(),
                    vertex.place.longitudeDms()))
        .toList();
  }

  Stream<ExportFormat> formats() {
    return Stream.of(
        ExportFormat.ofText("Text to paste: " + stem, stem, "txt", workers -> text()),
        ExportFormat.ofText("CSV of the vertices: " + stem, stem, "csv", workers -> csv()));
  }

  void export(OutputFolder folder) {
    folder.write(stem + ".txt", text());
    folder.write(stem + ".csv", csv());
  }

  static Stream<Exhibit> listings(Licence licence) {
    return zones(licence).stream()
        .map(
            zone ->
                new Exhibit.Listing(
                    zone.title,
                    zone.rule
                        + " It has no holes and covers the outline, and so protects as well, under the same conditions. "
                        + JOINING,
                    List.of("Point", "Latitude", "Longitude"),
                    cells(zone)));
  }
}
