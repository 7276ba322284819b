package org.quietzone.core.p676;

import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import org.quietzone.core.BundledTable;

/** Attenuation by oxygen and water vapour, line by line: ITU-R P.676-11, Annex 1. */
public record Gases(double frequencyGHz, double dryPressureHPa, double temperatureK) {
  private static final double[][] OXYGEN = lines("oxygen.csv");
  private static final double[][] WATER = lines("water-vapour.csv");

  /** Specific attenuation γ, equations (1) and (2), for a water-vapour density in g/m³. */
  public double attenuationDbPerKm(double vapourDensity) {
    double p = dryPressureHPa;
    double theta = 300 / temperatureK;
    double e = vapourDensity * temperatureK / 216.7;
    double sum = dryContinuum(theta, e);
    for (double[] a : OXYGEN) {
      double strength = 1e-7 * a[1] * p * pow(theta, 3) * exp(a[2] * (1 - theta));
      double width = 1e-4 * a[3] * (p * pow(theta, 0.8 - a[4]) + 1.1 * e * theta);
      double mixing = 1e-4 * (a[5] + a[6] * theta) * (p + e) * pow(theta, 0.8);
      sum += strength * shape(a[0], sqrt(width * width + 2.25e-6), mixing);
    }
    for (double[] b : WATER) {
      double strength = 0.1 * b[1] * e * pow(theta, 3.5) * exp(b[2] * (1 - theta));
      double width = 1e-4 * b[3] * (p * pow(theta, b[4]) + b[5] * e * pow(theta, b[6]));
      double doppler = 2.1316e-12 * b[0] * b[0] / theta;
      sum += strength * shape(b[0], 0.535 * width + sqrt(0.217 * width * width + doppler), 0);
    }
    return 0.182 * frequencyGHz * sum;
  }

  /** Equation (5). */
  private double shape(double lineGHz, double width, double mixing) {
    double below = lineGHz - frequencyGHz;
    double above = lineGHz + frequencyGHz;
    return frequencyGHz
        / lineGHz
        * ((width - mixing * below) / (below * below + width * width)
            + (width - mixing * above) / (above * above + width * width));
  }

  /** Equations (8) and (9). */
  private double dryContinuum(double theta, double e) {
    double f = frequencyGHz;
    double p = dryPressureHPa;
    double width = 5.6e-4 * (p + e) * pow(theta, 0.8);
    double debye = 6.14e-5 / (width * (1 + pow(f / width, 2)));
    double nitrogen = 1.4e-12 * p * pow(theta, 1.5) / (1 + 1.9e-5 * pow(f, 1.5));
    return f * p * theta * theta * (debye + nitrogen);
  }

  private static double[][] lines(String table) {
    return BundledTable.rows(Gases.class, table).stream()
        .map(row -> Arrays.stream(row).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }
}
