package org.quietzone.core.site;

import static java.lang.Math.toDegrees;

import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.p452.radial.SidePoints;

/** The ground round a site, as the calculations need it. Safe to use from several threads. */
public interface Surroundings {
  double siteLatitudeDeg();

  /** The spacing that profiles should have: about the terrain's own resolution. */
  double stepKm();

  /** Refills a profile with {@code steps + 1} points along the geodesic that leaves the site. */
  void sample(double azimuthDeg, double stepKm, int steps, Profile into);

  /**
   * A view for one thread to map with. This one samples a path of one step for each point beside a
   * radial.
   */
  default Swath swath() {
    Profile scratch = new Profile();
    return new Swath() {
      private double radialDeg;

      @Override
      public void sample(double azimuthDeg, double stepKm, int steps, Profile into) {
        radialDeg = azimuthDeg;
        Surroundings.this.sample(azimuthDeg, stepKm, steps, into);
      }

      @Override
      public void beside(SidePoints places) {
        for (int i = 0; i < places.size(); i++) {
          Surroundings.this.sample(
              radialDeg + toDegrees(places.turnRad(i)), places.distanceKm(i), 1, scratch);
          places.setHeight(i, scratch.heightM(1));
          places.setClutter(i, scratch.clutterM(1));
        }
      }
    };
  }
}
