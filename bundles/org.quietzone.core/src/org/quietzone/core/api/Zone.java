package org.quietzone.core.api;

import java.util.List;
import java.util.OptionalDouble;
import org.quietzone.core.f1766.Block;
import org.quietzone.core.f1766.PobCurve;
import org.quietzone.core.f1766.Search;

/**
 * The result of a {@link ZoneStudy}. The excluded ground is where L452(10 %) is below the limit.
 */
public final class Zone {
  private final PobCurve curve;
  private final double limitDb;
  private final int blocks;
  private final List<Block> excluded;

  Zone(List<Block> deployment, PobCurve curve, double allowedPercent) {
    this.curve = curve;
    limitDb = new Search(200, 16, 1).run(this::spoiledPercent, allowedPercent).limit();
    blocks = deployment.size();
    excluded = deployment.stream().filter(block -> !block.activeAt(limitDb)).toList();
  }

  /**
   * X, the smallest whole limit that protects the site; 0 if no zone is needed. Empty if no block
   * is left to transmit, since nothing has then been shown to be safe.
   */
  public OptionalDouble minLossDb() {
    return excluded.size() == blocks ? OptionalDouble.empty() : OptionalDouble.of(limitDb);
  }

  /** P<sub>ob</sub>, the share of observations that are spoiled under any limit. */
  public double spoiledPercent(double minLossDb) {
    return curve.at(Range.of("minLossDb", minLossDb, 0, 1e6)).percent();
  }

  /** The blocks on land within D_max. */
  public int blocks() {
    return blocks;
  }

  /** Those of them that are in the zone. */
  public int excludedBlocks() {
    return excluded.size();
  }

  /**
   * The distance of the farthest of those. Beyond two thirds of D_max, raise D_max and run again.
   */
  public double reachKm() {
    return excluded.stream().mapToDouble(block -> block.cell().distanceKm()).max().orElse(0);
  }
}
