package org.quietzone.core.gso;

import static java.lang.Math.abs;
import static java.lang.Math.acos;
import static java.lang.Math.exp;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.toDegrees;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.quietzone.core.BundledTable;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;

/**
 * The atmosphere between a fixed station and a satellite: the least gaseous loss of ITU-R SF.1395
 * and, if asked for, the refraction and beam spreading of P.834. Angles are in degrees.
 */
public final class SlantPath {
  private static final List<String[]> BANDS = BundledTable.rows(SlantPath.class, "sf1395.csv");

  private final double[] fit;
  private final double h;

  public SlantPath(double frequencyGHz, double latitudeDeg, double altitudeKm) {
    String zone = abs(latitudeDeg) < 22.5 ? "low" : abs(latitudeDeg) < 45 ? "mid" : "high";
    // The last band that fits, since 47.9–48.2 GHz is listed after the band round it.
    String[] row =
        BANDS.stream()
            .filter(
                band ->
                    band[2].equals(zone)
                        && Double.parseDouble(band[0]) <= frequencyGHz
                        && frequencyGHz <= Double.parseDouble(band[1]))
            .reduce((earlier, later) -> later)
            .orElseThrow(
                () ->
                    new InputException(
                        "SF.1395 has no gaseous loss for "
                            + Text.number(frequencyGHz)
                            + " GHz. Choose a frequency in one of its bands: "
                            + BANDS.stream()
                                .map(band -> band[0] + "–" + band[1])
                                .distinct()
                                .collect(Collectors.joining(", "))
                            + " GHz."));
    fit = Arrays.stream(row).skip(3).mapToDouble(Double::parseDouble).toArray();
    h = altitudeKm;
  }

  double gasLossDb(double elevation) {
    double t = max(0, elevation);
    return fit[0]
        / (1
            + t * (fit[1] + t * (fit[2] + t * (fit[3] + t * fit[4])))
            + h * (fit[5] + fit[6] * t)
            + h * h * (fit[7] + fit[8] * t));
  }

  /** τ<sub>s</sub>: how much higher a satellite appears than its free-space elevation. */
  double bending(double t) {
    return 1
        / (1.728
            + 0.5411 * t
            + 0.03723 * t * t
            + h * (0.1815 + 0.06272 * t + 0.01380 * t * t)
            + h * h * (0.01727 + 0.008288 * t));
  }

  /** The lowest free-space elevation at which refraction lets a satellite be seen. */
  double lowestVisible() {
    double t =
        -toDegrees(acos(min(1, 6370 / (6370 + h) * 1.000315 / (1 + 0.000315 * exp(-0.1361 * h)))));
    return t
        - 1
            / (1.314
                + 0.6437 * t
                + 0.02869 * t * t
                + h * (0.2305 + 0.09428 * t + 0.01096 * t * t)
                + 0.008583 * h * h);
  }

  double spreadingLossDb(double t) {
    return t >= 10
        ? 0
        : -10
            * log10(
                1
                    - (0.5411 + 0.07446 * t + h * (0.06272 + 0.0276 * t) + 0.008288 * h * h)
                        * pow(bending(t), 2));
  }
}
