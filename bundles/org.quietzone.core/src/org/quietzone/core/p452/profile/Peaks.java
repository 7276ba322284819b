package org.quietzone.core.p452.profile;

import static java.lang.Math.max;

/**
 * The highest ground, and the highest clutter top, in each block of 16 and of 256 points of a
 * profile. A search passes over a block whose peak could not beat the best point so far.
 */
public final class Peaks {
  public static final int SMALL = 16;
  static final int LARGE = SMALL * SMALL;

  /** The peak of each block of {@link #SMALL} points, in m above sea level. */
  double[] small = new double[0];

  /** The same for blocks of {@link #LARGE} points. */
  double[] large = new double[0];

  final boolean withClutter;

  /** How many small blocks have been worked out. */
  private int done;

  /** The points before this one are in blocks whose peaks are known. */
  int known;

  public Peaks(boolean withClutter) {
    this.withClutter = withClutter;
  }

  /** The first point of the small block that holds a point. */
  static int blockStart(int point) {
    return point & -SMALL;
  }

  public void start(Profile profile) {
    if (small.length < profile.size() / SMALL) {
      small = new double[profile.size() / SMALL];
      large = new double[profile.size() / LARGE];
    }
    done = 0;
    known = 0;
  }

  /** No point of the small block that holds a point is above this. */
  public double atMostM(int point) {
    return point < known ? small[point / SMALL] : Double.POSITIVE_INFINITY;
  }

  /** Works out the blocks that end before a point. */
  public void reach(Profile profile, int end) {
    for (; (done + 1) * SMALL <= end; done++) {
      small[done] =
          highest(profile.h, done * SMALL)
              + (withClutter ? max(0, highest(profile.clutter, done * SMALL)) : 0);
      if (done % SMALL == SMALL - 1) {
        large[done / SMALL] = highest(small, done + 1 - SMALL);
      }
    }
    known = done * SMALL;
  }

  /**
   * The highest of one block of values. Two running maxima let the processor work on both at once.
   */
  private static double highest(double[] values, int first) {
    double even = values[first];
    double odd = values[first + 1];
    for (int i = 2; i < SMALL; i += 2) {
      even = max(even, values[first + i]);
      odd = max(odd, values[first + i + 1]);
    }
    return max(even, odd);
  }
}
