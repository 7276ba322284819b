package org.quietzone.core.f1766;

import static java.lang.Math.exp;
import static java.lang.Math.log10;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quietzone.core.Workers;
import org.quietzone.core.antenna.Patterns;
import org.quietzone.core.p452.LossFloor;
import org.quietzone.core.p452.P452;
import org.quietzone.core.p452.input.Conditions;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.site.Landscapes;
import org.quietzone.core.site.SitePaths;
import org.quietzone.core.stats.Distribution;

class JudgementTest {
  /**
   * Exact one-sided 95/95 factors, from the noncentral t distribution, as tolerance tables list
   * them.
   */
  @ParameterizedTest
  @CsvSource({"10, 2.911", "20, 2.396", "50, 2.065", "100, 1.927"})
  void theToleranceFactorIsCloseToTheTabulatedOne(int count, double factor) {
    assertEquals(factor, Judgement.toleranceFactor(count), 0.04);
  }

  @Test
  void nineteenOfTwentyHoldButLeaveNoMargin() {
    List<Double> pob = new ArrayList<>(Collections.nCopies(19, 1.7));
    pob.add(3.1);
    Judgement judgement = new Judgement(pob, 2);
    assertEquals(
        List.of(19, true, false),
        List.of(judgement.passing(), judgement.holds(), judgement.holdsWithMargin()));
    assertEquals(1.77, judgement.meanPercent(), 1e-9);
    pob.set(0, 2.01);
    assertFalse(new Judgement(pob, 2).holds());
    assertTrue(new Judgement(List.of(0.8, 1.1, 0.9, 1.0, 0.7, 1.2), 2).holdsWithMargin());
  }

  /**
   * With an isotropic dish and a steady block, only fading varies, and equation (11) gives its 2 %
   * point.
   */
  @Test
  void theSingleBlockBoundIsTheLinkBudgetAtTheAllowedShare() {
    LossFloor model = new P452(Conditions.temperate(43)).floor(0, 0);
    Victim victim = new Victim(new MeanGain(angle -> 0, 5, 2000), 31.7, -220.6, 2);
    Emission steady =
        new Emission(new Distribution(new double[] {-27.31, -27.3}, new double[] {0, 1}), 1);
    double budgetDb = -27.3 - 31.7 + 220.6;
    double distanceKm = model.rangeKm(budgetDb + 1.7, BlockPath.ZONE_TIME, 100);
    double fadingDb = 2.6 * (1 - exp(-0.1 * distanceKm)) * log10(10 / 2.0);
    double boundDb =
        victim.singleBlockLossDb(steady, new Victim.Arrival(45, 0), model, 5, Workers.allCores());
    assertTrue(
        boundDb >= budgetDb + fadingDb - 0.05 && boundDb < budgetDb + fadingDb + 0.3,
        boundDb + " dB");
  }

  @ParameterizedTest
  @CsvSource({"46.79, true", "39.3, true", "46.79, false"})
  void takingFaintBlocksAtTheirMeanHardlyRaisesPobAndNeverLowersItNoticeably(
      double outOfBandDb, boolean byLoss) {
    Emission emission =
        new Emission(
            new Distribution(new double[] {-45, -31, -19, -5}, new double[] {0, 0.16, 0.84, 1}), 1);
    SitePaths paths = Landscapes.hills();
    List<Block> blocks =
        new Lattice(4.3, 0.31, 0.77)
            .within(90).stream()
                .map(
                    cell -> {
                      BlockPath path =
                          new BlockPath(
                              paths.toPoint(cell.eastKm(), cell.northKm(), 5, new Profile()));
                      return new Block(
                          cell, byLoss ? path.zoneLossDb() : cell.distanceKm(), path, emission);
                    })
                .toList();
    Victim victim = new Victim(new MeanGain(Patterns.s1428(3586), 5, 2000), outOfBandDb, -220.6, 2);
    Interferers sifted = new FaintBlocks(victim).among(blocks);
    assertTrue(sifted.loud().size() < blocks.size() * 3 / 4);
    PobCurve exact =
        new PobCurve(
            victim
                .simulation(blocks, ZoneLayout.EXCLUSION, 3)
                .crossings(0, 20_000, Workers.allCores()));
    PobCurve quick =
        new PobCurve(
            victim
                .simulation(sifted, ZoneLayout.EXCLUSION, Observations.of(3, false))
                .crossings(0, 20_000, Workers.allCores()));
    for (int limit = 0; limit < 220; limit++) {
      double rise = quick.at(limit).percent() - exact.at(limit).percent();
      assertTrue(exact.at(limit).percent() > 4 || rise > -0.02 && rise < 0.1, limit + ": " + rise);
    }
  }

  @Test
  void builtNetworksAreCountedAndAGoodMeanDoesNotExcuseThem() {
    IntFunction<Judgement> withFailing =
        failing ->
            Judgement.ofBuilt(
                IntStream.range(0, 20)
                    .mapToObj(
                        placement ->
                            IntStream.range(0, 15)
                                .mapToObj(network -> placement + 20 * network < failing ? 7.3 : 0.4)
                                .toList())
                    .toList(),
                2);
    assertEquals(
        List.of(20, 284, false),
        List.of(
            withFailing.apply(16).passing(),
            withFailing.apply(16).ofNetworks().passing(),
            withFailing.apply(16).holds()));
    assertEquals(
        List.of(true, false),
        List.of(withFailing.apply(15).holds(), withFailing.apply(15).holdsWithMargin()));
    assertTrue(withFailing.apply(7).holdsWithMargin());
    assertEquals(7.3, withFailing.apply(1).worstPercent());
  }

  @Test
  void onePlacementThatSpoilsTheMeanIsTooMany() {
    List<Double> pob = new ArrayList<>(Collections.nCopies(19, 0.8));
    pob.add(28.4);
    assertFalse(new Judgement(pob, 2).holds());
  }
}
