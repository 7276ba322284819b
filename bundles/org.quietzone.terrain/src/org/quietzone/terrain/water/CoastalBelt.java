package org.quietzone.terrain.water;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.BitSet;
import org.quietzone.core.Position;
import org.quietzone.gis.SitePlane;
import org.quietzone.gis.Track;
import org.quietzone.io.cache.BlockCache;

/**
 * Which points of a site's plane are within 50 km of the sea or a large lake, to the nearest
 * kilometre.
 */
public final class CoastalBelt {
  private static final int REACH_KM = 50;
  private static final int PATCH_KM = 256;

  /** Enough patches to span the Earth, and odd so that the site is in the middle of one. */
  private static final int PATCHES = 161;

  private static final int ORIGIN_KM = PATCHES * PATCH_KM / 2;

  private final SitePlane plane;
  private final LandMask land;
  private final BlockCache<BitSet> patches =
      new BlockCache<>(PATCHES * PATCHES, 16 << 20, this::survey, bits -> bits.size() / 8);

  public CoastalBelt(SitePlane plane, LandMask land) {
    this.plane = plane;
    this.land = land;
  }

  public boolean holds(double eastKm, double northKm) {
    return holdsCell(cell(eastKm), cell(northKm));
  }

  /** Whether every point of the box between two corners is in the belt, or every one is out. */
  public boolean allAre(
      boolean within, double eastKm, double northKm, double toEastKm, double toNorthKm) {
    int right = cell(max(eastKm, toEastKm));
    int top = cell(max(northKm, toNorthKm));
    for (int y = cell(min(northKm, toNorthKm)); y <= top; y++) {
      for (int x = cell(min(eastKm, toEastKm)); x <= right; x++) {
        if (holdsCell(x, y) != within) {
          return false;
        }
      }
    }
    return true;
  }

  private static int cell(double km) {
    return (int) (km + ORIGIN_KM);
  }

  private boolean holdsCell(int x, int y) {
    return patches
        .get(y / PATCH_KM * PATCHES + x / PATCH_KM)
        .get(y % PATCH_KM * PATCH_KM + x % PATCH_KM);
  }

  private BitSet survey(int patch) {
    int side = PATCH_KM + 2 * REACH_KM;
    double west = patch % PATCHES * PATCH_KM - ORIGIN_KM - REACH_KM + 0.5;
    double south = patch / PATCHES * PATCH_KM - ORIGIN_KM - REACH_KM + 0.5;
    BitSet near = new BitSet(PATCH_KM * PATCH_KM);
    for (int y = 0; y < side; y++) {
      double northKm = south + y;
      Track row = new Track(km -> plane.toPosition(km, northKm));
      int seaFrom = -1;
      for (int x = 0; x <= side; x++) {
        boolean sea = x < side && isSea(row.at(west + x));
        if (sea && seaFrom < 0) {
          seaFrom = x;
        } else if (!sea && seaFrom >= 0) {
          widen(near, seaFrom - REACH_KM, x - 1 - REACH_KM, y - REACH_KM);
          seaFrom = -1;
        }
      }
    }
    return near;
  }

  private boolean isSea(Position place) {
    return !land.isLand(place.latitudeDeg(), place.longitudeDeg())
        || LargeLake.at(place.latitudeDeg(), place.longitudeDeg()).isPresent();
  }

  /** Marks all that is within reach of one row's stretch of sea. */
  private static void widen(BitSet near, int firstX, int lastX, int seaY) {
    for (int y = max(0, seaY - REACH_KM); y <= min(PATCH_KM - 1, seaY + REACH_KM); y++) {
      int spread = (int) sqrt(REACH_KM * REACH_KM - (y - seaY) * (y - seaY));
      int from = max(0, firstX - spread);
      int to = min(PATCH_KM, lastX + spread + 1);
      if (from < to) {
        near.set(y * PATCH_KM + from, y * PATCH_KM + to);
      }
    }
  }
}
