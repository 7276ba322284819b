package org.quietzone.core.imt;

import static java.lang.Math.pow;

import java.util.Optional;
import org.quietzone.core.clutter.TerrestrialClutter;

/**
 * A mobile network as a telescope meets it.
 *
 * @param uplink whether its terminals are studied, and not its base stations
 * @param averaged whether beams, load and TDD are averaged as powers, as an observation does to
 *     them. Otherwise each draw is a snapshot.
 * @param clutter whether sites below the roofs get P.2108's loss
 */
public record MobileNetwork(
    Parameters values, boolean uplink, Radiation radiation, boolean averaged, boolean clutter) {
  /** Sectors, whether on or off, over the whole ground. */
  public double sectorsPerKm2() {
    return values.share(Parameter.BUILT_UP_PERCENT)
        * (values.get(Parameter.URBAN_PER_KM2) * values.share(Parameter.URBAN_SERVED_PERCENT)
            + values.get(Parameter.SUBURBAN_PER_KM2)
                * values.share(Parameter.SUBURBAN_SERVED_PERCENT));
  }

  /** The chance that a sector is transmitting at any moment. */
  public double activity() {
    double downlink = values.share(Parameter.TDD_PERCENT);
    return values.share(Parameter.LOAD_PERCENT) * (uplink ? 1 - downlink : downlink);
  }

  /** The share of sites that have clutter loss. Terminals are always below the roofs. */
  public double shareInClutter() {
    return !clutter ? 0 : uplink ? 1 : values.share(Parameter.BELOW_ROOFS_PERCENT);
  }

  /** The loss of those sites, which is that of a long path. */
  Optional<TerrestrialClutter> clutterLoss() {
    return shareInClutter() > 0
        ? Optional.of(
            new TerrestrialClutter(values.get(Parameter.FREQUENCY_GHZ), TerrestrialClutter.CAP_KM))
        : Optional.empty();
  }

  public double blockKm2() {
    return pow(values.get(Parameter.BLOCK_SIZE_KM), 2);
  }

  /** That of the transmitting antennas. */
  public double heightM() {
    return values.get(uplink ? Parameter.USER_HEIGHT_M : Parameter.BASE_HEIGHT_M);
  }

  public Transmitter transmitter() {
    return uplink ? new Terminals(values, radiation) : new BaseStation(values, radiation);
  }
}
