package org.quietzone.terrain;

import static java.lang.Math.min;
import static java.lang.Math.round;
import static java.lang.Math.sqrt;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.quietzone.core.InputException;

/** The heights of one .hgt tile: big-endian 16-bit rows from north to south, edges included. */
final class HgtGrid {
  static final int MAX_BYTES = 2 * 3601 * 3601;

  private static final short VOID = Short.MIN_VALUE;

  private static final int FRACTION_BITS = 23;

  final int side;
  private final double stepsAcross;
  final int voids;
  private final short[] heights;
  private final BitSet filled = new BitSet();

  HgtGrid(byte[] bytes, String source) {
    side = (int) round(sqrt(bytes.length / 2.0));
    if (bytes.length != 2 * side * side || side != 1201 && side != 3601) {
      throw new InputException(
          source
              + " is not a whole .hgt tile of 1201 or 3601 heights a side: it has "
              + bytes.length
              + " bytes. Get a fresh copy.");
    }
    stepsAcross = (double) (side - 1) * (1 << FRACTION_BITS);
    heights = new short[side * side];
    ByteBuffer.wrap(bytes).asShortBuffer().get(heights);
    int count = 0;
    for (short height : heights) {
      count += height == VOID ? 1 : 0;
    }
    voids = count;
    if (voids == heights.length) {
      throw new InputException(
          source + " holds only voids. Replace it, or remove it if the tile is all sea.");
    }
    // A second pass reaches the voids whose whole row and column were void.
    while (count > 0) {
      count -= fillVoids();
    }
  }

  /** The bilinear height at fractions of the tile north and east of its south-west corner. */
  double heightM(double north, double east) {
    // In fixed point, since turning integers into doubles is what takes longest here.
    long y = (long) ((1 - north) * stepsAcross);
    long x = (long) (east * stepsAcross);
    int row = min(side - 2, (int) (y >> FRACTION_BITS));
    int column = min(side - 2, (int) (x >> FRACTION_BITS));
    long right = x - ((long) column << FRACTION_BITS);
    int i = row * side + column;
    long top = ((long) heights[i] << FRACTION_BITS) + right * (heights[i + 1] - heights[i]);
    long bottom =
        ((long) heights[i + side] << FRACTION_BITS)
            + right * (heights[i + side + 1] - heights[i + side]);
    return ((top << FRACTION_BITS) + (y - ((long) row << FRACTION_BITS)) * (bottom - top))
        * (1.0 / (1L << 2 * FRACTION_BITS));
  }

  /** Whether the nearest height was a void. */
  boolean wasVoid(double north, double east) {
    return voids > 0
        && filled.get((int) (round((1 - north) * (side - 1)) * side + round(east * (side - 1))));
  }

  /** Gives each void the inverse-distance mean of the nearest height in each of four directions. */
  private int fillVoids() {
    int[] places = IntStream.range(0, heights.length).filter(i -> heights[i] == VOID).toArray();
    float[] sums = new float[places.length];
    float[] weights = new float[places.length];
    for (int line = 0; line < side; line++) {
      int[][] sweeps = {
        {line * side, 1},
        {line * side + side - 1, -1},
        {line, side},
        {(side - 1) * side + line, -side}
      };
      for (int[] sweep : sweeps) {
        int known = -1;
        for (int step = 0, i = sweep[0]; step < side; step++, i += sweep[1]) {
          if (heights[i] != VOID) {
            known = i;
          } else if (known >= 0) {
            int slot = Arrays.binarySearch(places, i);
            float weight = (float) sweep[1] / (i - known);
            sums[slot] += weight * heights[known];
            weights[slot] += weight;
          }
        }
      }
    }
    int count = 0;
    for (int slot = 0; slot < places.length; slot++) {
      if (weights[slot] > 0) {
        heights[places[slot]] = (short) round(sums[slot] / weights[slot]);
        filled.set(places[slot]);
        count++;
      }
    }
    return count;
  }
}
