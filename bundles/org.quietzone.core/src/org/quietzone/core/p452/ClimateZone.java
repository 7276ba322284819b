package org.quietzone.core.p452;

/** The radio-climatic zones of P.452, in the order of their numbers 1 to 3. */
public enum ClimateZone {
  /** A1: land below 100 m within 50 km of the sea. */
  COASTAL,
  /** A2. */
  INLAND,
  /** B. */
  SEA
}
