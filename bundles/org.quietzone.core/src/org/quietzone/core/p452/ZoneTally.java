package org.quietzone.core.p452;

import static java.lang.Math.max;
import static java.lang.Math.min;

/** Adds up a profile's zones as it grows. A point owns the ground half-way to its neighbours. */
final class ZoneTally {
  private double seaKm;
  private double landRunKm;
  private double inlandRunKm;
  private double longestLandKm;
  private double longestInlandKm;
  private double firstSeaKm = Double.POSITIVE_INFINITY;
  private double lastSeaKm = Double.NEGATIVE_INFINITY;

  /** Takes in the step from point {@code i - 1} to point {@code i}. */
  void step(Profile profile, int i) {
    double middle = (profile.x[i - 1] + profile.x[i]) / 2;
    cover(profile.zone[i - 1], profile.x[i - 1], middle);
    cover(profile.zone[i], middle, profile.x[i]);
  }

  private void cover(ClimateZone zone, double fromKm, double toKm) {
    double length = toKm - fromKm;
    if (zone == ClimateZone.SEA) {
      seaKm += length;
      firstSeaKm = min(firstSeaKm, fromKm);
      lastSeaKm = toKm;
    }
    landRunKm = zone == ClimateZone.SEA ? 0 : landRunKm + length;
    inlandRunKm = zone == ClimateZone.INLAND ? inlandRunKm + length : 0;
    longestLandKm = max(longestLandKm, landRunKm);
    longestInlandKm = max(longestInlandKm, inlandRunKm);
  }

  PathClimate climate(double lengthKm, double centreLatitudeDeg) {
    return new PathClimate(
        min(1, seaKm / lengthKm), longestLandKm, longestInlandKm, centreLatitudeDeg);
  }

  double coastFromStartKm() {
    return firstSeaKm;
  }

  double coastFromEndKm(double lengthKm) {
    return lengthKm - lastSeaKm;
  }
}
