package org.quietzone.core.api;

/**
 * The ground round an observatory, by km east and north of it in its azimuthal equidistant plane.
 * It is asked from several threads at once.
 */
@FunctionalInterface
public interface Landscape {
  /** The height above sea level, in m. At sea it is not asked for. */
  double heightM(double eastKm, double northKm);

  /** The radio-climatic zone; inland unless overridden. No block stands at sea. */
  default TerrainProfile.Ground ground(double eastKm, double northKm) {
    return TerrainProfile.Ground.INLAND;
  }

  /** The height of buildings or trees, in m; none unless overridden. */
  default double clutterM(double eastKm, double northKm) {
    return 0;
  }

  /** The spacing of a profile's points, in km; 0.09 unless overridden. */
  default double stepKm() {
    return 0.09;
  }
}
