package org.quietzone.analysis.zone.run;

import java.util.List;
import java.util.Optional;

/**
 * What follows once an outline is in force.
 *
 * @param singleBlockLossDb the L452(10 %) below which one unrestricted block spoils the site alone;
 *     0 without blocks
 * @param checks of the proposed sites
 */
public record Consequences(
    double singleBlockLossDb,
    Interference interference,
    List<SiteCheck> checks,
    Optional<Licence> licence) {}
