package org.quietzone.runner.data;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toRadians;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.core.DataFiles;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.raster.RasterFile;
import org.quietzone.model.DataPath;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.model.study.ZoneAnalysis;
import org.quietzone.runner.Runner;
import org.quietzone.terrain.TerrainFiles;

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
    if (feature == StudyPackage.Literals.TERRAIN_SOURCE__PATH) {
      files = overlapping(path, file -> new TerrainFiles(file).extents(), needed);
    } else if (feature == StudyPackage.Literals.PROPAGATION__CLUTTER_PATH) {
      files =
          overlapping(
              path, file -> RasterFile.in(file).stream().map(RasterFile::bounds).toList(), needed);
    } else if (feature == StudyPackage.Literals.PROPAGATION__CLIMATE_MAPS_FOLDER) {
      files =
          DataFiles.under(root).stream()
              .filter(file -> file.getFileName().toString().matches("(?i)(DN|N0)50\\.TXT"))
              .toList();
    } else {
      files = Files.isDirectory(path) ? List.of() : List.of(path);
    }
    return new DataSet(
        place, root, files.stream().flatMap(DataSet::withCompanions).distinct().toList());
  }

  private static Stream<Path> withCompanions(Path file) {
    if (DataFiles.has(file, "geojson|json|km[lz]|gpkg|zip|hgt|gz")) {
      return Stream.of(file);
    }
    return Stream.concat(
        Stream.of(file),
        (DataFiles.has(file, "shp") ? Stream.of("shx", "dbf", "cpg", "prj") : Stream.of("prj"))
            .flatMap(extension -> DataFiles.beside(file, extension).stream()));
  }

  /** The files that reach the study's ground; or one, since a source with none would be refused. */
  private static List<Path> overlapping(
      Path path, Function<Path, List<Envelope>> extents, Predicate<Envelope> needed) {
    Map<Path, List<Envelope>> boxes = new LinkedHashMap<>();
    DataFiles.under(path).forEach(file -> boxes.put(file, extents.apply(file)));
    boxes.values().removeIf(List::isEmpty);
    List<Path> files =
        boxes.keySet().stream().filter(file -> boxes.get(file).stream().anyMatch(needed)).toList();
    return files.isEmpty() ? boxes.keySet().stream().limit(1).toList() : files;
  }

  private static Predicate<Envelope> needs(Study study) {
    if (study.getAnalyses().stream()
        .anyMatch(one -> one instanceof ZoneAnalysis zone && zone.getWidening())) {
      return box -> true; // How far D_max will grow is not known before the run.
    }
    List<Geometry> grounds = study.getAnalyses().stream().map(Runner::footprint).toList();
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
