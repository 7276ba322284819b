package org.quietzone.analysis.zone.run;

import java.util.List;
import java.util.OptionalDouble;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;
import org.quietzone.core.ras.Ra769Band;
import org.quietzone.model.study.Observatory;
import org.quietzone.model.study.ObservingMode;
import org.quietzone.runner.input.Inputs;

/** What a zone analysis concludes: in a word, and as the claim that every output prints. */
public record Finding(Verdict verdict, Claim claim, List<Shortfall> shortfalls, WiderRadius wider) {
  /** Takes F.1766's own verdict, and what the outline falls short of. */
  static Finding of(
      Verdict onLattice,
      ZoneOutline outline,
      List<Shortfall> shortfalls,
      WiderRadius wider,
      ZoneAnalysis analysis,
      List<Claim.Condition> conditions) {
    Verdict verdict = onLattice;
    if (onLattice.protects() && shortfalls.stream().anyMatch(one -> one != Shortfall.NOT_JUDGED)) {
      verdict = Verdict.PROTECTED_ON_LATTICE_ONLY;
    } else if (onLattice == Verdict.NO_ZONE_NEEDED && outline.reachKm() > 0) {
      verdict = Verdict.ZONE_FOUND;
    }
    return new Finding(
        verdict,
        new Claim(
            shortfalls.stream().map(one -> one.reason(analysis.getMaxDistanceKm(), wider)).toList(),
            conditions),
        shortfalls,
        wider);
  }

  /** The radius to run again with, if the answer rests too much on the ground beyond this one. */
  public OptionalDouble widerKm() {
    return wider.matters() && !shortfalls.contains(Shortfall.RESTRICTION_TOO_WEAK)
            || shortfalls.stream().anyMatch(Shortfall::isOfRadius)
        ? wider.km()
        : OptionalDouble.empty();
  }

  /** The telescope, and what it is protected to. */
  static Claim.Condition criterion(Observatory site, double thresholdDbwPerMhz) {
    Ra769Band band =
        Ra769Band.nearest(site.getFrequencyGHz(), site.getMode() == ObservingMode.LINE);
    String place = Inputs.position(site).toString();
    return new Claim.Condition(
        "criterion",
        "telescope",
        Text.format(
            "%s, %s m high, observes at %s GHz%s. The threshold is %.1f dB(W/MHz), as a mean over %s s, and %s %% of observations may exceed it.",
            site.getName().equals(place)
                ? "The telescope at " + place
                : site.getName() + ", at " + place,
            Text.number(site.getAntennaHeightM()),
            Text.number(site.getFrequencyGHz()),
            site.getMode() != ObservingMode.GIVEN && band.covers(site.getFrequencyGHz())
                ? ", in a band of " + Text.number(band.bandwidthHz() / 1e6) + " MHz"
                : "",
            thresholdDbwPerMhz,
            Text.number(site.getIntegrationTimeS()),
            Text.number(site.getAllowedSpoiledPercent())));
  }
}
