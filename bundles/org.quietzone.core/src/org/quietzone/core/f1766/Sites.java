package org.quietzone.core.f1766;

import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * The sites of a network that is built once. Their number, bearings and clutter stay as they are
 * from one observation to the next.
 */
public interface Sites {
  /** What one site emits as it was built. Only its beams and its load still vary. */
  record Site(Emission free, Emission restricted) {}

  /** A block's mean power towards an elevation, over that towards 0°. */
  double gainTowards(double elevationDeg);

  /**
   * Builds the sites of one block.
   *
   * @param elevationDeg at which their paths to the telescope leave them
   * @param random uniform numbers between 0 and 1, ends excluded
   */
  List<Site> build(double elevationDeg, DoubleSupplier random);
}
