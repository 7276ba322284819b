package org.quietzone.core.f1766;

import static java.lang.Math.ceil;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the blocks that are too faint for their own draws to matter. Most blocks are such, so this
 * is what makes many placements affordable.
 *
 * <p>They transmit unrestricted under every limit, and each direction has the highest gain in its
 * sector. Both err on the telescope's side, and by no more than their small share of the threshold.
 */
public final class FaintBlocks {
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

  private final SectorGains gains;
  private final double threshold;
  private final int rareNode;

  public FaintBlocks(Victim victim) {
    gains = SectorGains.highest(victim.gain());
    threshold = victim.threshold();
    rareNode = (int) ceil(BlockPath.position(RARE_TIME_SHARE * victim.allowedPercent()));
  }

  /** The share of the threshold that a block gives on average, in rare weather. */
  public double meanShare(Block block) {
    return block.alongPath().emission().meanPower()
        * block.path().ratio(rareNode, 0)
        * gains.towards(block).mean()
        / threshold;
  }

  /** The peak power in W/MHz up to which a source in a block's place is faint. */
  double faintPower(Block block) {
    return MAX_PEAK_SHARE
        * threshold
        / (block.path().ratio(rareNode, 0) * gains.towards(block).highest());
  }

  /** Whether a block is faint by itself. */
  boolean isFaint(Block block) {
    return block.alongPath().emission().peakPower() <= faintPower(block);
  }

  /** Sets them apart from the other blocks of a deployment, which keep their order. */
  public Interferers among(List<Block> blocks) {
    double[] shares = blocks.stream().mapToDouble(this::meanShare).toArray();
    BitSet loud = new BitSet();
    List<Background.Group> faint = new ArrayList<>();
    double total = 0;
    for (int i :
        IntStream.range(0, shares.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> shares[j]))
            .toList()) {
      total += shares[i];
      if (total <= MAX_TOTAL_SHARE && isFaint(blocks.get(i))) {
        faint.add(new Background.Group(blocks.get(i), 1));
      } else {
        loud.set(i);
      }
    }
    return new Interferers(
        loud.stream().mapToObj(blocks::get).toList(), List.of(new Background(faint, gains)));
  }
}
