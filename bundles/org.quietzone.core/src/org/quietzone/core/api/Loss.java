package org.quietzone.core.api;

import org.quietzone.core.p452.PathLoss;
import org.quietzone.core.p452.TimePercent;

/** A path's losses in dB, each not exceeded for a percentage of the year from 0.001 to 50. */
public final class Loss {
  private final PathLoss path;

  Loss(PathLoss path) {
    this.path = path;
  }

  private static TimePercent time(double percent) {
    return new TimePercent(Range.of("percent", percent, TimePercent.MIN, TimePercent.MAX));
  }

  /** L<sub>b</sub>, the basic transmission loss by all mechanisms together. */
  public double basicDb(double percent) {
    return path.basicLossDb(time(percent));
  }

  /** L<sub>b0p</sub>. */
  public double lineOfSightDb(double percent) {
    return path.lineOfSightDb(time(percent));
  }

  /** L<sub>bd</sub>. */
  public double diffractionDb(double percent) {
    return path.diffractionDb(time(percent));
  }

  /** L<sub>bs</sub>. */
  public double troposcatterDb(double percent) {
    return path.troposcatterDb(time(percent));
  }

  /** L<sub>ba</sub>. */
  public double ductingDb(double percent) {
    return path.ductingDb(time(percent));
  }
}
