package org.quietzone.core.p452;

import static java.lang.Math.cbrt;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tanh;

/**
 * Loss by ducting and layer reflection on one path: P.452-18, §4.4.
 *
 * @param fixedDb all the terms that do not vary with time
 * @param slopeDb the factor of lg(p/β) in equation (53)
 * @param lgBeta lg β, kept as a logarithm because β underflows over mountains
 * @param gamma Γ
 */
record Ducting(double fixedDb, double slopeDb, double lgBeta, double gamma) {
  private static final double LN_10 = log(10);

  static Ducting of(PathGeometry path, double f, double beta0, double gasDbPerKm) {
    Horizon tx = path.tx();
    Horizon rx = path.rx();
    double d = path.lengthKm();
    double ae = path.median().radiusKm();
    double omega = path.climate().seaFraction();
    double cubeRootF = cbrt(f);
    double horizonsKm = tx.distanceKm() + rx.distanceKm();

    double lowFrequency = f < 0.5 ? 45.375 - 137 * f + 92.5 * f * f : 0;
    double coupling =
        102.45
            + 20 * log10(f * horizonsKm)
            + lowFrequency
            + shieldingDb(tx, f, cubeRootF)
            + shieldingDb(rx, f, cubeRootF)
            + seaCouplingDb(tx, omega)
            + seaCouplingDb(rx, omega);
    double angle =
        1000 * d / ae
            + min(tx.angleMrad(), 0.1 * tx.distanceKm())
            + min(rx.angleMrad(), 0.1 * rx.distanceKm());

    double alpha = max(-3.4, -0.6 - 3.5e-9 * pow(d, 3.1) * path.climate().tau());
    double roots = sqrt(tx.effectiveHeightM()) + sqrt(rx.effectiveHeightM());
    double lgMu2 = min(0, alpha * log10(500 * d * d / (ae * roots * roots)));
    double lgMu3 =
        -4.6e-5 * max(0, path.roughnessM() - 10) * (43 + 6 * min(d - horizonsKm, 40)) / LN_10;
    double lgBeta = log10(beta0) + lgMu2 + lgMu3;
    double gamma =
        1.076
            * pow(2.0058 - lgBeta, -1.012)
            * exp(-1e-6 * pow(d, 1.13) * (9.51 - 4.8 * lgBeta + 0.198 * lgBeta * lgBeta));
    return new Ducting(
        coupling + 5e-5 * ae * cubeRootF * angle + gasDbPerKm * d - 12,
        1.2 + 0.0037 * d,
        lgBeta,
        gamma);
  }

  /** L<sub>ba</sub>, equations (46) and (53). */
  double lossDb(TimePercent time) {
    double lgRatio = time.lg - lgBeta;
    return fixedDb + slopeDb * lgRatio + 12 * exp(LN_10 * gamma * lgRatio);
  }

  /** Equation (48). */
  private static double shieldingDb(Horizon end, double f, double cubeRootF) {
    double excess = end.angleMrad() - 0.1 * end.distanceKm();
    return excess <= 0
        ? 0
        : 20 * log10(1 + 0.361 * excess * sqrt(f * end.distanceKm())) + 0.264 * excess * cubeRootF;
  }

  /** Equation (49). */
  private static double seaCouplingDb(Horizon end, double omega) {
    double coast = end.coastKm();
    if (omega < 0.75 || coast > end.distanceKm() || coast > 5) {
      return 0;
    }
    return -3 * exp(-0.25 * coast * coast) * (1 + tanh(0.07 * (50 - end.antennaM())));
  }
}
