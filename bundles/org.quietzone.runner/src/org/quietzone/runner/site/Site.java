package org.quietzone.runner.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.core.HeadStart;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.core.p452.LossFloor;
import org.quietzone.core.p452.P452;
import org.quietzone.core.p452.TimeShare;
import org.quietzone.core.p452.input.Conditions;
import org.quietzone.core.site.LossMapper;
import org.quietzone.core.site.SiteGrid;
import org.quietzone.core.site.SitePaths;
import org.quietzone.gis.SitePlane;
import org.quietzone.model.study.SiteAnalysis;
import org.quietzone.runner.cache.Memo;
import org.quietzone.runner.input.Inputs;
import org.quietzone.terrain.Coverage;
import org.quietzone.terrain.Ground;
import org.quietzone.terrain.WiderGround;

/** An observatory's surroundings, with the path analyses made so far. They outlast a run. */
public final class Site {
  /** What every output says when a study has no terrain. */
  public static final String SMOOTH_EARTH =
      "Smooth earth: the study has no terrain, so no hill shields or exposes the site. To use real terrain, download it (--download) or add your own (--terrain FILE|DIR).";

  /** The shore of the Dead Sea. */
  private static final double LOWEST_GROUND_M = -440;

  /** Sea-level air is warned of above this height, where it has a fifth too much water vapour. */
  private static final double HIGH_UP_M = 400;

  private record MapKey(double heightM, TimeShare time, double radiusKm, double resolutionM) {}

  private final Geography geography;
  private final Ground ground;
  private final Optional<Position> climateMappedAt;
  private final SitePaths paths;
  private final BlockPaths blockPaths;
  private final Memo<MapKey, SiteGrid> lossMaps = new Memo<>(3);
  private final Memo<Double, Double> summits = new Memo<>(3);
  private final Memo<Double, Coverage> circles = new Memo<>(3);
  private final Memo<Double, Beyond> beyond = new Memo<>(1);

  /** The ground beyond the radius of a study, and the paths to it. */
  public record Beyond(WiderGround ground, BlockPaths paths) {}

  Site(
      Geography geography,
      Ground ground,
      double heightM,
      Conditions conditions,
      Optional<Position> climateMappedAt) {
    this.geography = geography;
    this.climateMappedAt = climateMappedAt;
    this.ground = ground;
    paths = new SitePaths(ground, new P452(conditions), heightM);
    blockPaths = new BlockPaths(paths);
  }

  public Geography geography() {
    return geography;
  }

  public Ground ground() {
    return ground;
  }

  public SitePlane plane() {
    return ground.plane();
  }

  public SitePaths paths() {
    return paths;
  }

  /** Stops unless the terrain covers the land within a radius. */
  public Coverage requireCircle(double radiusKm) {
    requireClearOfPoles(plane(), radiusKm);
    return circles.get(
        radiusKm,
        () -> {
          HeadStart.on(ground::prepare);
          return Coverage.ofCircle(ground, radiusKm);
        });
  }

  public static void requireClearOfPoles(SitePlane plane, double radiusKm) {
    if (plane.nearsPole(radiusKm)) {
      throw new InputException(
          "A circle of "
              + Text.number(radiusKm)
              + " km round "
              + plane.site()
              + " comes within 1° of a pole, where its outline cannot be given in longitude and latitude. Use a smaller radius.");
    }
  }

  public SiteGrid lossMap(
      double heightM, TimeShare time, double radiusKm, double resolutionM, Workers workers) {
    return lossMaps.get(
        new MapKey(heightM, time, radiusKm, resolutionM),
        () -> LossMapper.map(paths, heightM, time, radiusKm, resolutionM / 1000, workers));
  }

  /** The telescope's height above sea level. */
  public double altitudeM() {
    return ground.siteHeightM() + paths.siteHeightM();
  }

  /** What no path to an antenna within a radius can go below. */
  public LossFloor lossFloor(double radiusKm, double heightM) {
    if (!paths.model().conditions().airByHeight()) {
      return paths.model().floor(0, 0);
    }
    double summitM = summits.get(radiusKm, () -> ground.highestM(radiusKm));
    return paths
        .model()
        .floor((altitudeM() + LOWEST_GROUND_M) / 2, (altitudeM() + summitM + heightM) / 2);
  }

  /** The paths to the blocks of the study's own lattice. */
  public BlockPaths blockPaths() {
    return blockPaths;
  }

  /** An estimate of what lies beyond a radius that the terrain covers. */
  public Beyond beyond(double radiusKm) {
    return beyond.get(
        radiusKm,
        () -> {
          WiderGround wider = new WiderGround(ground, radiusKm);
          return new Beyond(
              wider, new BlockPaths(new SitePaths(wider, paths.model(), paths.siteHeightM())));
        });
  }

  /** The warnings that hold for any result at this site. */
  public List<String> warnings(Coverage coverage) {
    List<String> warnings = new ArrayList<>(geography.notices());
    if (geography.terrain().smooth()) {
      warnings.add(SMOOTH_EARTH);
    }
    frequencyWarning(paths.model().conditions().frequencyGHz()).ifPresent(warnings::add);
    seaLevelAirWarning().ifPresent(warnings::add);
    coarseStepWarning().ifPresent(warnings::add);
    warnings.addAll(coverage.warnings());
    return warnings;
  }

  /**
   * Air that the user has thinned by hand is left alone, as is air that takes nothing worth noting.
   */
  private Optional<String> seaLevelAirWarning() {
    Conditions air = paths.model().conditions();
    if (air.airByHeight() || altitudeM() < HIGH_UP_M) {
      return Optional.empty();
    }
    Conditions thin =
        new Conditions(
            air.frequencyGHz(),
            true,
            0,
            0,
            air.lapseRate(),
            air.seaLevelRefractivity(),
            0,
            air.vapourDensity(),
            air.edition(),
            true);
    double excessDb =
        100
            * (paths.model().floor(0, 0).sightDbPerKm()
                - new P452(thin).floor(altitudeM(), altitudeM()).sightDbPerKm());
    return excessDb < 0.5
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "The telescope is %s m above the sea, but the air is fixed at %s hPa. It absorbs %.1f dB more in 100 km than the air up there, so losses are too high and zones too small. Let the air thin with height (--atmosphere altitude).",
                Text.count(altitudeM()), Text.number(air.dryPressureHPa()), excessDb));
  }

  private Optional<String> coarseStepWarning() {
    double ownM = geography.terrain().resolutionM(plane().site());
    return geography.terrain().smooth() || 1000 * ground.stepKm() < 1.5 * ownM
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "Profiles step %s m over terrain that has a height every %s m, so they can miss ridges and the zone's outline can miss exposed ground. Use a finer step (--profile-step M).",
                Text.count(1000 * ground.stepKm()), Text.count(ownM)));
  }

  public static Optional<String> frequencyWarning(double frequencyGHz) {
    return frequencyGHz <= Conditions.MAX_FREQUENCY_GHZ
        ? Optional.empty()
        : Optional.of(
            "P.452 is valid up to 50 GHz. At "
                + Text.number(frequencyGHz)
                + " GHz its equations are extrapolated.");
  }

  /** How the propagation was modelled. */
  public List<String> assumptions() {
    return List.of(
        "Propagation is ITU-R P.452-"
            + paths.model().conditions().edition().number()
            + " in clear air, with P.676-11 gases and 0 dBi towards the horizon for troposcatter. Rain scatter is left out.",
        paths.model().conditions().airByHeight()
            ? "Each path has the air of P.835's reference atmosphere at the mean height of its two antennas."
            : "The same air holds for all paths, whatever their height.",
        geography.terrain().smooth()
            ? "The ground is smooth and at sea level."
            : "Profiles follow the geodesic in steps of about "
                + Text.count(1000 * ground.stepKm())
                + " m, with bilinear heights. The sea is at height 0, and inland water at its own level.",
        clutterAssumption(),
        geography.land().coarse()
            ? "The coast is Natural Earth's at 1:10 million; ground that the terrain shows above 0 m is always land."
            : "Everything outside the land mask's polygons is sea.",
        "The largest lakes count as sea for propagation, and no network is placed on a mapped lake.",
        "One climate holds for all paths"
            + climateMappedAt
                .map(
                    place ->
                        Text.format(
                            ": ΔN = %.2f and N0 = %.2f, from the ITU's maps at %s, in place of the study's own values.",
                            paths.model().conditions().lapseRate(),
                            paths.model().conditions().seaLevelRefractivity(),
                            place))
                .orElse("."));
  }

  private String clutterAssumption() {
    if (paths.model().conditions().edition().rx().heightM() > 0) {
      return "A transmitter below the top of its clutter has the loss of this edition's height-gain model.";
    }
    return geography.clutter().isPresent()
        ? "Clutter stands on bare-earth land, and counts for diffraction only."
        : "No clutter is added to the terrain.";
  }

  public List<String> credits() {
    return geography.terrain().credits();
  }

  /** A circle round an analysis's observatory, in longitude and latitude. */
  public static Geometry circle(SiteAnalysis analysis, double radiusKm) {
    SitePlane plane = new SitePlane(Inputs.position(analysis.getObservatory()));
    requireClearOfPoles(plane, radiusKm);
    return plane.circle(radiusKm, 720);
  }
}
