package org.quietzone.gis;

import static java.lang.Math.abs;
import static java.lang.Math.floor;

import java.util.function.DoubleFunction;
import org.quietzone.core.Position;

/**
 * Places along a smooth line on the Earth, such as a geodesic. It is followed exactly every 16 km,
 * and by a cubic between, which is within 2 cm of it. Near the poles every place is exact.
 */
public final class Track {
  private static final double NODE_KM = 16;
  private static final double POLAR_DEG = 80;

  private final DoubleFunction<Position> exact;
  private final Position[] nodes = new Position[4];
  private int span = Integer.MIN_VALUE;

  public Track(DoubleFunction<Position> exact) {
    this.exact = exact;
  }

  /** The place so far along. It is quickest when the distances rise. */
  public Position at(double km) {
    int wanted = (int) floor(km / NODE_KM);
    if (wanted != span) {
      for (int i = 0; i < nodes.length; i++) {
        nodes[i] =
            wanted == span + 1 && i < 3 ? nodes[i + 1] : exact.apply(NODE_KM * (wanted + i - 1));
      }
      span = wanted;
    }
    if (abs(nodes[1].latitudeDeg()) > POLAR_DEG) {
      return exact.apply(km);
    }
    double t = km / NODE_KM - span;
    return new Position(
        cubic(
            t,
            nodes[0].latitudeDeg(),
            nodes[1].latitudeDeg(),
            nodes[2].latitudeDeg(),
            nodes[3].latitudeDeg()),
        cubic(
            t,
            nodes[0].longitudeDeg(),
            nodes[1].longitudeDeg(),
            nodes[2].longitudeDeg(),
            nodes[3].longitudeDeg()));
  }

  /** Lagrange's polynomial through values at −1, 0, 1 and 2. */
  private static double cubic(double t, double before, double from, double to, double after) {
    return from
        + t * (to - from)
        + t
            * (t - 1)
            / 6
            * ((2 - t) * (before - 2 * from + to) + (1 + t) * (from - 2 * to + after));
  }
}
