package org.quietzone.core.p452.radial;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import org.quietzone.core.p452.input.Conditions;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.p452.profile.ProfileHorizons;

/**
 * The few points of a radial that can decide a receiver's horizons. Searching them gives what
 * searching the whole radial would.
 *
 * <p>A pixel lies up to half a step off its radial, and a metre of ground next to the antenna is
 * worth several decibels. So the candidates include the last stretch, the neighbours of the
 * receiver's horizons and a ridge that competes with them.
 */
final class HorizonCandidates {

  /** The tail, which is always listed whole, has at least so many points before the receiver. */
  private static final int TAIL = 4;

  private final HorizonSearch flat = new HorizonSearch(Double.POSITIVE_INFINITY, false);

  /** One search for each pair of Earth radius and heights that the analysis uses. */
  private final HorizonSearch[] curved;

  private final RivalRidges rivals;

  /** Twice 500/a of the smallest Earth; or infinite, since clutter can fill any hollow. */
  private final double mostCurvature;

  /** The current receiver's points, the likeliest horizons first. */
  private int[] chosen = new int[0];

  /** How many of {@link #chosen} are in use. */
  private int count;

  /** For each point, the last receiver that chose it. Receivers are numbered from 1. */
  private int[] choosers = new int[0];

  private int receiver;

  /** The whole radial. */
  private Profile radial = Profile.UNSET;

  /** h<sub>ts</sub>. */
  private double txM;

  /** The first point of the tail. The searches have taken in all the points before it. */
  private int tailStart;

  HorizonCandidates(double radiusKm, boolean cluttered) {
    rivals = new RivalRidges(radiusKm);
    mostCurvature =
        cluttered ? Double.POSITIVE_INFINITY : 1000 / min(radiusKm, Conditions.BETA_RADIUS_KM);
    HorizonSearch bare = new HorizonSearch(radiusKm, false);
    HorizonSearch beta = new HorizonSearch(Conditions.BETA_RADIUS_KM, cluttered);
    curved =
        cluttered
            ? new HorizonSearch[] {bare, beta, new HorizonSearch(radiusKm, true)}
            : new HorizonSearch[] {bare, beta};
  }

  void start(Profile next, double antennaM) {
    radial = next;
    txM = antennaM;
    tailStart = 1;
    if (chosen.length < next.size()) {
      chosen = new int[2 * next.size()];
      choosers = new int[chosen.length];
    }
    Arrays.fill(choosers, 0, next.size(), 0);
    receiver = 0;
    rivals.start(next);
    flat.start(next, antennaM);
    for (HorizonSearch search : curved) {
      search.start(next, antennaM);
    }
  }

  /**
   * Chooses the points for a receiver at or beside a point, and gives their number.
   *
   * @param rxM its antenna above the sea
   */
  int select(int n, double rxM) {
    advance(n);
    receiver++;
    count = 0;
    if (tailStart > 1) {
      choose(n, rxM);
    }
    for (int i = tailStart; i < n; i++) {
      chosen[count++] = i;
    }
    return count;
  }

  int[] chosen() {
    return chosen;
  }

  int tailStart() {
    return tailStart;
  }

  /** The tail holds every point whose clutter the receiver may clear away, with room to spare. */
  private void advance(int n) {
    int next = tailStart;
    while (next < n - TAIL
        && radial.distanceKm(next) < radial.distanceKm(n) - 2 * ProfileHorizons.CLEARING_KM) {
      next++;
    }
    int fresh = listCrests(next);
    flat.extend(chosen, fresh);
    for (HorizonSearch search : curved) {
      search.extend(chosen, fresh);
    }
    rivals.extend(tailStart, next);
    tailStart = next;
  }

  /**
   * Lists the points that leave the tail, but for those in a hollow: one that lies below the line
   * between its neighbours on the smallest Earth is on no hull. The last is always on all.
   */
  private int listCrests(int end) {
    int fresh = 0;
    for (int i = tailStart; i < end - 1; i++) {
      double before = radial.distanceKm(i) - radial.distanceKm(i - 1);
      double after = radial.distanceKm(i + 1) - radial.distanceKm(i);
      double hollow =
          (radial.heightM(i - 1) - radial.heightM(i)) * after
              + (radial.heightM(i + 1) - radial.heightM(i)) * before
              - mostCurvature * before * after * (before + after);
      chosen[fresh] = i;
      // The sign bit counts it without a branch. The first point has no neighbour on the hulls.
      fresh += (int) (Double.doubleToRawLongBits(hollow) >>> 63) | (i == 1 ? 1 : 0);
    }
    chosen[fresh] = end - 1;
    return end > tailStart ? fresh + 1 : 0;
  }

  /** Asks every search for its horizons and for its point of largest ν. */
  private void choose(int n, double rxM) {
    double perKm = 1 / radial.distanceKm(n);
    int bareHorizon = curved[0].rxHorizon(n, rxM);
    add(curved[0].txHorizon());
    addWithNeighbours(bareHorizon);
    for (int i = 1; i < curved.length; i++) {
      add(curved[i].txHorizon());
      addWithNeighbours(curved[i].rxHorizon(n, rxM));
    }
    for (HorizonSearch search : curved) {
      int worst = search.pointOfLargestNu(n, rxM, perKm);
      if (worst != search.txHorizon()) {
        addWithNeighbours(worst);
      }
    }
    // This moves the summit to the highest obstruction of equation (151).
    flat.hull.highestAbove((rxM - txM) * perKm);
    add(flat.hull.summit());
    add(flat.txHorizon());
    add(flat.rxHorizon(n, rxM));
    int rival = rivals.rivalOf(bareHorizon, n, rxM);
    if (rival > 0) {
      addWithNeighbours(rival);
    }
  }

  /** Those of the three that are not in the tail. */
  private void addWithNeighbours(int point) {
    if (point <= tailStart) {
      add(min(point, tailStart - 1));
      add(max(1, point - 1));
      add(min(point + 1, tailStart - 1));
    }
  }

  /** Each point is written and only a new one is counted, which spares a branch. */
  private void add(int point) {
    chosen[count] = point;
    count += min(1, receiver - choosers[point]);
    choosers[point] = receiver;
  }
}
