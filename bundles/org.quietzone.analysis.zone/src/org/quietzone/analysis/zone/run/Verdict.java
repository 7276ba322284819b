package org.quietzone.analysis.zone.run;

/** What a zone analysis concludes. */
public enum Verdict {
  /** The search found a zone that protects the site and leaves some deployment. */
  ZONE_FOUND,
  /** The site is protected with every block transmitting, however near one stands. */
  NO_ZONE_NEEDED,
  /** The site is protected only when no block is left. */
  NONE_SUFFICES,
  /** No block could transmit, so nothing was tested. */
  EMPTY_DEPLOYMENT,
  /** The zone that was given protects the site. */
  PROTECTED,
  /** The zone holds on the study's own lattice, but is not shown to hold in the real world. */
  PROTECTED_ON_LATTICE_ONLY,
  /** The zone that was given does not protect the site. */
  NOT_PROTECTED;

  /** Whether there is a limit, and a P<sub>ob</sub> for it. */
  public boolean hasLimit() {
    return this != NONE_SUFFICES && this != EMPTY_DEPLOYMENT;
  }

  /** Whether nothing was found against the outline. Only a shown claim says that it protects. */
  public boolean protects() {
    return this == ZONE_FOUND || this == NO_ZONE_NEEDED || this == PROTECTED;
  }
}
