package org.quietzone.core.antenna;

/** The gain of a dish that is symmetric about its axis. */
public interface Pattern {
  /** The gain at an angle from the axis, 0° to 180°. */
  double gainDbi(double offAxisDeg);
}
