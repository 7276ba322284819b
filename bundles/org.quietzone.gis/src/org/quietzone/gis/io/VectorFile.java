package org.quietzone.gis.io;

import static java.lang.Math.abs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.core.Archive;
import org.quietzone.core.DataFiles;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.core.TextFiles;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.crs.Crs;

/**
 * The polygons of a GIS file, in WGS84.
 *
 * @param notices what was changed or left out in reading it
 * @param skipped how many features were not polygons
 * @param crs the names of the file's own coordinate systems
 */
public record VectorFile(List<Feature> features, List<String> notices, int skipped, String crs) {
  /** The extensions of the formats that are read. */
  public static final String EXTENSIONS = "(geo)?json|km[lz]|shp|gpkg|wkt";

  /** Reads a file that must hold at least one polygon. Invalid outlines are repaired. */
  public static VectorFile read(Path file) {
    VectorFile read = readAny(file);
    if (read.features.isEmpty()) {
      throw new InputException(
          file + " holds no polygon. Give a file of areas; points and lines enclose nothing.");
    }
    return read;
  }

  /**
   * Whether a file's name, or an archive's contents, or a text's first word is that of a GIS file.
   */
  public static boolean recognises(Path file) {
    return DataFiles.has(file, "zip")
        ? !unzipped(file).isEmpty()
        : DataFiles.has(file, EXTENSIONS) || Files.isRegularFile(file) && startsAsWkt(file);
  }

  private static boolean startsAsWkt(Path file) {
    return TextFiles.decode(DataFiles.head(file, 64))
        .matches("(?is)\\s*(SRID=|(MULTI)?POLYGON[ ZM]*\\().*");
  }

  private static List<Path> unzipped(Path zip) {
    return Archive.unpack(zip, EXTENSIONS + "|dbf|prj|cpg").stream()
        .filter(part -> DataFiles.has(part, EXTENSIONS))
        .toList();
  }

  private static List<FeatureSet> layers(Path file) {
    return switch (String.valueOf(file.getFileName())
        .toLowerCase(Locale.ROOT)
        .replaceAll("(?s).*\\.", "")) {
      case "zip" -> unzipped(file).stream().flatMap(part -> layers(part).stream()).toList();
      case "kml", "kmz" -> List.of(KmlReader.read(file));
      case "shp" -> List.of(ShapefileReader.read(file));
      case "gpkg" -> GeoPackageReader.read(file);
      case "wkt" -> List.of(WktReader.read(file));
      case "dbf", "shx", "prj" ->
          throw new InputException(file + " is only part of a shapefile. Give the .shp file.");
      default -> List.of(startsAsWkt(file) ? WktReader.read(file) : GeoJsonReader.read(file));
    };
  }

  /** Reads a file that may hold no polygon. */
  public static VectorFile readAny(Path file) {
    List<Feature> features = new ArrayList<>();
    int repaired = 0;
    int skipped = 0;
    List<FeatureSet> layers = layers(file);
    for (FeatureSet layer : layers) {
      for (Feature feature : layer.features()) {
        Geometry geometry = inDegrees(feature.geometry(), layer.crs(), file);
        if (!geometry.isValid()) {
          geometry = Shapes.repaired(geometry);
          repaired++;
        }
        if (geometry.isEmpty()) {
          skipped++;
        } else {
          features.add(new Feature(geometry, feature.properties()));
        }
      }
    }
    List<String> notices = new ArrayList<>();
    if (layers.size() > 1) {
      notices.add(
          file.getFileName() + ": all its " + layers.size() + " layers were read together.");
    }
    if (repaired > 0) {
      notices.add(file.getFileName() + ": " + repaired + " invalid outline(s) were repaired.");
    }
    if (skipped > 0) {
      notices.add(
          file.getFileName() + ": " + skipped + " feature(s) that are not polygons were left out.");
    }
    return new VectorFile(
        features,
        notices,
        skipped,
        layers.stream()
            .map(layer -> layer.crs().name())
            .distinct()
            .collect(Collectors.joining(", ")));
  }

  private static Geometry inDegrees(Geometry given, Crs crs, Path file) {
    if (given.isEmpty()) {
      return given;
    }
    Geometry geometry = given;
    Envelope box = given.getEnvelopeInternal();
    if (crs != Crs.WGS84 && Double.isFinite(box.getArea()) && box.getArea() > 0) {
      double middle = crs.toPosition(box.centre().x, box.centre().y).longitudeDeg();
      // A long side that is straight on the file's map is curved in degrees.
      Densifier densifier = new Densifier(given);
      densifier.setDistanceTolerance(box.maxExtent() / 32);
      densifier.setValidate(false);
      geometry =
          Shapes.mapped(
              densifier.getResultGeometry(),
              point -> {
                Position place = crs.toPosition(point.x, point.y);
                return new Coordinate(
                    Position.longitudeNear(place.longitudeDeg(), middle), place.latitudeDeg());
              });
    }
    if (!Arrays.stream(geometry.getCoordinates())
        .allMatch(point -> abs(point.x) <= 360 && abs(point.y) <= 90)) {
      throw new InputException(
          file
              + ": the coordinates are not "
              + (crs == Crs.WGS84 ? "longitude and latitude" : "those of " + crs.name())
              + ". If they are swapped, put longitude first; otherwise export the file with its coordinate system, or in WGS84 (EPSG:4326).");
    }
    return geometry;
  }
}
