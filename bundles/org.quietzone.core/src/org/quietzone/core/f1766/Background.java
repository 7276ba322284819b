package org.quietzone.core.f1766;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Many blocks at their mean power, as one table by time and by the telescope's azimuth. They
 * transmit unrestricted under every limit.
 */
public final class Background {
  /** So many blocks that share one's place and path. */
  public record Group(Block block, double count) {}

  /** The power that is received, by sector of azimuth and by node of a {@link BlockPath}. */
  private final double[][] powers;

  Background(List<Group> groups, SectorGains gains) {
    // Blocks in one direction are added before the gain is applied, which is most of the work.
    Map<SectorGains.Gains, double[]> arriving = new LinkedHashMap<>();
    for (Group group : groups) {
      double[] byNode =
          arriving.computeIfAbsent(
              gains.towards(group.block), any -> new double[BlockPath.NODE_COUNT]);
      group
          .block
          .path()
          .addTo(byNode, group.count * group.block.alongPath().emission().meanPower());
    }
    powers = new double[gains.sectors()][BlockPath.NODE_COUNT];
    arriving.forEach(
        (gain, byNode) -> {
          for (int facing = 0; facing < powers.length; facing++) {
            double[] received = powers[facing];
            double ratio = gain.byFacing()[facing];
            for (int node = 0; node < received.length; node++) {
              received[node] += ratio * byNode[node];
            }
          }
        });
  }

  /** Their power at the telescope in one observation. */
  double power(int node, float fraction, int pointing) {
    double[] byNode = powers[pointing * powers.length / DishGain.AZIMUTHS];
    return byNode[node] + fraction * (byNode[node + 1] - byNode[node]);
  }
}
