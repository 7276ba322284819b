package org.quietzone.core.p452;

/** The ground under a receiver's own path, which leaves the transmitter just beside a profile. */
public interface OwnGround {
  /** The path's length over that of the profile up to the receiver's point: about 1. */
  double stretch();

  /** Appends the path's point at a distance. Its zone is not used. */
  void sample(double distanceKm, Profile into);
}
