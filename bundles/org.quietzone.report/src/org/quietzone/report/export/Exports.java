package org.quietzone.report.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quietzone.core.InputException;
import org.quietzone.core.Workers;
import org.quietzone.gis.export.GeoJsonWriter;
import org.quietzone.report.Presentations;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.Json;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.file.Png;
import org.quietzone.report.file.Product;
import org.quietzone.report.map.MapContent;
import org.quietzone.report.page.ForeignLetters;
import org.quietzone.report.page.HtmlReport;
import org.quietzone.report.page.MapPicture;
import org.quietzone.report.page.PdfReport;
import org.quietzone.report.record.RunRecord;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.Runner;
import org.quietzone.runner.data.Provenance;

/** Writes results as files. */
public final class Exports {
  private Exports() {}

  /** Every file that a result can be saved as. */
  public static List<ExportFormat> formats(Presentation shown) {
    requireFinal(shown);
    List<ExportFormat> formats = new ArrayList<>(shown.formats());
    if (shown.draw(new MapContent()).isPresent()) {
      formats.add(
          new ExportFormat(
              "Map picture",
              "map",
              "png",
              (out, workers) -> out.write(Png.of(MapPicture.of(shown).orElseThrow()))));
    }
    formats.add(
        ExportFormat.ofText(
            "Report", "report", "html", workers -> new HtmlReport(List.of(shown), workers).html()));
    formats.add(
        new ExportFormat(
            "Report as PDF",
            "report",
            "pdf",
            (out, workers) ->
                out.write(PdfReport.of(new HtmlReport(List.of(shown), workers).html()))));
    formats.add(
        ExportFormat.ofText(
            "Figures as JSON", "result", "json", workers -> Json.text(Presentations.json(shown))));
    return formats;
  }

  /**
   * Writes the usual files, and those of each result's formats that have one of some extensions.
   * With several results, each has a numbered folder and they share a report.
   *
   * @return what this computer could not write as it should be
   */
  public static List<String> writeAll(
      List<Presentation> results, OutputFolder folder, Set<String> extensions, Workers workers) {
    results.forEach(Exports::requireFinal);
    Provenance.of(results.get(0).result()).requireCurrent();
    Map<Presentation, byte[]> maps = Collections.synchronizedMap(new IdentityHashMap<>());
    String report =
        new HtmlReport(
                results,
                results.stream()
                    .<Runnable>map(
                        shown ->
                            () ->
                                MapPicture.of(shown).ifPresent(map -> maps.put(shown, Png.of(map))))
                    .toList(),
                workers)
            .html();
    for (int i = 0; i < results.size(); i++) {
      Presentation shown = results.get(i);
      OutputFolder own = folder.child(folderOf(results, i));
      Optional<byte[]> map = Optional.ofNullable(maps.get(shown));
      writeOutlines(shown, own);
      shown.export(own);
      if (results.size() > 1 && shown.isMainResult()) {
        writeOutlines(shown, folder);
        shown.licenceTable().ifPresent(text -> folder.write("licence.txt", text));
        map.ifPresent(png -> folder.write("map.png", png));
      }
      shown.formats().stream()
          .filter(
              format -> extensions.contains(format.extension()) && !own.wrote(format.fileName()))
          .forEach(
              format ->
                  own.write(format.fileName(), out -> format.encoder().writeTo(out, workers)));
      map.ifPresent(png -> own.write("map.png", png));
      own.write("result.json", Json.text(Presentations.json(shown)));
    }
    folder.write("report.html", report);
    if (extensions.contains("pdf")) {
      folder.write("report.pdf", out -> out.write(PdfReport.of(report)));
    }
    return ForeignLetters.warning(report)
        .filter(any -> !maps.isEmpty() || extensions.contains("pdf"))
        .stream()
        .toList();
  }

  private static void writeOutlines(Presentation shown, OutputFolder folder) {
    shown
        .outlines()
        .forEach(outlines -> folder.write(outlines.name() + ".geojson", geoJson(shown, outlines)));
  }

  /** The warnings go with the polygons, since a GIS shows nothing else of the file. */
  public static String geoJson(Presentation shown, Presentation.Outlines outlines) {
    return GeoJsonWriter.write(
        List.of(GisFormats.described(shown, outlines)),
        Json.object(
            "name",
            outlines.name(),
            "description",
            shown.headline(),
            "generator",
            Product.NAME_AND_VERSION,
            "provenance",
            RunRecord.json(shown.result()),
            "warnings",
            Runner.warnings(shown.result())));
  }

  static void requireFinal(Presentation shown) {
    if (shown.result().provisional()) {
      throw new InputException(
          "The outline is provisional, and cannot be exported. Wait until it has been judged.");
    }
  }

  /**
   * The folder of one of a run's results, with its slash; empty for a lone result. Its name keeps
   * only letters and digits.
   */
  public static String folderOf(List<Presentation> results, int index) {
    return results.size() == 1
        ? ""
        : (index + 1 + " " + results.get(index).result().analysis().getName())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^(.{0,48}).*", "$1")
                .replaceAll("^-|-$", "")
            + "/";
  }
}
