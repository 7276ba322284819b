package org.quietzone.analysis.zone.run;

import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.quietzone.analysis.zone.deployment.Deployment;
import org.quietzone.analysis.zone.deployment.Siting;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.Judgement;
import org.quietzone.core.f1766.Victim;
import org.quietzone.core.f1766.ZoneLayout;
import org.quietzone.core.site.LeastLossMapper;
import org.quietzone.core.site.SiteGrid;
import org.quietzone.runner.site.Contour;
import org.quietzone.runner.site.SiteCache;
import org.quietzone.runner.spi.Effort;

/**
 * Turns F.1766's limit into an outline that holds wherever operators then build. The limit is
 * raised to the single-block bound, and then until the outline passes its {@link Trials}.
 */
final class OutlineSearch {
  /**
   * A map is made for limits up to the next multiple of this but one, so that similar runs share
   * it.
   */
  private static final double MAP_STEP_DB = 2;

  /**
   * An outline that fails on fresh placements is raised, and judged on others, so often at most.
   */
  private static final int MOST_RETRIES = 2;

  /**
   * The study as F.1766 leaves it.
   *
   * @param limit its answer, or the given limit
   */
  record Start(
      ZoneGround ground,
      Siting siting,
      Victim victim,
      Deployment deployment,
      ZoneLayout layout,
      double limit,
      int samples) {}

  private final Start start;
  private final ZoneGround ground;
  private final ZoneAnalysis analysis;
  private final SingleBlock singleBlock;
  private final SiteCache sites;
  private final Workers workers;
  private final boolean provisional;
  private final double resolution;

  private final Trials trials;

  OutlineSearch(
      Start start,
      SingleBlock singleBlock,
      Trials trials,
      SiteCache sites,
      Effort effort,
      Workers workers) {
    this.trials = trials;
    this.start = start;
    this.singleBlock = singleBlock;
    this.sites = sites;
    this.workers = workers;
    ground = start.ground;
    analysis = ground.analysis();
    provisional = effort == Effort.PROVISIONAL;
    resolution = ZoneRun.search(analysis).resolution();
  }

  /** Draws and judges the zone that was given, without changing it. */
  ZoneOutline judge() {
    ZoneLimits limits = ZoneLimits.of(start.layout, start.limit);
    ZoneShape shape = shape(limits, limits.restriction());
    Trials.Outcome outcome = trials.judge(shape, start.layout, start.limit);
    return outline(
        shape,
        start.layout,
        start.limit,
        (inner, outer) ->
            new ZoneOutline.Trial(
                outcome.whole(),
                outcome.within(),
                List.of(),
                ZoneLimits.NONE,
                provisional
                    ? Optional.empty()
                    : singleBlock.spoiler(start.deployment.byModel().keySet(), inner, outer),
                false));
  }

  /**
   * Finds the least outline that holds and leaves some block. If there is none, gives the least
   * that was tried.
   */
  ZoneOutline find() {
    ZoneLimits least = singleBlockLimits();
    ZoneLayout given = start.layout;
    ZoneLayout layout =
        given.seeksRestriction()
            ? new ZoneLayout(true, max(given.given(), least.exclusion()))
            : given;
    double first =
        max(
            start.limit,
            given.seeksRestriction() || given.given() < least.restriction()
                ? least.restriction()
                : least.exclusion());

    ZoneLimits lowest = ZoneLimits.of(layout, first);
    double from = first;
    double highest = mapLimitAbove(first);
    for (int retries = 0; ; ) {
      ZoneShape shape = shape(lowest, layout.restriction(highest));
      Deployment own = start.deployment.ranked(shape::rank);
      Optional<Double> passing =
          leastPassing(trials.fit(shape, layout, from), from)
              .filter(found -> own.activeAt(layout.exclusion(found)) > 0);
      double limit = passing.orElse(from);
      if (ground.byLoss() && limit > layout.restriction(highest)) {
        highest = mapLimitAbove(limit);
        continue;
      }
      Trials.Outcome outcome = trials.judge(shape, layout, limit);
      if (outcome.whole().holds() || passing.isEmpty() || retries++ == MOST_RETRIES) {
        ZoneOutline.Trial trial =
            new ZoneOutline.Trial(
                outcome.whole(),
                outcome.within(),
                trials.latticeLimits(),
                least,
                Optional.empty(),
                passing.isEmpty());
        return outline(shape, layout, limit, (inner, outer) -> trial);
      }
      trials.learn();
      from = roundedUp(limit + resolution / 2);
    }
  }

  private static double mapLimitAbove(double limit) {
    return MAP_STEP_DB * ceil(limit / MAP_STEP_DB + 1);
  }

  private ZoneLimits singleBlockLimits() {
    ZoneLimits lossesDb = singleBlock.lossesDb(start.deployment.byModel().keySet());
    ZoneLimits lattice = ZoneLimits.of(start.layout, start.limit);
    return new ZoneLimits(
        singleBlockLimit(lossesDb.exclusion(), lattice.exclusion()),
        singleBlockLimit(lossesDb.restriction(), lattice.restriction()));
  }

  /**
   * A bound as a limit of this zone. As a distance it needs a map, which is spared if it cannot
   * matter.
   */
  private double singleBlockLimit(double lossDb, double latticeLimit) {
    if (!singleBlock.reachable(lossDb)) {
      return 0;
    }
    if (ground.byLoss()) {
      return roundedUp(lossDb);
    }
    return singleBlock.rangeKm(lossDb) <= latticeLimit
        ? 0
        : roundedUp(
            min(
                analysis.getMaxDistanceKm(),
                Contour.below(leastLosses(lossDb, lossDb), lossDb, ground.site().plane())
                    .reachKm()));
  }

  /** The next whole step of the search, kept decimal. */
  private double roundedUp(double limit) {
    return Math.rint(ceil(limit / resolution - 1e-9) * resolution * 1e9) / 1e9;
  }

  private SiteGrid leastLosses(double lowDb, double highDb) {
    return provisional
        ? LeastLossMapper.roughly(ground.lossMap(workers))
        : sites.leastLosses(
            ground.site(),
            ground.antennaM(),
            ZoneGround.TIME,
            analysis.getMaxDistanceKm(),
            lowDb,
            highDb,
            workers);
  }

  private ZoneShape shape(ZoneLimits lowest, double highest) {
    if (!ground.byLoss()) {
      return new ZoneShape.ByDistance(ground.site().plane());
    }
    double lowDb =
        MAP_STEP_DB
            * floor(
                (lowest.exclusion() > 0 ? lowest.exclusion() : lowest.restriction()) / MAP_STEP_DB);
    return new ZoneShape.ByLoss(leastLosses(lowDb, highest), highest, ground.site().plane());
  }

  /**
   * The far ground, or a given exclusion zone, may leave even the largest zone no margin, or fail
   * it.
   */
  private Optional<Double> leastPassing(DoubleFunction<Judgement> judgement, double from) {
    Judgement best = judgement.apply(Double.POSITIVE_INFINITY);
    if (!best.holds()) {
      return Optional.empty();
    }
    Predicate<Judgement> passes =
        best.holdsWithMargin() ? Judgement::holdsWithMargin : Judgement::holds;
    double limit = from;
    while (!passes.test(judgement.apply(limit))) {
      limit = roundedUp(limit + resolution / 2);
    }
    return Optional.of(limit);
  }

  private ZoneOutline outline(
      ZoneShape shape,
      ZoneLayout layout,
      double limit,
      BiFunction<Contour, Contour, ZoneOutline.Trial> trial) {
    ZoneLimits limits = ZoneLimits.of(layout, limit);
    Contour inner = shape.outline(limits.exclusion());
    Contour outer = limits.restricts() ? shape.outline(limits.restriction()) : Contour.NONE;
    return new ZoneOutline(
        limit,
        limits,
        ground.extent(inner),
        ground.extent(outer),
        start.deployment.ranked(shape::rank),
        trial.apply(inner, outer));
  }
}
