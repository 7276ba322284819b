package org.quietzone.core.clutter;

import static java.lang.Math.log10;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import org.quietzone.core.InputException;
import org.quietzone.core.Text;

/**
 * The clutter loss at one end of a terrestrial path, for an antenna well below the roofs of a town:
 * P.2108-1's statistical model. It must not be added to a path whose profile has that clutter.
 */
public final class TerrestrialClutter {
  /** The model does not hold for a shorter path. */
  public static final double SHORTEST_KM = 0.25;

  /** No path has more loss than one of this length. */
  public static final double CAP_KM = 2;

  /** The roofs of P.452's dense urban clutter. The model itself has no height in it. */
  public static final double HIGH_ROOFS_M = 25;

  private final Spread own;
  private final Spread cap;

  /** A normal distribution of loss. */
  private record Spread(double medianDb, double sigmaDb) {
    static Spread of(double frequencyGHz, double distanceKm) {
      double longDb = -2 * log10(pow(10, -5 * log10(frequencyGHz) - 12.5) + pow(10, -16.5));
      double shortDb = 32.98 + 23.9 * log10(distanceKm) + 3 * log10(frequencyGHz);
      double longWeight = pow(10, -0.2 * longDb);
      double shortWeight = pow(10, -0.2 * shortDb);
      return new Spread(
          -5 * log10(longWeight + shortWeight),
          sqrt((16 * longWeight + 36 * shortWeight) / (longWeight + shortWeight)));
    }

    double at(double z) {
      return medianDb + sigmaDb * z;
    }
  }

  /** The model for a path, from 0.5 to 67 GHz. */
  public TerrestrialClutter(double frequencyGHz, double distanceKm) {
    Validity.requireFrequency("P.2108's clutter loss", frequencyGHz, 0.5, 67);
    if (!(distanceKm >= SHORTEST_KM)) {
      throw new InputException(
          "P.2108's clutter loss needs a path of at least 0.25 km, not "
              + Text.number(distanceKm)
              + " km. Leave that loss out.");
    }
    own = Spread.of(frequencyGHz, distanceKm);
    cap = Spread.of(frequencyGHz, CAP_KM);
  }

  /** L<sub>ctt</sub>, which is not exceeded at a percentage of locations. It can be below 0. */
  public double lossDb(double percent) {
    double z = Validity.deviate(percent);
    return min(own.at(z), cap.at(z));
  }
}
