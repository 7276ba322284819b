package org.quietzone.core;

/** Look-ups in tables. */
public final class Interpolation {
  private Interpolation() {}

  /**
   * Interpolates between rows whose {@code xs} never fall, and holds the end values beyond them.
   * Where several rows share an x, the last one holds from there on.
   */
  public static double linear(double[] xs, double[] ys, double x) {
    int low = 0;
    int high = xs.length - 1;
    if (x >= xs[high]) {
      return ys[high];
    }
    if (x < xs[0]) {
      return ys[0];
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (xs[middle] <= x) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return ys[low] + (ys[high] - ys[low]) * (x - xs[low]) / (xs[high] - xs[low]);
  }
}
