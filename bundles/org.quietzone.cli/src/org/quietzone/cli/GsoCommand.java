package org.quietzone.cli;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.runner.Studies;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
    name = "gso",
    description = "Find how many fixed links geostationary satellites degrade: SF.674.",
    footer = {"", "Example:", "  quietzone gso --exceeding 10 --which lowest --families --out out"})
final class GsoCommand extends StudyCommand {
  @Mixin GsoFlags flags = new GsoFlags();

  @Override
  List<EClass> flagKinds() {
    return List.of(StudyPackage.Literals.GSO_ANALYSIS);
  }

  @Override
  Study study() {
    return Studies.of(StudyPackage.Literals.GSO_ANALYSIS);
  }

  @Override
  void apply(Overrides overrides) {
    flags.apply(overrides);
  }
}
