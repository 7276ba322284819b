package org.quietzone.core.f1766;

import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quietzone.core.FastMath;
import org.quietzone.core.p452.PathLoss;
import org.quietzone.core.p452.TimePercent;

/**
 * A path's loss at all time percentages, as a table of power ratios. Nodes are evenly spaced in (lg
 * 50/p)<sup>0.7</sup>, which removes the infinite slope that troposcatter has at 50 %.
 */
public final class BlockPath {
  /** The time percentage at which F.1766, Annex 2, draws a zone by loss. */
  public static final double ZONE_PERCENT = 10;

  public static final TimePercent ZONE_TIME = new TimePercent(ZONE_PERCENT);

  /** Ratios are relative to this loss, which keeps them within the range of a float. */
  static final double REFERENCE_DB = 200;

  private static final int INTERVALS = 384;

  /** (lg 50/p)<sup>0.7</sup> at the least percentage. */
  private static final double SPAN = pow(log10(TimePercent.MAX / TimePercent.MIN), 0.7);

  /** From 50 % down. The last is there twice, so that every position has a node after it. */
  private static final TimePercent[] NODES =
      IntStream.rangeClosed(0, INTERVALS + 1)
          .mapToObj(
              node ->
                  TimePercent.clamped(
                      TimePercent.MAX * pow(10, -pow(SPAN * node / INTERVALS, 1 / 0.7))))
          .toArray(TimePercent[]::new);

  static final int NODE_COUNT = NODES.length;

  private final float[] ratios = new float[NODES.length];
  private final double zoneLossDb;
  private final double arrivalDeg;
  private final double departureDeg;

  /** The path's profile starts at the telescope. */
  public BlockPath(PathLoss path) {
    this(path::basicLossDb, path.firstHorizonDeg(), path.lastHorizonDeg());
  }

  BlockPath(ToDoubleFunction<TimePercent> lossDb, double arrivalDeg, double departureDeg) {
    this.arrivalDeg = arrivalDeg;
    this.departureDeg = departureDeg;
    zoneLossDb = lossDb.applyAsDouble(ZONE_TIME);
    for (int node = 0; node < ratios.length; node++) {
      ratios[node] =
          (float)
              FastMath.exp(
                  (REFERENCE_DB - lossDb.applyAsDouble(NODES[node]))
                      * (1 / FastMath.TEN_OVER_LN_10));
    }
  }

  /** L452(10 %). */
  public double zoneLossDb() {
    return zoneLossDb;
  }

  /** The elevation from which the wave reaches the telescope. */
  public double arrivalDeg() {
    return arrivalDeg;
  }

  /** The elevation at which it leaves the transmitter. */
  public double departureDeg() {
    return departureDeg;
  }

  /** Where a percentage falls among the nodes, after clamping to the range of P.452. */
  static double position(double percent) {
    return percent >= TimePercent.MAX
        ? 0
        : INTERVALS / SPAN * pow(log10(TimePercent.MAX / max(TimePercent.MIN, percent)), 0.7);
  }

  /**
   * The path's gain over that of the reference loss, a fraction of the way from a node to the next.
   */
  float ratio(int node, float fraction) {
    return ratios[node] + fraction * (ratios[node + 1] - ratios[node]);
  }

  /** Adds what arrives of a power to a sum for each node. */
  void addTo(double[] byNode, double power) {
    for (int node = 0; node < ratios.length; node++) {
      byNode[node] += power * ratios[node];
    }
  }
}
