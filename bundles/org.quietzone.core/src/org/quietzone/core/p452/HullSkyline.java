package org.quietzone.core.p452;

import static java.lang.Math.max;

import org.eclipse.jdt.annotation.Nullable;

/** A skyline that keeps convex hulls, so that moving the receiver outward rescans nothing. */
final class HullSkyline extends Skyline {
  private final Hull tilted;
  private @Nullable Hull bare;

  HullSkyline(Profile profile, double txM, double radiusKm, boolean withClutter) {
    super(profile, txM, radiusKm, withClutter);
    tilted = new Hull(profile.x, profile.size());
  }

  @Override
  void settle(int point) {
    tilted.add(point, tiltedM(point));
  }

  @Override
  int rxHorizon(double rxM) {
    double rx = tiltedRxM(rxM);
    int onHull = settled == 1 ? 1 : tilted.tangentFrom(profile.x[end], rx);
    return rxHorizonFrom(onHull, settled, rx);
  }

  /** Quick because {@code first}, a horizon of the transmitter, seldom changes between calls. */
  @Override
  double highestAbove(double slope, int first, int last) {
    if (first == last) {
      return super.highestAbove(slope, first, last);
    }
    Hull hull = bare;
    if (hull == null) {
      hull = new Hull(profile.x, profile.size());
      bare = hull;
    }
    if (hull.first() != first) {
      hull.clear();
    }
    for (int i = max(first, hull.last() + 1); i <= last; i++) {
      hull.add(i, profile.h[i]);
    }
    return hull.highestAbove(slope, last);
  }
}
