package org.quietzone.core.site;

import org.quietzone.core.p452.Profile;

/** One thread's view of the ground along one radial at a time, and just beside it. */
public interface Swath {
  /** As {@link Surroundings#sample}. The radial is then the one that {@link #beside} refers to. */
  void sample(double azimuthDeg, double stepKm, int steps, Profile into);

  /**
   * Appends a point of a path that leaves the site at a small angle, clockwise, from the radial.
   * Its zone means nothing.
   */
  void beside(double turnRad, double distanceKm, Profile into);
}
