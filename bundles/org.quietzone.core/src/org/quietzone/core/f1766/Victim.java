package org.quietzone.core.f1766;

import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import java.util.Arrays;
import java.util.List;
import org.quietzone.core.Decibels;
import org.quietzone.core.Workers;
import org.quietzone.core.p452.LossFloor;

/**
 * The telescope as the Monte Carlo sees it, and what it can bear.
 *
 * @param outOfBandDb A_OoB, by which the network is weaker in the telescope's band
 * @param allowedPercent the share of observations that may be spoiled
 */
public record Victim(
    DishGain gain, double outOfBandDb, double thresholdDbwPerMhz, double allowedPercent) {
  private static final int LEAST_SAMPLES = 20_000;
  private static final int MOST_SAMPLES = 500_000;

  /** A quantile is drawn from enough samples for about so many to lie above it. */
  private static final int SAMPLES_IN_TAIL = 400;

  /** Line of sight fades no more deeply on a longer path than on one of this length. */
  private static final double DEEPEST_FADING_KM = 100;

  /** The pointings that are tried for a gain. */
  private static final int POINTINGS = 1024;

  /** The direction from which a wave reaches the telescope. */
  public record Arrival(double azimuthDeg, double elevationDeg) {}

  public MonteCarlo simulation(List<Block> blocks, ZoneLayout layout, long seed) {
    return simulation(Interferers.of(blocks), layout, Observations.of(seed, false));
  }

  public MonteCarlo simulation(Interferers all, ZoneLayout layout, Observations observations) {
    return new MonteCarlo(all, layout, this, observations);
  }

  /**
   * The threshold as a power, without the paths' reference loss and A_OoB, which all blocks share.
   */
  double threshold() {
    return Decibels.toRatio(thresholdDbwPerMhz + (BlockPath.REFERENCE_DB + outOfBandDb));
  }

  /** The gain towards a wave, as a ratio, that is exceeded in the allowed share of observations. */
  public double exposure(Arrival from) {
    float[] table = gain.towards(from.elevationDeg);
    int azimuth = DishGain.step(from.azimuthDeg);
    double[] gains = new double[POINTINGS];
    Arrays.setAll(
        gains, i -> gain.ratio(table, azimuth, azimuth + i * (DishGain.AZIMUTHS / POINTINGS)));
    Arrays.sort(gains);
    return gains[(int) ((POINTINGS - 1) * (1 - allowedPercent / 100))];
  }

  /**
   * The single-block bound: the L452(10 %) below which one block in line of sight spoils more than
   * the allowed share by itself. Its sampling error is taken on the high side.
   */
  public double singleBlockLossDb(
      Emission emission, Arrival from, LossFloor floor, long seed, Workers workers) {
    // Fading deepens with distance, so a bound that is too high gives a better one that is still
    // not too low.
    double first = singleBlockLossDb(emission, from, floor, DEEPEST_FADING_KM, seed, workers);
    return singleBlockLossDb(
        emission,
        from,
        floor,
        floor.rangeKm(first, BlockPath.ZONE_TIME, DEEPEST_FADING_KM),
        seed,
        workers);
  }

  private double singleBlockLossDb(
      Emission emission,
      Arrival from,
      LossFloor floor,
      double distanceKm,
      long seed,
      Workers workers) {
    // Only the fading matters here, so the path is given the loss that the tables are centred on.
    double offsetDb = BlockPath.REFERENCE_DB - floor.lineOfSightDb(distanceKm, BlockPath.ZONE_TIME);
    BlockPath path =
        new BlockPath(
            time -> floor.lineOfSightDb(distanceKm, time) + offsetDb, from.elevationDeg, 0);
    double azimuthRad = toRadians(from.azimuthDeg);
    Block alone = new Block(new Cell(0, 0, 1, sin(azimuthRad), cos(azimuthRad)), 0, path, emission);
    int samples =
        (int) max(LEAST_SAMPLES, min(MOST_SAMPLES, 100 * SAMPLES_IN_TAIL / allowedPercent));
    double[] levels =
        simulation(List.of(alone), ZoneLayout.EXCLUSION, seed)
            .interferenceDbwPerMhz(0, samples, workers);
    Arrays.sort(levels);
    double allowed = samples * allowedPercent / 100;
    // Two standard deviations fewer than the expected count.
    int above = (int) max(0, allowed - 2 * sqrt(allowed));
    return path.zoneLossDb() + levels[samples - 1 - above] - thresholdDbwPerMhz;
  }
}
