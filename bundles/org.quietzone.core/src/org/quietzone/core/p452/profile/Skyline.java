package org.quietzone.core.p452.profile;

/**
 * What a search of the ground finds for one path. Distances are from the transmitter, and slopes in
 * m/km. A search refills it, and {@link PathFit} reads it.
 */
public final class Skyline {
  /**
   * S<sub>tim</sub> − S<sub>tr</sub> on bare terrain and the median Earth: positive if the ray is
   * cut.
   */
  public double obstructionSlope;

  /** The transmitter's horizon there; in line of sight, the point of largest ν. */
  public double txKm;

  /** Its height above the sea. */
  public double txM;

  /**
   * The receiver's horizon, but never before the transmitter's: rounding can cross the two where
   * terrain grazes the direct ray.
   */
  public double rxKm;

  /** Its height above the sea. */
  public double rxM;

  /**
   * α<sub>t</sub> of equation (151), on a flat Earth. The next two are set only if it is positive.
   */
  public double flatTxSlope;

  /** α<sub>r</sub>. */
  public double flatRxSlope;

  /** h<sub>obs</sub>. */
  public double flatObstructionM;

  /** Bullington's equivalent knife edge as ν√λ, with clutter, on the median Earth. */
  public double medianEdge;

  /** The same on the Earth of radius a<sub>β</sub>. */
  public double betaEdge;
}
