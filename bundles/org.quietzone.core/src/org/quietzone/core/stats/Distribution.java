package org.quietzone.core.stats;

import static java.lang.Math.expm1;

import java.util.Arrays;
import org.quietzone.core.Decibels;
import org.quietzone.core.FastMath;
import org.quietzone.core.InputException;
import org.quietzone.core.Interpolation;
import org.quietzone.core.Text;

/** A distribution of levels, whose cumulative probability is linear between rows. */
public final class Distribution {
  private final double[] levels;
  private final double[] probabilities;

  /** Takes rows in which neither column falls, and the probability runs from 0 to 1. */
  public Distribution(double[] levels, double[] probabilities) {
    int last = levels.length - 1;
    if (last < 1 || probabilities[0] != 0 || probabilities[last] != 1) {
      throw new InputException(
          "the cumulative probability must run from 0 to 1. Add the missing rows.");
    }
    for (int i = 1; i <= last; i++) {
      if (!(levels[i] >= levels[i - 1] && probabilities[i] >= probabilities[i - 1])) {
        throw new InputException(
            "the level or the cumulative probability falls at the level "
                + Text.number(levels[i])
                + ". Both must rise from row to row.");
      }
    }
    this.levels = levels.clone();
    this.probabilities = probabilities.clone();
  }

  /** The distribution that passes evenly through sorted samples. One sample is a constant. */
  public static Distribution ofSamples(double... samples) {
    double[] levels = samples.length == 1 ? new double[] {samples[0], samples[0]} : samples.clone();
    Arrays.sort(levels);
    double[] probabilities = new double[levels.length];
    Arrays.setAll(probabilities, i -> (double) i / (levels.length - 1));
    return new Distribution(levels, probabilities);
  }

  /** The level that is not exceeded with a probability. */
  public double quantile(double probability) {
    return Interpolation.linear(probabilities, levels, probability);
  }

  /** The probability of a level at or below this one. */
  public double cumulative(double level) {
    return Interpolation.linear(levels, probabilities, level);
  }

  /** The mean of the powers that the levels, in dB, stand for. */
  public double meanPower() {
    double sum = 0;
    for (int i = 1; i < levels.length; i++) {
      double nepers = (levels[i] - levels[i - 1]) / FastMath.TEN_OVER_LN_10;
      sum +=
          (probabilities[i] - probabilities[i - 1])
              * Decibels.toRatio(levels[i - 1])
              * (nepers == 0 ? 1 : expm1(nepers) / nepers);
    }
    return sum;
  }

  public Distribution shifted(double db) {
    return new Distribution(
        Arrays.stream(levels).map(level -> level + db).toArray(), probabilities);
  }

  public double[] levels() {
    return levels.clone();
  }

  public double[] probabilities() {
    return probabilities.clone();
  }
}
