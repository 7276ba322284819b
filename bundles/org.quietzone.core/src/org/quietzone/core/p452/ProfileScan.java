package org.quietzone.core.p452;

import static java.lang.Math.atan;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.function.BiFunction;

/**
 * The path profile analysis of P.452-18, Attachment 2 to Annex 1, for a receiver at any point of a
 * profile.
 */
public final class ProfileScan implements PathScan {
  private interface SkylineMaker {
    Skyline make(Profile profile, double txM, double radiusKm, boolean withClutter);
  }

  private final Profile profile;
  private final Terminals terminals;
  private final double radiusKm;
  private final double txM;
  private final Skyline flat;
  private final Skyline bare;
  private final Skyline median;
  private final Skyline beta;
  private final ZoneTally zones = new ZoneTally();
  private double v1;
  private double v2;
  private int reached;

  private ProfileScan(Profile profile, Terminals terminals, double radiusKm, SkylineMaker maker) {
    this.profile = profile;
    this.terminals = terminals;
    this.radiusKm = radiusKm;
    txM = profile.h[0] + terminals.txHeightM();
    flat = maker.make(profile, txM, Double.POSITIVE_INFINITY, false);
    bare = maker.make(profile, txM, radiusKm, false);
    median = profile.cluttered ? maker.make(profile, txM, radiusKm, true) : bare;
    beta = maker.make(profile, txM, Conditions.BETA_RADIUS_KM, profile.cluttered);
  }

  /** Analyses one path, from end to end of its profile. */
  public static PathGeometry whole(Profile profile, Terminals terminals, Conditions conditions) {
    return of(profile, terminals, conditions, Skyline::new).to(profile.size() - 1);
  }

  /** A scan for many receivers along one profile. */
  public static PathScan radial(Profile profile, Terminals terminals, Conditions conditions) {
    return of(profile, terminals, conditions, HullSkyline::new);
  }

  private static PathScan of(
      Profile profile, Terminals terminals, Conditions conditions, SkylineMaker maker) {
    BiFunction<Profile, Terminals, PathScan> scanner =
        (ground, ends) -> new ProfileScan(ground, ends, conditions.effectiveRadiusKm(), maker);
    return conditions.edition().number() < 18
        ? new HeightGainScan(profile, terminals, conditions, scanner)
        : scanner.apply(profile, terminals);
  }

  @Override
  public PathGeometry to(int n) {
    advance(n);
    double d = profile.x[n];
    double rxM = profile.h[n] + terminals.rxHeightM();

    double obstruction = bare.txExcessSlope(rxM);
    boolean transHorizon = obstruction > 0;
    int txEdge = transHorizon ? bare.txHorizon() : bare.worstClearance(rxM);
    // Rounding can cross the two horizons where terrain grazes the direct ray.
    int rxEdge = transHorizon ? max(txEdge, bare.rxHorizon(rxM)) : txEdge;
    double txReach = profile.x[txEdge];
    double rxReach = d - profile.x[rxEdge];
    double txAngle =
        transHorizon ? elevation(profile.h[txEdge] - txM, txReach) : elevation(rxM - txM, d);
    double rxAngle =
        transHorizon ? elevation(profile.h[rxEdge] - rxM, rxReach) : elevation(txM - rxM, d);

    // The least-squares line through the terrain, (149) and (150).
    double txFit = (2 * v1 * d - v2) / (d * d);
    double rxFit = (v2 - v1 * d) / (d * d);

    // For diffraction it is lowered under the highest obstruction, (151) to (153).
    double txDrop = 0;
    double rxDrop = 0;
    double txAlpha = flat.txExcessSlope(rxM);
    if (txAlpha > 0) {
      double rxAlpha = flat.rxExcessSlope(rxM);
      double highest = flat.highestAbove((rxM - txM) / d, 1, n - 1) - txM;
      if (highest > 0 && rxAlpha > 0) {
        txDrop = highest * txAlpha / (txAlpha + rxAlpha);
        rxDrop = highest - txDrop;
      }
    }

    // For ducting it is only kept below the ground at both ends, (154) to (157).
    double txBase = min(txFit, profile.h[0]);
    double rxBase = min(rxFit, profile.h[n]);
    double roughness = bare.highestAbove((rxBase - txBase) / d, txEdge, rxEdge) - txBase;

    Horizon tx =
        new Horizon(
            txM,
            txAngle,
            txReach,
            min(txFit - txDrop, profile.h[0]),
            txM - txBase,
            zones.coastFromStartKm());
    Horizon rx =
        new Horizon(
            rxM,
            rxAngle,
            rxReach,
            min(rxFit - rxDrop, profile.h[n]),
            rxM - rxBase,
            zones.coastFromEndKm(d));
    return new PathGeometry(
        d,
        transHorizon,
        tx,
        rx,
        roughness,
        obstruction,
        zones.climate(d, terminals.centreLatitudeDeg(d)),
        edges(median, radiusKm, tx, rx),
        edges(beta, Conditions.BETA_RADIUS_KM, tx, rx),
        0);
  }

  private void advance(int n) {
    if (n < max(reached, Profile.MIN_POINTS - 1) || n >= profile.size()) {
      throw new IllegalArgumentException(
          "point " + n + " after " + reached + " of " + profile.size());
    }
    double[] x = profile.x;
    double[] h = profile.h;
    for (int i = reached + 1; i <= n; i++) {
      double step = x[i] - x[i - 1];
      v1 += step * (h[i] + h[i - 1]);
      v2 += step * (h[i] * (2 * x[i] + x[i - 1]) + h[i - 1] * (x[i] + 2 * x[i - 1]));
      zones.step(profile, i);
    }
    reached = n;
    flat.extendTo(n);
    bare.extendTo(n);
    median.extendTo(n);
    beta.extendTo(n);
  }

  /** Equation (138), in mrad. */
  private double elevation(double riseM, double rangeKm) {
    return 1000 * atan(riseM / (1000 * rangeKm) - rangeKm / (2 * radiusKm));
  }

  private PathGeometry.Edges edges(Skyline skyline, double radius, Horizon tx, Horizon rx) {
    SmoothProfile smooth =
        new SmoothProfile(
            profile.x, reached, tx.diffractionHeightM(), rx.diffractionHeightM(), 500 / radius);
    return new PathGeometry.Edges(
        radius, skyline.bullingtonEdge(rx.antennaM()), smooth.bullingtonEdge());
  }
}
