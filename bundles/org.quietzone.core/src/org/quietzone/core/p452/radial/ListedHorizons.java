package org.quietzone.core.p452.radial;

import static java.lang.Math.abs;

import org.quietzone.core.p452.input.Conditions;
import org.quietzone.core.p452.profile.PathGeometry.KnifeEdges;
import org.quietzone.core.p452.profile.Skyline;

/**
 * The horizons among a few points in any order, on the flat, the median and the β Earth together.
 * Slopes are in m/km.
 */
final class ListedHorizons {
  /** 500/a<sub>β</sub>, in m/km². */
  private static final double BETA_CURVATURE = 500 / Conditions.BETA_RADIUS_KM;

  /** The same on the median Earth. */
  private final double curvature;

  /** The path's length, in km. */
  private double d;

  /** h<sub>ts</sub>. */
  private double txM;

  /** h<sub>rs</sub>. */
  private double rxM;

  /** The place in the list of {@link Skyline#txKm}. */
  int txEdge;

  /** That of {@link Skyline#rxKm}. */
  int rxEdge;

  ListedHorizons(double radiusKm) {
    curvature = 500 / radiusKm;
  }

  void place(double lengthKm, double txAntennaM, double rxAntennaM) {
    d = lengthKm;
    txM = txAntennaM;
    rxM = rxAntennaM;
  }

  /**
   * Searches the places from {@code first} up to {@code end} of a list of distances and heights.
   */
  void find(double[] x, double[] h, int first, int end, Skyline into) {
    double raySlope = (rxM - txM) / d;
    double txFlat = Double.NEGATIVE_INFINITY;
    double txBeta = Double.NEGATIVE_INFINITY;
    double txMedian = Double.NEGATIVE_INFINITY;
    double highestM = Double.NEGATIVE_INFINITY;
    int tx = first;
    // The maxima of equations (14) and (151).
    for (int i = first; i < end; i++) {
      double slope = (h[i] - txM) / x[i];
      txFlat = larger(txFlat, slope);
      txBeta = larger(txBeta, slope - BETA_CURVATURE * x[i]);
      if (slope - curvature * x[i] > txMedian) {
        txMedian = slope - curvature * x[i];
        tx = i;
      }
      highestM = larger(highestM, h[i] - raySlope * x[i]);
    }
    double rxFlat = Double.NEGATIVE_INFINITY;
    double rxBeta = Double.NEGATIVE_INFINITY;
    double rxMedian = Double.NEGATIVE_INFINITY;
    int rx = first;
    // The maxima of equation (18).
    for (int i = first; i < end; i++) {
      double away = d - x[i];
      double slope = (h[i] - rxM) / away;
      rxFlat = larger(rxFlat, slope);
      rxBeta = larger(rxBeta, slope - BETA_CURVATURE * away);
      if (slope - curvature * away > rxMedian) {
        rxMedian = slope - curvature * away;
        rx = i;
      }
    }

    into.flatTxSlope = txFlat - raySlope;
    into.flatRxSlope = rxFlat + raySlope;
    into.flatObstructionM = highestM - txM;
    double betaExcess = txBeta - raySlope + BETA_CURVATURE * d;
    into.betaEdge =
        betaExcess > 0
            ? KnifeEdges.whereRaysCross(d, betaExcess, rxBeta + raySlope + BETA_CURVATURE * d)
            : edgeInSight(x, h, first, end, BETA_CURVATURE);
    into.obstructionSlope = txMedian - raySlope + curvature * d;
    if (into.obstructionSlope > 0) {
      into.medianEdge =
          KnifeEdges.whereRaysCross(d, into.obstructionSlope, rxMedian + raySlope + curvature * d);
      txEdge = tx;
      rxEdge = x[rx] < x[tx] ? tx : rx;
    } else {
      into.medianEdge = edgeInSight(x, h, first, end, curvature);
    }
    into.txKm = x[txEdge];
    into.txM = h[txEdge];
    into.rxKm = x[rxEdge];
    into.rxM = h[rxEdge];
  }

  /** Quicker than {@link Math#max} where the first is usually the larger. */
  private static double larger(double usual, double other) {
    return other > usual ? other : usual;
  }

  /**
   * The knife edge under a clear ray, equation (16), whose place both edges become. The least
   * clearance² / x(d − x) marks it, and needs no square root.
   */
  private double edgeInSight(double[] x, double[] h, int first, int end, double earth) {
    double raySlope = (rxM - txM) / d - earth * d;
    double least = Double.POSITIVE_INFINITY;
    double clearanceM = 0;
    for (int i = first; i < end; i++) {
      double below = txM + (raySlope + earth * x[i]) * x[i] - h[i];
      double measure = below * abs(below) / (x[i] * (d - x[i]));
      if (measure < least || measure == least && x[i] > x[txEdge]) {
        least = measure;
        clearanceM = below;
        txEdge = i;
      }
    }
    rxEdge = txEdge;
    return KnifeEdges.ofPoint(d, x[txEdge], -clearanceM);
  }
}
