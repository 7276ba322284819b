package org.quietzone.core.f1766;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quietzone.core.Decibels;
import org.quietzone.core.Workers;
import org.quietzone.core.stats.CounterRandom;

/**
 * The interference calculation of F.1766, Annex 1, §4, for every size of zone at once.
 *
 * <p>The zone starts infinite and shrinks: blocks leave it in order of falling rank, and each adds
 * to the sum. The rank at which a sample's sum passes the threshold is the largest limit that
 * leaves that observation spoiled. Random numbers belong to a sample and a lattice position, so
 * neither threads nor other blocks change them.
 */
public final class MonteCarlo {
  /** Larger chunks read each block's table less often; smaller ones keep more threads busy. */
  private static final int MIN_CHUNK_SAMPLES = 250;

  private static final int MAX_CHUNK_SAMPLES = 5000;

  /** So many spoiled observations are enough to rank their causes. */
  private static final int MAX_EXAMINED = 4000;

  /** The blocks that have draws of their own, highest rank first. */
  private final Block[] blocks;

  private final List<Background> faint;
  private final ZoneLayout layout;

  /** The random stream of each block's a.e.i.r.p. */
  private final long[] streams;

  /** The azimuth of each block from the site, in steps. */
  private final int[] azimuths;

  private final DishGain gain;

  /** The telescope's gains towards each block's elevation. */
  private final float[][] gains;

  private final Observations observations;

  /**
   * Turns a sum in dB into dB(W/MHz). The sums leave out the paths' reference loss and A_OoB, which
   * all blocks share.
   */
  private final double offsetDb;

  /** The threshold as a power, on the scale of the sums. */
  private final double threshold;

  /** A block's mean share, 0 to 1, of the interference in the spoiled observations. */
  public record Cause(Block block, double share) {}

  MonteCarlo(Interferers interferers, ZoneLayout layout, Victim victim, Observations observations) {
    this.layout = layout;
    this.observations = observations;
    faint = interferers.faint();
    gain = victim.gain();
    blocks =
        interferers.loud().stream()
            .sorted(Comparator.comparingDouble(Block::rank).reversed())
            .toArray(Block[]::new);
    streams = new long[blocks.length];
    azimuths = new int[blocks.length];
    gains = new float[blocks.length][];
    for (int j = 0; j < blocks.length; j++) {
      Cell cell = blocks[j].cell();
      // Sources that share a cell stand together, and each has a stream of its own.
      streams[j] =
          j > 0 && cell.equals(blocks[j - 1].cell())
              ? CounterRandom.bits(streams[j - 1], -2)
              : observations.emissionStream(cell);
      azimuths[j] = DishGain.step(cell.azimuthDeg());
      gains[j] = gain.towards(blocks[j].path().arrivalDeg());
    }
    offsetDb = -BlockPath.REFERENCE_DB - victim.outOfBandDb();
    threshold = victim.threshold();
  }

  /**
   * For each of a range of samples, the largest limit that leaves it spoiled: −∞ if none does, and
   * +∞ if all do.
   */
  public double[] crossings(int first, int count, Workers workers) {
    return run("Sampling observations", first, count, workers, Chunk::crossings);
  }

  /** Each sample's interference with a zone in force, in dB(W/MHz). */
  public double[] interferenceDbwPerMhz(double limit, int count, Workers workers) {
    double[] levels =
        run("Summing the interference", 0, count, workers, chunk -> chunk.sums(limit));
    Arrays.setAll(levels, i -> Decibels.fromRatio(levels[i]) + offsetDb);
    return levels;
  }

  /** The same as shares of the threshold. */
  public double[] shares(double limit, int count, Workers workers) {
    return Arrays.stream(
            run("Summing the interference", 0, count, workers, chunk -> chunk.sums(limit)))
        .map(sum -> sum / threshold)
        .toArray();
  }

  /** The blocks behind the samples that a zone leaves spoiled, largest share first. */
  public List<Cause> causes(double limit, IntStream spoiledSamples) {
    Chunk spoiled = new Chunk(spoiledSamples.limit(MAX_EXAMINED).toArray());
    double[] totals = spoiled.sums(limit);
    List<Cause> causes = new ArrayList<>();
    for (int j = 0; j < blocks.length && totals.length > 0; j++) {
      double[] own = new double[totals.length];
      if (spoiled.add(j, limit, 1, own)) {
        causes.add(
            new Cause(
                blocks[j],
                IntStream.range(0, own.length).mapToDouble(i -> own[i] / totals[i]).sum()
                    / own.length));
      }
    }
    causes.sort(Comparator.comparingDouble(Cause::share).reversed());
    return causes;
  }

  private double[] run(
      String task, int first, int count, Workers workers, Function<Chunk, double[]> wanted) {
    double[] result = new double[count];
    int size =
        max(MIN_CHUNK_SAMPLES, min(MAX_CHUNK_SAMPLES, (count - 1) / (2 * workers.threads()) + 1));
    workers.forEach(
        task,
        (count + size - 1) / size,
        piece -> {
          int start = piece * size;
          Chunk chunk =
              new Chunk(IntStream.range(first + start, first + min(count, start + size)).toArray());
          double[] part = wanted.apply(chunk);
          for (int i = 0; i < part.length; i++) {
            result[(int) chunk.samples[i] - first] = part[i];
          }
        });
    return result;
  }

  /** Few enough samples to stay in the processor's cache while the blocks pass by. */
  private final class Chunk {

    /**
     * The samples' numbers, by time percentage and then by azimuth, so that tables are read in
     * order.
     */
    private final long[] samples;

    /** So many samples come first and are at 50 %, where the loss needs no interpolation. */
    private final int atMedian;

    /** Each sample's {@link CounterRandom#offset}, which is the same for every block. */
    private final long[] offsets;

    /**
     * The samples for which the current block's power must be worked out exactly. They wait until
     * after the inner loops, which a call would slow.
     */
    private final int[] deferred;

    private int deferredCount;

    /** Whether a sum has passed the threshold since the last {@link #recordCrossings}. */
    private boolean anyAboveThreshold = true;

    /** The telescope's azimuth in each sample, in steps. */
    private final int[] pointing;

    /** Where the gains for that azimuth start in a block's table. */
    private final int[] rows;

    private final int coarseBits = gain.coarseBits();

    /** The node of a {@link BlockPath} just before each sample's time percentage. */
    private final int[] nodes;

    /** How far each sample lies from that node towards the next. */
    private final float[] fractions;

    Chunk(int[] numbers) {
      samples =
          Arrays.stream(numbers).mapToLong(this::sortKey).sorted().map(key -> (int) key).toArray();
      atMedian =
          (int)
              Arrays.stream(samples)
                  .filter(sample -> observations.timePosition(sample) == 0)
                  .count();
      offsets = Arrays.stream(samples).map(CounterRandom::offset).toArray();
      pointing = new int[samples.length];
      rows = new int[samples.length];
      deferred = new int[samples.length];
      nodes = new int[samples.length];
      fractions = new float[samples.length];
      for (int i = 0; i < samples.length; i++) {
        pointing[i] = observations.pointing(samples[i]);
        rows[i] = gain.row(pointing[i]);
        double position = observations.timePosition(samples[i]);
        nodes[i] = (int) position;
        fractions[i] = (float) (position - nodes[i]);
      }
    }

    /**
     * Time, azimuth and number in one long, which sorts without boxing. The number is its low half.
     */
    private long sortKey(int sample) {
      return (long) ceil(observations.timePosition(sample)) << 48
          | (long) observations.pointing(sample) << 32
          | sample;
    }

    /**
     * Each sample's interference under a limit, as a power: a.e.i.r.p. − L452(p) + G, added over
     * the blocks.
     */
    double[] sums(double limit) {
      double[] sums = new double[samples.length];
      for (Background some : faint) {
        Arrays.setAll(sums, i -> sums[i] + some.power(nodes[i], fractions[i], pointing[i]));
      }
      for (int j = 0; j < blocks.length; j++) {
        add(j, limit, 1, sums);
      }
      return sums;
    }

    /**
     * Shrinks the zone past one block at a time, replacing what that block gave inside the zone by
     * what it gives outside.
     */
    double[] crossings() {
      double[] sums = sums(Double.POSITIVE_INFINITY);
      double[] crossings = new double[samples.length];
      Arrays.fill(crossings, Double.NEGATIVE_INFINITY);
      recordCrossings(sums, crossings, Double.POSITIVE_INFINITY);
      for (int j = 0; j < blocks.length; j++) {
        if (blocks[j].rank() < Double.POSITIVE_INFINITY) {
          add(j, Double.POSITIVE_INFINITY, -1, sums);
          add(j, blocks[j].rank(), 1, sums);
          recordCrossings(sums, crossings, blocks[j].rank());
        }
      }
      return crossings;
    }

    /**
     * Notes the samples that have just passed the threshold. Their sums become −∞, so that they
     * cannot pass it again.
     */
    private void recordCrossings(double[] sums, double[] crossings, double rank) {
      for (int i = 0; anyAboveThreshold && i < sums.length; i++) {
        if (sums[i] > threshold) {
          crossings[i] = rank;
          sums[i] = Double.NEGATIVE_INFINITY;
        }
      }
      anyAboveThreshold = false;
    }

    /** Adds or takes away what a block gives under a limit, and tells whether it transmits. */
    boolean add(int j, double limit, double sign, double[] sums) {
      Optional<Emission> source = layout.emission(blocks[j], limit);
      if (source.isPresent()) {
        Emission emission = source.get();

        double factor = sign * emission.scale();
        deferredCount = 0;
        if (emission.timeShared()) {
          // TDMA averages several draws, which one look-up cannot give.
          Arrays.setAll(deferred, i -> i);
          deferredCount = deferred.length;
        } else {
          addAtMedian(j, emission, factor, sums);
          addAtOtherTimes(j, emission, factor, sums);
        }
        addDeferred(j, emission, factor, sums);
      }
      return source.isPresent();
    }

    private void addAtMedian(int j, Emission emission, double factor, double[] sums) {
      float[] table = gains[j];
      double ratio = factor * blocks[j].path().ratio(0, 0);
      long stream = streams[j];
      int azimuth = azimuths[j];
      for (int i = 0; i < atMedian; i++) {
        double power = emission.lookUp(CounterRandom.bitsAt(stream, offsets[i]));
        store(sums, i, sums[i] + power * ratio * gain(table, azimuth, i));
      }
    }

    private void addAtOtherTimes(int j, Emission emission, double factor, double[] sums) {
      float[] table = gains[j];
      BlockPath path = blocks[j].path();
      long stream = streams[j];
      int azimuth = azimuths[j];
      for (int i = atMedian; i < sums.length; i++) {
        double power = factor * emission.lookUp(CounterRandom.bitsAt(stream, offsets[i]));
        store(
            sums,
            i,
            sums[i] + power * path.ratio(nodes[i], fractions[i]) * gain(table, azimuth, i));
      }
    }

    private void addDeferred(int j, Emission emission, double factor, double[] sums) {
      for (int k = 0; k < deferredCount; k++) {
        int i = deferred[k];
        double power = factor * emission.power(streams[j], samples[i]);
        sums[i] +=
            power * blocks[j].path().ratio(nodes[i], fractions[i]) * gain(gains[j], azimuths[j], i);
        anyAboveThreshold |= sums[i] > threshold;
      }
    }

    /** {@link DishGain#ratio} for one sample, without its calls. */
    private float gain(float[] table, int azimuth, int i) {
      return table[rows[i] + ((azimuth - pointing[i] & DishGain.AZIMUTHS - 1) >> coarseBits)];
    }

    /**
     * Keeps a new sum. {@link Emission#lookUp} gives NaN where its table will not do, and NaN fails
     * both comparisons, so the usual case costs only one test.
     */
    private void store(double[] sums, int i, double sum) {
      if (sum <= threshold) {
        sums[i] = sum;
      } else if (sum > threshold) {
        sums[i] = sum;
        anyAboveThreshold = true;
      } else {
        // The sum is NaN: the old one stays, for addDeferred to add to.
        deferred[deferredCount++] = i;
      }
    }
  }
}
