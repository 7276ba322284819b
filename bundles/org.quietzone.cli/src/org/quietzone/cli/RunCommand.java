package org.quietzone.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.report.Json;
import org.quietzone.report.Presentation;
import org.quietzone.report.Presentations;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "run",
    description =
        "Run every analysis of a study. Flags override its values; the defaults shown do not.",
    footer = {"", "Example:", "  quietzone run examples/jodrell-bank.qzstudy --terrain srtm"})
final class RunCommand extends SiteCommand {
  @Mixin DataFlag data = new DataFlag();
  @Mixin ZoneFlags zone = new ZoneFlags();
  @Mixin QuestionFlags questions = new QuestionFlags();
  @Mixin GsoFlags gso = new GsoFlags();
  @Mixin EmlFlags eml = new EmlFlags();
  @Mixin TelescopeFlags telescope = new TelescopeFlags();
  @Mixin LossMapFlags lossMap = new LossMapFlags();
  @Mixin PathFlags path = new PathFlags();
  @Mixin PercentFlag percent = new PercentFlag();
  @Mixin ResolutionFlag resolution = new ResolutionFlag();

  @Parameters(
      paramLabel = "STUDY",
      description = "A study or pack. Results go to NAME-results, or to --out.")
  Path file;

  @Override
  Study study() {
    return data.open(file, err()::println);
  }

  @Override
  Optional<Path> folder() {
    return out.or(() -> Optional.of(Path.of(stem(file) + "-results")));
  }

  @Override
  Map<String, Object> fields(List<Presentation> results) {
    return Json.object("results", results.stream().map(Presentations::json).toList());
  }

  @Override
  void applyOwn(Overrides overrides) {
    zone.apply(overrides);
    telescope.apply(overrides);
    lossMap.apply(overrides);
    path.apply(overrides);
    percent.apply(overrides);
    resolution.apply(overrides);
    questions.apply(overrides);
    gso.apply(overrides);
    eml.apply(overrides);
  }

  @Override
  List<EClass> flagKinds() {
    return StudyPackage.eINSTANCE.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .toList();
  }
}
