package org.quietzone.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.quietzone.core.Workers;
import org.quietzone.gis.io.Feature;
import org.quietzone.gis.io.GeoJsonWriter;

/** Writes results as files. */
public final class Exports {
  private Exports() {}

  /**
   * Writes everything. With several results, each has a numbered folder and they share a report.
   */
  public static void writeAll(List<Presentation> results, OutputFolder folder, Workers workers) {
    HtmlReport report = new HtmlReport(results, workers);
    for (int i = 0; i < results.size(); i++) {
      Presentation shown = results.get(i);
      OutputFolder own =
          results.size() == 1
              ? folder
              : folder.child(i + 1 + " " + shown.result().analysis().getName());
      shown
          .outlines()
          .ifPresent(outlines -> own.write(outlines.name() + ".geojson", geoJson(shown, outlines)));
      shown.export(own);
      own.write("map.png", report.mapPng(shown));
      own.write("result.json", Json.text(Presentations.json(shown)));
    }
    folder.write("report.html", report.html());
  }

  /** The warnings go with the polygons, since a GIS shows nothing else of the file. */
  public static String geoJson(Presentation shown, Presentation.Outlines outlines) {
    Map<String, Object> properties =
        Json.object("name", shown.result().analysis().getName(), "summary", shown.headline());
    properties.putAll(outlines.feature().properties());
    properties.put("warnings", String.join(" ", shown.result().warnings()));
    return GeoJsonWriter.write(
        List.of(new Feature(outlines.feature().geometry(), properties)),
        Json.object(
            "name",
            outlines.name(),
            "description",
            shown.headline(),
            "generator",
            Product.NAME_AND_VERSION,
            "warnings",
            shown.result().warnings()));
  }

  public static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
