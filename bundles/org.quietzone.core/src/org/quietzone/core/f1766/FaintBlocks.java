package org.quietzone.core.f1766;

import static java.lang.Math.ceil;
import static java.lang.Math.floor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quietzone.core.Decibels;

/**
 * The blocks that are too faint for their own draws to matter, as one table of their mean power by
 * time and direction. Most blocks are such, so this is what makes many placements affordable.
 *
 * <p>They transmit unrestricted under every limit, and each direction has the highest gain in its
 * sector. Both err on the telescope's side, and by no more than the table's small share of the
 * threshold.
 */
public final class FaintBlocks {
  static final FaintBlocks NONE = new FaintBlocks();

  /** The sectors are a power of two, so that a mask wraps them round. */
  private static final int SECTOR_BITS = 6;

  private static final int SECTORS = 1 << SECTOR_BITS;

  /**
   * At its loudest, in the telescope's beam, a faint block gives at most this share of the
   * threshold.
   */
  private static final double MAX_PEAK_SHARE = 0.05;

  /** Together, on average, they give at most this share. */
  private static final double MAX_TOTAL_SHARE = 0.02;

  /**
   * Both hold at this share of the allowed percentage of time; rarer weather cannot move a verdict.
   */
  private static final double RARE_TIME_SHARE = 0.1;

  /** How many there are. */
  private int count;

  /** The mean power that arrives, by node of a {@link BlockPath} and by sector of azimuth. */
  private final double[][] powers = new double[BlockPath.NODE_COUNT][SECTORS];

  /**
   * The telescope's highest gain, as a ratio, towards a sector so many sectors round from the one
   * that it points into.
   */
  private final double[] gains = new double[SECTORS];

  private FaintBlocks() {}

  /**
   * A deployment without the paths of its faint blocks, and so small enough to keep.
   *
   * @param loud the other blocks, in their own order
   */
  public record Sifted(List<Block> loud, FaintBlocks faint) {
    /** The same blocks, with the limits at which another zone takes them in. */
    public Sifted ranked(ToDoubleFunction<Block> rank) {
      return new Sifted(
          loud.stream().map(block -> block.ranked(rank.applyAsDouble(block))).toList(), faint);
    }
  }

  /** Finds them among the blocks of a deployment. */
  public static Sifted among(List<Block> blocks, Victim victim) {
    FaintBlocks faint = new FaintBlocks();
    Arrays.setAll(faint.gains, apart -> highestGain(victim.gain(), apart));
    DoubleSummaryStatistics gain = Arrays.stream(faint.gains).summaryStatistics();
    double threshold =
        Decibels.toRatio(
            victim.thresholdDbwPerMhz() + BlockPath.REFERENCE_DB + victim.outOfBandDb());
    int rareNode = (int) ceil(BlockPath.position(RARE_TIME_SHARE * victim.allowedPercent()));
    double[] means =
        blocks.stream()
            .mapToDouble(block -> block.emission().meanPower() * block.path().ratio(rareNode, 0))
            .toArray();
    BitSet loud = new BitSet();
    double total = 0;
    for (int i :
        IntStream.range(0, means.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> means[j]))
            .toList()) {
      Block block = blocks.get(i);
      total += means[i] * gain.getAverage();
      if (total <= MAX_TOTAL_SHARE * threshold
          && block.emission().peakPower() * block.path().ratio(rareNode, 0) * gain.getMax()
              <= MAX_PEAK_SHARE * threshold) {
        faint.add(block);
      } else {
        loud.set(i);
      }
    }
    return new Sifted(loud.stream().mapToObj(blocks::get).toList(), faint);
  }

  /**
   * The telescope and the block may each be anywhere in their sectors, so a sector either way is
   * searched.
   */
  private static double highestGain(MeanGain gain, int sectorsApart) {
    double sectorDeg = 360.0 / SECTORS;
    return IntStream.rangeClosed(-12, 12)
        .mapToDouble(
            step -> Decibels.toRatio(gain.gainDbi((sectorsApart + step / 12.0) * sectorDeg)))
        .max()
        .orElseThrow();
  }

  private void add(Block block) {
    count++;
    int sector = (int) floor(block.cell().azimuthDeg() / 360 * SECTORS) & SECTORS - 1;
    for (int node = 0; node < powers.length - 1; node++) {
      powers[node][sector] += block.emission().meanPower() * block.path().ratio(node, 0);
    }
    powers[powers.length - 1][sector] = powers[powers.length - 2][sector];
  }

  /**
   * Their power at the telescope in one observation.
   *
   * @param pointing the telescope's azimuth as a share of a turn
   */
  double power(int node, float fraction, double pointing) {
    int facing = (int) (pointing * SECTORS);
    double[] before = powers[node];
    double[] after = powers[node + 1];
    double sum = 0;
    for (int sector = 0; sector < SECTORS && count > 0; sector++) {
      sum +=
          (before[sector] + fraction * (after[sector] - before[sector]))
              * gains[sector - facing & SECTORS - 1];
    }
    return sum;
  }
}
