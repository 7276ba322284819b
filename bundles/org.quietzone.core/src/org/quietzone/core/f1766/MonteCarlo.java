package org.quietzone.core.f1766;

import static java.lang.Math.min;
import static java.lang.Math.round;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.quietzone.core.Decibels;
import org.quietzone.core.Workers;
import org.quietzone.core.stats.Draws;

/**
 * The interference calculation of F.1766, Annex 1, §4, for every size of zone at once.
 *
 * <p>Blocks are added in order of falling rank, so each partial sum is the interference from
 * outside some zone. The rank at which a sample's sum passes the threshold is the largest limit
 * that leaves that observation spoiled. Random numbers belong to a sample and a lattice position,
 * so neither threads nor other blocks change them.
 */
public final class MonteCarlo {
  private static final int CHUNK = 500;
  private static final int AZIMUTH_BITS = 14;
  private static final int AZIMUTHS = 1 << AZIMUTH_BITS;

  private final Block[] blocks;
  private final long[] streams;
  private final int[] azimuths;
  private final float[] gains = new float[AZIMUTHS];
  private final long azimuthStream;
  private final long timeStream;
  private final double offsetDb;
  private final double threshold;

  public MonteCarlo(
      List<Block> deployment,
      MeanGain gain,
      double outOfBandDb,
      double thresholdDbwPerMhz,
      long seed) {
    blocks =
        deployment.stream()
            .sorted(Comparator.comparingDouble(Block::rank).reversed())
            .toArray(Block[]::new);
    streams = new long[blocks.length];
    azimuths = new int[blocks.length];
    for (int j = 0; j < blocks.length; j++) {
      Cell cell = blocks[j].cell();
      streams[j] =
          Draws.stream(seed, 2, cell.column(), cell.row(), Double.doubleToLongBits(cell.sizeKm()));
      azimuths[j] = (int) round(cell.azimuthDeg() / 360 * AZIMUTHS);
    }
    for (int i = 0; i < AZIMUTHS; i++) {
      gains[i] = (float) Decibels.toRatio(gain.gainDbi(360.0 * i / AZIMUTHS));
    }
    azimuthStream = Draws.stream(seed, 0);
    timeStream = Draws.stream(seed, 1);
    offsetDb = -BlockPath.REFERENCE_DB - outOfBandDb;
    threshold = Decibels.toRatio(thresholdDbwPerMhz - offsetDb);
  }

  /** For each of a range of samples, the largest limit that leaves it spoiled; −∞ if none does. */
  public double[] crossings(int first, int count, Workers workers) {
    return run(
        "Sampling observations",
        first,
        count,
        Double.NEGATIVE_INFINITY,
        workers,
        chunk -> chunk.crossings);
  }

  /** Each sample's interference from the blocks outside a zone, in dB(W/MHz). */
  public double[] interferenceDbwPerMhz(double limit, int count, Workers workers) {
    double[] levels =
        run("Summing the interference", 0, count, limit, workers, chunk -> chunk.sums);
    Arrays.setAll(levels, i -> Decibels.fromRatio(levels[i]) + offsetDb);
    return levels;
  }

  private double[] run(
      String task,
      int first,
      int count,
      double limit,
      Workers workers,
      Function<Chunk, double[]> wanted) {
    double[] result = new double[count];
    workers.forEach(
        task,
        (count + CHUNK - 1) / CHUNK,
        piece -> {
          int start = piece * CHUNK;
          Chunk chunk = new Chunk(first + start, min(CHUNK, count - start));
          for (int j = 0; j < blocks.length && blocks[j].activeAt(limit); j++) {
            chunk.add(j);
          }
          System.arraycopy(wanted.apply(chunk), 0, result, start, chunk.sums.length);
        });
    return result;
  }

  /** A run of samples small enough to stay in the processor's cache while blocks pass by. */
  private final class Chunk {
    private final int first;
    private final int[] pointing;
    private final int[] nodes;
    private final float[] fractions;
    private final double[] sums;
    private final double[] crossings;

    Chunk(int first, int count) {
      this.first = first;
      pointing = new int[count];
      nodes = new int[count];
      fractions = new float[count];
      sums = new double[count];
      crossings = new double[count];
      Arrays.fill(crossings, Double.NEGATIVE_INFINITY);
      for (int i = 0; i < count; i++) {
        pointing[i] = (int) (Draws.bits(azimuthStream, first + i) >>> 64 - AZIMUTH_BITS);
        double position =
            BlockPath.position(100 * Draws.uniform(Draws.bits(timeStream, first + i)));
        nodes[i] = (int) position;
        fractions[i] = (float) (position - nodes[i]);
      }
    }

    void add(int j) {
      BlockPath path = blocks[j].path();
      Emission emission = blocks[j].emission();
      long stream = streams[j];
      int azimuth = azimuths[j];
      for (int i = 0; i < sums.length; i++) {
        double before = sums[i];
        double after =
            before
                + emission.power(stream, first + i)
                    * path.ratio(nodes[i], fractions[i])
                    * gains[azimuth - pointing[i] & AZIMUTHS - 1];
        sums[i] = after;
        if (after > threshold && before <= threshold) {
          crossings[i] = blocks[j].rank();
        }
      }
    }
  }
}
