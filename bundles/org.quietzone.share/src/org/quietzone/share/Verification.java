package org.quietzone.share;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quietzone.core.InputException;
import org.quietzone.core.Workers;
import org.quietzone.model.StudyFile;
import org.quietzone.model.study.Study;
import org.quietzone.report.Exports;
import org.quietzone.report.OutputFolder;
import org.quietzone.report.Presentation;
import org.quietzone.report.Presentations;
import org.quietzone.report.Product;
import org.quietzone.report.RunRecord;
import org.quietzone.runner.Runner;
import org.quietzone.runner.data.Checksum;
import org.quietzone.runner.data.Provenance;

/**
 * The outcome of running recorded results again.
 *
 * @param inputs how the study and its data differ from those recorded
 * @param results how the result files differ from the record, or from what the new run gives
 */
public record Verification(
    List<String> inputs, List<String> results, List<String> headlines, List<String> warnings) {
  public boolean reproduces() {
    return inputs.isEmpty() && results.isEmpty();
  }

  public String verdict() {
    if (reproduces()) {
      return "The results reproduce: the same study and data give the same figures.";
    }
    return inputs.isEmpty()
        ? "The results do not reproduce, though the study and its data are those recorded."
        : "The results cannot be confirmed: an input differs.";
  }

  /** The differences; or, with none, the answers that were confirmed. */
  public List<String> details() {
    return reproduces() ? headlines : Stream.concat(inputs.stream(), results.stream()).toList();
  }

  /**
   * Verifies a folder of results or a pack that has some, looking for moved data in other folders.
   */
  public static Verification of(Path source, List<Path> dataFolders, Workers workers) {
    Path folder =
        Pack.is(source)
            ? Pack.unpacked(source).resolve(Pack.RESULTS)
            : Files.isRegularFile(source) ? StudyFile.folderOf(source) : source;
    if (Files.isRegularFile(folder.resolve(Manifest.NAME))
        && Files.isDirectory(folder.resolve(Pack.RESULTS))) {
      return of(folder.resolve(Pack.RESULTS), dataFolders, workers);
    }
    if (!Files.isRegularFile(folder.resolve(RunRecord.FILE))) {
      throw new InputException(
          source
              + " holds no "
              + RunRecord.FILE
              + ". Name a folder that --out or Export All wrote, or a pack made with its results.");
    }
    JsonFile record = JsonFile.read(folder.resolve(RunRecord.FILE), RunRecord.FORMAT_VERSION);
    Verification found =
        new Verification(
            new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    String version = record.text(record.root(), "version");
    if (!version.equals(Product.VERSION)) {
      found.warnings.add(
          "The results were made by Quietzone "
              + version
              + ", and this is "
              + Product.VERSION
              + ".");
    }
    Study study = StudyFile.load(folder.resolve(RunRecord.STUDY));
    if (!Provenance.checksum(study).equals(record.text(record.root(), "studySha256"))
        && version.equals(Product.VERSION)) {
      found.inputs.add("The study, " + RunRecord.STUDY + ", has been changed since the run.");
    }
    List<Checksum> outputs = record.files(record.root(), "outputs");
    RunRecord.leftovers(folder, outputs.stream().map(file -> folder.resolve(file.name())).toList())
        .ifPresent(found.warnings::add);
    outputs.stream()
        .filter(file -> !file.matches(folder.resolve(file.name())))
        .forEach(
            file ->
                found.results.add(
                    file.name()
                        + (Files.exists(folder.resolve(file.name()))
                            ? " has been changed since the run."
                            : " is missing.")));
    try {
      found.inputs.addAll(new RecordedData(record, study).check(dataFolders, found.warnings));
      if (Relink.missing(study).isEmpty()) {
        found.runAgain(study, folder, workers);
      }
    } catch (InputException e) {
      if (found.inputs.isEmpty()) {
        throw e;
      }
      found.results.add("With these inputs the study does not run: " + e.getMessage());
    }
    return found;
  }

  private void runAgain(Study study, Path folder, Workers workers) {
    List<Presentation> shown =
        new Runner().run(study, workers).stream().map(Presentations::of).toList();
    shown.forEach(one -> headlines.add(one.headline()));
    try (ScratchFolder scratch = new ScratchFolder()) {
      OutputFolder fresh = new OutputFolder(scratch.path());
      Exports.writeAll(shown, fresh, workers);
      int before = results.size();
      for (Path file : fresh.written()) {
        String name = Checksum.nameOf(scratch.path(), file);
        if (!name.equals(RunRecord.FILE)) {
          FigureCheck.firstDifference(folder.resolve(name), file)
              .ifPresent(difference -> results.add(name + ": " + difference));
        }
      }
      if (!inputs.isEmpty() && results.size() == before) {
        warnings.add("The inputs as they are now give the same figures all the same.");
      }
    }
  }
}
