package org.quietzone.cli;

import java.nio.file.Path;
import java.util.List;
import org.quietzone.model.Problem;
import org.quietzone.model.StudyFile;
import org.quietzone.model.study.Study;
import org.quietzone.report.Json;
import org.quietzone.runner.Validation;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "validate",
    description = "List all the problems of a study, without running it.",
    footer = {"", "Example:", "  quietzone validate examples/jodrell-bank.qzstudy"})
final class ValidateCommand extends BaseCommand {
  @Parameters(paramLabel = "STUDY", description = "A .qzstudy file.")
  Path file;

  @Override
  void execute() {
    Study study = StudyFile.load(file);
    List<String> problems = Validation.problems(study).stream().map(Problem::toString).toList();
    answer(
        Json.object("valid", problems.isEmpty(), "problems", problems),
        problems.isEmpty() ? file + " is valid.\n" : "",
        List.of());
    Validation.require(study);
  }
}
