package org.quietzone.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.quietzone.core.Progress;
import org.quietzone.core.Workers;
import org.quietzone.core.antenna.Patterns;
import org.quietzone.core.f1766.Block;
import org.quietzone.core.f1766.BlockPath;
import org.quietzone.core.f1766.Cell;
import org.quietzone.core.f1766.Emission;
import org.quietzone.core.f1766.MeanGain;
import org.quietzone.core.f1766.Victim;
import org.quietzone.core.f1766.ZoneLayout;
import org.quietzone.core.p452.P452;
import org.quietzone.core.p452.PathLoss;
import org.quietzone.core.p452.input.Conditions;
import org.quietzone.core.p452.input.Terminals;
import org.quietzone.core.stats.Distribution;

/**
 * F.1766's Monte Carlo on one thread, for each block and sample. It includes each block's table of
 * loss against time, and the draws of its a.e.i.r.p. and gain.
 */
@State(Scope.Thread)
public class MonteCarloBenchmark {
  private static final int BLOCKS = 2000;
  private static final int SAMPLES = 10_000;

  private final P452 model = new P452(Conditions.temperate(43));
  private final List<PathLoss> paths =
      IntStream.range(0, BLOCKS)
          .mapToObj(
              seed ->
                  model.analyse(Hills.profile(seed, 400 + seed / 3), new Terminals(30, 5, 53, 45)))
          .toList();
  private final Emission emission =
      new Emission(
          new Distribution(
              new double[] {-45, -31, -25, -19, -5}, new double[] {0, 0.16, 0.5, 0.84, 1}),
          1);
  private final MeanGain gain = new MeanGain(Patterns.s1428(10_000), 5, 2000);

  @Benchmark
  @OperationsPerInvocation(BLOCKS * SAMPLES)
  public double[] blockAndSample() {
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < BLOCKS; i++) {
      BlockPath path = new BlockPath(paths.get(i));
      blocks.add(
          new Block(
              new Cell(i % 45, i / 45, 4, 4 * (i % 45) - 86, 4 * (i / 45) - 86),
              path.zoneLossDb(),
              path,
              emission));
    }
    return new Victim(gain, 46.79, -220.6, 2)
        .simulation(blocks, ZoneLayout.EXCLUSION, 1)
        .crossings(0, SAMPLES, new Workers(1, Progress.NONE));
  }
}
