package org.quietzone.core.p452;

/**
 * What the profile analysis finds for one end of a path.
 *
 * @param antennaM antenna above sea level, h<sub>ts</sub> or h<sub>rs</sub>
 * @param angleMrad horizon elevation, θ<sub>t</sub> or θ<sub>r</sub>
 * @param distanceKm distance to the horizon, d<sub>lt</sub> or d<sub>lr</sub>
 * @param smoothEarthM smooth-earth surface for diffraction, h<sub>std</sub> or h<sub>srd</sub>
 * @param effectiveHeightM antenna height for ducting, h<sub>te</sub> or h<sub>re</sub>
 * @param coastKm distance over land to the coast, d<sub>ct</sub> or d<sub>cr</sub>
 */
public record Horizon(
    double antennaM,
    double angleMrad,
    double distanceKm,
    double smoothEarthM,
    double effectiveHeightM,
    double coastKm) {
  /** The antenna above the smooth earth, equations (38) and (39). */
  double diffractionHeightM() {
    return antennaM - smoothEarthM;
  }

  Horizon withCoastAt(double km) {
    return new Horizon(antennaM, angleMrad, distanceKm, smoothEarthM, effectiveHeightM, km);
  }
}
