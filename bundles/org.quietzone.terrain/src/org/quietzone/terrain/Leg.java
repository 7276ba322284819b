package org.quietzone.terrain;

import org.locationtech.jts.geom.Envelope;
import org.quietzone.core.Position;
import org.quietzone.terrain.source.HeightPatch;

/**
 * Evenly spaced places on a short straight line in latitude and longitude. A buffer for one thread.
 */
final class Leg {
  final double[] heightsM;
  double latitudeDeg;
  double longitudeDeg;
  double northDeg;
  double eastDeg;
  int count;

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

  Envelope box() {
    return new Envelope(longitudeDeg, longitudeDeg(count - 1), latitudeDeg, latitudeDeg(count - 1));
  }
}
