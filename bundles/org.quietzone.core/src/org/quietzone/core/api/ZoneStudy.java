package org.quietzone.core.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quietzone.core.InputException;
import org.quietzone.core.Workers;
import org.quietzone.core.antenna.Pattern;
import org.quietzone.core.antenna.Patterns;
import org.quietzone.core.f1766.Block;
import org.quietzone.core.f1766.BlockPath;
import org.quietzone.core.f1766.Emission;
import org.quietzone.core.f1766.Lattice;
import org.quietzone.core.f1766.MeanGain;
import org.quietzone.core.f1766.MonteCarlo;
import org.quietzone.core.f1766.PobCurve;
import org.quietzone.core.f1766.Victim;
import org.quietzone.core.f1766.ZoneLayout;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.site.SitePaths;
import org.quietzone.core.stats.Distribution;

/**
 * An exclusion zone by loss: ITU-R F.1766, Annexes 1 and 2, with FDMA. Give the telescope, its
 * protection and the network, which have no defaults, and then {@link #find} the zone.
 */
public final class ZoneStudy {
  private record Dish(double heightM, Pattern pattern, double minElevationDeg) {}

  private record Criterion(double thresholdDbwPerMhz, double integrationS, double allowedPercent) {}

  private record Network(double heightM, double blockKm, Emission emission, double outOfBandDb) {}

  private final Propagation air;
  private final LandscapePaths ground;
  private Optional<Dish> dish = Optional.empty();
  private Optional<Criterion> criterion = Optional.empty();
  private Optional<Network> network = Optional.empty();

  /** A study of the observatory at a latitude, in the middle of a landscape. */
  public ZoneStudy(Propagation air, Landscape land, double latitudeDeg) {
    this.air = air;
    ground =
        new LandscapePaths(
            land,
            Range.of("latitudeDeg", latitudeDeg, -90, 90),
            Range.of("stepKm", land.stepKm(), 0.001, 10));
  }

  /** A dish with the pattern of ITU-R S.1428, so high above the ground. */
  public ZoneStudy telescope(double heightM, double diameterM, double minElevationDeg) {
    double f = air.model.conditions().frequencyGHz();
    double wavelengths =
        Range.of("The diameter in wavelengths", Patterns.wavelengths(diameterM, f), 20, 1e6);
    dish =
        Optional.of(
            new Dish(
                Range.of("heightM", heightM, 0.001, 1000),
                Patterns.s1428(wavelengths),
                Range.of("minElevationDeg", minElevationDeg, 0, 90)));
    return this;
  }

  /** The threshold for the mean power during an observation, and the share that may exceed it. */
  public ZoneStudy protection(
      double thresholdDbwPerMhz, double integrationS, double allowedPercent) {
    criterion =
        Optional.of(
            new Criterion(
                Range.of("thresholdDbwPerMhz", thresholdDbwPerMhz, -350, 0),
                Range.of("integrationS", integrationS, 1, 20_000),
                Range.of("allowedPercent", allowedPercent, 0, 100)));
    return this;
  }

  /**
   * Square blocks of transmitters, on all land.
   *
   * @param aeirpDbwPerMhz levels of a block's aggregate e.i.r.p., rising
   * @param probabilities that of not exceeding each level, from 0 to 1; linear between them
   * @param outOfBandDb A_OoB; 0 in band
   */
  public ZoneStudy network(
      double antennaHeightM,
      double blockSizeKm,
      double[] aeirpDbwPerMhz,
      double[] probabilities,
      double outOfBandDb) {
    Range.of(
        "The number of probabilities",
        probabilities.length,
        aeirpDbwPerMhz.length,
        aeirpDbwPerMhz.length);
    Arrays.stream(aeirpDbwPerMhz).forEach(level -> Range.of("aeirpDbwPerMhz", level, -400, 200));
    Emission emission =
        new Emission(checked(() -> new Distribution(aeirpDbwPerMhz, probabilities)), 1);
    network =
        Optional.of(
            new Network(
                Range.of("antennaHeightM", antennaHeightM, 0.001, 1000),
                Range.of("blockSizeKm", blockSizeKm, 0.01, 1000),
                emission,
                Range.of("outOfBandDb", outOfBandDb, 0, 200)));
    return this;
  }

  /**
   * Runs the Monte Carlo on all cores. The same seed gives the same zone.
   *
   * @param maxDistanceKm D_max, beyond which no block is counted
   * @throws IllegalStateException if the telescope, protection or network has not been given
   */
  public Zone find(double maxDistanceKm, int samples, long seed) {
    Dish site = given(dish, "telescope");
    Criterion limit = given(criterion, "protection");
    Network sources = given(network, "network");
    Range.of("samples", samples, 100, 10_000_000);
    SitePaths paths = new SitePaths(ground, air.model, site.heightM);
    List<Block> blocks =
        checked(
                () ->
                    new Lattice(sources.blockKm)
                        .within(Range.of("maxDistanceKm", maxDistanceKm, 0.1, 1000)))
            .parallelStream()
            .filter(
                cell ->
                    ground.land().ground(cell.eastKm(), cell.northKm())
                        != TerrainProfile.Ground.SEA)
            .map(
                cell -> {
                  BlockPath path =
                      new BlockPath(
                          paths.toPoint(
                              cell.eastKm(), cell.northKm(), sources.heightM, new Profile()));
                  return new Block(cell, path.zoneLossDb(), path, sources.emission);
                })
            .toList();
    MonteCarlo simulation =
        new Victim(
                new MeanGain(site.pattern, site.minElevationDeg, limit.integrationS),
                sources.outOfBandDb,
                limit.thresholdDbwPerMhz,
                limit.allowedPercent)
            .simulation(blocks, ZoneLayout.EXCLUSION, seed);
    return new Zone(
        blocks,
        new PobCurve(simulation.crossings(0, samples, Workers.allCores())),
        limit.allowedPercent);
  }

  private static <T> T given(Optional<T> part, String method) {
    return part.orElseThrow(
        () ->
            new IllegalStateException(
                "The study has no " + method + ". Call " + method + "() first."));
  }

  private static <T> T checked(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
