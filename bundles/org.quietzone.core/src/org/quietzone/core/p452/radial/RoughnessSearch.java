package org.quietzone.core.p452.radial;

import static java.lang.Math.max;

import org.quietzone.core.p452.profile.Profile;

/**
 * The highest ground of a radial between a path's horizons, for equation (157). Quick because the
 * first, a horizon of the transmitter, seldom changes between receivers.
 */
final class RoughnessSearch {
  /** The hull of the ground from the transmitter's horizon on. */
  private final Hull hull = new Hull();

  private Profile radial = Profile.UNSET;

  void start(Profile next) {
    radial = next;
    hull.clear(next.size());
  }

  /** The largest {@code h - slope * x} from one point to another; −∞ if there are none. */
  double highest(double slope, int first, int last) {
    if (first > last) {
      return Double.NEGATIVE_INFINITY;
    }
    extend(first, last);
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = first; i < hull.first() && i <= last; i++) {
      highest = max(highest, aboveM(i, slope));
    }
    return last < hull.first() ? highest : max(highest, highestOnHull(slope, last));
  }

  private double aboveM(int point, double slope) {
    return radial.heightM(point) - slope * radial.distanceKm(point);
  }

  /**
   * Makes the hull reach {@code last}. A pixel's horizon wavers between neighbours, so a hull that
   * starts up to two points after {@code first} is kept.
   */
  private void extend(int first, int last) {
    if (hull.first() < first || hull.first() > first + 2) {
      hull.clear(0);
    }
    for (int i = hull.last() < 0 ? first : hull.last() + 1; i <= last; i++) {
      hull.add(i, radial.distanceKm(i), radial.heightM(i));
    }
  }

  /** The largest {@code h - slope * x} from the start of the hull up to a point. */
  private double highestOnHull(double slope, int last) {
    double overall = hull.highestAbove(slope);
    if (hull.summit() <= last) {
      return overall;
    }
    // The summit is too far, so climb back along the hull as it stood when the last point arrived.
    double climbed = Double.NEGATIVE_INFINITY;
    for (int i = last; i >= 0 && aboveM(i, slope) >= climbed; i = hull.before(i)) {
      climbed = aboveM(i, slope);
    }
    return climbed;
  }
}
