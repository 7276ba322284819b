package org.quietzone.gis;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.quietzone.core.site.SiteGrid;

/**
 * Traces the ground where a grid is below a level, by marching squares.
 *
 * <p>Each crossing lies strictly between two pixel centres and belongs to one ring, so rings never
 * touch and the polygons are valid by construction. The low ground is on the left of each ring:
 * outer rings come out anticlockwise and holes clockwise. Pixels without a value count as high.
 */
public final class Contours {
  /** A square's corners, anticlockwise from the south-west. Side k runs from corner k to k + 1. */
  private static final int[] EAST = {0, 1, 1, 0, 0};

  private static final int[] NORTH = {0, 0, 1, 1, 0};

  /** The side between a pixel centre and its neighbour to the north or to the east. */
  private record Side(int east, int north, boolean upright) {}

  private final SiteGrid grid;
  private final double level;
  private final Map<Side, Side> successors = new LinkedHashMap<>();

  private Contours(SiteGrid grid, double level) {
    this.grid = grid;
    this.level = level;
  }

  /** The polygons, in the km of the site's plane. */
  public static MultiPolygon below(SiteGrid grid, double level) {
    Contours contours = new Contours(grid, level);
    for (int north = -grid.half() - 1; north <= grid.half(); north++) {
      int lowCorners = 0;
      for (int east = -grid.half() - 1; east <= grid.half(); east++) {
        // The eastern corners of one square are the western ones of the next.
        lowCorners =
            (lowCorners & 2) >> 1
                | (lowCorners & 4) << 1
                | (grid.pixel(east + 1, north) < level ? 2 : 0)
                | (grid.pixel(east + 1, north + 1) < level ? 4 : 0);
        if (lowCorners != 0 && lowCorners != 15) {
          contours.link(east, north, lowCorners);
        }
      }
    }
    return assemble(contours.rings());
  }

  private void link(int east, int north, int lowCorners) {
    IntPredicate low = corner -> (lowCorners >> (corner & 3) & 1) == 1;
    double centre = 0;
    for (int k = 0; k < 4; k++) {
      centre += grid.pixel(east + EAST[k], north + NORTH[k]) / 4;
    }
    // In a saddle, the centre decides whether the two low corners are joined.
    int turn = centre < level ? 1 : 3;
    for (int from = 0; from < 4; from++) {
      if (low.test(from) && !low.test(from + 1)) {
        int to = from + turn;
        while (low.test(to) || !low.test(to + 1)) {
          to += turn;
        }
        successors.put(side(east, north, from), side(east, north, to & 3));
      }
    }
  }

  private static Side side(int east, int north, int k) {
    return new Side(
        east + min(EAST[k], EAST[k + 1]), north + min(NORTH[k], NORTH[k + 1]), k % 2 == 1);
  }

  private List<LinearRing> rings() {
    List<LinearRing> rings = new ArrayList<>();
    while (!successors.isEmpty()) {
      List<Coordinate> ring = new ArrayList<>();
      for (Side side = successors.keySet().iterator().next();
          side != null;
          side = successors.remove(side)) {
        ring.add(crossing(side));
      }
      rings.add(Shapes.FACTORY.createLinearRing(ring.toArray(Coordinate[]::new)));
    }
    return rings;
  }

  private Coordinate crossing(Side side) {
    int toEast = side.upright ? 0 : 1;
    int toNorth = 1 - toEast;
    double start = grid.pixel(side.east, side.north);
    double along = (level - start) / (grid.pixel(side.east + toEast, side.north + toNorth) - start);
    along = Double.isNaN(along) ? 0.5 : max(0.01, min(0.99, along));
    return new Coordinate(
        (side.east + along * toEast) * grid.pixelKm(),
        (side.north + along * toNorth) * grid.pixelKm());
  }

  private record Shell(
      LinearRing ring, double area, IndexedPointInAreaLocator locator, List<LinearRing> holes) {}

  /** Gives each hole to the smallest outer ring that holds it. */
  private static MultiPolygon assemble(List<LinearRing> rings) {
    List<Shell> shells = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    STRtree index = new STRtree();
    for (LinearRing ring : rings) {
      double area = -org.locationtech.jts.algorithm.Area.ofRingSigned(ring.getCoordinates());
      if (area > 0) {
        Shell shell = new Shell(ring, area, new IndexedPointInAreaLocator(ring), new ArrayList<>());
        shells.add(shell);
        index.insert(ring.getEnvelopeInternal(), shell);
      } else {
        holes.add(ring);
      }
    }
    for (LinearRing hole : holes) {
      List<?> near = index.query(new Envelope(hole.getCoordinate()));
      near.stream()
          .map(Shell.class::cast)
          .filter(shell -> shell.locator.locate(hole.getCoordinate()) == Location.INTERIOR)
          .min(Comparator.comparingDouble(Shell::area))
          .orElseThrow()
          .holes
          .add(hole);
    }
    return Shapes.collect(
        shells.stream()
            .map(
                shell ->
                    Shapes.FACTORY.createPolygon(
                        shell.ring, shell.holes.toArray(LinearRing[]::new)))
            .toList());
  }
}
