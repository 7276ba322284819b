package org.quietzone.gis.io;

import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LinearRing;
import org.quietzone.core.InputException;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.crs.Crs;

/** The features of one layer of a file, in the file's own coordinates. */
record FeatureSet(Crs crs, List<Feature> features) {
  /** A ring from its corners, closed if the file left it open. */
  static LinearRing ring(List<Coordinate> corners, Path file) {
    CoordinateList ring = new CoordinateList(corners.toArray(Coordinate[]::new));
    ring.closeRing();
    if (ring.size() < 4 || !corners.stream().allMatch(Coordinate::isValid)) {
      throw new InputException(
          file
              + " has a ring with fewer than three corners, or a corner that is not a number. Export it again from your GIS.");
    }
    return Shapes.FACTORY.createLinearRing(ring.toCoordinateArray());
  }
}
