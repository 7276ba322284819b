package org.quietzone.cli;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.quietzone.core.InputException;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.runner.Studies;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    name = "eml",
    description = "Find the energy margin loss that a new interferer causes: SM.1751.",
    footer = {
      "",
      "Example:",
      "  quietzone eml --noise -130 --signal -90 --interference -140 --objective 0.01:12"
    })
final class EmlCommand extends StudyCommand {
  @Mixin EmlFlags flags = new EmlFlags();

  @Override
  List<EClass> flagKinds() {
    return List.of(StudyPackage.Literals.EML_ANALYSIS);
  }

  @Override
  Study study() {
    if (!spec.commandLine().getParseResult().hasMatchedOption("--noise")
        || flags.interference.isEmpty()) {
      throw new InputException(
          "--noise or --interference is missing. Give both, in dBW; the interference may be a CSV file.");
    }
    return Studies.of(StudyPackage.Literals.EML_ANALYSIS);
  }

  @Override
  void apply(Overrides overrides) {
    flags.apply(overrides);
  }
}
