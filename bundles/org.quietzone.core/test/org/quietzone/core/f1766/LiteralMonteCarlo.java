package org.quietzone.core.f1766;

import static java.lang.Math.log10;
import static java.lang.Math.pow;

import java.util.Map;
import java.util.Random;
import org.quietzone.core.p452.PathLoss;
import org.quietzone.core.p452.TimePercent;
import org.quietzone.core.stats.Distribution;

/** Annex 1, §4, of F.1766 as it is written: one zone, no tables, an ordinary generator. */
record LiteralMonteCarlo(
    Map<Cell, PathLoss> paths,
    Distribution aeirp,
    int slots,
    MeanGain gain,
    double outOfBandDb,
    double thresholdDbwPerMhz) {
  /** Blocks from the first limit up to the second emit 10 dB less. */
  double pobPercent(double minLossDb, double freeFromDb, int samples, Random random) {
    int spoiled = 0;
    for (int sample = 0; sample < samples; sample++) {
      double telescopeAzimuth = -180 + 360 * random.nextDouble();
      double percent = 100 * random.nextDouble();
      if (percent > 50) {
        percent = 50;
      }
      if (percent < 0.001) {
        percent = 0.001;
      }
      TimePercent time = new TimePercent(percent);
      double total = 0;
      for (Map.Entry<Cell, PathLoss> block : paths.entrySet()) {
        if (block.getValue().basicLossDb(BlockPath.ZONE_TIME) < minLossDb) {
          continue;
        }
        double watts = 0;
        for (int slot = 0; slot < slots; slot++) {
          watts += pow(10, aeirp.quantile(random.nextDouble()) / 10) / slots;
        }
        if (block.getValue().basicLossDb(BlockPath.ZONE_TIME) < freeFromDb) {
          watts /= 10;
        }
        double loss = block.getValue().basicLossDb(time);
        double receiveGain = gain.gainDbi(block.getKey().azimuthDeg() - telescopeAzimuth);
        total += pow(10, (10 * log10(watts) - loss + receiveGain - outOfBandDb) / 10);
      }
      if (10 * log10(total) > thresholdDbwPerMhz) {
        spoiled++;
      }
    }
    return 100.0 * spoiled / samples;
  }
}
