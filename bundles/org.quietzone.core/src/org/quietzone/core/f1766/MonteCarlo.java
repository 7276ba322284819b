package org.quietzone.core.f1766;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.round;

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

  /** The random streams of a seed. {@link Placement} has the numbers after these. */
  private static final long AZIMUTH_STREAM = 0;

  private static final long TIME_STREAM = 1;
  private static final long EMISSION_STREAM = 2;

  /**
   * Azimuths are whole steps of a turn, and a power of two of them, so that a mask wraps them
   * round.
   */
  private static final int AZIMUTH_BITS = 14;

  private static final int AZIMUTHS = 1 << AZIMUTH_BITS;

  /** So many spoiled observations are enough to rank their causes. */
  private static final int MAX_EXAMINED = 4000;

  /** The blocks that have draws of their own, highest rank first. */
  private final Block[] blocks;

  private final FaintBlocks faint;
  private final ZoneLayout layout;

  /** The random stream of each block's a.e.i.r.p. */
  private final long[] streams;

  /** The azimuth of each block from the site, in steps. */
  private final int[] azimuths;

  /** The telescope's mean gain as a ratio, for each step of azimuth from where it points. */
  private final float[] gains = new float[AZIMUTHS];

  private final long azimuthStream;
  private final long timeStream;

  /**
   * Turns a sum in dB into dB(W/MHz). The sums leave out the paths' reference loss and A_OoB, which
   * all blocks share.
   */
  private final double offsetDb;

  /** The threshold as a power, on the scale of the sums. */
  private final double threshold;

  /** A block's mean share, 0 to 1, of the interference in the spoiled observations. */
  public record Cause(Block block, double share) {}

  public MonteCarlo(
      List<Block> deployment,
      ZoneLayout layout,
      MeanGain gain,
      double outOfBandDb,
      double thresholdDbwPerMhz,
      long seed) {
    this(deployment, FaintBlocks.NONE, layout, gain, outOfBandDb, thresholdDbwPerMhz, seed);
  }

  /** A simulation with faint blocks as well, which have no draws of their own. */
  MonteCarlo(
      List<Block> deployment,
      FaintBlocks faint,
      ZoneLayout layout,
      MeanGain gain,
      double outOfBandDb,
      double thresholdDbwPerMhz,
      long seed) {
    this.faint = faint;
    blocks =
        deployment.stream()
            .sorted(Comparator.comparingDouble(Block::rank).reversed())
            .toArray(Block[]::new);
    this.layout = layout;
    streams = new long[blocks.length];
    azimuths = new int[blocks.length];
    for (int j = 0; j < blocks.length; j++) {
      Cell cell = blocks[j].cell();
      streams[j] =
          CounterRandom.stream(
              seed,
              EMISSION_STREAM,
              cell.column(),
              cell.row(),
              Double.doubleToLongBits(cell.sizeKm()));
      azimuths[j] = (int) round(cell.azimuthDeg() / 360 * AZIMUTHS);
    }
    for (int i = 0; i < AZIMUTHS; i++) {
      gains[i] = (float) Decibels.toRatio(gain.gainDbi(360.0 * i / AZIMUTHS));
    }
    azimuthStream = CounterRandom.stream(seed, AZIMUTH_STREAM);
    timeStream = CounterRandom.stream(seed, TIME_STREAM);
    offsetDb = -BlockPath.REFERENCE_DB - outOfBandDb;
    threshold = Decibels.toRatio(thresholdDbwPerMhz - offsetDb);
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

    /** The node of a {@link BlockPath} just before each sample's time percentage. */
    private final int[] nodes;

    /** How far each sample lies from that node towards the next. */
    private final float[] fractions;

    Chunk(int[] numbers) {
      samples =
          Arrays.stream(numbers).mapToLong(this::sortKey).sorted().map(key -> (int) key).toArray();
      atMedian = (int) Arrays.stream(samples).filter(sample -> timePosition(sample) == 0).count();
      offsets = Arrays.stream(samples).map(CounterRandom::offset).toArray();
      pointing = new int[samples.length];
      deferred = new int[samples.length];
      nodes = new int[samples.length];
      fractions = new float[samples.length];
      for (int i = 0; i < samples.length; i++) {
        pointing[i] = pointing(samples[i]);
        double position = timePosition(samples[i]);
        nodes[i] = (int) position;
        fractions[i] = (float) (position - nodes[i]);
      }
    }

    /**
     * Time, azimuth and number in one long, which sorts without boxing. The number is its low half.
     */
    private long sortKey(int sample) {
      return (long) ceil(timePosition(sample)) << 48 | (long) pointing(sample) << 32 | sample;
    }

    private int pointing(long sample) {
      return (int) (CounterRandom.bits(azimuthStream, sample) >>> 64 - AZIMUTH_BITS);
    }

    private double timePosition(long sample) {
      return BlockPath.position(
          100 * CounterRandom.uniform(CounterRandom.bits(timeStream, sample)));
    }

    /**
     * Each sample's interference under a limit, as a power: a.e.i.r.p. − L452(p) + G, added over
     * the blocks.
     */
    double[] sums(double limit) {
      double[] sums = new double[samples.length];
      Arrays.setAll(
          sums, i -> faint.power(nodes[i], fractions[i], (double) pointing[i] / AZIMUTHS));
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
        add(j, Double.POSITIVE_INFINITY, -1, sums);
        add(j, blocks[j].rank(), 1, sums);
        recordCrossings(sums, crossings, blocks[j].rank());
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

        deferredCount = 0;
        if (emission.timeShared()) {
          // TDMA averages several draws, which one look-up cannot give.
          Arrays.setAll(deferred, i -> i);
          deferredCount = deferred.length;
        } else {
          addAtMedian(j, emission, sign, sums);
          addAtOtherTimes(j, emission, sign, sums);
        }
        addDeferred(j, emission, sign, sums);
      }
      return source.isPresent();
    }

    private void addAtMedian(int j, Emission emission, double sign, double[] sums) {
      double ratio = sign * blocks[j].path().ratio(0, 0);
      long stream = streams[j];
      int azimuth = azimuths[j];
      for (int i = 0; i < atMedian; i++) {
        double power = emission.lookUp(CounterRandom.bitsAt(stream, offsets[i]));
        store(sums, i, sums[i] + power * ratio * gain(azimuth, i));
      }
    }

    private void addAtOtherTimes(int j, Emission emission, double sign, double[] sums) {
      BlockPath path = blocks[j].path();
      long stream = streams[j];
      int azimuth = azimuths[j];
      for (int i = atMedian; i < sums.length; i++) {
        double power = sign * emission.lookUp(CounterRandom.bitsAt(stream, offsets[i]));
        store(sums, i, sums[i] + power * path.ratio(nodes[i], fractions[i]) * gain(azimuth, i));
      }
    }

    private void addDeferred(int j, Emission emission, double sign, double[] sums) {
      for (int k = 0; k < deferredCount; k++) {
        int i = deferred[k];
        double power = sign * emission.power(streams[j], samples[i]);
        sums[i] += power * blocks[j].path().ratio(nodes[i], fractions[i]) * gain(azimuths[j], i);
        anyAboveThreshold |= sums[i] > threshold;
      }
    }

    /**
     * The telescope's gain towards an azimuth in one sample. The mask wraps the difference into one
     * turn.
     */
    private float gain(int azimuth, int i) {
      return gains[azimuth - pointing[i] & gains.length - 1];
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
