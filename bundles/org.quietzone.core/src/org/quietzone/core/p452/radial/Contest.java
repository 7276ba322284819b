package org.quietzone.core.p452.radial;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.function.Consumer;
import org.quietzone.core.p452.profile.Horizon;
import org.quietzone.core.p452.profile.PathGeometry;
import org.quietzone.core.p452.profile.Peaks;
import org.quietzone.core.p452.profile.Profile;

/**
 * Tells whether other ground competes with a path's horizons. The radial names the points that come
 * near a horizon ray, and those are read along the path itself.
 */
final class Contest {
  /** Points so near a horizon are the same ridge. */
  private static final int SAME_RIDGE = 2;

  /** A ray within this slope of the ground, in m/km, may be cut or clear. */
  private static final double GRAZING = 0.02;

  /** Ground that was not read may differ by so many times the most that any which was does. */
  private static final double SAFETY = 2;

  /** And by so much more, at the receiver's end. */
  private static final double LEAST_SLACK_M = 1;

  private final Consumer<SidePoints> ground;
  private final Peaks peaks = new Peaks(false);

  /** The points that have been read, for all the receivers of a batch. */
  private final SidePoints listed;

  private final SidePoints suspects = new SidePoints();
  private Profile radial = Profile.UNSET;

  /** From the site to the radial's first point. */
  private double originKm;

  /** The places in {@link #listed} of the path in hand. */
  private int first;

  private int end;

  /** Its receiver: see {@link Receivers#add}. */
  private int receiver;

  private double stretch;
  private double turnRad;

  /** How much higher the ground may be beside the radial, for each km from the site. */
  private double slackPerKm;

  /** The ray in hand: its antenna's distance from the site, and its height above the sea. */
  private double fromKm;

  private double antennaM;

  /** Its slope there, in m/km. */
  private double slope;

  /** 500/a, in m/km². */
  private double curvature;

  Contest(SidePoints listed, Consumer<SidePoints> ground) {
    this.listed = listed;
    this.ground = ground;
  }

  void start(Profile next, double nextOriginKm) {
    radial = next;
    originKm = nextOriginKm;
    peaks.start(next);
  }

  /** Takes one of some receivers, whose candidates are a range of the list. */
  void place(Receivers receivers, int which, int firstListed, int endListed) {
    receiver = receivers.points[which];
    stretch = receivers.stretches[which];
    turnRad = receivers.turnsRad[which];
    first = firstListed;
    end = endListed;
    peaks.reach(radial, receiver);
    double differenceM = 0;
    for (int k = first; k < end; k++) {
      differenceM = max(differenceM, abs(listed.heightsM[k] - radial.heightM(listed.origins[k])));
    }
    slackPerKm = (LEAST_SLACK_M + SAFETY * differenceM) / radial.distanceKm(receiver);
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
    return cut(path.rx(), path.lengthKm(), rxPoint) || cut(path.tx(), 0, txPoint);
  }

  /** Whether other ground cuts the ray from an antenna, so far from the site, to its horizon. */
  private boolean cut(Horizon view, double km, int horizon) {
    fromKm = km;
    antennaM = view.antennaM();
    double angleRad = view.angleMrad() / 1000;
    slope =
        abs(angleRad) < 0.05
            ? view.angleMrad() * (1 + angleRad * angleRad / 3)
            : 1000 * StrictMath.tan(angleRad);
    listSuspects();
    ground.accept(suspects);
    for (int k = 0; k < suspects.size(); k++) {
      int point = suspects.origins[k];
      if (suspects.heightsM[k] > rayM(point)
          && abs(point - horizon) > SAME_RIDGE
          && unread(point)) {
        return true;
      }
    }
    return false;
  }

  private void listSuspects() {
    suspects.clear(receiver);
    double beforeM = reachM(0);
    for (int block = 0; block < receiver; block += Peaks.SMALL) {
      int next = min(receiver, block + Peaks.SMALL);
      double afterM = reachM(next);
      if (peaks.atMostM(block) > min(beforeM, afterM)) {
        for (int i = block; i < next; i++) {
          if (radial.heightM(i) > reachM(i)) {
            suspects.add(i, (originKm + radial.distanceKm(i)) * stretch, turnRad);
          }
        }
      }
      beforeM = afterM;
    }
  }

  /** The height from which a point of the radial may reach the ray. */
  private double reachM(int point) {
    return rayM(point) - slackPerKm * radial.distanceKm(point);
  }

  private double rayM(int point) {
    double awayKm = abs(radial.distanceKm(point) * stretch - fromKm);
    return antennaM + (slope + curvature * awayKm) * awayKm;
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
