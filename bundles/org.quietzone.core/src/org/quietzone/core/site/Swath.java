package org.quietzone.core.site;

import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.p452.radial.SidePoints;

/** One thread's view of the ground along one radial at a time, and just beside it. */
public interface Swath {
  /** As {@link Surroundings#sample}. The radial is then the one that {@link #beside} refers to. */
  void sample(double azimuthDeg, double stepKm, int steps, Profile into);

  /** Gives places beside the radial their ground. */
  void beside(SidePoints places);
}
