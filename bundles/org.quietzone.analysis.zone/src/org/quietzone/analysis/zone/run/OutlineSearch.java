package org.quietzone.analysis.zone.run;

import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.quietzone.analysis.zone.deployment.Deployment;
import org.quietzone.analysis.zone.deployment.Siting;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.FaintBlocks;
import org.quietzone.core.f1766.Judgement;
import org.quietzone.core.f1766.Placement;
import org.quietzone.core.f1766.PobCurve;
import org.quietzone.core.f1766.Victim;
import org.quietzone.core.f1766.ZoneLayout;
import org.quietzone.core.site.LeastLossMapper;
import org.quietzone.core.site.SiteGrid;
import org.quietzone.core.stats.BinomialProportion;
import org.quietzone.runner.site.Contour;
import org.quietzone.runner.site.SiteCache;
import org.quietzone.runner.spi.Effort;

/**
 * Turns F.1766's limit into an outline that holds wherever operators then build. The limit is
 * raised to the single-block bound, and then until the outline passes on random placements of the
 * lattice, each with direct paths and with its blocks removed by the polygon alone.
 */
final class OutlineSearch {
  /**
   * A map is made for limits up to the next multiple of this but one, so that similar runs share
   * it.
   */
  private static final double MAP_STEP_DB = 2;

  private static final String TASK = "Judging the outline";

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

  /** What F.1766 would have answered on each placement. */
  private final List<Double> latticeLimits = new ArrayList<>();

  /** The blocks of each placement, which a larger outline is judged on again. */
  private final List<FaintBlocks.Sifted> placed = new ArrayList<>();

  OutlineSearch(
      Start start, SingleBlock singleBlock, SiteCache sites, Effort effort, Workers workers) {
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
    Judgement judgement = judgement(place(shape, start.layout, false), start.limit);
    return outline(
        shape,
        start.layout,
        start.limit,
        (inner, outer) ->
            new ZoneOutline.Trial(
                judgement,
                List.of(),
                ZoneLimits.NONE,
                provisional
                    ? Optional.empty()
                    : singleBlock.spoiler(start.deployment.byModel().keySet(), inner, outer)));
  }

  /** Finds the least outline that holds. If none does, gives the least that was tried. */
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

    double highest = first;
    while (true) {
      highest = MAP_STEP_DB * ceil(highest / MAP_STEP_DB + 1);
      ZoneShape shape = shape(ZoneLimits.of(layout, first), layout.restriction(highest));
      List<PobCurve> curves = place(shape, layout, latticeLimits.isEmpty());
      double limit = leastPassing(curves, first);
      if (!ground.byLoss() || limit <= layout.restriction(highest)) {
        ZoneOutline.Trial trial =
            new ZoneOutline.Trial(judgement(curves, limit), latticeLimits, least, Optional.empty());
        return outline(shape, layout, limit, (inner, outer) -> trial);
      }
      highest = limit;
    }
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

  /** Each placement's P_ob against the outline's limit. */
  private List<PobCurve> place(ZoneShape shape, ZoneLayout layout, boolean withLatticeLimits) {
    int count = provisional ? 0 : analysis.getPlacements();
    List<PobCurve> curves = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Placement placement = Placement.forJudging(analysis.getSeed(), i);
      // The paths take about as long as the rest, or longer.
      Workers paths = workers.partOf(TASK, 2 * i, 2 * count);
      if (i == placed.size()) {
        placed.add(
            FaintBlocks.among(
                start
                    .siting
                    .at(placement, ground.antennaM(), sites.placementPaths(ground.site()), paths)
                    .blocks(),
                start.victim));
      }
      FaintBlocks.Sifted blocks = placed.get(i);
      curves.add(
          curve(
              blocks.ranked(shape::rank),
              layout,
              placement,
              workers.partOf(TASK, 4 * i + 2, 4 * count)));
      if (withLatticeLimits) {
        latticeLimits.add(
            ZoneRun.limitOf(
                curve(blocks, start.layout, placement, workers.partOf(TASK, 4 * i + 3, 4 * count)),
                BinomialProportion::percent,
                analysis,
                start.layout));
      }
    }
    return curves;
  }

  private PobCurve curve(
      FaintBlocks.Sifted blocks, ZoneLayout layout, Placement placement, Workers part) {
    return new PobCurve(
        start
            .victim
            .simulation(blocks, layout, placement.seed())
            .crossings(0, start.samples, part));
  }

  private Judgement judgement(List<PobCurve> curves, double limit) {
    return Judgement.of(curves, limit, start.victim.allowedPercent());
  }

  /** With a given exclusion zone, even the largest restricted zone may leave no margin, or fail. */
  private double leastPassing(List<PobCurve> curves, double first) {
    Judgement best = judgement(curves, Double.POSITIVE_INFINITY);
    Predicate<Judgement> passes =
        best.holdsWithMargin() ? Judgement::holdsWithMargin : Judgement::holds;
    double limit = first;
    while (best.holds() && !passes.test(judgement(curves, limit))) {
      limit = roundedUp(limit + resolution / 2);
    }
    return limit;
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
        trial.apply(inner, outer),
        provisional ? Optional.empty() : Licence.covering(List.of(inner.polygons()), analysis));
  }
}
