package org.quietzone.core.f1766;

import org.quietzone.core.stats.CounterRandom;

/**
 * A position of the lattice of blocks, with the seed of the observations that are drawn on it.
 *
 * @param shiftEast in blocks, from 0 to 1
 */
public record Placement(double shiftEast, double shiftNorth, long seed) {
  /** The Monte Carlo's own streams are 0 to 2. */
  private static final long FITTING = 3;

  private static final long COMPARING = 4;
  private static final long JUDGING = 5;

  /** One of the random placements that choose an outline's limit. */
  public static Placement forFitting(long seed, int number) {
    return of(CounterRandom.stream(seed, FITTING, number));
  }

  /** One of those on which an outline is judged. */
  public static Placement forJudging(long seed, int number) {
    return of(CounterRandom.stream(seed, JUDGING, number));
  }

  /** One of a third series, for comparing lattices. */
  public static Placement forComparing(long seed, int number) {
    return of(CounterRandom.stream(seed, COMPARING, number));
  }

  private static Placement of(long stream) {
    return new Placement(
        CounterRandom.uniform(CounterRandom.bits(stream, 0)),
        CounterRandom.uniform(CounterRandom.bits(stream, 1)),
        CounterRandom.bits(stream, 2));
  }

  /** The seed of one of the networks that are built on it, and of that network's observations. */
  public long seedOfNetwork(int number) {
    return CounterRandom.stream(seed, -3, number);
  }

  public Lattice lattice(double sizeKm) {
    return new Lattice(sizeKm, shiftEast, shiftNorth);
  }
}
