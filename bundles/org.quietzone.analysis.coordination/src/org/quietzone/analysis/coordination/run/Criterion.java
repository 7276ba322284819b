package org.quietzone.analysis.coordination.run;

import java.util.function.Consumer;
import org.quietzone.analysis.coordination.model.CoordinationAnalysis;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;
import org.quietzone.core.coordination.Protection;
import org.quietzone.core.p452.TimeShare;
import org.quietzone.model.study.Observatory;
import org.quietzone.model.study.ObservingMode;
import org.quietzone.runner.input.Inputs;

/** What an analysis judges its transmitters by. */
final class Criterion {
  private Criterion() {}

  /** Warns if RA.769 has no threshold for the frequency. */
  static Protection of(CoordinationAnalysis analysis, Consumer<String> warnings) {
    TimeShare time = new TimeShare(analysis.getTimePercent(), analysis.getWorstMonth());
    Inputs.requireAnnual(time, analysis.getObservatory().getLatitudeDeg(), 0);
    return new Protection(
        Inputs.threshold(analysis.getObservatory(), warnings),
        analysis.getReceiverGainDbi(),
        analysis.getOutOfBandAttenuationDb(),
        time);
  }

  /** The criterion in a sentence. */
  private static String words(Observatory site, Protection protection) {
    String source =
        switch (site.getMode()) {
          case GIVEN -> "as given";
          case VLBI -> "RA.769, VLBI";
          default ->
              "RA.769, "
                  + (site.getMode() == ObservingMode.LINE ? "spectral line, " : "continuum, ")
                  + Text.number(site.getIntegrationTimeS())
                  + " s";
        };
    return Text.format(
        "The threshold is %.1f dB(W/MHz) at %s GHz (%s), with a gain of %s dBi and the loss %s.",
        protection.thresholdDbwPerMhz(),
        Text.number(site.getFrequencyGHz()),
        source,
        Text.number(protection.receiverGainDbi()),
        protection.time().lossName());
  }

  /** The same as a condition of a claim. */
  static Claim.Condition condition(Observatory site, Protection protection) {
    return new Claim.Condition("criterion", "criterion", words(site, protection));
  }

  /** Where a transmitter's emission lies, to follow "is". */
  static String band(Protection protection) {
    return protection.outOfBandDb() == 0
        ? "in the telescope's band"
        : Text.number(protection.outOfBandDb())
            + " dB weaker in the telescope's band than in its own";
  }

  /** What is taken for granted of any emission. */
  static String spectrum(Protection protection) {
    return "A transmitter is always on, and its density fills the telescope's band"
        + (protection.outOfBandDb() == 0
            ? ", whatever its own frequency"
            : ", less " + Text.number(protection.outOfBandDb()) + " dB")
        + ". That overstates one that is narrower than the band. Nothing is taken off for polarisation.";
  }
}
