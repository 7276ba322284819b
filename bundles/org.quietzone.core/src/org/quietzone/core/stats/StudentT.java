package org.quietzone.core.stats;

import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.Arrays;

/** Student's t test of a mean. */
public final class StudentT {
  private StudentT() {}

  /**
   * The one-sided confidence, 0.5 to 1, that the values' true mean is on the side of the limit
   * where it was found. With no scatter it is 1, unless the mean is the limit itself.
   */
  public static double confidence(double[] values, double limit) {
    int n = values.length;
    double mean = Arrays.stream(values).average().orElseThrow();
    double variance = Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / (n - 1);
    return abs(mean - limit) < 1e-12
        ? 0.5
        : cumulative(abs(mean - limit) / sqrt(variance / n), n - 1);
  }

  /** The distribution function, by its finite series for whole degrees of freedom. */
  static double cumulative(double t, int degrees) {
    double angle = atan(t / sqrt(degrees));
    double cosine = cos(angle);
    boolean odd = degrees % 2 == 1;
    double term = odd ? cosine : 1;
    double sum = 0;
    for (int k = odd ? 3 : 2; k <= degrees; k += 2) {
      sum += term;
      term *= cosine * cosine * (k - 1) / k;
    }
    return 0.5 + (odd ? (angle + sin(angle) * sum) / Math.PI : sin(angle) * sum / 2);
  }
}
