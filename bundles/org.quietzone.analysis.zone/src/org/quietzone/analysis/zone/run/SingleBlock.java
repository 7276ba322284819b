package org.quietzone.analysis.zone.run;

import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.rint;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.quietzone.analysis.zone.deployment.Siting;
import org.quietzone.core.Position;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.BlockPath;
import org.quietzone.core.f1766.Emission;
import org.quietzone.core.f1766.Victim;
import org.quietzone.core.p452.LossFloor;
import org.quietzone.core.p452.PathLoss;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.site.SitePaths;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.SitePlane;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.runner.site.Contour;
import org.quietzone.runner.site.Site;

/**
 * The losses below which one block spoils the site by itself. A lattice has no block nearer than
 * half its spacing, so this is what protects the ground beside the dish.
 */
final class SingleBlock {
  /** So many places are tried for a block that gets past a given zone. */
  private static final int PROBES = 4000;

  private static final double GOLDEN_ANGLE_DEG = 180 * (3 - sqrt(5));

  /** The worst direction is sought among so many. */
  private static final int AZIMUTHS = 180;

  /**
   * A place with this much more loss than the worst direction's bound needs no bound of its own.
   */
  private static final double SURELY_SAFE_DB = 6;

  /** How a path meets the telescope and its transmitter. */
  private record View(Victim.Arrival arrival, double departureDeg) {}

  private record Case(Emission emission, View view) {}

  private final ZoneGround ground;
  private final Siting siting;
  private final RealHorizon horizon;
  private final LossFloor floor;
  private final Workers workers;
  private final Map<Emission, Double> worstDb = new HashMap<>();
  private final Map<Case, Double> knownDb = new HashMap<>();

  SingleBlock(ZoneGround ground, Siting siting, RealHorizon horizon, Workers workers) {
    this.ground = ground;
    this.siting = siting;
    this.horizon = horizon;
    this.workers = workers;
    floor = ground.site().lossFloor(ground.analysis().getMaxDistanceKm(), ground.antennaM());
  }

  private double boundDb(Emission emission, View view) {
    return knownDb.computeIfAbsent(
        new Case(emission, view),
        any ->
            horizon
                .victim()
                .singleBlockLossDb(
                    emission.towards(view.departureDeg),
                    view.arrival,
                    floor,
                    ground.analysis().getSeed(),
                    workers));
  }

  /** The bound in the worst direction: from over the skyline, or from the range where it bites. */
  private double boundDb(Emission emission) {
    return worstDb.computeIfAbsent(
        emission,
        any -> {
          double rangeKm = rangeKm(boundDb(emission, new View(new Victim.Arrival(0, 0), 0)));
          Profile scratch = new Profile();
          List<View> views = new ArrayList<>();
          for (int i = 0; i < AZIMUTHS; i++) {
            SitePlane.Bearing to = new SitePlane.Bearing(360.0 * i / AZIMUTHS, rangeKm);
            PathLoss path =
                ground
                    .site()
                    .paths()
                    .toPoint(to.eastKm(), to.northKm(), ground.antennaM(), scratch);
            views.add(
                new View(
                    new Victim.Arrival(to.azimuthDeg(), horizon.skylineDeg(to.azimuthDeg())), 0));
            views.add(
                new View(
                    new Victim.Arrival(to.azimuthDeg(), path.firstHorizonDeg()),
                    path.lastHorizonDeg()));
          }
          double[] strengths =
              views.stream()
                  .mapToDouble(
                      view ->
                          horizon.victim().exposure(view.arrival)
                              * emission.towards(view.departureDeg).meanPower())
                  .toArray();
          return boundDb(
              emission,
              views.get(
                  IntStream.range(0, strengths.length)
                      .boxed()
                      .max(Comparator.comparingDouble(i -> strengths[i]))
                      .orElseThrow()));
        });
  }

  /** Whether one block spoils the site by itself, on its own path. */
  boolean spoils(Emission emission, double azimuthDeg, PathLoss path) {
    return mayReach(emission, path.basicLossDb(BlockPath.ZONE_TIME))
        && spoils(emission, azimuthDeg, new BlockPath(path));
  }

  boolean spoils(Emission emission, double azimuthDeg, BlockPath path) {
    // Rounded, so that neighbours share a bound.
    return mayReach(emission, path.zoneLossDb())
        && path.zoneLossDb()
            < boundDb(
                emission,
                new View(
                    new Victim.Arrival(rint(azimuthDeg), ceil(10 * path.arrivalDeg()) / 10),
                    floor(10 * path.departureDeg()) / 10));
  }

  private boolean mayReach(Emission emission, double lossDb) {
    return lossDb < boundDb(emission) + SURELY_SAFE_DB;
  }

  /**
   * The bounds in dB for the loudest of some models: when it is restricted, and when it is free.
   */
  ZoneLimits lossesDb(Collection<ReferenceModel> models) {
    return new ZoneLimits(
        models.stream().mapToDouble(model -> lossDb(model, true)).max().orElse(0),
        models.stream().mapToDouble(model -> lossDb(model, false)).max().orElse(0));
  }

  private double lossDb(ReferenceModel model, boolean restricted) {
    return boundDb(emission(model, restricted));
  }

  Emission emission(ReferenceModel model, boolean restricted) {
    return restricted ? siting.restrictedEmission(model) : siting.emission(model);
  }

  /** How far from the site a loss can be below a bound, within D_max. */
  double rangeKm(double lossDb) {
    return rangeKm(lossDb, ground.analysis().getMaxDistanceKm());
  }

  double rangeKm(double lossDb, double farthestKm) {
    return floor.rangeKm(lossDb, BlockPath.ZONE_TIME, farthestKm);
  }

  /**
   * The nearest place found where the study lets a block stand, outside a given zone, and where it
   * would spoil the site alone. The places lie on a spiral that crowds towards the dish.
   */
  Optional<Position> spoiler(
      Collection<ReferenceModel> models, Contour exclusion, Contour restriction) {
    Site site = ground.site();
    Predicate<Position> excluded = Shapes.containment(exclusion.polygons());
    Predicate<Position> restricted = Shapes.containment(restriction.polygons());
    double rangeKm = rangeKm(lossesDb(models).restriction());
    Profile scratch = new Profile();
    for (int i = 1; i <= PROBES; i++) {
      SitePlane.Bearing to =
          new SitePlane.Bearing(i * GOLDEN_ANGLE_DEG % 360, rangeKm * i / PROBES);
      Position place = site.plane().toPosition(to.eastKm(), to.northKm());
      if (!excluded.test(place)
          && siting
              .modelAt(to.eastKm(), to.northKm())
              .filter(
                  model ->
                      spoils(
                          emission(model, restricted.test(place)),
                          to.azimuthDeg(),
                          site.paths()
                              .toPoint(
                                  to.eastKm(), to.northKm(), model.getAntennaHeightM(), scratch)))
              .isPresent()) {
        return Optional.of(place);
      }
    }
    return Optional.empty();
  }

  /** Whether any path can have less than a loss. */
  boolean reachable(double lossDb) {
    return lossDb > floor.lossDb(SitePaths.SHORTEST_KM, BlockPath.ZONE_TIME);
  }
}
