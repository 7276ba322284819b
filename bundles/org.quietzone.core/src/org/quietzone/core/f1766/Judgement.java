package org.quietzone.core.f1766;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.List;
import org.quietzone.core.stats.BinomialProportion;

/**
 * How an outline did on random placements of the lattice.
 *
 * @param pobPercents one for each placement; none if it was not judged
 * @param builtPercents one for each network that was built on them; none unless it has {@link
 *     Sites}. A placement then has the mean of its networks.
 */
public record Judgement(
    List<Double> pobPercents, List<Double> builtPercents, double allowedPercent) {
  private static final int PASSING_PERCENT = 95;

  /** The normal deviate of 95 %, which is both the share of placements and the confidence. */
  private static final double Z_95 = 1.6449;

  /** The tolerance factor grows without bound below this count, and is held at its value here. */
  private static final int FEWEST_FOR_FACTOR = 5;

  /** That of a network that is drawn afresh in each observation. */
  public Judgement(List<Double> pobPercents, double allowedPercent) {
    this(pobPercents, List.of(), allowedPercent);
  }

  /** That of the networks that were built on each placement. */
  public static Judgement ofBuilt(List<List<Double>> byPlacement, double allowedPercent) {
    return new Judgement(
        byPlacement.stream().map(Judgement::mean).toList(),
        byPlacement.stream().flatMap(List::stream).toList(),
        allowedPercent);
  }

  private static double mean(List<Double> percents) {
    return percents.stream().mapToDouble(pob -> pob).average().orElse(Double.NaN);
  }

  public int placements() {
    return pobPercents.size();
  }

  public int passing() {
    return (int) pobPercents.stream().filter(pob -> pob <= allowedPercent).count();
  }

  public boolean built() {
    return !builtPercents.isEmpty();
  }

  /** The same with each built network in place of the placements, if any was built. */
  public Judgement ofNetworks() {
    return built() ? new Judgement(builtPercents, allowedPercent) : this;
  }

  /** NaN without placements. */
  public double meanPercent() {
    return mean(pobPercents);
  }

  /** Of the built networks, or else of the placements; NaN without either. */
  public double worstPercent() {
    return ofNetworks().pobPercents.stream().mapToDouble(pob -> pob).max().orElse(Double.NaN);
  }

  /**
   * Whether at least 95 % of these placements pass, as many of the built networks, and their mean.
   */
  public boolean holds() {
    return 100 * passing() >= PASSING_PERCENT * placements()
        && (placements() == 0 || meanPercent() <= allowedPercent)
        && (!built() || ofNetworks().holds());
  }

  /**
   * Whether 95 % of all placements can be expected to pass. A limit that fails on one placement in
   * eight still passes 19 of 20 more than a quarter of the time, so a count alone would let a
   * search stop too early. This asks also that the upper tolerance bound of P<sub>ob</sub> be
   * allowed. The P<sub>ob</sub> of built networks has too long a tail for such a bound, so the
   * interval of their failing share must be low enough instead.
   */
  public boolean holdsWithMargin() {
    if (built()) {
      int count = builtPercents.size();
      return holds()
          && new BinomialProportion(ofNetworks().passing(), count).lowPercent() >= PASSING_PERCENT;
    }
    if (placements() < 2) {
      return holds();
    }
    double mean = meanPercent();
    double variance =
        pobPercents.stream().mapToDouble(pob -> pow(pob - mean, 2)).sum() / (placements() - 1);
    return holds() && mean + toleranceFactor(placements()) * sqrt(variance) <= allowedPercent;
  }

  /**
   * The one-sided factor for 95 % of a normal population with 95 % confidence, by Natrella's
   * formula.
   */
  static double toleranceFactor(int count) {
    double n = max(FEWEST_FOR_FACTOR, count);
    double a = 1 - Z_95 * Z_95 / (2 * (n - 1));
    double b = Z_95 * Z_95 * (1 - 1 / n);
    return (Z_95 + sqrt(Z_95 * Z_95 - a * b)) / a;
  }
}
