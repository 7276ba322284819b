package org.quietzone.core.site;

import org.quietzone.core.p452.Profile;

/** The ground round a site, as the calculations need it. Safe to use from several threads. */
public interface Surroundings {
  double siteLatitudeDeg();

  /** The spacing that profiles should have: about the terrain's own resolution. */
  double stepKm();

  /** Refills a profile with {@code steps + 1} points along the geodesic that leaves the site. */
  void sample(double azimuthDeg, double stepKm, int steps, Profile into);
}
