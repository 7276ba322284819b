package org.quietzone.core.p452;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import org.quietzone.core.Decibels;

/**
 * How a path divides among the radio-climatic zones: P.452-18, equations (2) to (4) and (7).
 *
 * @param seaFraction ω
 * @param longestLandKm d<sub>tm</sub>
 * @param longestInlandKm d<sub>lm</sub>
 */
public record PathClimate(
    double seaFraction, double longestLandKm, double longestInlandKm, double centreLatitudeDeg) {
  double tau() {
    return 1 - exp(-4.12e-4 * pow(longestInlandKm, 2.41));
  }

  /** β<sub>0</sub>: the time for which the lowest 100 m of air are super-refractive. */
  public double superRefractionPercent() {
    double tau = tau();
    double sum =
        Decibels.toRatio(-10 * longestLandKm / (16 - 6.6 * tau))
            + Decibels.toRatio(-50 * (0.496 + 0.354 * tau));
    double lnMu1 = min(0, 0.2 * log(sum));
    double latitude = abs(centreLatitudeDeg);
    return latitude <= 70
        ? Decibels.toRatio(16.7 - 0.15 * latitude) * exp(lnMu1 * (0.065 + 0.0176 * latitude))
        : 4.17 * exp(1.3 * lnMu1);
  }
}
