package org.quietzone.analysis.zone.run;

import static java.lang.Math.ceil;
import static java.lang.Math.max;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.quietzone.analysis.zone.deployment.FarGround;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.Decibels;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.Background;
import org.quietzone.core.f1766.Block;
import org.quietzone.core.f1766.FarBlocks;
import org.quietzone.core.f1766.Interferers;
import org.quietzone.core.f1766.Observations;
import org.quietzone.core.f1766.Victim;
import org.quietzone.core.f1766.ZoneLayout;

/**
 * How far a study must reach for the ground beyond it not to matter.
 *
 * @param km the radius to use; none if no block stands beyond the study's own
 * @param matters whether the ground beyond the study's own takes much of what the telescope can
 *     bear
 * @param spoils whether one block there spoils the site by itself, or the far ground has no known
 *     end
 */
public record WiderRadius(OptionalDouble km, boolean matters, boolean spoils) {

  /** Ground does not matter if it would pass a threshold that is this much stricter. */
  private static final double MARGIN_DB = 3;

  /** The radius is this much beyond the ground that matters, which leaves blocks to test a zone. */
  private static final double ROOM = 1.15;

  /** The least that is worth running again for. */
  private static final double LEAST_GROWTH = 1.25;

  private static final int SAMPLES = 10_000;

  static WiderRadius of(
      FarGround far,
      ZoneAnalysis analysis,
      Victim victim,
      SingleBlock singleBlock,
      Workers workers) {
    List<FarGround.Ring> rings = far.rings();
    int occupied = 0;
    while (occupied < rings.size() && rings.get(occupied).groups().isEmpty()) {
      occupied++;
    }
    if (occupied == rings.size()) {
      return new WiderRadius(OptionalDouble.empty(), false, !far.complete());
    }
    int spoiling = rings.size();
    while (spoiling > 0
        && rings.get(spoiling - 1).groups().stream()
            .map(Background.Group::block)
            .noneMatch(
                block ->
                    singleBlock.spoils(
                        block.emission(), block.cell().azimuthDeg(), block.path()))) {
      spoiling--;
    }
    int mattering = spoiling;
    while (matters(far.from(mattering), analysis.getSeed(), victim, workers)) {
      mattering++;
    }
    double neededKm =
        max(
            ROOM * rings.get(max(occupied, mattering - 1)).outerKm(),
            LEAST_GROWTH * analysis.getMaxDistanceKm());
    double unitKm = neededKm < 50 ? 1 : 10;
    return new WiderRadius(
        OptionalDouble.of(unitKm * ceil(neededKm / unitKm)),
        mattering > 0,
        spoiling > 0 || !far.complete());
  }

  private static boolean matters(
      List<Background.Group> groups, long seed, Victim victim, Workers workers) {
    Interferers far = new FarBlocks(groups, victim).at(seed);
    double[] shares =
        victim
            .simulation(
                new Interferers(far.loud().stream().map(Block::alongPath).toList(), far.faint()),
                ZoneLayout.EXCLUSION,
                Observations.of(seed, true))
            .shares(0, SAMPLES, workers);
    return 100.0
            * Arrays.stream(shares).filter(share -> share > Decibels.toRatio(-MARGIN_DB)).count()
            / SAMPLES
        > victim.allowedPercent();
  }
}
