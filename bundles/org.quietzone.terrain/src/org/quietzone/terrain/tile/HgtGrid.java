package org.quietzone.terrain.tile;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.round;
import static java.lang.Math.sqrt;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;
import org.quietzone.gis.raster.RasterHeights;

/** The heights of one .hgt tile: big-endian 16-bit rows from north to south, edges included. */
public final class HgtGrid {
  static final int MAX_BYTES = 2 * 7201 * 7201;

  private static final short VOID = Short.MIN_VALUE;

  /** The spacings that tiles are made in, from 0.5″ to 30″, as heights on a side. */
  private static final List<Integer> SIDES =
      List.of(121, 241, 301, 361, 401, 601, 721, 901, 1201, 1801, 2401, 3601, 7201);

  /** More impossible heights than one in so many are no stray spikes. */
  private static final int HEIGHTS_PER_SPIKE = 100;

  private static final int HEIGHTS_PER_PIECE = 1 << 16;

  private static final int FRACTION_BITS = 23;

  private final int side;
  private final double stepsAcross;
  private final int voids;
  private final short[] heights;
  private final BitSet filled = new BitSet();

  /** Takes over the heights that {@link #readHeights} gave. */
  HgtGrid(short[] heights, String source) {
    this.heights = heights;
    side = (int) round(sqrt(heights.length));
    stepsAcross = (double) (side - 1) * (1 << FRACTION_BITS);
    int count = markVoids(source);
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

  /** Reads a tile of so many bytes piece by piece, so that it is never in memory twice. */
  static short[] readHeights(InputStream in, long bytes, String source) throws IOException {
    if (SIDES.stream().noneMatch(side -> bytes == 2L * side * side)) {
      throw new InputException(
          Text.format(
              "%s is not a whole, square .hgt tile, such as one of 1201, 3601 or at most 7201 heights a side: it has %s bytes. Get a fresh copy, or convert a tile of another layout with gdal_translate.",
              source, bytes > MAX_BYTES ? "more than " + MAX_BYTES : Long.toString(bytes)));
    }
    short[] heights = new short[(int) (bytes / 2)];
    byte[] piece = new byte[2 * HEIGHTS_PER_PIECE];
    for (int first = 0; first < heights.length; first += HEIGHTS_PER_PIECE) {
      int count = min(HEIGHTS_PER_PIECE, heights.length - first);
      if (in.readNBytes(piece, 0, 2 * count) < 2 * count) {
        throw new EOFException("heights are missing at its end");
      }
      ByteBuffer.wrap(piece).asShortBuffer().get(heights, first, count);
    }
    return heights;
  }

  /** The number of heights on a side. */
  public int side() {
    return side;
  }

  /** How many heights were voids, and have been filled. */
  public int voids() {
    return voids;
  }

  /**
   * Makes voids of the impossible heights, which are other marks or spikes, and counts all voids.
   */
  private int markVoids(String source) {
    boolean swapped = smootherSwapped();
    int count = 0;
    int spikes = 0;
    for (int i = 0; i < heights.length; i++) {
      int height = heights[i];
      if (height >= (int) RasterHeights.HIGHEST_M
          || height <= -9999 && !RasterHeights.possible(height)) {
        spikes += abs(height) < Short.MAX_VALUE && height != -9999 ? 1 : 0;
        heights[i] = VOID;
        count++;
      }
    }
    if (swapped || spikes > heights.length / HEIGHTS_PER_SPIKE) {
      throw new InputException(
          source
              + " has heights that no ground has. Its byte order may be wrong, or its unit: a .hgt tile holds big-endian metres. Get a fresh copy, or export it as a GeoTIFF.");
    }
    return count;
  }

  /** Low ground with its bytes swapped has possible heights, but in steps of 256 m. */
  private boolean smootherSwapped() {
    long asRead = 0;
    long swapped = 0;
    int steps = 0;
    for (int i = 1; i < heights.length; i += 101) {
      if (heights[i] != heights[i - 1] && heights[i] != VOID && heights[i - 1] != VOID) {
        asRead += abs(heights[i] - heights[i - 1]);
        swapped += abs(Short.reverseBytes(heights[i]) - Short.reverseBytes(heights[i - 1]));
        steps++;
      }
    }
    return steps >= 50 && asRead > 20 * swapped;
  }

  /** The bilinear height at fractions of the tile north and east of its south-west corner. */
  public double heightM(double north, double east) {
    // In fixed point, since turning integers into doubles is what takes longest here.
    long y = (long) ((1 - north) * stepsAcross);
    long x = (long) (east * stepsAcross);
    return heightAt(y, x) * (1.0 / (1L << 2 * FRACTION_BITS));
  }

  /** This and its parts are short, so that the compiler puts them into their callers' loops. */
  private long heightAt(long y, long x) {
    int row = min(side - 2, (int) (y >> FRACTION_BITS));
    int column = min(side - 2, (int) (x >> FRACTION_BITS));
    return between(row * side + column, fraction(x, column), fraction(y, row));
  }

  private static long fraction(long place, int whole) {
    return place - ((long) whole << FRACTION_BITS);
  }

  private long between(int i, long right, long down) {
    long top = part(heights[i], heights[i + 1], right);
    return part(top, part(heights[i + side], heights[i + side + 1], right), down);
  }

  private static long part(long from, long to, long share) {
    return (from << FRACTION_BITS) + share * (to - from);
  }

  /** Whether the nearest height was a void. */
  public boolean wasVoid(double north, double east) {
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
