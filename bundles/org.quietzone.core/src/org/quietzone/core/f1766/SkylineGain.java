package org.quietzone.core.f1766;

import static java.lang.Math.asin;
import static java.lang.Math.ceil;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.quietzone.core.Decibels;
import org.quietzone.core.antenna.Pattern;

/**
 * A telescope's mean gain on its real horizon. A wave arrives from its own elevation θ, and in each
 * azimuth the dish starts to rise from above the skyline. With the dish at an elevation e and an
 * azimuth Δ from the wave's, the angle φ off its axis has cos φ = sin e sin θ + cos e cos θ cos Δ.
 *
 * <p>The wave's elevation is rounded up and the dish's start down, which brings them closer. Any
 * thread may use it.
 */
public final class SkylineGain implements DishGain {
  private static final int COLUMN_BITS = 10;
  private static final int COLUMNS = 1 << COLUMN_BITS;
  private static final double ARRIVAL_STEP_DEG = 0.1;

  /** A row of a table is for one starting elevation, and the next is this much higher. */
  private static final double ROW_DEG = 0.2;

  /** The rise is summed in so many steps to a row. */
  private static final int STEPS_PER_ROW = 4;

  private static final double STEP_DEG = ROW_DEG / STEPS_PER_ROW;

  /** The pattern is tabulated by the chord 2 sin(φ/2), which needs no arc cosine. */
  private static final int CHORDS = 1 << 14;

  private final float[] pattern = new float[CHORDS + 1];
  private final double minElevationDeg;

  /** The rise during an observation, in steps. */
  private final double rise;

  /** The row for each step of azimuth. */
  private final int[] rows = new int[AZIMUTHS];

  private final int rowCount;
  private final Map<Integer, float[]> tables = new ConcurrentHashMap<>();

  /**
   * Describes a telescope.
   *
   * @param lowestClearDeg the lowest elevation that clears the skyline, at evenly spaced azimuths
   *     from north
   */
  public SkylineGain(
      Pattern dish, double minElevationDeg, double integrationS, double[] lowestClearDeg) {
    this.minElevationDeg = minElevationDeg;
    rise = MeanGain.DEGREES_PER_SECOND * integrationS / STEP_DEG;
    for (int chord = 0; chord <= CHORDS; chord++) {
      pattern[chord] =
          (float) Decibels.toRatio(dish.gainDbi(toDegrees(2 * asin((double) chord / CHORDS))));
    }
    for (int step = 0; step < AZIMUTHS; step++) {
      int before = step * lowestClearDeg.length / AZIMUTHS;
      double clearDeg =
          min(lowestClearDeg[before], lowestClearDeg[(before + 1) % lowestClearDeg.length]);
      rows[step] = (int) max(0, (min(90, clearDeg) - minElevationDeg) / ROW_DEG);
    }
    rowCount = Arrays.stream(rows).max().orElseThrow() + 1;
  }

  @Override
  public float[] towards(double arrivalDeg) {
    return tables.computeIfAbsent(
        (int) ceil(arrivalDeg / ARRIVAL_STEP_DEG),
        node -> table(toRadians(node * ARRIVAL_STEP_DEG)));
  }

  @Override
  public int row(int pointing) {
    return rows[pointing] << COLUMN_BITS;
  }

  @Override
  public int coarseBits() {
    return AZIMUTH_BITS - COLUMN_BITS;
  }

  /** One running sum over the elevations gives the mean from every start. */
  private float[] table(double arrivalRad) {
    int steps = (rowCount - 1) * STEPS_PER_ROW + (int) rise + 1;
    double[] sines = new double[steps];
    double[] cosines = new double[steps];
    for (int step = 0; step < steps; step++) {
      double elevationRad = toRadians(minElevationDeg + (step + 0.5) * STEP_DEG);
      sines[step] = sin(elevationRad) * sin(arrivalRad);
      cosines[step] = cos(elevationRad) * cos(arrivalRad);
    }
    float[] table = new float[rowCount * COLUMNS];
    double[] sums = new double[steps + 1];
    for (int column = 0; column < COLUMNS / 2; column++) {
      double cosApart = cos(2 * Math.PI * (column + 0.5) / COLUMNS);
      for (int step = 0; step < steps; step++) {
        double cosOffAxis = min(1, sines[step] + cosines[step] * cosApart);
        sums[step + 1] = sums[step] + pattern[(int) (CHORDS * sqrt((1 - cosOffAxis) / 2))];
      }
      for (int row = 0; row < rowCount; row++) {
        int last = row * STEPS_PER_ROW + (int) rise;
        double end = sums[last] + rise % 1 * (sums[last + 1] - sums[last]);
        float mean = (float) ((end - sums[row * STEPS_PER_ROW]) / rise);
        table[row * COLUMNS + column] = mean;
        table[(row + 1) * COLUMNS - 1 - column] = mean;
      }
    }
    return table;
  }
}
