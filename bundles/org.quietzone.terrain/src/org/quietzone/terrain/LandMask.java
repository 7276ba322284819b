package org.quietzone.terrain;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.core.BlockCache;
import org.quietzone.gis.Basemap;
import org.quietzone.gis.Outline;

/**
 * Tells land from sea. The coast is cut by parallels 1″ apart, a band of them at a time, so a
 * look-up is a short binary search whatever the size of the outlines.
 */
public final class LandMask {
  private static final int ROWS_PER_DEGREE = 3600;
  private static final int BAND_ROWS = 225;
  private static final int BANDS = 180 * ROWS_PER_DEGREE / BAND_ROWS;

  private interface World {
    LandMask MASK = new LandMask(Basemap.land());
  }

  private final List<Outline> rings;
  private final Envelope bounds = new Envelope();

  /** For each row of a band, the longitudes at which land starts and stops. */
  private final BlockCache<double[][]> bands =
      new BlockCache<>(
          BANDS,
          64 << 20,
          this::cut,
          band -> Arrays.stream(band).mapToLong(row -> 24 + 8L * row.length).sum());

  /** Takes rings that the non-zero winding rule fills, so polygons may overlap. */
  public LandMask(List<Outline> rings) {
    this.rings = rings;
    rings.forEach(ring -> bounds.expandToInclude(ring.bounds()));
  }

  /** The bundled world coast, which can be a kilometre or two out. */
  public static LandMask world() {
    return World.MASK;
  }

  public boolean coarse() {
    return rings == Basemap.land();
  }

  public List<Outline> rings() {
    return rings;
  }

  public boolean isLand(double latitudeDeg, double longitudeDeg) {
    int row = min(BANDS * BAND_ROWS - 1, (int) ((latitudeDeg + 90) * ROWS_PER_DEGREE));
    double[] shores = bands.get(row / BAND_ROWS)[row % BAND_ROWS];
    for (double longitude = longitudeDeg + 360 * ceil((bounds.getMinX() - longitudeDeg) / 360);
        longitude <= bounds.getMaxX();
        longitude += 360) {
      int found = Arrays.binarySearch(shores, longitude);
      if (found >= 0 || ~found % 2 == 1) {
        return true;
      }
    }
    return false;
  }

  private record Crossing(double longitude, int winding) {}

  private double[][] cut(int band) {
    List<List<Crossing>> rows =
        Stream.<List<Crossing>>generate(ArrayList::new).limit(BAND_ROWS).toList();
    double south = (double) band * BAND_ROWS / ROWS_PER_DEGREE - 90;
    double north = south + (double) BAND_ROWS / ROWS_PER_DEGREE;
    for (Outline ring : rings) {
      double[] points = ring.lonLat();
      if (ring.bounds().getMaxY() < south || ring.bounds().getMinY() > north) {
        continue;
      }
      for (int i = 2; i < points.length; i += 2) {
        // In these units, row r lies at r.
        double from = (points[i - 1] - south) * ROWS_PER_DEGREE - 0.5;
        double to = (points[i + 1] - south) * ROWS_PER_DEGREE - 0.5;
        for (int row = (int) ceil(max(0, min(from, to)));
            row < BAND_ROWS && row < max(from, to);
            row++) {
          rows.get(row)
              .add(
                  new Crossing(
                      points[i - 2] + (points[i] - points[i - 2]) * (row - from) / (to - from),
                      to > from ? 1 : -1));
        }
      }
    }
    return rows.stream().map(LandMask::shores).toArray(double[][]::new);
  }

  private static double[] shores(List<Crossing> crossings) {
    crossings.sort(Comparator.comparingDouble(Crossing::longitude));
    double[] shores = new double[crossings.size()];
    int count = 0;
    int winding = 0;
    for (Crossing crossing : crossings) {
      boolean wasSea = winding == 0;
      winding += crossing.winding;
      if (wasSea || winding == 0) {
        shores[count++] = crossing.longitude;
      }
    }
    return Arrays.copyOf(shores, count);
  }
}
