package org.quietzone.terrain;

import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.quietzone.core.Position;
import org.quietzone.core.p452.ClimateZone;
import org.quietzone.core.p452.Profile;
import org.quietzone.core.site.Surroundings;
import org.quietzone.gis.SitePlane;

/** Terrain and coast round one site, as radio paths see them: the sea is at height 0. */
public final class Ground implements Surroundings {
  /** The geodesic is found exactly this often; a straight line between is within a metre of it. */
  private static final double KNOT_KM = 2;

  private static final double COASTAL_HEIGHT_M = 100;

  private final SitePlane plane;
  private final Terrain terrain;
  private final LandMask land;
  private final boolean coarse;
  private final CoastalBelt belt;
  private final double stepKm;
  private final Optional<Clutter> clutter;
  private volatile boolean filled;

  public Ground(Position site, Terrain terrain, LandMask land) {
    this(site, terrain, land, Optional.empty());
  }

  public Ground(Position site, Terrain terrain, LandMask land, Optional<Clutter> clutter) {
    this.clutter = clutter;
    plane = new SitePlane(site);
    this.terrain = terrain;
    this.land = land;
    coarse = land.coarse();
    belt = new CoastalBelt(plane, land);
    stepKm = terrain.resolutionM(site) / 1000;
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

  /** The height of land, or NaN at sea. A coarse coast never drowns ground that stands above 0. */
  private double landHeightM(double latitude, double longitude) {
    if (!land.isLand(latitude, longitude)) {
      double height = coarse ? terrain.heightM(latitude, longitude) : 0;
      return height > 0 ? height : Double.NaN;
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
  public void sample(double azimuthDeg, double spacingKm, int steps, Profile into) {
    DoubleFunction<Position> ray = plane.ray(azimuthDeg);
    double east = sin(toRadians(azimuthDeg));
    double north = cos(toRadians(azimuthDeg));
    int perKnot = (int) max(1, min(steps, KNOT_KM / spacingKm));
    Position from = plane.site();
    Position to = from;
    into.clear();
    for (int i = 0; i <= steps; i++) {
      if (i % perKnot == 0) {
        from = to;
        to = ray.apply((i + perKnot) * spacingKm);
      }
      double share = (double) (i % perKnot) / perKnot;
      double latitude = from.latitudeDeg() + share * (to.latitudeDeg() - from.latitudeDeg());
      double longitude = from.longitudeDeg() + share * (to.longitudeDeg() - from.longitudeDeg());
      double height = landHeightM(latitude, longitude);
      double km = i * spacingKm;
      if (Double.isNaN(height)) {
        into.add(km, 0, 0, ClimateZone.SEA);
      } else {
        double clutterM = clutterM(latitude, longitude);
        into.add(
            km,
            height,
            Double.isNaN(clutterM) ? 0 : clutterM,
            height < COASTAL_HEIGHT_M && belt.holds(km * east, km * north)
                ? ClimateZone.COASTAL
                : ClimateZone.INLAND);
      }
    }
  }
}
