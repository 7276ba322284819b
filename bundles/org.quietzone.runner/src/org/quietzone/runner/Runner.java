package org.quietzone.runner;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.core.Position;
import org.quietzone.core.Workers;
import org.quietzone.core.p452.Conditions;
import org.quietzone.demography.Population;
import org.quietzone.gis.SitePlane;
import org.quietzone.model.Parts;
import org.quietzone.model.study.AeirpAnalysis;
import org.quietzone.model.study.Analysis;
import org.quietzone.model.study.EmlAnalysis;
import org.quietzone.model.study.GsoAnalysis;
import org.quietzone.model.study.LossMapAnalysis;
import org.quietzone.model.study.Observatory;
import org.quietzone.model.study.PathAnalysis;
import org.quietzone.model.study.RnssAnalysis;
import org.quietzone.model.study.SiteAnalysis;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.model.study.ZoneAnalysis;
import org.quietzone.runner.data.Provenance;
import org.quietzone.runner.eml.EmlResult;
import org.quietzone.runner.gso.GsoResult;
import org.quietzone.runner.rnss.RnssInputs;
import org.quietzone.runner.rnss.RnssResult;
import org.quietzone.runner.zone.ZoneRules;
import org.quietzone.runner.zone.Zones;
import org.quietzone.tables.ClutterTableFile;

/**
 * Runs the analyses of a study. A runner that is kept reuses terrain, path analyses and loss maps
 * for as long as their inputs stay the same.
 */
public final class Runner {
  private interface Calculation<A> {
    Result run(A analysis, Runner runner, Workers workers);
  }

  /** How a kind of analysis is run, the ground that it needs, and its own checks. */
  private record Kind<A>(
      Class<A> type,
      Calculation<A> calculation,
      Function<A, Geometry> footprint,
      Function<A, Map<EStructuralFeature, Runnable>> rules) {
    Kind(Class<A> type, Calculation<A> calculation, Function<A, Geometry> footprint) {
      this(type, calculation, footprint, analysis -> Map.of());
    }

    Map<EStructuralFeature, Runnable> rulesOf(Analysis analysis) {
      return rules.apply(type.cast(analysis));
    }

    Result run(Analysis analysis, Runner runner, Workers workers) {
      return calculation.run(type.cast(analysis), runner, workers);
    }

    Geometry footprintOf(Analysis analysis) {
      return footprint.apply(type.cast(analysis));
    }
  }

  private static final Map<EClass, Kind<?>> KINDS =
      Map.of(
          StudyPackage.Literals.ZONE_ANALYSIS,
              new Kind<>(
                  ZoneAnalysis.class,
                  Zones::run,
                  zone -> Zones.footprint(zone, one -> circle(one, one.getMaxDistanceKm())),
                  ZoneRules::of),
          StudyPackage.Literals.AEIRP_ANALYSIS,
              new Kind<>(
                  AeirpAnalysis.class,
                  (network, runner, workers) -> AeirpResult.of(network, workers),
                  Runner::nowhere),
          StudyPackage.Literals.GSO_ANALYSIS,
              new Kind<>(
                  GsoAnalysis.class,
                  (gso, runner, workers) -> GsoResult.of(gso, workers),
                  Runner::nowhere,
                  GsoResult::rules),
          StudyPackage.Literals.EML_ANALYSIS,
              new Kind<>(EmlAnalysis.class, EmlResult::of, Runner::nowhere, EmlResult::rules),
          StudyPackage.Literals.RNSS_ANALYSIS,
              new Kind<>(
                  RnssAnalysis.class, RnssResult::of, RnssInputs::footprint, RnssInputs::rules),
          StudyPackage.Literals.LOSS_MAP_ANALYSIS,
              new Kind<>(
                  LossMapAnalysis.class, LossMapResult::of, map -> circle(map, map.getRadiusKm())),
          StudyPackage.Literals.PATH_ANALYSIS,
              new Kind<>(
                  PathAnalysis.class,
                  (path, runner, workers) -> PathResult.of(path, runner),
                  PathResult::line));

  private final Memo<Geography.Sources, Geography> geographies = new Memo<>(1);
  private final Memo<FileStamp, ClimateMaps> climates = new Memo<>(1);
  private final Memo<List<Object>, Population> populations = new Memo<>(1);
  private final Memo<List<Object>, Site> sites = new Memo<>(6);

  /** Checks a study and runs all its analyses. It must not change while the results are in use. */
  public List<Result> run(Study study, Workers workers) {
    Validation.require(study);
    Provenance provenance = new Provenance(study);
    List<Result> results =
        study.getAnalyses().stream()
            .map(analysis -> KINDS.get(analysis.eClass()).run(analysis, this, workers))
            .toList();
    results.forEach(provenance::attachTo);
    return results;
  }

  /** The ground that an analysis needs, in longitude and latitude. */
  public static Geometry footprint(Analysis analysis) {
    return KINDS.get(analysis.eClass()).footprintOf(analysis);
  }

  static Map<EStructuralFeature, Runnable> rules(Analysis analysis) {
    return KINDS.get(analysis.eClass()).rulesOf(analysis);
  }

  private static Geometry nowhere(Analysis analysis) {
    return Contour.NONE.polygons();
  }

  private static Geometry circle(SiteAnalysis analysis, double radiusKm) {
    SitePlane plane = new SitePlane(Inputs.position(analysis.getObservatory()));
    Site.requireClearOfPoles(plane, radiusKm);
    return plane.circle(radiusKm, 720);
  }

  public Geography geography(Study study) {
    Geography.Sources sources = Geography.Sources.of(study);
    return geographies.get(sources, () -> Geography.read(sources));
  }

  /** Stops unless all the data that a study names is of the kind that it is named as. */
  public void requireReadable(Study study) {
    geography(study);
    FileStamp.ifGiven(study.getPropagation().getClimateMapsFolder())
        .ifPresent(maps -> ClimateMaps.read(maps.path()));
    FileStamp.ifGiven(study.getPropagation().getClutterTableFile())
        .ifPresent(table -> ClutterTableFile.read(table.path()));
    study.getAnalyses().stream()
        .filter(ZoneAnalysis.class::isInstance)
        .map(ZoneAnalysis.class::cast)
        .forEach(this::population);
  }

  /** The population that an analysis names, if any. */
  public Optional<Population> population(ZoneAnalysis analysis) {
    Population.Reading reading = Inputs.populationReading(analysis);
    return FileStamp.ifGiven(analysis.getPopulationFile())
        .map(
            file ->
                populations.get(
                    List.of(file, reading), () -> Population.read(file.path(), reading)));
  }

  public Site site(Observatory observatory) {
    return site(observatory, Inputs.position(observatory));
  }

  /** A site whose climate, if the study has the ITU's maps, is that of a given place. */
  Site site(Observatory observatory, Position climateAt) {
    Study study = Parts.studyOf(observatory);
    Geography geography = geography(study);
    Position position = Inputs.position(observatory);
    Conditions typed = Inputs.conditions(study.getPropagation(), observatory.getFrequencyGHz());
    Optional<FileStamp> maps = FileStamp.ifGiven(study.getPropagation().getClimateMapsFolder());
    Conditions conditions =
        maps.map(
                folder ->
                    climates
                        .get(folder, () -> ClimateMaps.read(folder.path()))
                        .at(climateAt, typed))
            .orElse(typed);
    Optional<Position> mappedAt = maps.map(folder -> climateAt);
    return sites.get(
        List.of(geography, position, observatory.getAntennaHeightM(), conditions, mappedAt),
        () -> new Site(geography, position, observatory.getAntennaHeightM(), conditions, mappedAt));
  }
}
