package org.quietzone.runner;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.quietzone.core.Position;
import org.quietzone.core.Workers;
import org.quietzone.core.p452.Conditions;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Analysis;
import org.quietzone.model.study.LossMapAnalysis;
import org.quietzone.model.study.Observatory;
import org.quietzone.model.study.PathAnalysis;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.model.study.ZoneAnalysis;
import org.quietzone.runner.zone.ZoneRun;

/**
 * Runs the analyses of a study. A runner that is kept reuses terrain, path analyses and loss maps
 * for as long as their inputs stay the same.
 */
public final class Runner {
  private interface Kind {
    Result run(Analysis analysis, Runner runner, Workers workers);
  }

  private static final Map<EClass, Kind> KINDS =
      Map.of(
          StudyPackage.Literals.ZONE_ANALYSIS,
              (analysis, runner, workers) -> ZoneRun.run((ZoneAnalysis) analysis, runner, workers),
          StudyPackage.Literals.LOSS_MAP_ANALYSIS,
              (analysis, runner, workers) ->
                  LossMapResult.of((LossMapAnalysis) analysis, runner, workers),
          StudyPackage.Literals.PATH_ANALYSIS,
              (analysis, runner, workers) -> PathResult.of((PathAnalysis) analysis, runner));

  private final Memo<List<Object>, Geography> geographies = new Memo<>(1);
  private final Memo<List<Object>, Site> sites = new Memo<>(3);

  /** Checks a study and runs all its analyses. It must not change while the results are in use. */
  public List<Result> run(Study study, Workers workers) {
    Validation.require(study);
    return study.getAnalyses().stream()
        .map(analysis -> KINDS.get(analysis.eClass()).run(analysis, this, workers))
        .toList();
  }

  public Geography geography(Study study) {
    List<FileStamp> terrain =
        study.getTerrainSources().stream().map(source -> FileStamp.of(source.getPath())).toList();
    Optional<FileStamp> land =
        Optional.ofNullable(study.getPropagation().getLandMaskFile())
            .filter(name -> !name.isBlank())
            .map(FileStamp::of);
    return geographies.get(
        List.of(terrain, land),
        () ->
            Geography.read(
                terrain.stream().map(FileStamp::path).toList(), land.map(FileStamp::path)));
  }

  public Site site(Observatory observatory) {
    Study study = Parts.studyOf(observatory);
    Geography geography = geography(study);
    Position position = Inputs.position(observatory);
    Conditions conditions =
        Inputs.conditions(study.getPropagation(), observatory.getFrequencyGHz());
    return sites.get(
        List.of(geography, position, observatory.getAntennaHeightM(), conditions),
        () -> new Site(geography, position, observatory.getAntennaHeightM(), conditions));
  }
}
