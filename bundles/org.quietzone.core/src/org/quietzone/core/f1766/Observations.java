package org.quietzone.core.f1766;

import org.quietzone.core.stats.CounterRandom;

/**
 * The weather and the telescope's azimuth in each sample.
 *
 * @param even whether the samples cover the pairs of those two evenly, and not at random. Fewer are
 *     then enough, but they have no binomial interval.
 */
public record Observations(long azimuthStream, long timeStream, long seed, boolean even) {
  /** The random streams of a seed. {@link Placement} has the numbers after these. */
  private static final long AZIMUTH_STREAM = 0;

  private static final long TIME_STREAM = 1;
  private static final long EMISSION_STREAM = 2;

  /** The inverse of the plastic number and of its square, as shares of 2<sup>64</sup>. */
  private static final long AZIMUTH_STEP = 0xc13fa9a902a6328fL;

  private static final long TIME_STEP = 0x91e10da5c79e7b1dL;

  public static Observations of(long seed, boolean even) {
    return new Observations(
        CounterRandom.stream(seed, AZIMUTH_STREAM),
        CounterRandom.stream(seed, TIME_STREAM),
        seed,
        even);
  }

  /** The telescope's azimuth, in the steps of a {@link DishGain}. */
  int pointing(long sample) {
    return (int) (bits(azimuthStream, AZIMUTH_STEP, sample) >>> 64 - DishGain.AZIMUTH_BITS);
  }

  /** The time percentage, as a position among the nodes of a {@link BlockPath}. */
  double timePosition(long sample) {
    return BlockPath.position(100 * CounterRandom.uniform(bits(timeStream, TIME_STEP, sample)));
  }

  /** The random stream of the a.e.i.r.p. from a cell. */
  long emissionStream(Cell cell) {
    return CounterRandom.stream(
        seed, EMISSION_STREAM, cell.column(), cell.row(), Double.doubleToLongBits(cell.sizeKm()));
  }

  private long bits(long stream, long step, long sample) {
    return even ? stream + sample * step : CounterRandom.bits(stream, sample);
  }
}
