package org.quietzone.core.imt;

import static java.lang.Math.abs;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quietzone.core.Decibels;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.Emission;
import org.quietzone.core.f1766.Sites;
import org.quietzone.core.m2101.Direction;
import org.quietzone.core.stats.Uniforms;

class BuiltSitesTest {
  private static final BuiltSites.Restraint NONE = new BuiltSites.Restraint(0, 0);

  private static MobileNetwork network(String preset, boolean uplink, boolean averaged) {
    return new MobileNetwork(
        Preset.named(preset).parameters().with(Parameter.BUILT_UP_PERCENT, 13.7),
        uplink,
        Radiation.IN_BAND,
        averaged,
        true);
  }

  private static double meanDb(
      Sites sites, double elevationDeg, Function<Sites.Site, Emission> emission) {
    Uniforms random = new Uniforms(9);
    int blocks = 60_000;
    return Decibels.fromRatio(
        IntStream.range(0, blocks)
                .mapToDouble(
                    i ->
                        sites.build(elevationDeg, random).stream()
                            .map(emission)
                            .mapToDouble(Emission::meanPower)
                            .sum())
                .sum()
            / blocks);
  }

  /**
   * The distribution is sampled site by site and summed by convolution, which building does not do.
   */
  @ParameterizedTest
  @CsvSource({
    "3.5-urban, false, false",
    "7-suburban, false, true",
    "42-hotspot, false, false",
    "3.5-urban, true, false"
  })
  void allItsBuildsTogetherHaveTheMeanOfTheBlocksDistribution(
      String preset, boolean uplink, boolean averaged) {
    MobileNetwork network = network(preset, uplink, averaged);
    assertEquals(
        new BlockAeirp(network).levels(0, 1_000_000, 1, Workers.allCores()).meanDb(),
        meanDb(new BuiltSites(network, NONE, false), 0, Sites.Site::free),
        0.2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2.13, -0.87, 1.61})
  void aStationIsTakenTowardsItsOwnHorizon(double elevationDeg) {
    MobileNetwork network = network("3.5-urban", false, true);
    BaseStation station = new BaseStation(network.values(), Radiation.IN_BAND);
    DoubleUnaryOperator allRound =
        up ->
            IntStream.range(0, 90)
                .mapToDouble(
                    i -> Decibels.toRatio(station.meanDbmPerMhz(Direction.of(2 * i + 1, up))))
                .sum();
    double expectedDb =
        Decibels.fromRatio(allRound.applyAsDouble(elevationDeg) / allRound.applyAsDouble(0));
    BuiltSites sites = new BuiltSites(network, NONE, false);
    assertTrue(abs(expectedDb) > 1.5 && expectedDb * elevationDeg < 0);
    assertEquals(expectedDb, Decibels.fromRatio(sites.gainTowards(elevationDeg)), 0.2);
    assertEquals(
        expectedDb,
        meanDb(sites, elevationDeg, Sites.Site::free) - meanDb(sites, 0, Sites.Site::free),
        0.2);
    assertEquals(1, new BuiltSites(network, NONE, true).gainTowards(elevationDeg));
  }

  @Test
  void aRestrictedZoneHasTheAvoidanceAndTheBackOff() {
    MobileNetwork network = network("26-hotspot", false, false);
    assertEquals(
        new BlockAeirp(network).levels(35, 1_000_000, 1, Workers.allCores()).meanDb() - 6.5,
        meanDb(
            new BuiltSites(network, new BuiltSites.Restraint(35, 6.5), false),
            0,
            Sites.Site::restricted),
        0.2);
  }
}
