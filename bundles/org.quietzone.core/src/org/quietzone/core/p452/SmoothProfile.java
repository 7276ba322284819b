package org.quietzone.core.p452;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

/**
 * A profile of zero heights at the distances of the real one, for the delta-Bullington correction.
 * Its maxima are taken over those points, as the validation data require. Each has a single peak,
 * so few points need testing.
 */
final class SmoothProfile {
  private static final int NEAR = 8;

  private final double curvature;
  private final double perCurvature;
  private final double clearEdge;
  private double[] x = new double[0];
  private int n;

  /** The path's length over the profile's. */
  private double stretch;

  private double txM;

  /** The ray's fall below the chord of the Earth, less the bulge's own term, for each km. */
  private double slope;

  /** The point of largest ν for the last receiver, or 0. */
  private int worst;

  SmoothProfile(double radiusKm, double wavelengthM) {
    clearEdge = 0.79 * sqrt(wavelengthM / 0.002);
    curvature = 500 / radiusKm;
    perCurvature = radiusKm / 500;
  }

  void start(Profile profile) {
    x = profile.x;
    worst = 0;
  }

  /**
   * Bullington's equivalent knife edge as ν√λ, of a path that ends at or beside a point; −∞ if it
   * is clear.
   */
  double bullingtonEdge(int point, PathGeometry path, double perKm) {
    double d = path.lengthKm;
    double txHeightM = path.tx.diffractionHeightM();
    double rxHeightM = path.rx.diffractionHeightM();
    // No point has ν above this bound. Below −0.79 both L_bulls and L_dsph are 0, and need no work.
    if ((2 * sqrt(txHeightM * rxHeightM) * perKm - 0.5 * curvature * d) * sqrt(d) > clearEdge) {
      return Double.NEGATIVE_INFINITY;
    }
    stretch = d / x[point];
    n = point;
    txM = txHeightM;
    slope = curvature * d - (rxHeightM - txHeightM) * perKm;
    int t = pointBefore(sqrt(txHeightM * perCurvature), perKm);
    double txExcess = max(aboveRay(t) / km(t), aboveRay(t + 1) / km(t + 1));
    if (txExcess >= 0) {
      int r = pointBefore(d - sqrt(rxHeightM * perCurvature), perKm);
      return Diffraction.edgeWhereRaysCross(
          d, txExcess, max(aboveRay(r) / (d - km(r)), aboveRay(r + 1) / (d - km(r + 1))));
    }
    worst = peak();
    return Diffraction.edge(d, km(worst), aboveRay(worst));
  }

  /** Bisects, unless the peak is where it was for the last receiver, or one point on. */
  private int peak() {
    int low = 1;
    int high = n - 1;
    if (worst > 1 && worst + 2 < n) {
      if (!rises(worst)) {
        high = worst;
        low = rises(worst - 1) ? worst : low;
      } else {
        low = worst + 1;
        high = rises(low) ? high : low;
      }
    }
    // Otherwise it has seldom gone far.
    if (high - low > 2 * NEAR && worst > 0) {
      if (low == 1 && rises(high - NEAR)) {
        low = high - NEAR + 1;
      } else if (low > 1 && !rises(low + NEAR)) {
        high = low + NEAR;
      }
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rises(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Whether ν, which is negative all along, is larger at the next point. */
  private boolean rises(int i) {
    double here = aboveRay(i);
    double next = aboveRay(i + 1);
    return next * next * km(i) * (km(n) - km(i)) < here * here * km(i + 1) * (km(n) - km(i + 1));
  }

  private double km(int i) {
    return x[i] * stretch;
  }

  private double aboveRay(int i) {
    return (slope - curvature * km(i)) * km(i) - txM;
  }

  /** The first of the two interior points that lie round a distance, or nearest to it. */
  private int pointBefore(double km, double perKm) {
    int i = max(1, min(n - 2, (int) (km * perKm * n)));
    while (i > 1 && km(i) > km) {
      i--;
    }
    while (i < n - 2 && km(i + 1) < km) {
      i++;
    }
    return i;
  }
}
