package org.quietzone.analysis.zone.run;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quietzone.analysis.zone.deployment.FarGround;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.Progress;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.Block;
import org.quietzone.core.f1766.BuiltNetwork;
import org.quietzone.core.f1766.FaintBlocks;
import org.quietzone.core.f1766.FarBlocks;
import org.quietzone.core.f1766.Interferers;
import org.quietzone.core.f1766.Judgement;
import org.quietzone.core.f1766.MonteCarlo;
import org.quietzone.core.f1766.Observations;
import org.quietzone.core.f1766.Placement;
import org.quietzone.core.f1766.PobCurve;
import org.quietzone.core.f1766.Victim;
import org.quietzone.core.f1766.ZoneLayout;
import org.quietzone.core.stats.BinomialProportion;
import org.quietzone.runner.site.BlockPaths;

/**
 * Tries outlines on random placements of the lattice, each with direct paths, the real horizon and
 * the ground beyond D_max. Some placements choose a limit, and fresh ones then judge it. On each, a
 * mobile network is built many times.
 */
final class Trials {
  /** At least so many networks are built on a series of placements. */
  private static final int BUILT_NETWORKS = 300;

  /**
   * A built network has this part of the study's samples, spread evenly, and no fewer than the
   * next.
   */
  private static final int PARTS_OF_SAMPLES = 5;

  private static final int LEAST_BUILT_SAMPLES = 2000;

  /**
   * How an outline did on fresh placements.
   *
   * @param within the same without the ground beyond D_max
   */
  record Outcome(Judgement whole, Judgement within) {}

  /** The blocks of a placement, on which any outline can be tried. */
  private record Placed(Placement placement, Interferers blocks) {}

  /** One network as it stands on a placement, within D_max and beyond. */
  private record Network(Interferers near, Interferers far, Observations observations) {}

  private final OutlineSearch.Start start;
  private final ZoneAnalysis analysis;
  private final Victim victim;
  private final FaintBlocks faint;
  private final FarBlocks far;
  private final BlockPaths paths;
  private final Workers workers;
  private final int count;
  private final boolean built;
  private final int samples;
  private final List<Placed> fitting = new ArrayList<>();
  private final List<Placed> fresh = new ArrayList<>();
  private int judged;

  /** What F.1766 would have answered on each of the first placements. */
  private final List<Double> latticeLimits = new ArrayList<>();

  /** {@code count} is the number of placements in a series. */
  Trials(
      OutlineSearch.Start start,
      Victim victim,
      FarGround far,
      int count,
      BlockPaths paths,
      Workers workers) {
    this.start = start;
    this.victim = victim;
    this.far = new FarBlocks(far.from(0), victim);
    this.count = count;
    this.paths = paths;
    this.workers = workers;
    analysis = start.ground().analysis();
    faint = new FaintBlocks(victim);
    built =
        start.siting().models().stream()
            .anyMatch(model -> start.siting().emission(model).sites().isPresent());
    samples =
        built
            ? min(start.samples(), max(LEAST_BUILT_SAMPLES, start.samples() / PARTS_OF_SAMPLES))
            : start.samples();
  }

  List<Double> latticeLimits() {
    return latticeLimits;
  }

  /** How the outline does on the placements that choose its limit, for any limit from one up. */
  DoubleFunction<Judgement> fit(ZoneShape shape, ZoneLayout layout, double from) {
    List<List<PobCurve>> curves = new ArrayList<>();
    FaintBlocks faintOnLevel = new FaintBlocks(start.victim());
    int all = max(count, fitting.size());
    for (int i = 0; i < all; i++) {
      Workers part = workers.partOf("Finding the outline", i, all);
      if (i == fitting.size()) {
        Placement placement = Placement.forFitting(analysis.getSeed(), i);
        List<Block> blocks = blocksAt(placement, part);
        fitting.add(new Placed(placement, faint.among(blocks)));
        latticeLimits.add(latticeLimit(faintOnLevel.among(blocks), placement, part));
      }
      curves.add(
          eachNetwork(
              fitting.get(i),
              shape,
              layout.exclusion(from),
              part,
              (network, threads) ->
                  new PobCurve(
                      victim
                          .simulation(network.near.and(network.far), layout, network.observations)
                          .crossings(0, samples, threads))));
    }
    return limit -> judgement(curves, curve -> curve.at(limit).percent());
  }

  private double latticeLimit(Interferers blocks, Placement placement, Workers part) {
    MonteCarlo simulation =
        start.victim().simulation(blocks, start.layout(), Observations.of(placement.seed(), false));
    return ZoneRun.limitOf(
        new PobCurve(simulation.crossings(0, start.samples(), part)),
        BinomialProportion::percent,
        analysis,
        start.layout());
  }

  /** Judges an outline on placements that have not been used before. */
  Outcome judge(ZoneShape shape, ZoneLayout layout, double limit) {
    record Spoiled(double wholePercent, double withinPercent) {}
    List<List<Spoiled>> spoiled = new ArrayList<>();
    fresh.clear();
    for (int i = 0; i < count; i++) {
      Workers part = workers.partOf("Judging the outline", i, count);
      Placement placement = Placement.forJudging(analysis.getSeed(), judged++);
      fresh.add(new Placed(placement, faint.among(blocksAt(placement, part))));
      spoiled.add(
          eachNetwork(
              fresh.get(i),
              shape,
              layout.exclusion(limit),
              part,
              (network, threads) -> {
                double[] near =
                    victim
                        .simulation(network.near, layout, network.observations)
                        .shares(limit, samples, threads);
                double[] beyond =
                    victim
                        .simulation(network.far, layout, network.observations)
                        .shares(limit, samples, threads);
                return new Spoiled(
                    percent(sample -> near[sample] + beyond[sample] > 1),
                    percent(sample -> near[sample] > 1));
              }));
    }
    return new Outcome(
        judgement(spoiled, Spoiled::wholePercent), judgement(spoiled, Spoiled::withinPercent));
  }

  /** Lets the placements that judged the last outline help to choose the next. */
  void learn() {
    fitting.addAll(fresh);
  }

  private double percent(IntPredicate spoiled) {
    return 100.0 * IntStream.range(0, samples).filter(spoiled).count() / samples;
  }

  private List<Block> blocksAt(Placement placement, Workers part) {
    return start.siting().at(placement, start.ground().antennaM(), paths, part).blocks();
  }

  /** Blocks are removed by the polygon alone. */
  private <T> List<T> eachNetwork(
      Placed placed,
      ZoneShape shape,
      double exclusion,
      Workers part,
      BiFunction<Network, Workers, T> trial) {
    Interferers near = placed.blocks.ranked(shape::rank).outside(exclusion);
    long seed = placed.placement.seed();
    if (!built) {
      return List.of(
          trial.apply(new Network(near, far.at(seed), Observations.of(seed, false)), part));
    }
    Map<Integer, T> results = new ConcurrentSkipListMap<>();
    part.forEach(
        "Building networks",
        (BUILT_NETWORKS - 1) / count + 1,
        number -> {
          long own = placed.placement.seedOfNetwork(number);
          Network network =
              new Network(
                  BuiltNetwork.of(near, faint, own),
                  BuiltNetwork.of(far.at(own), faint, own),
                  Observations.of(own, true));
          results.put(number, trial.apply(network, new Workers(1, Progress.NONE)));
        });
    return List.copyOf(results.values());
  }

  private <T> Judgement judgement(List<List<T>> byPlacement, ToDoubleFunction<T> pobPercent) {
    List<List<Double>> percents =
        byPlacement.stream()
            .map(networks -> networks.stream().mapToDouble(pobPercent).boxed().toList())
            .toList();
    return built
        ? Judgement.ofBuilt(percents, victim.allowedPercent())
        : new Judgement(percents.stream().flatMap(List::stream).toList(), victim.allowedPercent());
  }
}
