package org.quietzone.core.p452;

import static java.lang.Math.acos;
import static java.lang.Math.cbrt;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

/** The delta-Bullington diffraction loss: P.452-18, §4.2. */
final class Diffraction {
  private final double frequencyGHz;
  private final double wavelengthM;
  private final double cubeRootF;
  private final double landAdmittance;
  private final double seaAdmittance;

  Diffraction(Conditions conditions) {
    frequencyGHz = conditions.frequencyGHz();
    wavelengthM = conditions.edition().wavelengthM(frequencyGHz);
    cubeRootF = cbrt(frequencyGHz);
    landAdmittance = admittance(22, 0.003, conditions.verticalPolarisation());
    seaAdmittance = admittance(80, 5, conditions.verticalPolarisation());
  }

  /** ν√λ of an edge that rises above the direct ray at {@code x} km, equation (16). */
  static double edge(double d, double x, double aboveRayM) {
    return aboveRayM * sqrt(0.002 * d / (x * (d - x)));
  }

  /** ν√λ where the horizon rays cross: (19) and (20) combined, which avoids 0/0 at grazing. */
  static double edgeWhereRaysCross(double d, double txExcessSlope, double rxExcessSlope) {
    return sqrt(max(0, 0.002 * d * txExcessSlope * rxExcessSlope));
  }

  /** L<sub>d</sub> for one Earth radius, equation (40). */
  double lossDb(PathGeometry path, PathGeometry.Edges edges) {
    double d = path.lengthKm();
    return bullingtonDb(edges.actual(), d)
        + max(0, sphericalDb(path, edges.radiusKm()) - bullingtonDb(edges.smooth(), d));
  }

  /** Equations (13) and (22). */
  private double bullingtonDb(double edge, double d) {
    double nu = edge / sqrt(wavelengthM);
    if (nu <= -0.78) {
      return 0;
    }
    double knifeEdge = 6.9 + 20 * log10(sqrt((nu - 0.1) * (nu - 0.1) + 1) + nu - 0.1);
    return knifeEdge + (1 - exp(-knifeEdge / 6)) * (10 + 0.02 * d);
  }

  /** L<sub>dsph</sub>, equations (23) to (28). */
  double sphericalDb(PathGeometry path, double a) {
    double d = path.lengthKm();
    double et = path.tx().diffractionHeightM();
    double er = path.rx().diffractionHeightM();
    double roots = sqrt(et) + sqrt(er);
    if (d >= sqrt(0.002 * a) * roots) {
      return firstTermDb(path, a);
    }
    double m = 250 * d * d / (a * (et + er));
    double kappa = (et - er) / (et + er);
    double angle = acos(1.5 * kappa * sqrt(3 * m / ((m + 1) * (m + 1) * (m + 1))));
    double xi = 2 * sqrt((m + 1) / (3 * m)) * cos((Math.PI + angle) / 3);
    double d1 = d * (1 + xi) / 2;
    double d2 = d - d1;
    double clearance = ((et - 500 * d1 * d1 / a) * d2 + (er - 500 * d2 * d2 / a) * d1) / d;
    double needed = 17.456 * sqrt(max(0, d1 * d2 * wavelengthM / d));
    if (clearance >= needed) {
      return 0;
    }
    return (1 - clearance / needed) * max(0, firstTermDb(path, 500 * d * d / (roots * roots)));
  }

  /** Equation (29). */
  private double firstTermDb(PathGeometry path, double a) {
    double omega = path.climate().seaFraction();
    double cubeRootA = cbrt(a);
    double land = firstTermDb(path, cubeRootA, landAdmittance / cubeRootA);
    return omega == 0
        ? land
        : omega * firstTermDb(path, cubeRootA, seaAdmittance / cubeRootA) + (1 - omega) * land;
  }

  /** Equations (31) to (37). */
  private double firstTermDb(PathGeometry path, double cubeRootA, double k) {
    double k2 = k * k;
    double b = (1 + 1.6 * k2 + 0.67 * k2 * k2) / (1 + 4.5 * k2 + 1.53 * k2 * k2);
    double x = 21.88 * b * cubeRootF / (cubeRootA * cubeRootA) * path.lengthKm();
    double distanceTerm =
        x >= 1.6 ? 11 + 10 * log10(x) - 17.6 * x : -20 * log10(x) - 5.6488 * pow(x, 1.425);
    double perMetre = 0.9575 * b * b * cubeRootF * cubeRootF / cubeRootA;
    double floor = 2 + 20 * log10(k);
    return -distanceTerm
        - max(floor, heightGainDb(perMetre * path.tx().diffractionHeightM()))
        - max(floor, heightGainDb(perMetre * path.rx().diffractionHeightM()));
  }

  private static double heightGainDb(double z) {
    return z > 2 ? 17.6 * sqrt(z - 1.1) - 5 * log10(z - 1.1) - 8 : 20 * log10(z + 0.1 * z * z * z);
  }

  /** K of equation (30), times the cube root of the Earth's radius. */
  private double admittance(double permittivity, double conductivity, boolean vertical) {
    double c = 18 * conductivity / frequencyGHz;
    double horizontal = 0.036 / cubeRootF / sqrt(hypot(permittivity - 1, c));
    return vertical ? horizontal * hypot(permittivity, c) : horizontal;
  }
}
