package org.quietzone.analysis.zone.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.MonteCarlo;

/**
 * What reaches the telescope from the study's own lattice, on its real horizon and with the outline
 * in force; with no zone if none suffices.
 *
 * @param levelsDbwPerMhz of the samples, rising
 * @param spoiled how many of them are above the threshold
 * @param causes of those, largest first; if there are none, of the worst hundredth of the samples
 */
public record Interference(double[] levelsDbwPerMhz, int spoiled, List<MonteCarlo.Cause> causes) {
  static final Interference NONE = new Interference(new double[0], 0, List.of());

  static Interference of(
      MonteCarlo simulation,
      double limit,
      int samples,
      double thresholdDbwPerMhz,
      Workers workers) {
    double[] levels = simulation.interferenceDbwPerMhz(limit, samples, workers);
    int[] spoiled =
        IntStream.range(0, samples).filter(i -> levels[i] > thresholdDbwPerMhz).toArray();
    double[] rising = Arrays.stream(levels).sorted().toArray();
    double worstDb = rising[samples - 1 - samples / 100];
    IntStream examined =
        spoiled.length > 0
            ? Arrays.stream(spoiled)
            : IntStream.range(0, samples)
                .filter(i -> levels[i] >= worstDb && Double.isFinite(levels[i]));
    return new Interference(rising, spoiled.length, simulation.causes(limit, examined));
  }
}
