package org.quietzone.core.f1766;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.quietzone.core.Workers;
import org.quietzone.core.stats.StudentT;

/**
 * How many samples to draw: F.1766, Annex 1, Note 1. Batches are added until Student's t tells
 * P<sub>ob</sub> from the allowed share at every limit that the answer rests on.
 */
public record StoppingRule(double confidencePercent, int maxSamples) {
  public static final int BATCH = 1000;
  public static final int FIRST_BATCHES = 5;

  /** The samples drawn, and whether they reached significance before the cap. */
  public record Result(PobCurve curve, boolean significant) {}

  /**
   * Draws samples.
   *
   * @param decisive gives, for the curve so far, the limits to test
   */
  public Result run(
      MonteCarlo simulation,
      double allowedPercent,
      Function<PobCurve, double[]> decisive,
      Workers workers) {
    List<PobCurve> batches = new ArrayList<>();
    double[] all = new double[0];
    while (true) {
      double[] batch = simulation.crossings(all.length, BATCH, workers);
      batches.add(new PobCurve(batch));
      all = Arrays.copyOf(all, all.length + BATCH);
      System.arraycopy(batch, 0, all, all.length - BATCH, BATCH);
      if (batches.size() >= FIRST_BATCHES) {
        PobCurve curve = new PobCurve(all);
        boolean significant =
            Arrays.stream(decisive.apply(curve))
                .allMatch(limit -> significant(batches, limit, allowedPercent));
        if (significant || all.length + BATCH > maxSamples) {
          return new Result(curve, significant);
        }
      }
    }
  }

  private boolean significant(List<PobCurve> batches, double limit, double allowedPercent) {
    double[] percents = batches.stream().mapToDouble(batch -> batch.at(limit).percent()).toArray();
    return 100 * StudentT.confidence(percents, allowedPercent) >= confidencePercent;
  }
}
