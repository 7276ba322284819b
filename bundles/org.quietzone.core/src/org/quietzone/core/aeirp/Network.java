package org.quietzone.core.aeirp;

import java.util.OptionalDouble;
import org.quietzone.core.antenna.HubPattern;
import org.quietzone.core.antenna.Pattern;

/**
 * The transmitters of one building block that share a frequency.
 *
 * @param cellsPerSide the block is so many square cells each way, with a base station at each
 *     centre
 * @param links those active at once: in each sector, or in the whole block for a mesh
 * @param clutterLossDb between every transmitter and the horizon
 */
public record Network(
    Direction direction,
    double frequencyGHz,
    double blockKm,
    int cellsPerSide,
    int sectors,
    int links,
    double baseHeightM,
    HubPattern baseAntenna,
    double terminalHeightM,
    Pattern terminalAntenna,
    Power power,
    double clutterLossDb) {
  /** Who transmits. */
  public enum Direction {
    UPLINK,
    DOWNLINK,
    MESH
  }

  /**
   * A transmitter's power, in dB(W/MHz).
   *
   * @param target the level that power control aims for at the receiver; without it, the power is
   *     uniform in dB between the limits
   * @param otherLossDb on each link, beyond free space
   */
  public record Power(double min, double max, OptionalDouble target, double otherLossDb) {}
}
