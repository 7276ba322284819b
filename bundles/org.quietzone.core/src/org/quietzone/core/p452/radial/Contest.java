package org.quietzone.core.p452.radial;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import org.quietzone.core.p452.profile.Horizon;
import org.quietzone.core.p452.profile.PathGeometry;
import org.quietzone.core.p452.profile.Peaks;
import org.quietzone.core.p452.profile.Profile;

/**
 * Tells whether ground that was not read beside the radial may compete with a path's horizons. The
 * points that were read show how much the ground differs there.
 */
final class Contest {
  /** Points so near a horizon are the same ridge. */
  private static final int SAME_RIDGE = 3;

  /** A ray within this slope of the ground, in m/km, may be cut or clear. */
  private static final double GRAZING = 0.02;

  /** Ground that was not read may differ by so many times the most that any which was does. */
  private static final double SAFETY = 1.5;

  private final Peaks peaks = new Peaks(false);
  private final SidePoints listed;
  private Profile radial = Profile.UNSET;

  /** The places in {@link #listed} of the path in hand. */
  private int first;

  private int end;

  /** Its receiver's point. */
  private int receiver;

  /** How much higher the ground may be beside the radial, for each km from the site. */
  private double slackPerKm;

  /** The ray in hand: its antenna's distance from the site, and its height above the sea. */
  private double fromKm;

  private double antennaM;

  /** Its elevation there, in m/km. */
  private double slope;

  /** 500/a, in m/km². */
  private double curvature;

  Contest(SidePoints listed) {
    this.listed = listed;
  }

  void start(Profile next) {
    radial = next;
    peaks.start(next);
  }

  /** Takes the receiver at a point, whose candidates are a range of the list. */
  void place(int point, int firstListed, int endListed) {
    receiver = point;
    first = firstListed;
    end = endListed;
    peaks.reach(radial, point);
    double differenceM = 0;
    for (int k = first; k < end; k++) {
      differenceM = max(differenceM, abs(listed.heightsM[k] - radial.heightM(listed.origins[k])));
    }
    slackPerKm = SAFETY * differenceM / radial.distanceKm(point);
  }

  /** Takes the points of the radial that stand for the path's two horizons. */
  boolean doubts(PathGeometry path, int txPoint, int rxPoint) {
    if (abs(path.obstructionSlope()) < GRAZING) {
      return true;
    }
    if (!path.transHorizon()) {
      // The point of largest ν must have been found between two of less.
      return unread(txPoint - 1) || unread(txPoint + 1);
    }
    curvature = 500 / path.radiusKm();
    return reached(path.rx(), path.lengthKm(), rxPoint) || reached(path.tx(), 0, txPoint);
  }

  /**
   * Whether other ground may reach the ray from an antenna, so far from the site, to its horizon.
   */
  private boolean reached(Horizon view, double km, int horizon) {
    fromKm = km;
    antennaM = view.antennaM();
    slope = view.angleMrad();
    for (int block = 0; block < receiver; block += Peaks.SMALL) {
      int last = min(receiver, block + Peaks.SMALL) - 1;
      if (peaks.atMostM(block) > min(reachM(block), reachM(last))) {
        for (int i = block; i <= last; i++) {
          if (radial.heightM(i) > reachM(i) && abs(i - horizon) > SAME_RIDGE && unread(i)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The height from which a point of the radial may reach the ray. */
  private double reachM(int point) {
    double km = radial.distanceKm(point);
    double awayKm = abs(km - fromKm);
    return antennaM + (slope + curvature * awayKm) * awayKm - slackPerKm * km;
  }

  private boolean unread(int point) {
    for (int k = first; k < end; k++) {
      if (listed.origins[k] == point) {
        return false;
      }
    }
    return point > 0 && point < receiver;
  }
}
