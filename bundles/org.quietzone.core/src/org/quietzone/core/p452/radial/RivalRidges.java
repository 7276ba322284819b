package org.quietzone.core.p452.radial;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import org.quietzone.core.p452.profile.Profile;

/**
 * The last ridges of a radial. One that falls just short of being a receiver's horizon may be that
 * of a path beside the radial, where the ground is a little different.
 */
final class RivalRidges {
  /** More than so many back, a ridge seldom wins. */
  private static final int CONSIDERED = 16;

  /** Beside the radial a ridge is taken to be up to so much higher, and more on a slope. */
  private static final double SLACK_M = 1;

  private static final double SHARE_OF_SLOPE = 0.1;

  /** 500/a, in m/km². */
  private final double curvature;

  private Profile radial = Profile.UNSET;

  /** The points that stand above the line between their neighbours. */
  private int[] points = new int[0];

  /** Their distances. */
  private double[] km = new double[0];

  /** How high each may be beside the radial, with the curve of the Earth taken off. */
  private double[] topsM = new double[0];

  private int count;

  RivalRidges(double radiusKm) {
    curvature = 500 / radiusKm;
  }

  void start(Profile next) {
    radial = next;
    count = 0;
    if (points.length < next.size()) {
      points = new int[2 * next.size()];
      km = new double[points.length];
      topsM = new double[points.length];
    }
  }

  /** Takes in more points. Each is written and only a ridge is counted, which spares a branch. */
  void extend(int first, int end) {
    for (int i = first; i < end; i++) {
      double x = radial.distanceKm(i);
      double before = radial.heightM(i - 1);
      double here = radial.heightM(i);
      double after = radial.heightM(i + 1);
      points[count] = i;
      km[count] = x;
      topsM[count] = here - curvature * x * x + SLACK_M + SHARE_OF_SLOPE * abs(after - before);
      // The sign bit tells whether the point stands above the line between its neighbours.
      count += (int) (Double.doubleToRawLongBits(before + after - 2 * here) >>> 63);
    }
  }

  /**
   * The ridge that may reach highest above the ray from a receiver to its horizon; 0 if none may
   * reach it.
   */
  int rivalOf(int horizon, int receiver, double antennaM) {
    double d = radial.distanceKm(receiver);
    double x = radial.distanceKm(horizon);
    double fromM = antennaM - curvature * d * d;
    double slope = (fromM - (radial.heightM(horizon) - curvature * x * x)) / (d - x);
    int rival = 0;
    double highestM = fromM - slope * d;
    for (int k = max(0, count - CONSIDERED); k < count; k++) {
      double aboveM = topsM[k] - slope * km[k];
      if (aboveM > highestM && abs(points[k] - horizon) > 1) {
        highestM = aboveM;
        rival = points[k];
      }
    }
    return rival;
  }
}
