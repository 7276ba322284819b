package org.quietzone.cli;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.report.Presentation;
import org.quietzone.runner.Studies;
import picocli.CommandLine;

@CommandLine.Command(
    name = "aeirp",
    description =
        "Make a network's a.e.i.r.p. distribution, in the manner of F.1760. Prints it as CSV.",
    footer = {
      "",
      "Example:",
      "  quietzone aeirp --links uplink --cells 2 --sectors 4 --avoid 30 --out network"
    })
final class AeirpCommand extends StudyCommand {
  @Override
  List<EClass> flagKinds() {
    return List.of(StudyPackage.Literals.AEIRP_ANALYSIS);
  }

  @Override
  Study study() {
    return Studies.of(StudyPackage.Literals.AEIRP_ANALYSIS);
  }

  @Override
  String text(List<Presentation> results) {
    err().print(super.text(results));
    return results.get(0).plainText().orElseThrow();
  }
}
