package org.quietzone.ui.export;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quietzone.core.Workers;
import org.quietzone.io.DataFiles;
import org.quietzone.io.WholeFile;
import org.quietzone.model.Parts;
import org.quietzone.report.export.ResultFolder;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.Png;
import org.quietzone.report.page.HtmlReport;
import org.quietzone.report.page.PdfReport;
import org.quietzone.report.spi.Presentation;
import org.quietzone.ui.Dialogs;
import org.quietzone.ui.OpenStudy;
import org.quietzone.ui.ResultOnMap;

/** Exports the current results. */
public final class ResultFiles {
  private ResultFiles() {}

  /** The results, unless typing that was still pending has just made them stale. */
  private static Optional<List<Presentation>> fresh(OpenStudy openStudy) {
    openStudy.flush.fire();
    openStudy
        .live()
        .provenance()
        .filter(run -> !run.current())
        .ifPresent(run -> openStudy.dataChanged());
    if (!openStudy.live().exportable()) {
      openStudy.status(
          (openStudy.live().stale()
                  ? "The results are out of date."
                  : "The outline is provisional.")
              + " Export when the run has finished.");
      return Optional.empty();
    }
    return Optional.of(openStudy.live().results().stream().map(ResultOnMap::presentation).toList());
  }

  private static String name(OpenStudy openStudy) {
    return Parts.nameOf(openStudy.study());
  }

  public static void all(OpenStudy openStudy) {
    fresh(openStudy)
        .ifPresent(
            results ->
                Dialogs.targetFolder("Export All Results Into")
                    .filter(
                        folder ->
                            !Files.exists(folder.resolve("report.html"))
                                || Dialogs.ask(
                                        "Export",
                                        folder + " holds results already. Replace them?",
                                        "Replace",
                                        "Cancel")
                                    == 0)
                    .ifPresent(folder -> writeAll(openStudy, results, folder)));
  }

  private static void writeAll(OpenStudy openStudy, List<Presentation> results, Path folder) {
    List<String> warnings = new ArrayList<>();
    List<Path> inputs = openStudy.session().file().stream().toList();
    write(
        openStudy,
        folder,
        workers ->
            warnings.addAll(
                new ResultFolder(folder, inputs)
                    .write(
                        results,
                        Stream.concat(
                                Stream.of("pdf"),
                                results.stream()
                                    .flatMap(shown -> shown.formats().stream())
                                    .map(ExportFormat::extension))
                            .collect(Collectors.toSet()),
                        workers)
                    .warnings()));
    Dialogs.notices("Export", warnings);
  }

  public static void report(OpenStudy openStudy) {
    fresh(openStudy)
        .ifPresent(
            results ->
                Dialogs.pick(
                        "Export Report",
                        "In which form?",
                        List.of("pdf", "html"),
                        kind ->
                            kind.equals("pdf")
                                ? "PDF, to print or send"
                                : "HTML, one file for a browser")
                    .flatMap(kind -> Dialogs.save("Export Report", name(openStudy), "." + kind))
                    .ifPresent(
                        file ->
                            write(
                                openStudy,
                                file,
                                workers ->
                                    writeReport(file, new HtmlReport(results, workers).html()))));
  }

  private static void writeReport(Path file, String html) {
    WholeFile.write(
        file,
        out ->
            out.write(
                DataFiles.has(file, "pdf")
                    ? PdfReport.of(html)
                    : html.getBytes(StandardCharsets.UTF_8)));
  }

  /** Offers the current result's contours and tables, in each of their formats. */
  public static void data(OpenStudy openStudy) {
    fresh(openStudy)
        .flatMap(results -> openStudy.live().current())
        .flatMap(
            shown ->
                Dialogs.pick(
                    "Export",
                    "What would you like to save?",
                    shown.presentation().formats(),
                    ExportFormat::label))
        .ifPresent(
            format ->
                Dialogs.save(
                        "Export", name(openStudy) + " " + format.stem(), "." + format.extension())
                    .ifPresent(
                        file -> write(openStudy, file, workers -> format.write(file, workers))));
  }

  /** Asks for a file, and draws a picture into it off the UI thread. */
  public static void picture(OpenStudy openStudy, Supplier<BufferedImage> drawing) {
    Dialogs.save("Export Map Picture", name(openStudy), ".png")
        .ifPresent(file -> write(openStudy, file, workers -> bytes(file, Png.of(drawing.get()))));
  }

  private static void bytes(Path file, byte[] content) {
    WholeFile.write(file, out -> out.write(content));
  }

  private static void write(OpenStudy openStudy, Path target, Consumer<Workers> work) {
    Dialogs.inBackground(
            "Export",
            workers -> {
              work.accept(workers);
              return target;
            })
        .ifPresent(done -> openStudy.status("Exported " + done));
  }
}
