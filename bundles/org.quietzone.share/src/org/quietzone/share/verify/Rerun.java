package org.quietzone.share.verify;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quietzone.core.Advice;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.io.DataFiles;
import org.quietzone.io.ScratchFolder;
import org.quietzone.model.DataPath;
import org.quietzone.model.StudyFile;
import org.quietzone.model.study.Study;
import org.quietzone.report.Presentations;
import org.quietzone.report.export.Exports;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.file.Product;
import org.quietzone.report.page.PdfReport;
import org.quietzone.report.page.ReportEdition;
import org.quietzone.report.record.Drawing;
import org.quietzone.report.record.RunRecord;
import org.quietzone.report.spi.Correction;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.Runner;
import org.quietzone.runner.data.Checksum;
import org.quietzone.runner.data.Provenance;
import org.quietzone.runner.registry.AnalysisTypes;

/** A new run of a recorded study, whose every file is set beside the recorded one. */
final class Rerun {
  private static final String REPORT = "report.html";
  private static final String PDF = "report.pdf";

  private final RecordedRun recorded;
  private final Maker maker;
  private final Verification found;
  private final UnaryOperator<String> names;

  /** {@code study} is the one {@code asRun}, with its data wherever that is now. */
  Rerun(RecordedRun recorded, Study asRun, Study study, Verification found) {
    this.recorded = recorded;
    this.found = found;
    UnaryOperator<String> data = sameNames(DataPath.all(asRun), DataPath.all(study));
    maker = recorded.maker();
    String checksum = Provenance.checksum(asRun);
    names =
        maker.earlier() && !maker.first()
            ? text ->
                data.apply(
                    text.replace(maker.version(), Product.VERSION)
                        .replace(recorded.studySha256(), checksum))
            : data;
  }

  /** Data that was found by its checksum may be called otherwise here. */
  private static UnaryOperator<String> sameNames(List<DataPath> then, List<DataPath> now) {
    List<String> renamed =
        IntStream.range(0, then.size())
            .filter(i -> !then.get(i).fileName().equals(now.get(i).fileName()))
            .boxed()
            .flatMap(i -> Stream.of(then.get(i), now.get(i)))
            .map(data -> Pattern.quote(data.fileName().replaceFirst("(?<=.)\\.\\w+$", "")))
            .toList();
    return text ->
        renamed.isEmpty()
            ? text
            : text.replaceAll("\\b(" + String.join("|", renamed) + ")\\b", "data");
  }

  void compare(Study study, Workers workers) {
    AnalysisTypes.absences(study)
        .forEach(
            absence -> {
              throw new InputException(absence);
            });
    List<Presentation> shown =
        new Runner().run(study, workers).stream().map(Presentations::of).toList();
    shown.forEach(one -> found.headlines().add(one.headline()));
    boolean old = maker.first();
    Optional<String> earlierReport =
        recordedReport().filter(html -> !old && !ReportEdition.isCurrent(html));
    boolean samePictures =
        !old
            && earlierReport.isEmpty()
            && Drawing.fingerprint(study)
                .equals(recorded.record().root().path("drawingSha256").asText());
    if (!samePictures) {
      found.unconfirmed().add(whyUnconfirmed(earlierReport.isPresent()));
    }
    List<String> places =
        IntStream.range(0, shown.size()).mapToObj(i -> Exports.folderOf(shown, i)).toList();
    IntStream.range(0, old ? 0 : shown.size())
        .filter(i -> !corrects(shown.get(i), "warnings"))
        .forEach(i -> takeWarnings(shown.get(i), places.get(i) + "result.json"));
    earlierReport.ifPresent(
        html ->
            shown.stream()
                .filter(one -> !corrects(one, "summary"))
                .forEach(one -> requireAnswer(html, one)));
    String formerlyPrinted = ReportEdition.formerlyPrinted(study);
    try (ScratchFolder scratch = new ScratchFolder()) {
      OutputFolder fresh = new OutputFolder(scratch.path());
      Exports.writeAll(shown, fresh, Set.of(), workers);
      writeExports(shown, fresh, workers);
      Set<String> files = new TreeSet<>(RunRecord.strays(recorded.folder(), List.of()));
      fresh.written().forEach(file -> files.add(Checksum.nameOf(scratch.path(), file)));
      recorded.outputs().stream()
          .map(Checksum::name)
          .filter(name -> Files.exists(recorded.folder().resolve(name)))
          .forEach(files::add);
      if (files.remove(PDF)) {
        comparePdf();
      }
      for (String name : files) {
        FigureCheck figures =
            new FigureCheck(
                maker,
                IntStream.range(0, shown.size())
                    .filter(i -> name.startsWith(places.get(i)) || !name.contains("/"))
                    .mapToObj(shown::get)
                    .flatMap(maker::correctionsOf)
                    .toList(),
                names);
        new FileCheck(figures, old, samePictures, formerlyPrinted)
            .firstDifference(recorded.folder().resolve(name), scratch.path().resolve(name))
            .ifPresent(difference -> found.results().add(name + ": " + difference));
        figures.correctionsMet().stream()
            .map(Correction::reason)
            .filter(reason -> !found.corrected().contains(reason))
            .toList()
            .forEach(found.corrected()::add);
      }
      files.add(PDF);
      noteOthers(files);
    }
  }

  private boolean corrects(Presentation shown, String field) {
    return maker.correctionsOf(shown).anyMatch(one -> field.matches(one.names()));
  }

  private Optional<String> recordedReport() {
    try {
      return Optional.of(Files.readString(recorded.folder().resolve(REPORT)));
    } catch (IOException unreadable) {
      return Optional.empty(); // The comparison of that file says so.
    }
  }

  private String whyUnconfirmed(boolean earlierReport) {
    if (maker.first()) {
      return "The wording of the report and of the warnings, and the pictures, are Quietzone "
          + recorded.version()
          + "'s own. They were checked against their checksums only.";
    }
    return earlierReport
        ? "The report is of an earlier edition. Its answers, warnings and figures were checked; its other words and the pictures were checked against their checksums only."
        : "The pictures were drawn with other fonts, or with other terrain behind them, and were checked against their checksums only.";
  }

  /**
   * A report of an earlier edition has other words, but the same answer and warnings. The first
   * edition, unlike the later ones, gives each warning with its remedy.
   */
  private void requireAnswer(String html, Presentation shown) {
    String page = names.apply(html);
    Stream.concat(
            Stream.of(shown.headline()),
            Runner.warnings(shown.result()).stream()
                .map(ReportEdition.isFirst(html) ? Advice::withoutFlags : Advice::withoutRemedy))
        .filter(sentence -> !ReportEdition.states(page, names.apply(sentence)))
        .forEach(
            sentence -> found.results().add(REPORT + ": it does not say \"" + sentence + "\""));
  }

  /**
   * The recorded warnings may be more than a new run's, as they tell how files were imported. The
   * new run takes them over, so that its files are the same; none of its own may be lacking.
   */
  private void takeWarnings(Presentation shown, String file) {
    List<String> then = new ArrayList<>();
    try {
      new ObjectMapper()
          .readTree(recorded.folder().resolve(file).toFile())
          .path("warnings")
          .forEach(warning -> then.add(warning.asText()));
    } catch (IOException unreadable) {
      return; // The comparison of that file says so.
    }
    List<String> now = Runner.warnings(shown.result());
    missing(now, then)
        .forEach(
            warning -> found.results().add(file + ": it lacks the warning \"" + warning + "\""));
    List<String> notices = missing(then, now).toList();
    notices.forEach(
        warning ->
            found
                .warnings()
                .add("The results carry a note that the study alone does not give: " + warning));
    if (!notices.isEmpty()) {
      Provenance.of(shown.result()).with(notices).attachTo(shown.result());
    }
  }

  private Stream<String> missing(List<String> wanted, List<String> among) {
    return wanted.stream()
        .filter(one -> among.stream().map(names).noneMatch(names.apply(one)::equals));
  }

  private void noteOthers(Set<String> checked) {
    List<String> others =
        DataFiles.under(recorded.folder()).stream()
            .map(file -> Checksum.nameOf(recorded.folder(), file))
            .filter(
                name ->
                    !checked.contains(name)
                        && !name.equals(RunRecord.FILE)
                        && !name.endsWith(StudyFile.EXTENSION))
            .toList();
    if (!others.isEmpty()) {
      found
          .warnings()
          .add(
              "These files are no results of the run, and were not checked: "
                  + Text.some(others)
                  + ".");
    }
  }

  /** Writes the further formats that the recorded folder has. */
  private void writeExports(List<Presentation> shown, OutputFolder fresh, Workers workers) {
    for (int i = 0; i < shown.size(); i++) {
      for (ExportFormat format : shown.get(i).formats()) {
        String name = Exports.folderOf(shown, i) + format.fileName();
        if (Files.exists(recorded.folder().resolve(name))
            && !Files.exists(fresh.path().resolve(name))) {
          fresh.write(name, out -> format.encoder().writeTo(out, workers));
        }
      }
    }
  }

  /** The PDF must be that of the recorded page, which is itself compared with a new one. */
  private void comparePdf() {
    boolean same;
    try {
      String html = Files.readString(recorded.folder().resolve(REPORT));
      same = PdfReport.isOf(Files.readAllBytes(recorded.folder().resolve(PDF)), html);
      if (!same && PdfReport.needsSystemFonts(html)) {
        found
            .unconfirmed()
            .add(
                "The PDF has letters that depend on a computer's fonts, and is not the one that this computer makes. It was checked against its checksum only: rely on report.html.");
        return;
      }
    } catch (IOException | RuntimeException unreadable) {
      same = false;
    }
    if (!same) {
      found.results().add(PDF + ": it is not the PDF of report.html.");
    }
  }
}
