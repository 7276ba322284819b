package org.quietzone.core.p452;

/** What the profile analysis finds for one end of a path. */
public final class Horizon {
  double antennaM;
  double angleMrad;
  double distanceKm;
  double smoothEarthM;
  double effectiveHeightM;

  /** The distance over land to the coast, d<sub>ct</sub> or d<sub>cr</sub>. */
  double coastKm;

  Horizon() {}

  /** The antenna above sea level, h<sub>ts</sub> or h<sub>rs</sub>. */
  public double antennaM() {
    return antennaM;
  }

  /** The horizon's elevation, θ<sub>t</sub> or θ<sub>r</sub>. */
  public double angleMrad() {
    return angleMrad;
  }

  /** The distance to the horizon, d<sub>lt</sub> or d<sub>lr</sub>. */
  public double distanceKm() {
    return distanceKm;
  }

  /** The smooth-earth surface for diffraction, h<sub>std</sub> or h<sub>srd</sub>. */
  public double smoothEarthM() {
    return smoothEarthM;
  }

  /** The antenna's height for ducting, h<sub>te</sub> or h<sub>re</sub>. */
  public double effectiveHeightM() {
    return effectiveHeightM;
  }

  /** The antenna above the smooth earth, equations (38) and (39). */
  double diffractionHeightM() {
    return antennaM - smoothEarthM;
  }
}
