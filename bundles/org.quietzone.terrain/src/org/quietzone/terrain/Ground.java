package org.quietzone.terrain;

import static java.lang.Math.ceil;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.core.Position;
import org.quietzone.core.p452.input.ClimateZone;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.p452.radial.SidePoints;
import org.quietzone.core.site.Surroundings;
import org.quietzone.core.site.Swath;
import org.quietzone.gis.SitePlane;
import org.quietzone.gis.Track;
import org.quietzone.terrain.tile.Tile;
import org.quietzone.terrain.water.CoastalBelt;
import org.quietzone.terrain.water.LandMask;
import org.quietzone.terrain.water.LargeLake;
import org.quietzone.terrain.water.MappedLakes;

/**
 * Terrain and coast round one site, as radio paths see them: water is at its surface, not its bed.
 */
public final class Ground implements Surroundings {
  /** The geodesic is found this often; a straight line between is within a metre of it. */
  private static final double KNOT_KM = 2;

  private static final double COASTAL_HEIGHT_M = 100;
  private static final double LAKE_REACH_KM = 300;

  /** The summit search samples this often, and adds what can rise between its samples. */
  private static final double SUMMIT_STEP_KM = 0.5;

  private static final double SUMMIT_MARGIN_M = 400;

  private final SitePlane plane;
  private final Terrain terrain;
  private final LandMask land;
  private final boolean coarse;
  private final InlandWater inland;
  private final CoastalBelt belt;

  /** Land is coastal below this: 100 m above the sea, or above a large lake near the site. */
  private final double coastalBelowM;

  private final double siteGroundM;
  private final double stepKm;
  private final Optional<Clutter> clutter;
  private volatile boolean filled;

  public Ground(Position site, Terrain terrain, LandMask land) {
    this(site, terrain, land, Optional.empty());
  }

  public Ground(Position site, Terrain terrain, LandMask land, Optional<Clutter> clutter) {
    this(site, terrain, land, clutter, Optional.empty());
  }

  /** Without a step, profiles have the terrain's own spacing at the site. */
  public Ground(
      Position site,
      Terrain terrain,
      LandMask land,
      Optional<Clutter> clutter,
      Optional<Double> stepM) {
    this(site, terrain, land, clutter, stepM, new CoastalBelt(new SitePlane(site), land));
  }

  private Ground(
      Position site,
      Terrain terrain,
      LandMask land,
      Optional<Clutter> clutter,
      Optional<Double> stepM,
      CoastalBelt belt) {
    this.belt = belt;
    this.clutter = clutter;
    plane = new SitePlane(site);
    this.terrain = terrain;
    this.land = land;
    coarse = land.coarse();
    inland = new InlandWater(terrain, land);

    double lakeM = LargeLake.levelNear(plane.box(LAKE_REACH_KM));
    coastalBelowM = COASTAL_HEIGHT_M + (Double.isNaN(lakeM) ? 0 : lakeM);
    double measuredM =
        terrain.smooth() ? 0 : terrain.heightM(site.latitudeDeg(), site.longitudeDeg());
    siteGroundM = Double.isNaN(measuredM) ? Double.POSITIVE_INFINITY : measuredM;
    stepKm = stepM.orElseGet(() -> terrain.resolutionM(site)) / 1000;
  }

  /** The same heights with the bundled coast, which covers the world. */
  Ground withWorldCoast() {
    return new Ground(
        plane.site(),
        terrain,
        LandMask.world(),
        clutter,
        Optional.of(1000 * stepKm),
        coarse ? belt : new CoastalBelt(plane, LandMask.world()));
  }

  /** The same coast without heights or clutter. */
  Ground smoothed() {
    return new Ground(
        plane.site(),
        Terrain.open(List.of()),
        land,
        Optional.empty(),
        Optional.of(1000 * stepKm),
        belt);
  }

  public SitePlane plane() {
    return plane;
  }

  public Terrain terrain() {
    return terrain;
  }

  public LandMask land() {
    return land;
  }

  @Override
  public double siteLatitudeDeg() {
    return plane.site().latitudeDeg();
  }

  @Override
  public double stepKm() {
    return stepKm;
  }

  public boolean isLand(Position place) {
    return !Double.isNaN(landHeightM(place.latitudeDeg(), place.longitudeDeg()));
  }

  /** Whether a transmitter can stand at a place: on land, and on no mapped lake of any size. */
  public boolean isDry(Position place) {
    return !MappedLakes.hold(place.latitudeDeg(), place.longitudeDeg()) && isLand(place);
  }

  /** Surveys the coastal belt round the site, which the first path would wait for. */
  public void prepare() {
    belt.holds(0, 0);
  }

  /** The height of the ground or water at the site. */
  public double siteHeightM() {
    return surfaceM(plane.site().latitudeDeg(), plane.site().longitudeDeg());
  }

  /** A height that no ground within a radius is above. */
  public double highestM(double radiusKm) {
    if (terrain.smooth()) {
      return 0;
    }
    Envelope box = plane.box(radiusKm);
    int steps = (int) ceil(2 * radiusKm / SUMMIT_STEP_KM);
    double highestM = 0;
    for (int row = 0; row <= steps; row++) {
      for (int column = 0; column <= steps; column++) {
        // Only ground that the study covers may count, or a pack of it would give other figures.
        if (hypot(row - steps / 2.0, column - steps / 2.0) > steps / 2.0) {
          continue;
        }
        double heightM =
            terrain.heightM(
                box.getMinY() + box.getHeight() * row / steps,
                box.getMinX() + box.getWidth() * column / steps);
        // Unlike max, this passes over the NaN of a place without terrain.
        highestM = heightM > highestM ? heightM : highestM;
      }
    }
    return highestM + SUMMIT_MARGIN_M;
  }

  /**
   * The height of land, or NaN on the sea or a large lake. A coarse coast never drowns ground that
   * stands clear.
   */
  private double landHeightM(double latitude, double longitude) {
    if (LargeLake.at(latitude, longitude).isPresent()) {
      return Double.NaN;
    }
    if (!land.isLand(latitude, longitude)) {
      double height = coarse ? terrain.heightM(latitude, longitude) : Double.NaN;
      return InlandWater.emerges(height, latitude, longitude) ? height : Double.NaN;
    }
    double height = terrain.smooth() ? 0 : terrain.heightM(latitude, longitude);
    if (Double.isNaN(height)) {
      height = terrain.filledHeightM(latitude, longitude);
      if (!Double.isNaN(height)) {
        filled = true;
      }
    }
    if (Double.isNaN(height)) {
      throw Coverage.missing(List.of(Tile.holding(latitude, longitude)));
    }
    return height;
  }

  /** Whether any land so far had to take its height from round a raster's hole. */
  boolean filled() {
    return filled;
  }

  boolean cluttered() {
    return clutter.isPresent();
  }

  /** The clutter to add on land: none on a surface model, and NaN where it is not known. */
  double clutterM(double latitude, double longitude) {
    return clutter.isEmpty() || terrain.isSurface(latitude, longitude)
        ? 0
        : clutter.get().heightM(latitude, longitude);
  }

  @Override
  public Swath swath() {
    return new GroundSwath(this);
  }

  @Override
  public void sample(double azimuthDeg, double spacingKm, int steps, Profile into) {
    sample(azimuthDeg, spacingKm, steps, into, 0, leg -> {});
  }

  /** The same, showing each leg to a listener, with what is known of the ground within a margin. */
  void sample(
      double azimuthDeg,
      double spacingKm,
      int steps,
      Profile into,
      double marginKm,
      Consumer<Leg> legs) {
    into.clear();
    extend(azimuthDeg, spacingKm, steps, into, marginKm, legs);
  }

  /** Adds the points that a profile still lacks. */
  void extend(
      double azimuthDeg,
      double spacingKm,
      int steps,
      Profile into,
      double marginKm,
      Consumer<Leg> legs) {
    Track ray = new Track(plane.ray(azimuthDeg));
    double east = sin(toRadians(azimuthDeg));
    double north = cos(toRadians(azimuthDeg));
    int perKnot = (int) max(1, min(steps, KNOT_KM / spacingKm));
    Leg leg = new Leg(perKnot);
    Position from = into.size() == 0 ? plane.site() : ray.at(into.size() * spacingKm);
    for (int first = into.size(); first <= steps; first += perKnot) {
      Position to = ray.at((first + perKnot) * spacingKm);
      leg.span(from, to, min(perKnot, steps + 1 - first));
      survey(leg, leg.surroundings(marginKm));
      findLandHeights(leg);
      ClimateZone zone =
          clutter.isEmpty() ? soleZone(leg, first * spacingKm, spacingKm, east, north) : null;
      if (zone == null) {
        append(leg, first, spacingKm, east, north, into);
      } else {
        into.addEvenly(spacingKm, leg.heightsM, leg.count, zone);
      }
      legs.accept(leg);
      from = to;
    }
  }

  /** Without a shore round this leg or the last, the two lie on the same side of the coast. */
  private void survey(Leg leg, Envelope box) {
    boolean afterShore = leg.shore;
    leg.lakes = inland.near(box);
    leg.shore = leg.lakes || land.nearsCoast(box);
    if (leg.shore || afterShore) {
      leg.offshore = !leg.shore && !land.isLand(leg.latitudeDeg, leg.longitudeDeg);
    }
  }

  /** Whether all the ground round a leg is at the level of the sea. */
  boolean level(Leg leg) {
    return !leg.shore && (terrain.smooth() || leg.offshore && !coarse);
  }

  /** Terrain above this is land anywhere round a leg, without asking the mask at each place. */
  double certainAboveM(Leg leg) {
    if (!leg.shore && !leg.offshore) {
      return Double.NEGATIVE_INFINITY;
    }
    return coarse && !leg.lakes ? 0 : Double.POSITIVE_INFINITY;
  }

  /** As {@link #landHeightM} for each place. Most legs are far from a coast, and in one tile. */
  private void findLandHeights(Leg leg) {
    double[] heights = leg.heightsM;
    if (level(leg)) {
      Arrays.fill(heights, leg.offshore ? Double.NaN : 0);
      return;
    }
    terrain.findHeights(leg);
    double certainM = certainAboveM(leg);
    for (int i = 0; i < leg.count; i++) {
      // The comparison is negated so that it holds for NaN.
      if (!(heights[i] > certainM)) {
        heights[i] =
            leg.offshore ? Double.NaN : landHeightM(leg.latitudeDeg(i), leg.longitudeDeg(i));
      }
    }
  }

  /** The height of the ground or water at a place. */
  double surfaceM(double latitude, double longitude) {
    double height = landHeightM(latitude, longitude);
    return Double.isNaN(height) ? inland.levelM(latitude, longitude, siteGroundM) : height;
  }

  /** Gives one of some places its height and its clutter. */
  void read(double latitude, double longitude, SidePoints into, int place) {
    double height = landHeightM(latitude, longitude);
    double clutterM = Double.isNaN(height) ? 0 : clutterM(latitude, longitude);
    into.setHeight(
        place, Double.isNaN(height) ? inland.levelM(latitude, longitude, siteGroundM) : height);
    into.setClutter(place, Double.isNaN(clutterM) ? 0 : clutterM);
  }

  /** The zone of a leg that is all land of one zone, as most are; otherwise null. */
  private @Nullable ClimateZone soleZone(
      Leg leg, double fromKm, double spacingKm, double east, double north) {
    int low = 0;
    for (int i = 0; i < leg.count; i++) {
      if (leg.heightsM[i] < coastalBelowM) {
        low++;
      } else if (Double.isNaN(leg.heightsM[i])) {
        return null;
      }
    }
    double toKm = fromKm + leg.count * spacingKm;
    if (low == 0 || belt.allAre(false, fromKm * east, fromKm * north, toKm * east, toKm * north)) {
      return ClimateZone.INLAND;
    }
    return low == leg.count
            && belt.allAre(true, fromKm * east, fromKm * north, toKm * east, toKm * north)
        ? ClimateZone.COASTAL
        : null;
  }

  private void append(
      Leg leg, int first, double spacingKm, double east, double north, Profile into) {
    for (int i = 0; i < leg.count; i++) {
      double km = (first + i) * spacingKm;
      double height = leg.heightsM[i];
      if (Double.isNaN(height)) {
        into.add(
            km,
            leg.lakes ? inland.levelM(leg.latitudeDeg(i), leg.longitudeDeg(i), siteGroundM) : 0,
            0,
            ClimateZone.SEA);
      } else {
        double clutterM = clutter.isEmpty() ? 0 : clutterM(leg.latitudeDeg(i), leg.longitudeDeg(i));
        into.add(
            km,
            height,
            Double.isNaN(clutterM) ? 0 : clutterM,
            height < coastalBelowM && belt.holds(km * east, km * north)
                ? ClimateZone.COASTAL
                : ClimateZone.INLAND);
      }
    }
  }
}
