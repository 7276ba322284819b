package org.quietzone.core.p452.profile;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import org.eclipse.jdt.annotation.Nullable;
import org.quietzone.core.p452.profile.PathGeometry.KnifeEdges;

/**
 * The horizons of a profile, as the antennas see them over an Earth of one radius. One object
 * serves receiver after receiver: call {@link #place}, then {@link #find}, then read the fields.
 *
 * <p>Slopes are in m/km. For speed, searches pass over blocks of points that are too low to matter,
 * and compare two slopes by cross-multiplying their rises and runs, since dividing is slow.
 */
public final class ProfileHorizons {

  /** Clutter does not count this close to a terminal, equation (6e). */
  public static final double CLEARING_KM = 0.05;

  /** 500/a, in m/km²: the Earth falls by this times x² at x km. */
  final double curvature;

  private final boolean withClutter;
  private final Peaks peaks;

  /** The profile, with its arrays of distances and heights at hand. */
  private Profile profile = Profile.UNSET;

  private double[] x = Profile.UNSET.x;
  private double[] h = Profile.UNSET.h;

  /** h<sub>ts</sub>. */
  private double txM;

  /** The receiver's point. */
  private int end;

  /** Its distance, in km. */
  private double d;

  /** h<sub>rs</sub>. */
  private double rxM;

  /** The point that stands highest as seen from the transmitter, whether or not it cuts the ray. */
  private int txHorizon;

  /** S<sub>tim</sub> − S<sub>tr</sub> of equations (14) and (15): positive if the ray is cut. */
  double txExcessSlope;

  /**
   * The same from the receiver, S<sub>rim</sub> + S<sub>tr</sub> by equation (18). Set only if the
   * ray is cut.
   */
  double rxExcessSlope;

  /**
   * The point at d<sub>lt</sub>: the transmitter's horizon, the nearest on a tie. If the ray is not
   * cut, it is the point of largest ν, the farthest on a tie.
   */
  int txEdge;

  /** The same for the receiver. If the ray is not cut, it is {@link #txEdge}. */
  int rxEdge;

  /** Clutter counts if it does in the peaks. */
  public ProfileHorizons(double radiusKm, Peaks peaks) {
    curvature = 500 / radiusKm;
    withClutter = peaks.withClutter;
    this.peaks = peaks;
  }

  /** Puts the receiver at a point of a profile, whose peaks are known that far. */
  public void place(Profile ground, int point, double txAntennaM, double rxAntennaM) {
    // Storing a reference costs more than comparing it, and these seldom change.
    if (profile != ground || x != ground.x) {
      profile = ground;
      x = ground.x;
      h = ground.h;
    }
    end = point;
    d = x[point];
    txM = txAntennaM;
    rxM = rxAntennaM;
  }

  /**
   * Finds the edges and their slopes. Horizons come no farther on a smaller Earth, so those of a
   * larger one over the same heights bound the search.
   */
  void find(@Nullable ProfileHorizons larger) {
    // The slope of the direct ray over the plane that touches sea level at the transmitter.
    double raySlope = (rxM - txM) / d - curvature * d;
    txExcessSlope = txHorizonSlope(larger == null ? end : larger.txHorizon + 1) - raySlope;
    if (txExcessSlope > 0) {
      int farthest = larger != null && larger.txExcessSlope > 0 ? larger.rxEdge : 1;
      rxExcessSlope = rxHorizonSlope(farthest) + raySlope + 2 * curvature * d;
    } else if (curvature > 0) {
      // The flat Earth serves only equation (151), which needs no edge for a clear ray.
      txEdge = pointOfLargestNu(raySlope);
      rxEdge = txEdge;
    }
  }

  /**
   * Whether clutter counts at {@code x} km of {@code d}, equation (6e). The test is written as the
   * reference software has it: {@code d - x < 0.05} rounds differently.
   */
  public static boolean keepsClutter(double x, double d) {
    return x >= CLEARING_KM && !(x > d - CLEARING_KM);
  }

  /** g<sub>i</sub>. */
  private double heightM(int i) {
    return withClutter && keepsClutter(x[i], d) ? h[i] + profile.clutter[i] : h[i];
  }

  /** Height above the plane that touches sea level at the transmitter. */
  private double tiltedM(int i) {
    return heightM(i) - curvature * x[i] * x[i];
  }

  /** Bullington's equivalent knife edge as ν√λ, equations (16) to (20). */
  double bullingtonEdge() {
    if (txExcessSlope > 0) {
      return KnifeEdges.whereRaysCross(d, txExcessSlope, rxExcessSlope);
    }
    double rayRiseM = (rxM - curvature * d * d - txM) * x[txEdge] / d;
    return KnifeEdges.ofPoint(d, x[txEdge], tiltedM(txEdge) - txM - rayRiseM);
  }

  /**
   * Finds the transmitter's horizon among the points before {@code limit}: the maximum in equation
   * (14).
   */
  private double txHorizonSlope(int limit) {
    int best = 1;
    double rise = tiltedM(1) - txM;
    double run = x[1];
    for (int first = 0; first < limit; first += Peaks.SMALL) {
      int last = min(limit, first + Peaks.SMALL) - 1;
      // Skip a block whose peak, wherever in it that stands, is below the best slope so far.
      if (first < peaks.known
          && (peaks.small[first / Peaks.SMALL] - curvature * x[first] * x[first] - txM) * run
              < rise * x[rise < 0 ? last : first]) {
        continue;
      }
      for (int i = max(2, first); i <= last; i++) {
        double above = tiltedM(i) - txM;
        if (above * run > rise * x[i]) {
          rise = above;
          run = x[i];
          best = i;
        }
      }
    }
    txHorizon = best;
    txEdge = best;
    return rise / run;
  }

  /**
   * Finds the receiver's horizon among the points from {@code limit} on: the maximum in equation
   * (18), with the Earth's curve measured from the receiver.
   */
  private double rxHorizonSlope(int limit) {
    int best = end - 1;
    double run = d - x[best];
    double rise = heightM(best) - curvature * run * run - rxM;
    for (int first = Peaks.blockStart(end - 1); first + Peaks.SMALL > limit; first -= Peaks.SMALL) {
      int last = min(end, first + Peaks.SMALL) - 1;
      double near = d - x[last];
      // Skip a block whose peak, wherever in it that stands, is below the best slope so far.
      if (first < peaks.known
          && (peaks.small[first / Peaks.SMALL] - curvature * near * near - rxM) * run
              < rise * (rise < 0 ? d - x[first] : near)) {
        continue;
      }
      for (int i = min(last, end - 2); i >= max(limit, first); i--) {
        double away = d - x[i];
        double above = heightM(i) - curvature * away * away - rxM;
        if (above * run > rise * away) {
          rise = above;
          run = away;
          best = i;
        }
      }
    }
    rxEdge = best;
    return rise / run;
  }

  /** The largest {@code h - slope * x} of bare terrain over a range of points. */
  double highestAbove(double slope, int first, int last) {
    double highest = max(h[first] - slope * x[first], h[last] - slope * x[last]);
    for (int from = Peaks.blockStart(first); from < last; from += Peaks.SMALL) {
      int to = from + Peaks.SMALL - 1;
      if (from >= peaks.known
          || peaks.small[from / Peaks.SMALL] - slope * x[slope < 0 ? to : from] > highest) {
        for (int i = max(first + 1, from); i <= min(last - 1, to); i++) {
          double above = h[i] - slope * x[i];
          if (above > highest) {
            highest = above;
          }
        }
      }
    }
    return highest;
  }

  /**
   * The point of largest ν, equation (16), under a clear ray. It need not lie on the convex hull.
   * The least clearance² / x(d − x) marks the same point, and needs no square root.
   */
  public int pointOfLargestNu(double raySlope) {
    int best = end - 1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = end - 1; i > 0; ) {
      if (i < peaks.known
          && i % Peaks.LARGE == Peaks.LARGE - 1
          && clears(peaks.large[i / Peaks.LARGE], i + 1 - Peaks.LARGE, i, raySlope, least)) {
        i -= Peaks.LARGE;
      } else if (i < peaks.known
          && clears(peaks.small[i / Peaks.SMALL], i + 1 - Peaks.SMALL, i, raySlope, least)) {
        i -= Peaks.SMALL;
      } else {
        for (int first = max(1, Peaks.blockStart(i)); i >= first; i--) {
          double below = txM + raySlope * x[i] - tiltedM(i);
          double span = x[i] * (d - x[i]);
          if (below * abs(below) < least * span) {
            least = below * abs(below) / span;
            best = i;
          }
        }
      }
    }
    return best;
  }

  /**
   * Whether a block with this peak is so far below the ray that none of its points can beat {@code
   * least}.
   */
  private boolean clears(double peakM, int first, int last, double raySlope, double least) {
    // Where in the block the ray is lowest, and where its Fresnel zone is widest.
    double lowestKm = max(x[first], min(x[last], -raySlope / (2 * curvature)));
    double below = txM + (raySlope + curvature * lowestKm) * lowestKm - peakM;
    double widestKm = max(x[first], min(x[last], d / 2));
    return below > 0 && below * below > least * widestKm * (d - widestKm);
  }
}
