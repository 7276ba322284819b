package org.quietzone.core.p452;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.eclipse.jdt.annotation.Nullable;

/**
 * The few points of a radial that can decide a receiver's horizons, as a profile of their own.
 * Searching it gives what searching the whole radial would.
 *
 * <p>A pixel lies up to half a step off its radial, and a metre of ground next to the antenna is
 * worth several decibels. So the shortlist has the last stretch and the neighbours of the
 * receiver's horizons too, and takes their heights from the pixel's own path.
 */
final class Shortlist {
  /** So many points before the receiver are always listed. */
  private static final int TAIL = 4;

  final Profile points = new Profile();

  private final Lookout flat = new Lookout(Double.POSITIVE_INFINITY, false);
  private final Lookout[] curved;

  /** The hull of the ground from a transmitter's horizon on, for the roughness. */
  private final Hull beyond = new Hull();

  private final Profile end = new Profile();

  /** A bit for each point of the radial that is chosen. */
  private long[] chosen = new long[0];

  private int[] origins = new int[0];
  private Profile radial;
  private double txM;
  private int passed;

  Shortlist(double radiusKm, boolean cluttered) {
    Lookout bare = new Lookout(radiusKm, false);
    Lookout beta = new Lookout(Conditions.BETA_RADIUS_KM, cluttered);
    curved =
        cluttered
            ? new Lookout[] {bare, beta, new Lookout(radiusKm, true)}
            : new Lookout[] {bare, beta};
  }

  void start(Profile next, double antennaM) {
    radial = next;
    txM = antennaM;
    passed = 1;
    if (origins.length < next.x.length) {
      origins = new int[next.x.length];
      chosen = new long[next.x.length / 64 + 1];
    }
    beyond.clear(0);
    flat.start(next, antennaM);
    for (Lookout lookout : curved) {
      lookout.start(next, antennaM);
    }
  }

  /** Lists the points for a receiver at a point of the radial, or beside it. */
  void draw(int n, double rxHeightM, @Nullable OwnGround own) {
    int far = passed;
    while (far < n - TAIL && radial.x[far] < radial.x[n] - 2 * Skyline.CLEARING_KM) {
      far++;
    }
    flat.pass(passed, far);
    for (Lookout lookout : curved) {
      lookout.pass(passed, far);
    }
    passed = far;
    end.clear();
    sample(n, own, end);
    if (far > 1) {
      choose(n, end.h[0] + rxHeightM);
    }
    points.clear();
    points.add(0, radial.h[0], 0, ClimateZone.INLAND);
    for (int word = 0; word <= far >> 6; word++) {
      for (long bits = chosen[word]; bits != 0; bits &= bits - 1) {
        list(64 * word + Long.numberOfTrailingZeros(bits), own);
      }
      chosen[word] = 0;
    }
    for (int i = far; i < n; i++) {
      list(i, own);
    }
    points.add(end.x[0], end.h[0], 0, ClimateZone.INLAND);
  }

  private void choose(int n, double rxM) {
    double perKm = 1 / radial.x[n];
    choose(flat.txHorizon(), 0);
    choose(flat.rxHorizon(n, rxM), 0);
    flat.hull.highestAbove((rxM - txM) * perKm);
    choose(flat.hull.summit(), 0);
    for (Lookout lookout : curved) {
      choose(lookout.txHorizon(), 0);
      choose(lookout.rxHorizon(n, rxM), 1);
      int worst = lookout.worstClearance(n, rxM, perKm);
      if (worst != lookout.txHorizon()) {
        choose(worst, 1);
      }
    }
  }

  private void choose(int point, int reach) {
    for (int i = max(1, point - reach); i <= min(passed - 1, point + reach); i++) {
      chosen[i >> 6] |= 1L << i;
    }
  }

  private void list(int point, @Nullable OwnGround own) {
    origins[points.size()] = point;
    sample(point, own, points);
  }

  private void sample(int point, @Nullable OwnGround own, Profile into) {
    if (own == null) {
      into.add(radial.x[point], radial.h[point], radial.clutter[point], ClimateZone.INLAND);
    } else {
      own.sample(radial.x[point] * own.stretch(), into);
    }
  }

  /**
   * The largest {@code h - slope * x} of the radial between two listed points. Quick because the
   * first, a horizon of the transmitter, seldom changes between calls.
   */
  double highestBetween(double slope, int firstListed, int lastListed) {
    int first = origins[firstListed] + 1;
    int last = min(passed, origins[lastListed]) - 1;
    if (first > last) {
      return Double.NEGATIVE_INFINITY;
    }
    double highest = Double.NEGATIVE_INFINITY;
    // A pixel's horizon wavers between neighbours; the hull starts at the farthest that it can be.
    if (beyond.first() < first || beyond.first() > first + 2) {
      beyond.clear(radial.x.length);
    }
    for (int i = beyond.last() < 0 ? first : beyond.last() + 1; i <= last; i++) {
      beyond.add(i, radial.x[i], radial.h[i]);
    }
    for (int i = first; i < beyond.first() && i <= last; i++) {
      highest = max(highest, radial.h[i] - slope * radial.x[i]);
    }
    if (last < beyond.first()) {
      return highest;
    }
    double overall = beyond.highestAbove(slope);
    if (beyond.summit() <= last) {
      return max(highest, overall);
    }
    double climbed = Double.NEGATIVE_INFINITY;
    for (int i = last;
        i >= 0 && radial.h[i] - slope * radial.x[i] >= climbed;
        i = beyond.before(i)) {
      climbed = radial.h[i] - slope * radial.x[i];
    }
    return max(highest, climbed);
  }
}
