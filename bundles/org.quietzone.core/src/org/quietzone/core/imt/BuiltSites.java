package org.quietzone.core.imt;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.floor;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.quietzone.core.Decibels;
import org.quietzone.core.clutter.TerrestrialClutter;
import org.quietzone.core.f1766.Emission;
import org.quietzone.core.f1766.Sites;
import org.quietzone.core.stats.SpreadUniforms;

/**
 * The sites of a mobile network, built once. A block has a Poisson number of them, and each keeps
 * its bearing and its clutter. What a site emits is tabulated by bearing and by the elevation of
 * its own horizon, as it is needed. Any thread may use it.
 */
public final class BuiltSites implements Sites {
  private static final double MILLIWATTS_PER_WATT = 1000;

  /** A sector is the same to left and right, so azimuths cover half a turn. */
  private static final int AZIMUTHS = 36;

  private static final double AZIMUTH_DEG = 180.0 / AZIMUTHS;
  private static final double ELEVATION_DEG = 0.5;
  private static final int BEAM_DRAWS = 2048;

  /** Terminals have one table for all directions, and a much longer tail. */
  private static final int TERMINAL_DRAWS = 1 << 20;

  /** A site's table has so many steps, each the mean of so many draws. */
  private static final int STEPS = 1024;

  private static final int DRAWS_PER_STEP = 8;

  /** A Poisson count is drawn in parts of at most this mean, whose chance of 0 cannot underflow. */
  private static final double MOST_AT_ONCE = 200;

  /**
   * What is asked of a network in a restricted zone.
   *
   * @param avoidanceDeg a sector that faces nearer than this to the telescope is switched off
   */
  public record Restraint(double avoidanceDeg, double backOffDb) {}

  /** A sector that is on, by azimuth: its rising powers in W/MHz, and their mean. */
  private record Sector(float[][] powers, double[] means) {}

  private record Facing(int elevation, int azimuth) {}

  private final MobileNetwork network;
  private final Transmitter transmitter;
  private final Restraint restraint;
  private final boolean level;
  private final int sectors;
  private final double activity;
  private final double sitesPerBlock;
  private final Optional<TerrestrialClutter> clutter;
  private final Map<Integer, Sector> byElevation = new ConcurrentHashMap<>();
  private final Map<Facing, Site> byFacing = new ConcurrentHashMap<>();

  /**
   * Describes the sites.
   *
   * @param level whether every horizon is taken to be at 0°
   */
  public BuiltSites(MobileNetwork network, Restraint restraint, boolean level) {
    this.network = network;
    this.restraint = restraint;
    this.level = level || network.uplink();
    transmitter = network.transmitter();
    sectors = network.values().count(Parameter.SECTORS);
    activity = network.activity();
    sitesPerBlock = network.sectorsPerKm2() / sectors * network.blockKm2();
    clutter = network.clutterLoss();
  }

  @Override
  public double gainTowards(double elevationDeg) {
    double node = level ? 0 : elevationDeg / ELEVATION_DEG;
    int below = (int) floor(node);
    double low = meanPower(below);
    return (node == below ? low : low + (node - below) * (meanPower(below + 1) - low))
        / meanPower(0);
  }

  private double meanPower(int elevation) {
    double sum = 0;
    for (double mean : sector(elevation).means) {
      sum += mean;
    }
    return sum;
  }

  @Override
  public List<Site> build(double elevationDeg, DoubleSupplier random) {
    List<Site> sites = new ArrayList<>();
    for (int left = count(random); left > 0; left--) {
      // Between two tabulated elevations, a site takes either, and the nearer more often.
      int elevation = level ? 0 : (int) floor(elevationDeg / ELEVATION_DEG + random.getAsDouble());
      int azimuth = network.uplink() ? 0 : (int) (AZIMUTHS * random.getAsDouble());
      Site open = byFacing.computeIfAbsent(new Facing(elevation, azimuth), this::site);
      double passed =
          clutter.isPresent() && random.getAsDouble() < network.shareInClutter()
              ? Decibels.toRatio(-clutter.get().lossDb(100 * random.getAsDouble()))
              : 1;
      sites.add(new Site(open.free().times(passed), open.restricted().times(passed)));
    }
    return sites;
  }

  /** Counts the uniform numbers whose product stays above the chance of none. */
  private int count(DoubleSupplier random) {
    int count = 0;
    for (double mean = sitesPerBlock; mean > 0; mean -= MOST_AT_ONCE) {
      double none = exp(-min(mean, MOST_AT_ONCE));
      for (double product = random.getAsDouble(); product > none; product *= random.getAsDouble()) {
        count++;
      }
    }
    return count;
  }

  private Site site(Facing facing) {
    Emission free = emission(facing, 0);
    return new Site(
        free,
        (restraint.avoidanceDeg > 0 ? emission(facing, restraint.avoidanceDeg) : free)
            .times(Decibels.toRatio(-restraint.backOffDb)));
  }

  /** A site in the open, whose first sector has the telescope at an azimuth. */
  private Emission emission(Facing facing, double avoidanceDeg) {
    Sector sector = sector(facing.elevation);
    // A sector counts as off only if all of its step of azimuth is avoided.
    int[] azimuths =
        IntStream.range(0, sectors)
            .mapToDouble(i -> (facing.azimuth + 0.5) * AZIMUTH_DEG + 360.0 * i / sectors)
            .mapToInt(
                deg ->
                    min(
                        sector.means.length - 1,
                        (int) (abs(Math.IEEEremainder(deg, 360)) / AZIMUTH_DEG)))
            .map(azimuth -> (azimuth + 1) * AZIMUTH_DEG <= avoidanceDeg ? -1 : azimuth)
            .toArray();
    double mean =
        activity
            * Arrays.stream(azimuths)
                .filter(azimuth -> azimuth >= 0)
                .mapToDouble(azimuth -> sector.means[azimuth])
                .sum();
    if (network.averaged() || mean == 0) {
      return Emission.steady(mean);
    }
    Emission sampled = snapshots(sector, azimuths);
    // The mean is known better than the draws give it. An idle network may give no draw at all.
    return sampled.meanPower() > 0
        ? sampled.times(mean / sampled.meanPower())
        : Emission.steady(mean);
  }

  /** The sum of the sectors at some azimuths, each on or off. One at −1 is never on. */
  private Emission snapshots(Sector sector, int[] azimuths) {
    double[] sums = new double[STEPS * DRAWS_PER_STEP];
    SpreadUniforms random = new SpreadUniforms(0, 0);
    for (int draw = 0; draw < sums.length; draw++, random.nextDraw()) {
      for (int azimuth : azimuths) {
        double chance = random.getAsDouble() / activity;
        if (chance < 1 && azimuth >= 0) {
          sums[draw] += sector.powers[azimuth][(int) (chance * sector.powers[azimuth].length)];
        }
      }
    }
    Arrays.sort(sums);
    double[] steps = new double[STEPS];
    for (int draw = 0; draw < sums.length; draw++) {
      steps[draw / DRAWS_PER_STEP] += sums[draw] / DRAWS_PER_STEP;
    }
    return Emission.ofSteps(steps);
  }

  private Sector sector(int elevation) {
    return byElevation.computeIfAbsent(
        elevation,
        node -> {
          float[][] powers = new float[network.uplink() ? 1 : AZIMUTHS][];
          Arrays.setAll(powers, azimuth -> powers(azimuth, node * ELEVATION_DEG));
          return new Sector(
              powers,
              Arrays.stream(powers)
                  .mapToDouble(
                      all ->
                          IntStream.range(0, all.length).mapToDouble(i -> all[i]).sum()
                              / all.length)
                  .toArray());
        });
  }

  private float[] powers(int azimuth, double elevationDeg) {
    int beams = network.values().count(Parameter.BEAMS);
    float[] powers = new float[network.uplink() ? TERMINAL_DRAWS : BEAM_DRAWS];
    SpreadUniforms random = new SpreadUniforms(azimuth, 0);
    for (int draw = 0; draw < powers.length; draw++, random.nextDraw()) {
      // Terminals come and go, so the sector's bearing says little of theirs.
      double azimuthDeg =
          network.uplink() ? 360 * (draw + 0.5) / powers.length : (azimuth + 0.5) * AZIMUTH_DEG;
      for (int beam = 0; beam < beams; beam++) {
        powers[draw] +=
            (float)
                (transmitter.draw(azimuthDeg, elevationDeg, random) / beams / MILLIWATTS_PER_WATT);
      }
    }
    Arrays.sort(powers);
    return powers;
  }
}
