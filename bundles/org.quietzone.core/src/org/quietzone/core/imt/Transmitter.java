package org.quietzone.core.imt;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/** What a sector radiates towards the horizon while it is on, in mW/MHz and before clutter. */
public interface Transmitter {
  /**
   * Its e.i.r.p. for one user.
   *
   * @param azimuthDeg the telescope's, from the sector's bearing
   * @param random uniform numbers between 0 and 1, ends excluded
   */
  double draw(double azimuthDeg, DoubleSupplier random);

  /** The same towards an elevation. Only a station that stands still has one of its own. */
  default double draw(double azimuthDeg, double elevationDeg, DoubleSupplier random) {
    return draw(azimuthDeg, random);
  }

  /** The mean of that over all users, by azimuth. It takes a moment to make. */
  DoubleUnaryOperator meanByAzimuth();
}
