package org.quietzone.core.f1766;

import static java.lang.Math.round;

/**
 * A telescope's gain, averaged over an observation, as tables for the Monte Carlo's inner loop.
 * Azimuths are whole steps of a turn, and a power of two of them, so that a mask wraps them round.
 */
public interface DishGain {
  int AZIMUTH_BITS = 14;
  int AZIMUTHS = 1 << AZIMUTH_BITS;

  /** The gains, as ratios, towards a wave from an elevation. {@link #ratio} finds one of them. */
  float[] towards(double arrivalDeg);

  /** Where the gains start in such a table, for a dish that points to an azimuth. */
  int row(int pointing);

  /** A row has one gain for every 2<sup>n</sup> steps of azimuth. This is n. */
  int coarseBits();

  static int step(double azimuthDeg) {
    return (int) round(azimuthDeg / 360 * AZIMUTHS);
  }

  /** The gain in a table towards one azimuth, for a dish that points to another. */
  default float ratio(float[] table, int azimuth, int pointing) {
    return table[
        row(pointing & AZIMUTHS - 1) + ((azimuth - pointing & AZIMUTHS - 1) >> coarseBits())];
  }
}
