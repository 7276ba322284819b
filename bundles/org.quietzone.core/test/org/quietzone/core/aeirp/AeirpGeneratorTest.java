package org.quietzone.core.aeirp;

import static java.lang.Math.log10;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.quietzone.core.Workers;
import org.quietzone.core.antenna.HubPattern;
import org.quietzone.core.antenna.LinkPatterns;
import org.quietzone.core.antenna.Pattern;
import org.quietzone.core.stats.Distribution;

/** Networks simple enough to have closed forms. */
class AeirpGeneratorTest {
  private static final Pattern DISH = LinkPatterns.f1245(35, 43);
  private static final HubPattern OMNI = HubPattern.omnidirectional(10, 43);
  private static final Network.Power FIXED = new Network.Power(-30, -30, OptionalDouble.empty(), 0);

  private static AeirpGenerator.Result run(
      Network.Direction direction, int cellsPerSide, int links, Network.Power power) {
    return AeirpGenerator.run(
        new Network(direction, 43, 4, cellsPerSide, 1, links, 5, OMNI, 5, DISH, power, 2),
        20,
        40_000,
        1,
        Workers.allCores());
  }

  @Test
  void omnidirectionalStationsOfFixedPowerJustAdd() {
    Distribution sum = run(Network.Direction.DOWNLINK, 3, 2, FIXED).unrestricted();
    assertEquals(-30 + 10 + 10 * log10(18) - 2, sum.quantile(0), 0.01);
    assertEquals(sum.quantile(0), sum.quantile(1));
  }

  /** The angle off the axis is uniform, so the gain at φ is exceeded for φ/180 of the time. */
  @Test
  void oneTerminalGivesItsPatternAndAvoidanceCutsOffTheTop() {
    AeirpGenerator.Result result = run(Network.Direction.UPLINK, 1, 1, FIXED);
    assertEquals(-32 + DISH.gainDbi(18), result.unrestricted().quantile(0.9), 0.5);
    assertEquals(-32 + DISH.gainDbi(36), result.unrestricted().quantile(0.8), 0.3);
    assertEquals(-32 + DISH.gainDbi(20), result.restricted().quantile(1), 0.01);
    assertEquals(result.unrestricted().quantile(0.8), result.restricted().quantile(0.8));
  }

  /** A terminal is within r of the centre of a 4 km cell with probability πr²/16. */
  @Test
  void powerControlFollowsTheLengthOfTheLink() {
    Distribution sum =
        run(
                Network.Direction.DOWNLINK,
                1,
                1,
                new Network.Power(-200, 100, OptionalDouble.of(-120), 3))
            .unrestricted();
    assertEquals(
        -120 + 92.45 + 20 * log10(43 * sqrt(0.5 * 16 / Math.PI)) + 3 - 35 - 2,
        sum.quantile(0.5),
        0.1);
  }

  /** Two nodes face each other, so one at least has its back to any point. */
  @Test
  void aPairOfMeshNodesIsOneBeamAndOneBack() {
    Distribution sum = run(Network.Direction.MESH, 1, 2, FIXED).unrestricted();
    assertEquals(-32 + DISH.gainDbi(180) + 10 * log10(2), sum.quantile(0.2), 0.01);
    assertEquals(
        -32 + 10 * log10(pow(10, DISH.gainDbi(9) / 10) + pow(10, DISH.gainDbi(171) / 10)),
        sum.quantile(0.9),
        0.5);
  }
}
