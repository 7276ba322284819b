package org.quietzone.core.f1766;

import static java.lang.Math.log10;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quietzone.core.Progress;
import org.quietzone.core.Workers;
import org.quietzone.core.antenna.Patterns;
import org.quietzone.core.p452.PathLoss;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.site.Landscapes;
import org.quietzone.core.site.SitePaths;
import org.quietzone.core.stats.BinomialProportion;
import org.quietzone.core.stats.Distribution;

class MonteCarloTest {
  private static final Distribution AEIRP =
      new Distribution(new double[] {-45, -31, -25, -19, -5}, new double[] {0, 0.16, 0.5, 0.84, 1});
  private static final MeanGain GAIN = new MeanGain(Patterns.s1428(3586), 5, 2000);
  private static final Workers WORKERS = Workers.allCores();

  private final Map<Cell, PathLoss> paths = new LinkedHashMap<>();

  MonteCarloTest() {
    SitePaths site = Landscapes.hills();
    for (Cell cell : new Lattice(6).within(36)) {
      paths.put(cell, site.toPoint(cell.eastKm(), cell.northKm(), 5, new Profile()));
    }
  }

  private MonteCarlo simulation(int slots, Predicate<Cell> deployed) {
    return simulation(slots, deployed, ZoneLayout.EXCLUSION);
  }

  private MonteCarlo simulation(int slots, Predicate<Cell> deployed, ZoneLayout layout) {
    Emission restricted =
        new Emission(
            new Distribution(
                Arrays.stream(AEIRP.levels()).map(level -> level - 10).toArray(),
                AEIRP.probabilities()),
            slots);
    Emission emission = new Emission(AEIRP, slots);
    List<Block> blocks = new ArrayList<>();
    paths.forEach(
        (cell, loss) -> {
          BlockPath path = new BlockPath(loss);
          if (deployed.test(cell)) {
            blocks.add(new Block(cell, path.zoneLossDb(), path, emission, restricted));
          }
        });
    return new Victim(GAIN, 40, -220.6, 2).simulation(blocks, layout, 1);
  }

  @ParameterizedTest
  @CsvSource({"1, 155", "1, 165", "4, 160"})
  void agreesWithTheLiteralMethod(int slots, double limit) {
    double fast =
        new PobCurve(simulation(slots, cell -> true).crossings(0, 100_000, WORKERS))
            .at(limit)
            .percent();
    double literal =
        new LiteralMonteCarlo(paths, AEIRP, slots, GAIN, 40, -220.6)
            .pobPercent(limit, 0, 12_000, new Random(3));
    assertTrue(fast > 1 && fast < 90, "the case must be able to tell: " + fast);
    assertEquals(literal, fast, 3.5 * sqrt(fast * (100 - fast) * (1 / 12_000.0 + 1 / 100_000.0)));
  }

  @Test
  void threadsAndBatchesDoNotChangeASample() {
    MonteCarlo simulation = simulation(1, cell -> true);
    double[] alone = simulation.crossings(0, 3333, new Workers(1, Progress.NONE));
    assertArrayEquals(alone, simulation.crossings(0, 3333, new Workers(5, Progress.NONE)));
    assertArrayEquals(
        Arrays.copyOfRange(alone, 777, 2000), simulation.crossings(777, 1223, WORKERS));
  }

  @Test
  void aBlocksDrawsDoNotDependOnTheOthers() {
    double[] all = simulation(1, cell -> true).interferenceDbwPerMhz(0, 500, WORKERS);
    double[] east =
        simulation(1, cell -> cell.column() >= 0).interferenceDbwPerMhz(0, 500, WORKERS);
    double[] west = simulation(1, cell -> cell.column() < 0).interferenceDbwPerMhz(0, 500, WORKERS);
    for (int i = 0; i < all.length; i++) {
      assertEquals(all[i], 10 * log10(pow(10, east[i] / 10) + pow(10, west[i] / 10)), 1e-9);
    }
  }

  @Test
  void theCurveCountsTheSamplesAboveTheThreshold() {
    MonteCarlo simulation = simulation(1, cell -> true);
    PobCurve curve = new PobCurve(simulation.crossings(0, 4000, WORKERS));
    for (int limit = 140; limit < 200; limit += 5) {
      assertEquals(
          Arrays.stream(simulation.interferenceDbwPerMhz(limit, 4000, WORKERS))
              .filter(level -> level > -220.6)
              .count(),
          curve.at(limit).events());
    }
  }

  @Test
  void theStoppingRuleEndsEarlyOnAClearCaseAndAtItsCapOnACloseOne() {
    MonteCarlo simulation = simulation(1, cell -> true);
    StoppingRule.Result clear =
        new StoppingRule(95, 50_000).run(simulation, 2, curve -> new double[] {250}, WORKERS);
    assertTrue(clear.significant());
    assertEquals(5000, clear.curve().samples());
    double truth = new PobCurve(simulation.crossings(0, 8000, WORKERS)).at(165).percent();
    StoppingRule.Result close =
        new StoppingRule(99.9, 8000).run(simulation, truth, curve -> new double[] {165}, WORKERS);
    assertFalse(close.significant());
    assertEquals(8000, close.curve().samples());
  }

  /** From an independent brute-force calculation of the Recommendation's example. */
  @ParameterizedTest
  @CsvSource({"0, 6.37", "3, 5.43", "-9, 1.09", "30, -10.86", "90, -7", "540, -12"})
  void meanGain(double offsetDeg, double gainDbi) {
    assertEquals(gainDbi, GAIN.gainDbi(offsetDeg), 0.006);
  }

  @Test
  void aRestrictedZoneIsTheSameFromEitherBoundaryAndAgreesWithTheLiteralMethod() {
    BinomialProportion inner =
        new PobCurve(
                simulation(1, cell -> true, new ZoneLayout(false, 162))
                    .crossings(0, 40_000, WORKERS))
            .at(150);
    assertEquals(
        inner,
        new PobCurve(
                simulation(1, cell -> true, new ZoneLayout(true, 150))
                    .crossings(0, 40_000, WORKERS))
            .at(162));
    double literal =
        new LiteralMonteCarlo(paths, AEIRP, 1, GAIN, 40, -220.6)
            .pobPercent(150, 162, 10_000, new Random(4));
    assertEquals(literal, inner.percent(), 3.5 * sqrt(literal * (100 - literal) / 8000));
  }

  @Test
  void theCausesAddUpAndTheFirstIsTheBlockWhoseRemovalHelpsMost() {
    MonteCarlo all = simulation(1, cell -> true);
    double[] crossings = all.crossings(0, 10_000, WORKERS);
    List<MonteCarlo.Cause> causes =
        all.causes(160, IntStream.range(0, 10_000).filter(sample -> crossings[sample] >= 160));
    assertEquals(1, causes.stream().mapToDouble(MonteCarlo.Cause::share).sum(), 1e-9);
    IntUnaryOperator without =
        place ->
            new PobCurve(
                    simulation(1, cell -> !cell.equals(causes.get(place).block().cell()))
                        .crossings(0, 10_000, WORKERS))
                .at(160)
                .events();
    assertTrue(
        without.applyAsInt(0) < without.applyAsInt(5)
            && without.applyAsInt(5) < without.applyAsInt(30));
  }
}
