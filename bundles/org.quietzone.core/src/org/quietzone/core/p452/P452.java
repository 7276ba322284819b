package org.quietzone.core.p452;

import static java.lang.Math.exp;
import static java.lang.Math.log10;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

/**
 * Clear-air basic transmission loss between two stations on the ground: ITU-R P.452-16, -17 and
 * -18.
 */
public final class P452 {
  final Diffraction diffraction;
  final GasRates gases;
  private final Conditions conditions;
  private final double scatterBaseDb;

  public P452(Conditions conditions) {
    this.conditions = conditions;
    diffraction = new Diffraction(conditions);
    gases = new GasRates(conditions);
    double f = conditions.frequencyGHz();
    double frequencyLoss = 25 * log10(f) - 2.5 * pow(log10(f / 2), 2);
    double couplingLoss = 0.051 * exp(0.055 * conditions.horizonGainsDbi());
    scatterBaseDb = 190 + frequencyLoss - 0.15 * conditions.seaLevelRefractivity() + couplingLoss;
  }

  public Conditions conditions() {
    return conditions;
  }

  /** Analyses a path once; the result gives the loss at any time percentage. */
  public PathLoss analyse(Profile profile, Terminals terminals) {
    return analyse(ProfileScan.whole(profile, terminals, conditions));
  }

  public PathLoss analyse(PathGeometry path) {
    return new PathLoss(this, path);
  }

  /** L<sub>dsph</sub> for the median Earth radius. */
  public double sphericalEarthLossDb(PathGeometry path) {
    return diffraction.sphericalDb(path, path.median().radiusKm());
  }

  /** L<sub>bfsg</sub>, equations (8) and (9). The constant is the Recommendation's, not 92.45. */
  double freeSpaceAndGasDb(PathGeometry path, double gasDbPerKm) {
    if (conditions.edition().number() == 16) {
      return 92.5
          + 20 * log10(conditions.frequencyGHz() * path.lengthKm())
          + gasDbPerKm * path.lengthKm();
    }
    double rise = (path.tx().antennaM() - path.rx().antennaM()) / 1000;
    double slantKm = sqrt(path.lengthKm() * path.lengthKm() + rise * rise);
    return 92.4 + 20 * log10(conditions.frequencyGHz() * slantKm) + gasDbPerKm * slantKm;
  }

  /** L<sub>bs</sub> at 50 %, equation (45). */
  double medianScatterDb(PathGeometry path) {
    double d = path.lengthKm();
    return scatterBaseDb
        + 20 * log10(d)
        + 0.573 * path.angularDistanceMrad()
        + gases.troposcatter() * d;
  }
}
