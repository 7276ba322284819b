package org.quietzone.gis.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.core.InputException;
import org.quietzone.gis.Shapes;

/**
 * The polygons of a GIS file.
 *
 * @param notices what was changed or left out in reading it
 */
public record VectorFile(List<Feature> features, List<String> notices) {
  /** Reads a file that must hold at least one polygon. Invalid outlines are repaired. */
  public static VectorFile read(Path file) {
    List<Feature> features = new ArrayList<>();
    int repaired = 0;
    int skipped = 0;
    for (Feature feature : GeoJsonReader.read(file)) {
      Geometry geometry = feature.geometry();
      if (!geometry.isEmpty()
          && !new Envelope(-360, 360, -90, 90).covers(geometry.getEnvelopeInternal())) {
        throw new InputException(
            file
                + ": the coordinates are not longitude and latitude. Export the file in WGS84 (EPSG:4326), longitude first.");
      }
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
    if (features.isEmpty()) {
      throw new InputException(
          file + " holds no polygon. Give a file of areas; points and lines enclose nothing.");
    }
    List<String> notices = new ArrayList<>();
    if (repaired > 0) {
      notices.add(file.getFileName() + ": " + repaired + " invalid outline(s) were repaired.");
    }
    if (skipped > 0) {
      notices.add(
          file.getFileName() + ": " + skipped + " feature(s) that are not polygons were left out.");
    }
    return new VectorFile(features, notices);
  }
}
