package org.quietzone.core.p452.profile;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.quietzone.core.FastMath;
import org.quietzone.core.p452.input.Conditions;
import org.quietzone.core.p452.input.Midpoint;
import org.quietzone.core.p452.input.Terminals;

/**
 * All of P.452-18's profile analysis but the search for horizons: angles, zones and smooth earths.
 * Sums are carried from one receiver to the next along a profile, and nothing is allocated.
 */
public final class PathFit {
  /** What {@link #midpoint} is before the first profile. */
  private static final Midpoint NO_MIDPOINT = new Midpoint(0, 0, 1, 1);

  private final double radiusKm;

  /** 500/a, in m/km². */
  private final double curvature;

  private final ZoneTally zones = new ZoneTally();
  private final SmoothProfile medianSmooth;
  private final SmoothProfile betaSmooth;
  private Profile profile = Profile.UNSET;

  /** h<sub>ts</sub>. */
  private double txM;

  /** The receiver's antenna above the ground, h<sub>rg</sub>. */
  private double rxHeightM;

  /** Gives the latitude of each path's centre. */
  private Midpoint midpoint = NO_MIDPOINT;

  /** The sum of equation (147) so far, in m·km. */
  private double v1;

  /** The sum of equation (148) so far, in m·km². */
  private double v2;

  /** The last point in those sums and in {@link #zones}. */
  private int reached;

  public PathFit(Conditions conditions) {
    radiusKm = conditions.effectiveRadiusKm();
    curvature = 500 / radiusKm;
    medianSmooth = new SmoothProfile(radiusKm, conditions.wavelengthM());
    betaSmooth = new SmoothProfile(Conditions.BETA_RADIUS_KM, conditions.wavelengthM());
  }

  public void start(Profile next, Terminals terminals) {
    profile = next;
    txM = next.h[0] + terminals.txHeightM();
    rxHeightM = terminals.rxHeightM();
    midpoint = Midpoint.of(terminals);
    v1 = 0;
    v2 = 0;
    reached = 0;
    zones.start(next);
    medianSmooth.start(next);
    betaSmooth.start(next);
  }

  /**
   * Describes a path that ends at or beside a point, no nearer than the last. {@link #setRoughness}
   * and {@link #setSmoothEdges} complete it.
   *
   * @param groundM under the receiver
   * @return the slope of the smooth earth for ducting, equation (155)
   */
  public double describe(PathGeometry path, int point, double d, double groundM, Skyline skyline) {
    advance(point);
    path.lengthKm = d;
    path.radiusKm = radiusKm;
    path.tx.antennaM = txM;
    path.rx.antennaM = groundM + rxHeightM;
    path.terminalClutterDb = 0;
    path.climate.centreLatitudeDeg = midpoint.latitudeDeg(d);
    zones.describe(path, path.climate);
    path.medianEdges.actual = skyline.medianEdge;
    path.betaEdges.actual = skyline.betaEdge;
    setHorizons(path, skyline);

    // The straight line that fits the terrain by least squares.
    double perProfileKm = 1 / profile.x[reached];
    double txFitM = (2 * v1 - v2 * perProfileKm) * perProfileKm; // (149)
    double rxFitM = (v2 * perProfileKm - v1) * perProfileKm; // (150)

    // For diffraction it is lowered under the highest obstruction, (151) to (153).
    double txDropM = 0;
    double rxDropM = 0;
    if (skyline.flatTxSlope > 0 && skyline.flatObstructionM > 0 && skyline.flatRxSlope > 0) {
      txDropM =
          skyline.flatObstructionM
              * skyline.flatTxSlope
              / (skyline.flatTxSlope + skyline.flatRxSlope);
      rxDropM = skyline.flatObstructionM - txDropM;
    }
    path.tx.smoothEarthM = min(txFitM - txDropM, profile.h[0]); // h_std
    path.rx.smoothEarthM = min(rxFitM - rxDropM, groundM); // h_srd

    // For ducting it is only kept below the ground at both ends, (154) to (156).
    double txSurfaceM = min(txFitM, profile.h[0]);
    double rxSurfaceM = min(rxFitM, groundM);
    path.tx.effectiveHeightM = txM - txSurfaceM; // h_te
    path.rx.effectiveHeightM = path.rx.antennaM - rxSurfaceM; // h_re
    return (rxSurfaceM - txSurfaceM) / d;
  }

  /**
   * h<sub>m</sub>, equation (157).
   *
   * @param highestM the largest {@code h - slope * x} between the horizons
   */
  public static void setRoughness(PathGeometry path, double highestM) {
    path.roughnessM = highestM - (path.tx.antennaM - path.tx.effectiveHeightM);
  }

  /** The knife edges of the smooth earth, for a path that has been described. */
  public void setSmoothEdges(PathGeometry path, int point) {
    double perKm = 1 / path.lengthKm; // Multiplying by this is quicker than dividing.
    path.medianEdges.smooth = medianSmooth.bullingtonEdge(point, path, perKm);
    path.betaEdges.smooth = betaSmooth.bullingtonEdge(point, path, perKm);
  }

  /** Carries the sums of equations (147) and (148), and the zones, on to point {@code n}. */
  private void advance(int n) {
    if (n < max(reached, Profile.MIN_POINTS - 1) || n >= profile.size()) {
      throw new IllegalArgumentException(
          "point " + n + " after " + reached + " of " + profile.size());
    }
    // The loop works on local copies, which can stay in registers.
    double[] x = profile.x;
    double[] h = profile.h;
    double area = v1;
    double moment = v2;
    double lastX = x[reached];
    double lastH = h[reached];
    for (int i = reached + 1; i <= n; i++) {
      double step = x[i] - lastX;
      double heights = h[i] + lastH;
      area += step * heights; // (147)
      moment += step * (heights * (x[i] + lastX) + (h[i] * x[i] + lastH * lastX)); // (148)
      lastX = x[i];
      lastH = h[i];
    }
    v1 = area;
    v2 = moment;
    zones.extend(profile, reached + 1, n);
    reached = n;
  }

  /** Equations (140) to (144). In line of sight each angle is that of the other antenna. */
  private void setHorizons(PathGeometry path, Skyline skyline) {
    Horizon tx = path.tx;
    Horizon rx = path.rx;
    path.obstructionSlope = skyline.obstructionSlope;
    tx.distanceKm = skyline.txKm; // d_lt, (141)
    rx.distanceKm = path.lengthKm - skyline.rxKm; // d_lr, (144)
    boolean transHorizon = path.transHorizon();
    double txRiseM = (transHorizon ? skyline.txM : rx.antennaM) - tx.antennaM;
    double rxRiseM = (transHorizon ? skyline.rxM : tx.antennaM) - rx.antennaM;
    tx.angleMrad = elevationMrad(txRiseM, transHorizon ? tx.distanceKm : path.lengthKm);
    rx.angleMrad = elevationMrad(rxRiseM, transHorizon ? rx.distanceKm : path.lengthKm);
  }

  /** The elevation of something so much higher and so far away, equation (138). */
  private double elevationMrad(double riseM, double rangeKm) {
    return 1000 * FastMath.atan(0.001 * (riseM / rangeKm - curvature * rangeKm));
  }
}
