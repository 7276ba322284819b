package org.quietzone.core.p452.radial;

import org.quietzone.core.p452.profile.Peaks;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.p452.profile.ProfileHorizons;

/**
 * Follows a radial outward over an Earth of one radius, with a running maximum and a convex hull,
 * and so can name the points that may be a receiver's horizons without rescanning the profile.
 */
final class HorizonSearch {

  /** The hull of the points taken in, with the curve of the Earth taken off their heights. */
  final Hull hull = new Hull();

  /** 500/a, in m/km². */
  private final double curvature;

  private final boolean withClutter;
  private final Peaks peaks;

  /** Searches the radial itself for the largest ν, which the hull cannot give. */
  private final ProfileHorizons horizons;

  /** The radial that is being followed. */
  private Profile profile = Profile.UNSET;

  /** h<sub>ts</sub>. */
  private double txM;

  /** The highest point so far, as seen from the transmitter. */
  private int txHorizon;

  /** The slope up to it, in m/km. */
  private double txHorizonSlope;

  HorizonSearch(double radiusKm, boolean withClutter) {
    this.withClutter = withClutter;
    peaks = new Peaks(withClutter);
    horizons = new ProfileHorizons(radiusKm, peaks);
    curvature = 500 / radiusKm;
  }

  void start(Profile radial, double antennaM) {
    profile = radial;
    txM = antennaM;
    txHorizonSlope = Double.NEGATIVE_INFINITY;
    hull.clear(radial.size());
    peaks.start(radial);
  }

  /** Takes in so many points, too far from the receiver for it to affect their clutter. */
  void extend(int[] points, int count) {
    for (int k = 0; k < count; k++) {
      int i = points[k];
      double x = profile.distanceKm(i);
      double y =
          profile.heightM(i)
              + (withClutter && x >= ProfileHorizons.CLEARING_KM ? profile.clutterM(i) : 0)
              - curvature * x * x;
      if (y - txM > txHorizonSlope * x) {
        txHorizonSlope = (y - txM) / x;
        txHorizon = i;
      }
      hull.add(i, x, y);
    }
  }

  /** The highest point taken in, as seen from the transmitter. */
  int txHorizon() {
    return txHorizon;
  }

  /** The same from a receiver, its antenna so high above the sea. */
  int rxHorizon(int point, double rxM) {
    double d = profile.distanceKm(point);
    return hull.tangentFrom(d, rxM - curvature * d * d);
  }

  /** The point of largest ν; or, if the transmitter's horizon cuts the ray, that point. */
  int pointOfLargestNu(int point, double rxM, double perKm) {
    double raySlope = (rxM - txM) * perKm - curvature * profile.distanceKm(point);
    if (txHorizonSlope > raySlope) {
      return txHorizon;
    }
    peaks.reach(profile, point);
    horizons.place(profile, point, txM, rxM);
    return horizons.pointOfLargestNu(raySlope);
  }
}
