package org.quietzone.share.verify;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.quietzone.core.InputException;
import org.quietzone.core.Workers;
import org.quietzone.model.StudyFile;
import org.quietzone.model.study.Study;
import org.quietzone.report.file.Product;
import org.quietzone.report.record.RunRecord;
import org.quietzone.share.pack.Relink;

/**
 * The outcome of running recorded results again.
 *
 * @param inputs how the study and its data differ from those recorded
 * @param results how the result files differ from the record, or from what the new run gives
 * @param corrected what differs because a fault of the release that made them has been corrected
 * @param unconfirmed what could not be made again here
 */
public record Verification(
    List<String> inputs,
    List<String> results,
    List<String> corrected,
    List<String> unconfirmed,
    List<String> headlines,
    List<String> warnings) {
  public boolean reproduces() {
    return inputs.isEmpty() && results.isEmpty() && corrected.isEmpty();
  }

  public String verdict() {
    if (reproduces()) {
      return "The results reproduce: the same study and data give the same figures.";
    }
    if (!inputs.isEmpty()) {
      return "The results cannot be confirmed: an input differs.";
    }
    return results.isEmpty()
        ? "The results reproduce, except for what has since been corrected."
        : "The results do not reproduce, though the study and its data are those recorded.";
  }

  /** The differences; or, with none, the answers that were confirmed. */
  public List<String> details() {
    return Stream.of(
            inputs, results, corrected, reproduces() ? headlines : List.<String>of(), unconfirmed)
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Verifies a folder of results or a pack that has some, looking for moved data in other folders.
   */
  public static Verification of(Path source, List<Path> dataFolders, Workers workers) {
    RecordedRun run = RecordedRun.in(source);
    Verification found =
        new Verification(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    if (!run.version().equals(Product.VERSION)) {
      found.warnings.add(
          "The results were made by Quietzone "
              + run.version()
              + ", and this is "
              + Product.VERSION
              + ". The manual's page on upgrading lists what has changed.");
    }
    run.escape().ifPresentOrElse(found.inputs::add, () -> found.check(run, dataFolders, workers));
    return found;
  }

  private void check(RecordedRun run, List<Path> dataFolders, Workers workers) {
    run.outputs().stream()
        .filter(file -> !file.matches(run.folder().resolve(file.name())))
        .forEach(
            file ->
                results.add(
                    file.name()
                        + (Files.exists(run.folder().resolve(file.name()))
                            ? " has been changed since the run."
                            : " is missing.")));
    Study asRun = StudyFile.load(run.folder().resolve(RunRecord.STUDY));
    Study study = EcoreUtil.copy(asRun);
    try {
      inputs.addAll(
          new RecordedData(run.record(), study, run.pack().isPresent(), run.maker().earlier())
              .check(dataFolders, warnings));
      inputs.addAll(0, run.studyDifferences(asRun, study));
      if (Relink.missing(study).isEmpty()) {
        new Rerun(run, asRun, study, this).compare(study, workers);
      }
    } catch (InputException e) {
      if (inputs.isEmpty()) {
        throw e;
      }
      results.add("With these inputs the study does not run: " + e.getMessage());
    }
  }
}
