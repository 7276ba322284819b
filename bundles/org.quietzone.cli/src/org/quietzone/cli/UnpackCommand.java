package org.quietzone.cli;

import java.nio.file.Path;
import org.quietzone.model.StudyFile;
import org.quietzone.report.Json;
import org.quietzone.share.Pack;
import org.quietzone.share.Relink;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "unpack",
    description = "Take a pack's study, data and results out into a folder.",
    footer = {"", "Example:", "  quietzone unpack site.qzpack --out site"})
final class UnpackCommand extends BaseCommand {
  @Parameters(
      paramLabel = "PACK",
      description = "A .qzpack file. It goes into a folder of its name, or to --out.")
  Path file;

  @Override
  void execute() {
    Path study = Pack.unpack(file, out.orElseGet(() -> Path.of(stem(file))));
    answer(
        Json.object("study", study.toString()),
        "The study is " + study + ".\n",
        Relink.missing(StudyFile.load(study)).stream().map(Relink::describe).toList());
  }
}
