package org.quietzone.terrain;

import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.toRadians;

import org.locationtech.jts.geom.Envelope;
import org.quietzone.core.Position;
import org.quietzone.terrain.source.HeightPatch;

/**
 * Evenly spaced places on a short straight line in latitude and longitude. A buffer for one thread.
 */
final class Leg {
  private static final double KM_PER_DEG = 111.3;

  final double[] heightsM;
  double latitudeDeg;
  double longitudeDeg;
  double northDeg;
  double eastDeg;
  int count;

  /** Whether a coast or a lake's shore may pass through its {@link #surroundings}. */
  boolean shore = true;

  /** Whether water that is not at the level of the sea may lie there. */
  boolean lakes;

  /** Whether they are all sea, by the land mask. */
  boolean offshore;

  /** NaN until it is wanted. */
  private double squeeze;

  Leg(int mostPlaces) {
    heightsM = new double[mostPlaces];
  }

  /** The first {@code places} of the steps that lead from one position to another. */
  void span(Position from, Position to, int places) {
    latitudeDeg = from.latitudeDeg();
    longitudeDeg = from.longitudeDeg();
    northDeg = (to.latitudeDeg() - latitudeDeg) / heightsM.length;
    eastDeg = (to.longitudeDeg() - longitudeDeg) / heightsM.length;
    count = places;
    squeeze = Double.NaN;
  }

  double latitudeDeg(int place) {
    return latitudeDeg + place * northDeg;
  }

  double longitudeDeg(int place) {
    return longitudeDeg + place * eastDeg;
  }

  /** Gives each place its height. With no other call in the loop, all of it stays in registers. */
  void read(HeightPatch patch) {
    double place = 0;
    for (int i = 0; i < count; i++) {
      heightsM[i] = patch.heightM(latitudeDeg + place * northDeg, longitudeDeg + place * eastDeg);
      place++;
    }
  }

  /** A box round it and the start of the next, with a margin. */
  Envelope surroundings(double marginKm) {
    double margin = marginKm / KM_PER_DEG;
    Envelope box =
        new Envelope(
            longitudeDeg, longitudeDeg(heightsM.length), latitudeDeg, latitudeDeg(heightsM.length));
    box.expandBy(marginKm == 0 ? 0 : margin / squeeze(), margin);
    return box;
  }

  /** The length of a degree of longitude over that of one of latitude. */
  double squeeze() {
    if (Double.isNaN(squeeze)) {
      squeeze = max(1e-6, cos(toRadians(latitudeDeg)));
    }
    return squeeze;
  }

  Envelope box() {
    return new Envelope(longitudeDeg, longitudeDeg(count - 1), latitudeDeg, latitudeDeg(count - 1));
  }
}
