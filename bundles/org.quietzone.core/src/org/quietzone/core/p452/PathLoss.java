package org.quietzone.core.p452;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toDegrees;

import org.quietzone.core.FastMath;
import org.quietzone.core.p452.profile.PathClimate;
import org.quietzone.core.p452.profile.PathGeometry;

/**
 * The loss of one path that is not exceeded for p % of the time, by mechanism and overall. Its
 * fields are the terms that do not depend on p.
 *
 * <p>It is mutable so that a map can refill one for every pixel and allocate nothing. One that
 * {@link P452} gives is new, and changes only if its owner calls {@link #analyse}.
 */
public final class PathLoss {
  private static final double LN_50 = Math.log(50);
  private static final double LN_100 = Math.log(100);

  /** exp(−x) is below 1e-13 from here on, and is lost in the rounding of a loss. */
  private static final double NEGLIGIBLE = 30;

  /** Twice the factor 8 of equation (58), as {@link #blend} takes it; for each m/km. */
  private static final double ANGLE_BLEND_RATE = 16;

  /** Twice the factor 0.075 of equation (59), for each km. */
  private static final double DISTANCE_BLEND_RATE = 0.15;

  /** The path length at which F<sub>k</sub> is ½, equation (59). */
  private static final double DISTANCE_BLEND_KM = 20;

  /** The width of the corner between ducting and line of sight, equation (61). */
  private static final double CORNER_DB = 2.5;

  private final P452 model;

  /** The terms of L<sub>ba</sub>, which are refilled with the rest. */
  private final Ducting ducting;

  /** L<sub>bfsg</sub>, equation (8). */
  private double freeSpaceAndGasDb;

  /** The factor of lg(p/50) in equation (10). */
  private double focusingDb;

  /** L<sub>b0β</sub>, equation (12). */
  private double lineOfSightAtBetaDb;

  /** lg β<sub>0</sub>, with β<sub>0</sub> in %: equation (2). */
  private double lgBeta0;

  /** 1/I(β<sub>0</sub>/100), the denominator of equation (41) as a factor. */
  private double perBetaDeviate;

  /** L<sub>d50</sub>: equation (40) on the median Earth. */
  private double medianDiffractionDb;

  /** L<sub>dβ</sub>: equation (40) on the Earth of radius a<sub>β</sub>. */
  private double betaDiffractionDb;

  /** L<sub>bs</sub> at 50 %, equation (45). */
  private double medianScatterDb;

  /** 1 − ω. */
  private double landFraction;

  /** F<sub>j</sub>, equation (58): 1 for a clear path, and 0 for one well beyond the horizon. */
  private double angleBlend;

  /** F<sub>k</sub>, equation (59): 1 for a short path, and 0 for a long one. */
  private double distanceBlend;

  /** A<sub>ht</sub> + A<sub>hr</sub>, equation (57) of editions 16 and 17. */
  private double terminalClutterDb;

  /** θ<sub>t</sub>, the horizon's elevation at the profile's first point. */
  private double firstHorizonMrad;

  /** θ<sub>r</sub>, the same at its last. */
  private double lastHorizonMrad;

  /** A buffer, for {@link #analyse} to fill. */
  public PathLoss(P452 model) {
    this.model = model;
    ducting = new Ducting(model);
  }

  /** Makes this the loss of a path. */
  public PathLoss analyse(PathGeometry path) {
    PathClimate climate = path.climate();
    double gasDbPerKm = model.gases.alongPath(climate.seaFraction(), path.meanHeightM());
    double lnD = FastMath.log(path.lengthKm());
    double tau = climate.tau();

    landFraction = 1 - climate.seaFraction();
    terminalClutterDb = path.terminalClutterDb();
    firstHorizonMrad = path.tx().angleMrad();
    lastHorizonMrad = path.rx().angleMrad();
    freeSpaceAndGasDb = model.lineOfSight.freeSpaceAndGasDb(path, gasDbPerKm);
    focusingDb = LineOfSight.focusingDb(path);
    medianScatterDb =
        model.troposcatter.medianDb(path, lnD, model.gases.troposcatter(path.meanHeightM()));
    angleBlend = blend(ANGLE_BLEND_RATE * path.obstructionSlope());
    distanceBlend = blend(DISTANCE_BLEND_RATE * (path.lengthKm() - DISTANCE_BLEND_KM));

    double lnBeta0 = climate.lnSuperRefraction(tau);
    medianDiffractionDb = model.medianDiffraction.lossDb(path, path.medianEdges());
    betaDiffractionDb = model.betaDiffraction.lossDb(path, path.betaEdges());
    lgBeta0 = lnBeta0 * FastMath.LG_E;
    perBetaDeviate = 1 / TimePercent.inverseNormal(lnBeta0 - LN_100);
    lineOfSightAtBetaDb = freeSpaceAndGasDb + focusingDb * (lnBeta0 - LN_50) * FastMath.LG_E;
    ducting.analyse(path, lnD, tau, lnBeta0, gasDbPerKm);
    return this;
  }

  /**
   * L<sub>b</sub>, the overall prediction: §4.6, equations (60) to (64), in the Recommendation's
   * symbols.
   */
  public double basicLossDb(TimePercent time) {
    double lb0p = lineOfSightDb(time);
    double ldp = diffractionExcessDb(time);
    double lbd = lb0p + ldp; // (44)
    double lbd50 = freeSpaceAndGasDb + medianDiffractionDb; // (43)

    // Line of sight, with diffraction over the land part of the path, (60).
    double lminb0p =
        time.lg < lgBeta0
            ? lb0p + landFraction * ldp
            : lbd50 + interpolation(time) * (lineOfSightAtBetaDb + landFraction * ldp - lbd50);
    // Ducting, but no less than line of sight, (61).
    double lminbap = smoothMaximumDb(ductingDb(time), lb0p);
    // Diffraction, or ducting where that is the lesser loss, (62).
    double lbda = lminbap > lbd ? lbd : lminbap + distanceBlend * (lbd - lminbap);
    // All the mechanisms but troposcatter, (63).
    double lbam = lbda + angleBlend * (lminb0p - lbda);

    // (64), as the lesser loss and a correction, so that no loss, however large, underflows.
    double lbs = troposcatterDb(time);
    double correctionDb =
        0.5 * FastMath.TEN_OVER_LN_10 * corner(0.2 * FastMath.LN_10 * (lbs - lbam));
    return terminalClutterDb + min(lbs, lbam) - correctionDb;
  }

  /** The elevation at which the path leaves the profile's first point. */
  public double firstHorizonDeg() {
    return toDegrees(firstHorizonMrad / 1000);
  }

  /** The elevation at which it leaves the last. */
  public double lastHorizonDeg() {
    return toDegrees(lastHorizonMrad / 1000);
  }

  /** L<sub>bfsg</sub>, equation (8). */
  public double freeSpaceAndGasDb() {
    return freeSpaceAndGasDb;
  }

  /** L<sub>b0p</sub>, with multipath and focusing: equation (11). */
  public double lineOfSightDb(TimePercent time) {
    return freeSpaceAndGasDb + focusingDb * time.lgOverMedian;
  }

  /** L<sub>b0β</sub>, equation (12). */
  public double lineOfSightAtBetaDb() {
    return lineOfSightAtBetaDb;
  }

  /** L<sub>d50</sub>, equation (40). */
  public double medianDiffractionExcessDb() {
    return medianDiffractionDb;
  }

  /**
   * L<sub>dp</sub>, the loss that diffraction adds to line of sight: equation (42). At 50 % it is
   * exactly L<sub>d50</sub>, although the approximate I(0.5) is not quite 0.
   */
  public double diffractionExcessDb(TimePercent time) {
    return time.percent == TimePercent.MAX
        ? medianDiffractionDb
        : medianDiffractionDb + interpolation(time) * (betaDiffractionDb - medianDiffractionDb);
  }

  /** L<sub>bd</sub>, equation (44). */
  public double diffractionDb(TimePercent time) {
    return lineOfSightDb(time) + diffractionExcessDb(time);
  }

  /** L<sub>bs</sub>, equation (45). */
  public double troposcatterDb(TimePercent time) {
    return medianScatterDb - Troposcatter.enhancementDb(time);
  }

  /** L<sub>ba</sub>, equation (46). */
  public double ductingDb(TimePercent time) {
    return ducting.lossDb(time);
  }

  /**
   * False where (46) has no meaning: on a steep path the corrected angular distance is negative,
   * and turns a loss into a gain. Equation (61) then takes line of sight in its place.
   */
  public boolean ductingApplies(TimePercent time) {
    return !ducting.hasNegativeAngle() || ductingDb(time) >= lineOfSightDb(time);
  }

  /** F<sub>i</sub>, equation (41). */
  private double interpolation(TimePercent time) {
    return time.lg <= lgBeta0 ? 1 : time.normalDeviate * perBetaDeviate;
  }

  /** ½(1 − tanh ½u), the form of equations (58) and (59), as the quicker 1/(1 + exp u). */
  private static double blend(double u) {
    return u > NEGLIGIBLE ? 0 : 1 / (1 + FastMath.exp(max(u, -NEGLIGIBLE - 10)));
  }

  /**
   * Equation (61), as the greater loss and a correction, so that no loss, however large, overflows.
   */
  private static double smoothMaximumDb(double oneDb, double otherDb) {
    return max(oneDb, otherDb) + CORNER_DB * corner(1 / CORNER_DB * (oneDb - otherDb));
  }

  /** ln(1 + exp −|u|), by which (61) and (64) round the corner between two losses. */
  private static double corner(double u) {
    return abs(u) > NEGLIGIBLE ? 0 : FastMath.log(1 + FastMath.exp(-abs(u)));
  }
}
