package org.quietzone.core.f1766;

import static java.lang.Math.min;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.quietzone.core.Decibels;
import org.quietzone.core.stats.CounterRandom;
import org.quietzone.core.stats.Distribution;

/**
 * The random power that a building block radiates, for the Monte Carlo's inner loop. A table of the
 * inverse distribution gives it within 0.002 dB; cells where a straight line would not are computed
 * exactly.
 */
public final class Emission {
  private static final int CELL_BITS = 12;
  private static final int CELLS = 1 << CELL_BITS;

  /** A straight line is close enough across a cell whose power rises by less than this factor. */
  private static final double MAX_CELL_RATIO = 1.06;

  private static final Emission ONE_WATT = ofSteps(new double[] {1, 1});

  /** For each cell, the power at its start and the rise across it; NaN if it is not straight. */
  private final double[] table;

  private final int cellBits;

  /** The power that is not exceeded with a probability. */
  private final DoubleUnaryOperator exact;

  private final int slots;
  private final double mean;
  private final double peak;

  /** Multiplies all those powers, so that many emissions can share a table. */
  private final double scale;

  private final Optional<Sites> sites;

  /**
   * Describes a block.
   *
   * @param aeirpDbwPerMhz the distribution of its aggregate e.i.r.p.
   * @param slots the draws averaged as powers in each observation: 1 for FDMA
   */
  public Emission(Distribution aeirpDbwPerMhz, int slots) {
    this(
        table(aeirpDbwPerMhz),
        probability -> Decibels.toRatio(aeirpDbwPerMhz.quantile(probability)),
        slots,
        aeirpDbwPerMhz.meanPower(),
        1,
        Optional.empty());
  }

  private Emission(
      double[] table,
      DoubleUnaryOperator exact,
      int slots,
      double mean,
      double scale,
      Optional<Sites> sites) {
    this.table = table;
    this.exact = exact;
    this.slots = slots;
    this.mean = mean;
    this.scale = scale;
    this.sites = sites;
    cellBits = Integer.numberOfTrailingZeros(table.length / 2);
    peak = exact.applyAsDouble(1);
  }

  private static double[] table(Distribution levels) {
    double[] table = new double[2 * CELLS];
    for (int cell = 0; cell < CELLS; cell++) {
      double start = Decibels.toRatio(levels.quantile((double) cell / CELLS));
      double end = Decibels.toRatio(levels.quantile((cell + 1.0) / CELLS));
      table[2 * cell] = start;
      table[2 * cell + 1] = end < MAX_CELL_RATIO * start ? end - start : Double.NaN;
    }
    // Nor is a cell straight if a row of the distribution falls in it.
    for (double corner : levels.probabilities()) {
      table[2 * min(CELLS - 1, (int) (corner * CELLS)) + 1] = Double.NaN;
    }
    return table;
  }

  /** Rising powers in W/MHz, all equally likely. Their number is a power of two, from 2 up. */
  public static Emission ofSteps(double[] powers) {
    double[] table = new double[2 * powers.length];
    Arrays.setAll(table, i -> i % 2 == 0 ? powers[i / 2] : 0);
    int last = powers.length - 1;
    return new Emission(
        table,
        probability -> table[2 * min(last, (int) (probability * (last + 1)))],
        1,
        Arrays.stream(powers).average().orElseThrow(),
        1,
        Optional.empty());
  }

  /** A power in W/MHz that never changes. */
  public static Emission steady(double power) {
    return ONE_WATT.times(power);
  }

  /** The same, stronger by a ratio. */
  public Emission times(double factor) {
    return new Emission(table, exact, slots, mean, scale * factor, Optional.empty());
  }

  /** The same, as the mixture of all the ways in which some sites can be built. */
  public Emission ofSites(Sites network) {
    return new Emission(table, exact, slots, mean, scale, Optional.of(network));
  }

  /** Those sites, if it has any. */
  public Optional<Sites> sites() {
    return sites;
  }

  /** The same towards an elevation other than 0°, where its sites tell how the two differ. */
  public Emission towards(double elevationDeg) {
    return sites.map(network -> times(network.gainTowards(elevationDeg))).orElse(this);
  }

  /** In W/MHz. */
  public double meanPower() {
    return scale * mean;
  }

  /** In W/MHz. */
  double peakPower() {
    return scale * peak;
  }

  /** What {@link #power}, {@link #draw} and {@link #lookUp} are multiplied by to give W/MHz. */
  double scale() {
    return scale;
  }

  /** Whether the block uses TDMA. */
  boolean timeShared() {
    return slots > 1;
  }

  /** The block's mean power during one observation. */
  double power(long stream, long sample) {
    double sum = 0;
    for (int slot = 0; slot < slots; slot++) {
      sum += draw(CounterRandom.bits(stream, sample * slots + slot));
    }
    return sum / slots;
  }

  /** One draw, from 64 random bits. */
  double draw(long bits) {
    double power = lookUp(bits);
    return Double.isNaN(power) ? exact.applyAsDouble(CounterRandom.uniform(bits)) : power;
  }

  /** The same from the table alone; NaN where that would not do. */
  double lookUp(long bits) {
    int cell = (int) (bits >>> 64 - cellBits) << 1;
    // The last 52 bits, under the exponent of 1, are 1 + the way across the cell.
    double across = Double.longBitsToDouble(bits & 0xfffffffffffffL | 0x3ff0000000000000L) - 1;
    return table[cell] + table[cell + 1] * across;
  }
}
