package org.quietzone.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.quietzone.core.Places;
import org.quietzone.core.Workers;
import org.quietzone.model.StudyFile;
import org.quietzone.model.study.Study;
import org.quietzone.report.Exports;
import org.quietzone.report.Json;
import org.quietzone.report.OutputFolder;
import org.quietzone.report.Presentation;
import org.quietzone.report.Presentations;
import org.quietzone.runner.Runner;
import org.quietzone.runner.Studies;
import org.quietzone.runner.Validation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that makes or opens a study, changes it as its flags say, and runs it. */
abstract class StudyCommand extends BaseCommand {
  @Mixin SiteFlags site = new SiteFlags();

  @Option(
      names = "--save",
      order = 80,
      paramLabel = "FILE",
      description = "Save the study, with the flags applied.")
  Optional<Path> save = Optional.empty();

  @Option(
      names = "--dry-run",
      order = 81,
      description = "Check the study and stop before calculating.")
  boolean dryRun;

  abstract Study study();

  /** Applies the flags of the command's own kind of analysis. */
  abstract void apply(Overrides overrides);

  Optional<Path> folder() {
    return out;
  }

  Map<String, Object> fields(List<Presentation> results) {
    return Presentations.json(results.get(0));
  }

  final Study newStudy(EClass kind) {
    return Studies.at(site.place.orElse(Places.EXAMPLE.name()), kind);
  }

  @Override
  final void execute() {
    Study study = study();
    Overrides overrides = new Overrides(study);
    site.apply(overrides);
    apply(overrides);
    seed.ifPresent(value -> overrides.setWherePossible("seed", value));
    overrides.check();
    Validation.require(study);
    save.ifPresent(file -> StudyFile.save(study, file));
    if (dryRun) {
      answer(
          Json.object("dryRun", true),
          "The study is valid. Nothing was calculated.\n",
          overrides.notices());
      return;
    }
    Optional<OutputFolder> folder = folder().map(OutputFolder::new);
    List<Presentation> results;
    try (ProgressBar bar = new ProgressBar(err(), Boolean.getBoolean("quietzone.terminal"))) {
      Workers workers = new Workers(threads, bar);
      results = new Runner().run(study, workers).stream().map(Presentations::of).toList();
      results.forEach(shown -> shown.result().warnings().addAll(overrides.notices()));
      folder.ifPresent(files -> Exports.writeAll(results, files, workers));
    }
    answer(
        fields(results),
        text(results),
        results.stream().flatMap(shown -> shown.result().warnings().stream()).distinct().toList());
    folder.ifPresent(
        files ->
            err()
                .println(
                    "Wrote "
                        + files.written().stream()
                            .map(Path::toString)
                            .collect(Collectors.joining(", "))));
  }

  private static String text(List<Presentation> results) {
    return results.stream()
        .map(
            shown ->
                (results.size() > 1 ? shown.result().analysis().getName() + ": " : "")
                    + shown.headline()
                    + "\n"
                    + String.join("\n", shown.summary()).indent(2))
        .collect(Collectors.joining("\n"));
  }
}
