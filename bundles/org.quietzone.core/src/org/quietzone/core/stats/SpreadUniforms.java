package org.quietzone.core.stats;

import static java.lang.Math.sqrt;

import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * The uniform numbers of one draw after another. A draw's first few are the coordinates of a point
 * of Richtmyer's sequence, shifted at random, which covers their combinations more evenly than
 * chance. That steadies a mean that rests on rare combinations. The rest are random.
 */
public final class SpreadUniforms implements DoubleSupplier {
  /** The fractional parts of the primes' square roots, as shares of 2<sup>64</sup>. */
  private static final long[] STEPS =
      IntStream.of(2, 3, 5, 7, 11, 13, 17, 19)
          .mapToLong(prime -> (long) (sqrt(prime) % 1 * 0x1p63) << 1)
          .toArray();

  private final long[] shifts;
  private final Uniforms rest;
  private long draw;
  private int used;

  /** Those of a run of draws. They depend only on the seed and on where the run starts. */
  public SpreadUniforms(long seed, long firstDraw) {
    shifts =
        IntStream.range(0, STEPS.length)
            .mapToLong(axis -> CounterRandom.stream(seed, -1, axis))
            .toArray();
    rest = new Uniforms(seed, firstDraw);
    draw = firstDraw;
  }

  public void nextDraw() {
    draw++;
    used = 0;
  }

  @Override
  public double getAsDouble() {
    if (used == STEPS.length) {
      return rest.getAsDouble();
    }
    long bits = shifts[used] + draw * STEPS[used];
    used++;
    return Uniforms.of(bits);
  }
}
