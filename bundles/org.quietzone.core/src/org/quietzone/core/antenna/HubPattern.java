package org.quietzone.core.antenna;

import static java.lang.Math.abs;
import static java.lang.Math.acos;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.function.DoubleUnaryOperator;

/** A point-to-multipoint base station's antenna: ITU-R F.1336-5, with average side lobes. */
public interface HubPattern {
  /** The gain at an azimuth from the beam's axis, 0° to 180°, and an elevation from it. */
  double gainDbi(double azimuthDeg, double elevationDeg);

  static HubPattern omnidirectional(double peakDbi, double frequencyGHz) {
    double k = frequencyGHz > 3 ? 0 : 0.7;
    double width = 107.6 * pow(10, -0.1 * peakDbi);
    double shoulder = sqrt(1.25 - log10(k + 1) / 1.2);
    return (azimuth, elevation) -> {
      double x = abs(elevation) / width;
      return x < 1
          ? peakDbi - 12 * x * x
          : peakDbi - 15 + 10 * log10((x < shoulder ? 1 : pow(x, -1.5)) + k);
    };
  }

  /** A sector whose 3 dB width in elevation follows from its gain and its width in azimuth. */
  static HubPattern sector(double peakDbi, double widthDeg, double frequencyGHz) {
    double heightDeg = 31_000 * pow(10, -0.1 * peakDbi) / widthDeg;
    return frequencyGHz < 6
        ? lowSector(peakDbi, widthDeg, heightDeg)
        : highSector(peakDbi, widthDeg, heightDeg);
  }

  private static HubPattern highSector(double peak, double width, double height) {
    double knee = 1.152 * width;
    return (azimuth, elevation) -> {
      double phi = toRadians(azimuth);
      double theta = toRadians(abs(elevation));
      double psi = toDegrees(acos(cos(phi) * cos(theta)));
      double widthBehind =
          azimuth <= knee
              ? width
              : ellipse(toRadians(90 * (azimuth - knee) / (180 - knee)), width, height);
      double x =
          psi
              / (psi <= 90
                  ? ellipse(atan2(tan(theta), sin(phi)), width, height)
                  : ellipse(theta, widthBehind, height));
      return x < 1.152 ? peak - 12 * x * x : peak - 15 - 15 * log10(x);
    };
  }

  private static double ellipse(double angle, double width, double height) {
    return 1 / hypot(cos(angle) / width, sin(angle) / height);
  }

  /**
   * With the factors of typical antennas: k<sub>a</sub> = k<sub>v</sub> = 0.7, k<sub>h</sub> = 0.8.
   */
  private static HubPattern lowSector(double peak, double width, double height) {
    double back = -15 + 10 * log10(6.6) - 15 * log10(180 / height);
    DoubleUnaryOperator across =
        x -> max(back, x <= 0.5 ? -12 * x * x : -12 * pow(x, 1.2) - 3 * (1 - pow(0.5, -0.8)));
    double atFour = 10 * log10(0.125 + 0.7);
    double fall = (15 * log10(180 / height) + atFour - 10 * log10(6.6)) / log10(22.5 / height);
    return (azimuth, elevation) -> {
      double x = abs(elevation) / height;
      double vertical =
          x < sqrt(1.33 - 0.33 * 0.7)
              ? -12 * x * x
              : x < 4 ? -15 + 10 * log10(pow(x, -1.5) + 0.7) : -15 + atFour - fall * log10(x / 4);
      double horizontal = across.applyAsDouble(azimuth / width);
      return peak + horizontal + (1 - horizontal / across.applyAsDouble(180 / width)) * vertical;
    };
  }
}
