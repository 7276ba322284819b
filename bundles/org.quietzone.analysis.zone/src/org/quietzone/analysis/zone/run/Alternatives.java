package org.quietzone.analysis.zone.run;

import java.util.Optional;

/**
 * The same zone without a condition that much depends on.
 *
 * @param withoutClutter with nothing to shield the transmitters
 * @param anywhere with the network on all land, whatever the drawn areas and the population
 */
public record Alternatives(Optional<ZoneResult> withoutClutter, Optional<ZoneResult> anywhere) {
  static final Alternatives NONE = new Alternatives(Optional.empty(), Optional.empty());
}
