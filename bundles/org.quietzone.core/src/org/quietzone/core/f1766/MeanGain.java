package org.quietzone.core.f1766;

import static java.lang.Math.abs;
import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import org.quietzone.core.Decibels;
import org.quietzone.core.Interpolation;
import org.quietzone.core.antenna.Pattern;

/**
 * A telescope's gain towards a level horizon, averaged over an observation: F.1766, Annex 1, §2.
 * The dish starts at its lowest elevation and rises at the Earth's rate of rotation.
 */
public final class MeanGain implements DishGain {
  public static final int STEP_DEG = 3;

  static final double DEGREES_PER_SECOND = 360.0 / 86_400;
  private static final int INSTANTS = 4000;

  private final double[] offsetsDeg = new double[180 / STEP_DEG + 1];
  private final double[] gainsDbi = new double[offsetsDeg.length];
  private final float[] ratios = new float[AZIMUTHS];

  public MeanGain(Pattern pattern, double minElevationDeg, double integrationS) {
    double riseDeg = DEGREES_PER_SECOND * integrationS;
    for (int row = 0; row < offsetsDeg.length; row++) {
      offsetsDeg[row] = row * STEP_DEG;
      double cosOffset = cos(toRadians(offsetsDeg[row]));
      double sum = 0;
      for (int i = 0; i < INSTANTS; i++) {
        // Instants crowd towards the start, where a main beam may sweep off the horizon.
        // The time is u², so each has the weight 2u.
        double u = (i + 0.5) / INSTANTS;
        double elevationRad = toRadians(minElevationDeg + riseDeg * u * u);
        double offAxisDeg = toDegrees(acos(cos(elevationRad) * cosOffset));
        sum += 2 * u * Decibels.toRatio(pattern.gainDbi(offAxisDeg));
      }
      gainsDbi[row] = Decibels.fromRatio(sum / INSTANTS);
    }
    for (int step = 0; step < AZIMUTHS; step++) {
      ratios[step] = (float) Decibels.toRatio(gainDbi(360.0 * step / AZIMUTHS));
    }
  }

  /** The mean gain at any azimuth from the telescope's, linear in dB between the table's rows. */
  public double gainDbi(double offsetDeg) {
    return Interpolation.linear(offsetsDeg, gainsDbi, abs(Math.IEEEremainder(offsetDeg, 360)));
  }

  /** Every wave is taken to come from 0°. */
  @Override
  public float[] towards(double arrivalDeg) {
    return ratios;
  }

  @Override
  public int row(int pointing) {
    return 0;
  }

  @Override
  public int coarseBits() {
    return 0;
  }
}
