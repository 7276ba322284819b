package org.quietzone.core.p452;

import static java.lang.Math.abs;
import static java.lang.Math.max;

/**
 * The interior points of a profile as the antennas see them over an Earth of one radius. The
 * receiver moves outward with {@link #extendTo}. This class searches every point; {@link
 * HullSkyline} gives the same answers without doing so.
 */
class Skyline {
  /** Clutter does not count this close to a terminal. */
  static final double CLEARING_KM = 0.05;

  final Profile profile;
  final double txM;
  final boolean withClutter;
  private final double curvature;

  /** The receiver's point. */
  int end = 1;

  private int txHorizon;
  private double txSlope = Double.NEGATIVE_INFINITY;

  /** Points before this one are far enough from the receiver for their height to be final. */
  int settled = 1;

  Skyline(Profile profile, double txM, double radiusKm, boolean withClutter) {
    this.profile = profile;
    this.txM = txM;
    this.withClutter = withClutter;
    curvature = 500 / radiusKm;
  }

  final void extendTo(int receiverPoint) {
    end = receiverPoint;
    for (; settled < end && !(withClutter && nearReceiver(settled)); settled++) {
      double slope = slopeFromTx(settled);
      if (slope > txSlope) {
        txSlope = slope;
        txHorizon = settled;
      }
      settle(settled);
    }
  }

  /** Called once for each point, in order, when its height is final. */
  void settle(int point) {}

  /** Written as the reference software has it: {@code d - x < 0.05} rounds differently. */
  private boolean nearReceiver(int i) {
    return profile.x[i] > profile.x[end] - CLEARING_KM;
  }

  /** Height above the plane that touches sea level at the transmitter. */
  final double tiltedM(int i) {
    double x = profile.x[i];
    double ground = profile.h[i] - curvature * x * x;
    return withClutter && x >= CLEARING_KM && !nearReceiver(i)
        ? ground + profile.clutter[i]
        : ground;
  }

  /** The receiving antenna in the terms of {@link #tiltedM}. */
  final double tiltedRxM(double rxM) {
    return rxM - curvature * profile.x[end] * profile.x[end];
  }

  private double slopeFromTx(int i) {
    return (tiltedM(i) - txM) / profile.x[i];
  }

  final double slopeFromRx(int i, double tiltedRxM) {
    return (tiltedM(i) - tiltedRxM) / (profile.x[end] - profile.x[i]);
  }

  /** The point that stands highest as seen from the transmitter; the nearest on a tie. */
  final int txHorizon() {
    int best = txHorizon;
    for (int i = settled; i < end; i++) {
      if (best == 0 || slopeFromTx(i) > slopeFromTx(best)) {
        best = i;
      }
    }
    return best;
  }

  /** The point that stands highest as seen from the receiver; the nearest on a tie. */
  int rxHorizon(double rxM) {
    return rxHorizonFrom(1, 1, tiltedRxM(rxM));
  }

  /** The better of a candidate and all the points from {@code first} on. */
  final int rxHorizonFrom(int candidate, int first, double tiltedRxM) {
    int best = candidate;
    double steepest = slopeFromRx(best, tiltedRxM);
    for (int i = first; i < end; i++) {
      double slope = slopeFromRx(i, tiltedRxM);
      if (slope >= steepest) {
        steepest = slope;
        best = i;
      }
    }
    return best;
  }

  /** S<sub>tim</sub> − S<sub>tr</sub> of equations (14) and (15): positive if the ray is cut. */
  final double txExcessSlope(double rxM) {
    return slopeFromTx(txHorizon()) - (tiltedRxM(rxM) - txM) / profile.x[end];
  }

  /** The like from the receiver, S<sub>rim</sub> + S<sub>tr</sub>. */
  final double rxExcessSlope(double rxM) {
    double rx = tiltedRxM(rxM);
    return slopeFromRx(rxHorizon(rxM), rx) + (rx - txM) / profile.x[end];
  }

  /** The point of largest ν; the farthest on a tie. It need not lie on the convex hull. */
  final int worstClearance(double rxM) {
    double d = profile.x[end];
    double raySlope = (tiltedRxM(rxM) - txM) / d;
    int best = 1;
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < end; i++) {
      double x = profile.x[i];
      double above = tiltedM(i) - txM - raySlope * x;
      double signedSquare = above * abs(above) / (x * (d - x));
      if (signedSquare >= largest) {
        largest = signedSquare;
        best = i;
      }
    }
    return best;
  }

  /** Bullington's equivalent knife edge as ν√λ, equations (16) to (20). */
  final double bullingtonEdge(double rxM) {
    double d = profile.x[end];
    double txExcess = txExcessSlope(rxM);
    if (txExcess >= 0) {
      return Diffraction.edgeWhereRaysCross(d, txExcess, rxExcessSlope(rxM));
    }
    int i = worstClearance(rxM);
    double x = profile.x[i];
    return Diffraction.edge(d, x, tiltedM(i) - txM - (tiltedRxM(rxM) - txM) * x / d);
  }

  /** The largest {@code h - slope * x} of bare terrain over a range of points. */
  double highestAbove(double slope, int first, int last) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = first; i <= last; i++) {
      highest = max(highest, profile.h[i] - slope * profile.x[i]);
    }
    return highest;
  }
}
