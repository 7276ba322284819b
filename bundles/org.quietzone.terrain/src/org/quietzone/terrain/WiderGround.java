package org.quietzone.terrain;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.stream.IntStream;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.core.p452.input.ClimateZone;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.site.Surroundings;
import org.quietzone.gis.Track;

/**
 * The ground of a study, and an estimate of all that lies beyond its radius. There the coast is the
 * bundled one. Terrain is used as far as it goes, up to {@link #terrainKm}; then the land is
 * smooth, at the height where the terrain ended, or at that of the sea once a path has left the
 * land.
 */
public final class WiderGround implements Surroundings {
  /** Terrain is read at least this far beyond a small study. */
  private static final double LEAST_MARGIN_KM = 50;

  /** The end of the terrain is looked for in these steps. */
  private static final double PROBE_KM = 0.5;

  /** Smooth land has the mean height of so much of the profile before it. */
  private static final double LEVELLING_KM = 10;

  private final Ground studied;
  private final Ground outer;
  private final Ground smooth;
  private final double radiusKm;

  /** The terrain must cover the land within the radius. */
  public WiderGround(Ground studied, double radiusKm) {
    this.studied = studied;
    this.radiusKm = radiusKm;
    outer = studied.withWorldCoast();
    smooth = outer.smoothed();
  }

  /** How far terrain is read round a study. With no bound, a pack would need all that there is. */
  public static double terrainKm(double radiusKm) {
    return radiusKm + max(radiusKm, LEAST_MARGIN_KM);
  }

  @Override
  public double siteLatitudeDeg() {
    return studied.siteLatitudeDeg();
  }

  @Override
  public double stepKm() {
    return studied.stepKm();
  }

  /** Whether a transmitter can stand at a place beyond the radius, so far from the site. */
  public boolean isDry(Position place, double distanceKm) {
    return (distanceKm <= terrainKm(radiusKm) && covers(place) ? outer : smooth).isDry(place);
  }

  private boolean covers(Position place) {
    return studied.terrain().covers(place.latitudeDeg(), place.longitudeDeg());
  }

  @Override
  public void sample(double azimuthDeg, double spacingKm, int steps, Profile into) {
    int within = min(steps, (int) (radiusKm / spacingKm));
    studied.sample(azimuthDeg, spacingKm, within, into);
    try {
      outer.extend(
          azimuthDeg,
          spacingKm,
          min(steps, (int) (endOfTerrainKm(azimuthDeg, steps * spacingKm) / spacingKm)),
          into,
          0,
          leg -> {});
    } catch (InputException uncovered) {
      // An islet without terrain lies between two probes, so the terrain ends before it.
    }
    int known = into.size();
    int levelled = min(known, (int) ceil(LEVELLING_KM / spacingKm));
    double levelM =
        IntStream.range(known - levelled, known).mapToDouble(into::heightM).sum() / levelled;
    smooth.extend(azimuthDeg, spacingKm, steps, into, 0, leg -> {});
    for (int point = known; point <= steps && into.zone(point) != ClimateZone.SEA; point++) {
      into.setHeight(point, levelM);
    }
  }

  private double endOfTerrainKm(double azimuthDeg, double lengthKm) {
    Track ray = new Track(studied.plane().ray(azimuthDeg));
    double farthestKm =
        studied.terrain().smooth() ? radiusKm : min(lengthKm + PROBE_KM, terrainKm(radiusKm));
    for (double km = radiusKm; km < farthestKm; km += PROBE_KM) {
      Position next = ray.at(km + PROBE_KM);
      if (!covers(next) && smooth.isLand(next)) {
        return km;
      }
    }
    return farthestKm;
  }
}
