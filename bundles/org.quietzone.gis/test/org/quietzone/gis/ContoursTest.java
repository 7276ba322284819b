package org.quietzone.gis;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.quietzone.core.Position;
import org.quietzone.core.site.SiteGrid;

class ContoursTest {
  private static SiteGrid grid(double radiusKm, DoubleBinaryOperator value) {
    SiteGrid grid = SiteGrid.covering(radiusKm, 0.25);
    for (int north = -grid.half(); north <= grid.half(); north++) {
      for (int east = -grid.half(); east <= grid.half(); east++) {
        grid.values()[grid.index(east, north)] =
            (float) value.applyAsDouble(east / 4.0, north / 4.0);
      }
    }
    return grid;
  }

  @Test
  void aRingIsOnePolygonWithAHoleAndTheRightArea() {
    MultiPolygon ring = Contours.below(grid(30, (east, north) -> abs(hypot(east, north) - 15)), 5);
    assertEquals(1, ring.getNumGeometries());
    assertEquals(1, Shapes.polygons(ring).get(0).getNumInteriorRing());
    assertEquals(
        Math.PI * (400 - 100),
        Shapes.areaKm2(new SitePlane(new Position(-70, 179.9)).toGeographic(ring)),
        0.5);
  }

  @Test
  void noiseGivesValidPolygonsThatHoldExactlyTheLowPixels() {
    Random random = new Random(4);
    for (int trial = 0; trial < 40; trial++) {
      // Whole values put many pixels exactly on the level.
      SiteGrid grid =
          grid(4, (east, north) -> random.nextInt(12) == 0 ? Double.NaN : random.nextInt(5));
      int level = 1 + trial % 4;
      MultiPolygon low = Contours.below(grid, level);
      assertTrue(low.isValid(), "trial " + trial);
      IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(low);
      for (int north = -16; north <= 16; north++) {
        for (int east = -16; east <= 16; east++) {
          assertEquals(
              grid.pixel(east, north) < level,
              locator.locate(new Coordinate(east / 4.0, north / 4.0)) == Location.INTERIOR);
        }
      }
    }
  }
}
