package org.quietzone.core.p452;

/** The analysis of paths along one profile. Successive receivers must not come nearer. */
public interface PathScan {
  /** The path from the profile's first point to another. */
  PathGeometry to(int point);
}
