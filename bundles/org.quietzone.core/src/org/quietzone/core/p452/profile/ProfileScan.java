package org.quietzone.core.p452.profile;

import static java.lang.Math.max;

import org.eclipse.jdt.annotation.Nullable;
import org.quietzone.core.p452.input.Conditions;
import org.quietzone.core.p452.input.Terminals;

/** The path profile analysis of P.452, Attachment 2 to Annex 1, with a search of every point. */
public final class ProfileScan {
  private final Profile profile;

  /** The receiver's point. */
  private final int end;

  /** h<sub>ts</sub>. */
  private final double txM;

  /** h<sub>rs</sub>. */
  private final double rxM;

  private ProfileScan(Profile profile, int end, Terminals terminals) {
    this.profile = profile;
    this.end = end;
    txM = profile.h[0] + terminals.txHeightM();
    rxM = profile.h[end] + terminals.rxHeightM();
  }

  /** Analyses one path, from end to end of its profile. */
  public static PathGeometry whole(Profile profile, Terminals terminals, Conditions conditions) {
    int end = profile.size() - 1;
    if (end < Profile.MIN_POINTS - 1) {
      throw new IllegalArgumentException("a profile of " + profile.size() + " points");
    }
    if (!conditions.edition().hasHeightGainModel()) {
      return upTo(end, profile, terminals, conditions);
    }
    ClutterCut cut = new ClutterCut(conditions);
    Terminals raised = cut.start(profile, terminals);
    PathGeometry uncut = upTo(end, cut.whole(), terminals, conditions);
    int kept = cut.kept(end);
    return kept == 0 ? uncut : cut.complete(upTo(kept, cut.shortened(), raised, conditions), uncut);
  }

  private static PathGeometry upTo(
      int end, Profile profile, Terminals terminals, Conditions conditions) {
    Skyline skyline = new Skyline();
    ProfileHorizons bare =
        new ProfileScan(profile, end, terminals).search(conditions.effectiveRadiusKm(), skyline);
    PathGeometry path = new PathGeometry();
    PathFit fit = new PathFit(conditions);
    fit.start(profile, terminals);
    double slope = fit.describe(path, end, profile.x[end], profile.h[end], skyline);
    PathFit.setRoughness(
        path, bare.highestAbove(slope, bare.txEdge, max(bare.txEdge, bare.rxEdge)));
    fit.setSmoothEdges(path, end);
    return path;
  }

  /** Fills a skyline, and gives the horizons of bare terrain on the median Earth. */
  private ProfileHorizons search(double radiusKm, Skyline into) {
    boolean cluttered = profile.cluttered;
    Peaks ground = peaks(false);
    Peaks tops = cluttered ? peaks(true) : ground;
    // The largest Earth comes first, since its horizons shorten the search on the next.
    ProfileHorizons flat = horizons(Double.POSITIVE_INFINITY, ground, null);
    ProfileHorizons beta = horizons(Conditions.BETA_RADIUS_KM, tops, cluttered ? null : flat);
    ProfileHorizons median = horizons(radiusKm, tops, beta);
    ProfileHorizons bare = cluttered ? horizons(radiusKm, ground, flat) : median;

    int rxEdge = max(bare.txEdge, bare.rxEdge);
    into.obstructionSlope = bare.txExcessSlope;
    into.txKm = profile.x[bare.txEdge];
    into.txM = profile.h[bare.txEdge];
    into.rxKm = profile.x[rxEdge];
    into.rxM = profile.h[rxEdge];
    into.medianEdge = median.bullingtonEdge();
    into.betaEdge = beta.bullingtonEdge();
    into.flatTxSlope = flat.txExcessSlope;
    if (flat.txExcessSlope > 0) {
      into.flatRxSlope = flat.rxExcessSlope;
      into.flatObstructionM = flat.highestAbove((rxM - txM) / profile.x[end], 1, end - 1) - txM;
    }
    return bare;
  }

  private Peaks peaks(boolean withClutter) {
    Peaks peaks = new Peaks(withClutter);
    peaks.start(profile);
    peaks.reach(profile, end);
    return peaks;
  }

  /**
   * The horizons on one Earth. Those already found over the same heights help only if their Earth
   * is no smaller.
   */
  private ProfileHorizons horizons(double radiusKm, Peaks peaks, @Nullable ProfileHorizons found) {
    ProfileHorizons horizons = new ProfileHorizons(radiusKm, peaks);
    horizons.place(profile, end, txM, rxM);
    horizons.find(found == null || found.curvature > horizons.curvature ? null : found);
    return horizons;
  }
}
