package org.quietzone.core.imt;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.quietzone.core.Decibels;
import org.quietzone.core.FastMath;
import org.quietzone.core.Workers;
import org.quietzone.core.clutter.TerrestrialClutter;
import org.quietzone.core.stats.Distribution;
import org.quietzone.core.stats.PowerSum;
import org.quietzone.core.stats.SampledLevels;
import org.quietzone.core.stats.ShortTable;

/**
 * The aggregate e.i.r.p. of a block of a mobile network, towards a far telescope on the horizon.
 *
 * <p>Sites are a Poisson field. One site is sampled, with its bearing, sectors, users and clutter.
 * The sum over a block's sites is then calculated, not sampled, which keeps the upper tail that
 * makes the aggregate.
 */
public final class BlockAeirp {
  /** The level, in dB(W/MHz), of a block in which nothing transmits. */
  public static final double SILENT_DB = -200;

  private static final double DBM_PER_DBW = 30;

  /**
   * A block's a.e.i.r.p. in dB(W/MHz).
   *
   * @param meanDb the mean of its power
   * @param chanceSilent how often it has no site that transmits
   */
  public record Levels(Distribution distribution, double meanDb, double chanceSilent) {}

  private final MobileNetwork network;
  private final Transmitter transmitter;
  private final Optional<DoubleUnaryOperator> mean;
  private final Optional<TerrestrialClutter> clutter;
  private final double shareInClutter;
  private final int sectors;
  private final int beams;
  private final double activity;

  /** The chance that a site is heard at all: in a snapshot, that one of its sectors is on. */
  private final double chanceHeard;

  public BlockAeirp(MobileNetwork network) {
    this.network = network;
    shareInClutter = network.shareInClutter();
    clutter = network.clutterLoss();
    transmitter = network.transmitter();
    mean = network.averaged() ? Optional.of(transmitter.meanByAzimuth()) : Optional.empty();
    sectors = network.values().count(Parameter.SECTORS);
    beams = network.values().count(Parameter.BEAMS);
    activity = network.activity();
    chanceHeard = network.averaged() ? 1 : 1 - pow(1 - activity, sectors);
  }

  /** One sector that is on, with one beam and no clutter, at a uniform azimuth: in dBm/MHz. */
  public static SampledLevels ofSector(
      Transmitter sector, int samples, long seed, Workers workers) {
    return SampledLevels.of(
        random -> sector.draw(360 * random.getAsDouble(), random), samples, seed, workers);
  }

  /**
   * Makes the distribution.
   *
   * @param avoidanceDeg a sector that faces nearer than this to the telescope is switched off
   */
  public Levels levels(double avoidanceDeg, int samples, long seed, Workers workers) {
    SampledLevels site =
        SampledLevels.of(random -> drawSite(avoidanceDeg, random), samples, seed, workers);
    double sites = network.sectorsPerKm2() / sectors * network.blockKm2() * chanceHeard;
    Distribution sum = PowerSum.ofPoisson(site.distribution().shifted(-DBM_PER_DBW), sites);
    return new Levels(
        ShortTable.of(sum, exp(-sites), SILENT_DB),
        site.meanDb() - DBM_PER_DBW + Decibels.fromRatio(sites),
        exp(-sites));
  }

  /** The e.i.r.p. of a site that is heard, less its clutter, in mW/MHz. */
  double drawSite(double avoidanceDeg, DoubleSupplier random) {
    double turnDeg = 360 * random.getAsDouble();
    int first = mean.isPresent() ? 0 : firstSectorOn(random);
    double sum = 0;
    for (int sector = first; sector < sectors; sector++) {
      double azimuthDeg = (turnDeg + 360.0 * sector / sectors) % 360 - 180;
      double power =
          mean.isPresent()
              ? activity * mean.get().applyAsDouble(azimuthDeg)
              : sector == first || random.getAsDouble() < activity
                  ? drawSector(azimuthDeg, random)
                  : 0;
      sum += abs(azimuthDeg) < avoidanceDeg ? 0 : power;
    }
    return clutter.isPresent() && random.getAsDouble() < shareInClutter
        ? sum / Decibels.toRatio(clutter.get().lossDb(100 * random.getAsDouble()))
        : sum;
  }

  /** A geometric draw, given that some sector is on. */
  private int firstSectorOn(DoubleSupplier random) {
    return sectors == 1
        ? 0
        : min(
            sectors - 1,
            (int)
                (FastMath.log(1 - chanceHeard * random.getAsDouble())
                    / FastMath.log(1 - activity)));
  }

  private double drawSector(double azimuthDeg, DoubleSupplier random) {
    double sum = 0;
    for (int beam = 0; beam < beams; beam++) {
      sum += transmitter.draw(azimuthDeg, random);
    }
    return sum / beams;
  }
}
