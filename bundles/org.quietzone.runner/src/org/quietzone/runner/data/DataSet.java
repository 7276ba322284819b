package org.quietzone.runner.data;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toRadians;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.raster.RasterFile;
import org.quietzone.io.DataFiles;
import org.quietzone.model.DataPath;
import org.quietzone.model.study.ForeignAnalysis;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.model.study.TerrainSource;
import org.quietzone.runner.cache.Companions;
import org.quietzone.runner.input.TerrainReadings;
import org.quietzone.runner.registry.AnalysisTypes;
import org.quietzone.terrain.source.TerrainFiles;

/**
 * The files behind one of a study's data paths that its analyses can read.
 *
 * @param root the folder that their names start from
 */
public record DataSet(DataPath place, Path root, List<Path> files) {
  /** A hole in a raster is filled from heights up to 3 km away. */
  private static final double MARGIN_KM = 4;

  /** Those of a study whose values are valid and whose data is present. */
  public static List<DataSet> of(Study study) {
    Predicate<Envelope> needed = needs(study);
    return DataPath.all(study).stream().map(place -> of(place, needed)).toList();
  }

  private static DataSet of(DataPath place, Predicate<Envelope> needed) {
    Path path = place.path().toAbsolutePath().normalize();
    Path root = Files.isDirectory(path) ? path : path.getParent();
    EStructuralFeature feature = place.field().feature();
    List<Path> files;
    if (place.owner() instanceof TerrainSource source) {
      files = overlapping(new TerrainFiles(path, TerrainReadings.of(source)).parts(), needed);
    } else if (feature == StudyPackage.Literals.PROPAGATION__CLUTTER_PATH) {
      Map<List<Path>, List<Envelope>> parts = new LinkedHashMap<>();
      RasterFile.in(path)
          .forEach(
              raster ->
                  parts
                      .computeIfAbsent(raster.files(), same -> new ArrayList<>())
                      .add(raster.bounds()));
      files = overlapping(parts, needed);
    } else if (feature == StudyPackage.Literals.PROPAGATION__CLIMATE_MAPS_FOLDER) {
      files = DataFiles.under(root).stream().filter(Companions::isClimateMap).toList();
    } else {
      files =
          Files.isDirectory(path)
              ? RasterFile.in(path).stream().flatMap(raster -> raster.files().stream()).toList()
              : Companions.ofFile(path).toList();
    }
    return new DataSet(place, root, files.stream().distinct().toList());
  }

  /** The files that reach the study's ground; or one, since a source with none would be refused. */
  private static List<Path> overlapping(
      Map<List<Path>, List<Envelope>> parts, Predicate<Envelope> needed) {
    List<List<Path>> all =
        parts.keySet().stream().sorted(Comparator.comparing(files -> files.get(0))).toList();
    List<List<Path>> reaching =
        all.stream().filter(files -> parts.get(files).stream().anyMatch(needed)).toList();
    return (reaching.isEmpty() ? all.stream().limit(1) : reaching.stream())
        .flatMap(List::stream)
        .toList();
  }

  private static Predicate<Envelope> needs(Study study) {
    if (study.getAnalyses().stream()
        .anyMatch(
            one ->
                one instanceof ForeignAnalysis || AnalysisTypes.of(one).mayOutgrowFootprint(one))) {
      return box -> true; // How far it will read is not known before the run.
    }
    List<Geometry> grounds =
        study.getAnalyses().stream().map(one -> AnalysisTypes.of(one).groundRead(one)).toList();
    return box -> {
      double poleward = min(89, max(abs(box.getMinY()), abs(box.getMaxY())));
      Envelope wider = new Envelope(box);
      wider.expandBy(MARGIN_KM / 111 / cos(toRadians(poleward)), MARGIN_KM / 111);
      return IntStream.of(0, -360, 360)
          .mapToObj(
              shift ->
                  Shapes.FACTORY.toGeometry(
                      new Envelope(
                          wider.getMinX() + shift,
                          wider.getMaxX() + shift,
                          wider.getMinY(),
                          wider.getMaxY())))
          .anyMatch(square -> grounds.stream().anyMatch(square::intersects));
    };
  }

  public List<Checksum> checksums() {
    return files.parallelStream().map(file -> Checksum.of(root, file)).toList();
  }
}
