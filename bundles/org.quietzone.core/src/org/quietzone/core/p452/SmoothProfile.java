package org.quietzone.core.p452;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

/**
 * A profile of zero heights at the distances of the real one, for the delta-Bullington correction.
 * Its maxima are taken over those points, as the validation data require. Each has a single peak,
 * so few points need testing.
 *
 * @param curvature 500 over the Earth's radius in km
 */
record SmoothProfile(double[] x, int n, double txM, double rxM, double curvature) {
  /** Bullington's equivalent knife edge as ν√λ. */
  double bullingtonEdge() {
    double d = x[n];
    int t = pointBefore(sqrt(txM / curvature));
    double txExcess = max(aboveRay(t) / x[t], aboveRay(t + 1) / x[t + 1]);
    if (txExcess >= 0) {
      int r = pointBefore(d - sqrt(rxM / curvature));
      double rxExcess = max(aboveRay(r) / (d - x[r]), aboveRay(r + 1) / (d - x[r + 1]));
      return Diffraction.edgeWhereRaysCross(d, txExcess, rxExcess);
    }
    int low = 1;
    int high = n - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (edge(middle + 1) > edge(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return edge(low);
  }

  private double edge(int i) {
    return Diffraction.edge(x[n], x[i], aboveRay(i));
  }

  private double aboveRay(int i) {
    double d = x[n];
    return curvature * x[i] * (d - x[i]) - (txM * (d - x[i]) + rxM * x[i]) / d;
  }

  /** The first of the two interior points that lie round a distance, or nearest to it. */
  private int pointBefore(double km) {
    int i = (int) max(1, min(n - 2, km / x[n] * n));
    while (i > 1 && x[i] > km) {
      i--;
    }
    while (i < n - 2 && x[i + 1] < km) {
      i++;
    }
    return i;
  }
}
