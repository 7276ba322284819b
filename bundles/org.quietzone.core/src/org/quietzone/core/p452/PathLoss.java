package org.quietzone.core.p452;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;

import org.quietzone.core.Decibels;

/** The loss of one path that is not exceeded for p % of the time, by mechanism and overall. */
public final class PathLoss {
  private final double freeSpaceAndGas;
  private final double focusing;
  private final double beta0;
  private final double betaDeviate;
  private final double lineOfSightAtBeta;
  private final double medianDiffraction;
  private final double betaDiffraction;
  private final double medianScatter;
  private final Ducting ducting;
  private final double landFraction;
  private final double angleBlend;
  private final double distanceBlend;
  private final double terminalClutter;

  PathLoss(P452 model, PathGeometry path) {
    double omega = path.climate().seaFraction();
    double gas = model.gases.alongPath(omega);
    landFraction = 1 - omega;
    terminalClutter = path.terminalClutterDb();
    beta0 = path.climate().superRefractionPercent();
    betaDeviate = TimePercent.inverseNormal(beta0 / 100);
    freeSpaceAndGas = model.freeSpaceAndGasDb(path, gas);
    focusing = 2.6 * (1 - exp(-0.1 * (path.tx().distanceKm() + path.rx().distanceKm())));
    lineOfSightAtBeta = freeSpaceAndGas + focusing * log10(beta0 / 50);
    medianDiffraction = model.diffraction.lossDb(path, path.median());
    betaDiffraction = model.diffraction.lossDb(path, path.beta());
    medianScatter = model.medianScatterDb(path);
    ducting = Ducting.of(path, model.conditions().frequencyGHz(), beta0, gas);
    // F_j and F_k, (58) and (59): ½(1 − tanh u) is 1/(1 + exp 2u).
    angleBlend = 1 / (1 + exp(16 * path.obstructionSlope()));
    distanceBlend = 1 / (1 + exp(0.15 * (path.lengthKm() - 20)));
  }

  /** L<sub>b</sub>, the overall prediction: §4.6, equations (60) to (64). */
  public double basicLossDb(TimePercent time) {
    double lineOfSight = lineOfSightDb(time);
    double excess = diffractionExcessDb(time);
    double diffraction = lineOfSight + excess;
    double median = freeSpaceAndGas + medianDiffraction;
    double subPath =
        time.percent < beta0
            ? lineOfSight + landFraction * excess
            : median + interpolation(time) * (lineOfSightAtBeta + landFraction * excess - median);

    // (61) and (64) are rearranged so that no loss, however large, overflows.
    double duct = ductingDb(time);
    double enhanced = max(duct, lineOfSight) + 2.5 * log(1 + exp(-abs(duct - lineOfSight) / 2.5));
    double beyond =
        enhanced > diffraction ? diffraction : enhanced + distanceBlend * (diffraction - enhanced);
    double blended = beyond + angleBlend * (subPath - beyond);
    double scatter = troposcatterDb(time);
    return terminalClutter
        + min(scatter, blended)
        - 5 * log10(1 + Decibels.toRatio(-2 * abs(scatter - blended)));
  }

  /** L<sub>bfsg</sub>. */
  public double freeSpaceAndGasDb() {
    return freeSpaceAndGas;
  }

  /** L<sub>b0p</sub>, with multipath and focusing: equation (11). */
  public double lineOfSightDb(TimePercent time) {
    return freeSpaceAndGas + focusing * time.lgOverMedian;
  }

  /** L<sub>b0β</sub>, equation (12). */
  public double lineOfSightAtBetaDb() {
    return lineOfSightAtBeta;
  }

  /** L<sub>d50</sub>. */
  public double medianDiffractionExcessDb() {
    return medianDiffraction;
  }

  /** L<sub>dp</sub>, the loss that diffraction adds to line of sight: equation (42). */
  public double diffractionExcessDb(TimePercent time) {
    return time.percent == TimePercent.MAX
        ? medianDiffraction
        : medianDiffraction + interpolation(time) * (betaDiffraction - medianDiffraction);
  }

  /** L<sub>bd</sub>, equation (44). */
  public double diffractionDb(TimePercent time) {
    return lineOfSightDb(time) + diffractionExcessDb(time);
  }

  /** L<sub>bs</sub>, equation (45). */
  public double troposcatterDb(TimePercent time) {
    return medianScatter - 10.1 * time.scatterTerm;
  }

  /** L<sub>ba</sub>, equation (46). */
  public double ductingDb(TimePercent time) {
    return ducting.lossDb(time);
  }

  /** F<sub>i</sub>, equation (41). */
  private double interpolation(TimePercent time) {
    return time.percent <= beta0 ? 1 : time.normalDeviate / betaDeviate;
  }
}
