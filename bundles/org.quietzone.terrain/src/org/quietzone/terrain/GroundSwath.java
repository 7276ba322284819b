package org.quietzone.terrain;

import static java.lang.Math.abs;
import static java.lang.Math.min;

import java.util.Arrays;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.p452.radial.SidePoints;
import org.quietzone.core.site.Swath;
import org.quietzone.terrain.source.HeightPatch;

/**
 * A radial that remembers its legs, so that a point beside it costs little more than a bilinear
 * height.
 */
final class GroundSwath implements Swath {
  /** How far beside the radial a leg's summary of the coast holds. */
  private static final double MARGIN_KM = 0.15;

  private final Ground ground;

  /** Reused from one radial to the next: only the first {@code count} belong to this one. */
  private Stretch[] stretches = new Stretch[0];

  private int count;
  private double legKm;
  private double legsPerKm;

  /** The places whose ground their patch did not settle. */
  private int[] doubtful = new int[0];

  /** A leg: where it starts, and the degrees gained for each km along it and to its right. */
  private static final class Stretch {
    double startKm;
    double latitudeDeg;
    double longitudeDeg;
    double northAlong;
    double eastAlong;
    double northAcross;
    double eastAcross;

    /** Whether all the ground near it is at sea level. */
    boolean level;

    /** Whether it is offshore of a coarse coast, where what is not above the sea is sea. */
    boolean offshore;

    /** See {@link Ground#certainAboveM}. */
    double certainM;

    /** The heights of the ground near it. */
    HeightPatch patch = HeightPatch.NONE;

    double latitudeDeg(double km, double acrossKm) {
      return latitudeDeg + (km - startKm) * northAlong + acrossKm * northAcross;
    }

    double longitudeDeg(double km, double acrossKm) {
      return longitudeDeg + (km - startKm) * eastAlong + acrossKm * eastAcross;
    }
  }

  GroundSwath(Ground ground) {
    this.ground = ground;
  }

  @Override
  public void sample(double azimuthDeg, double stepKm, int steps, Profile into) {
    count = 0;
    ground.sample(azimuthDeg, stepKm, steps, into, MARGIN_KM, leg -> remember(leg, stepKm));
  }

  private void remember(Leg leg, double stepKm) {
    if (count == stretches.length) {
      stretches = Arrays.copyOf(stretches, count + 1);
      stretches[count] = new Stretch();
    }
    legKm = stepKm * leg.heightsM.length;
    legsPerKm = 1 / legKm;
    Stretch stretch = stretches[count];
    stretch.startKm = count++ * legKm;
    double squeeze = leg.squeeze();
    stretch.latitudeDeg = leg.latitudeDeg;
    stretch.longitudeDeg = leg.longitudeDeg;
    stretch.northAlong = leg.northDeg / stepKm;
    stretch.eastAlong = leg.eastDeg / stepKm;
    stretch.northAcross = -stretch.eastAlong * squeeze;
    stretch.eastAcross = stretch.northAlong / squeeze;
    stretch.offshore = leg.offshore;
    stretch.certainM = ground.certainAboveM(leg);
    stretch.level = !ground.cluttered() && ground.level(leg);
    stretch.patch =
        stretch.level ? HeightPatch.NONE : ground.terrain().patch(leg.surroundings(MARGIN_KM));
  }

  private Stretch stretchAt(double km) {
    return stretches[min(count - 1, (int) (km * legsPerKm))];
  }

  @Override
  public void beside(SidePoints places) {
    if (doubtful.length < places.size()) {
      doubtful = new int[2 * places.size()];
    }
    int left = readPatches(places);
    for (int k = 0; k < left; k++) {
      settle(places, doubtful[k]);
    }
    if (ground.cluttered()) {
      readClutter(places, left);
    }
  }

  /** Gives their clutter to the places that a patch showed to be land. */
  private void readClutter(SidePoints places, int doubtfulCount) {
    for (int i = 0, k = 0; i < places.size(); i++) {
      if (k < doubtfulCount && doubtful[k] == i) {
        k++;
      } else {
        double km = places.distanceKm(i);
        double acrossKm = places.turnRad(i) * km;
        Stretch stretch = stretchAt(km);
        double clutterM =
            ground.clutterM(stretch.latitudeDeg(km, acrossKm), stretch.longitudeDeg(km, acrossKm));
        places.setClutter(i, Double.isNaN(clutterM) ? 0 : clutterM);
      }
    }
  }

  /** Gives each place its patch's height, or NaN, and lists those for which that will not do. */
  private int readPatches(SidePoints places) {
    int left = 0;
    for (int i = 0; i < places.size(); i++) {
      double km = places.distanceKm(i);
      double acrossKm = places.turnRad(i) * km;
      Stretch stretch = stretchAt(km);
      HeightPatch patch = stretch.patch;
      // Not calling NONE leaves the compiler one kind of patch to inline.
      double heightM =
          patch != HeightPatch.NONE && near(stretch, km, acrossKm)
              ? patch.heightM(stretch.latitudeDeg(km, acrossKm), stretch.longitudeDeg(km, acrossKm))
              : Double.NaN;
      places.setHeight(i, heightM);
      if (!(heightM > stretch.certainM)) {
        doubtful[left++] = i;
      }
    }
    return left;
  }

  /**
   * Whether a place is in the box round a leg. Only one past the last leg can be beyond its end.
   */
  private boolean near(Stretch stretch, double km, double acrossKm) {
    return abs(acrossKm) < MARGIN_KM && abs(acrossKm) + km - stretch.startKm < legKm + MARGIN_KM;
  }

  private void settle(SidePoints places, int i) {
    double km = places.distanceKm(i);
    double acrossKm = places.turnRad(i) * km;
    Stretch stretch = stretchAt(km);
    if (stretch.offshore && places.heightM(i) <= 0
        || stretch.level && near(stretch, km, acrossKm)) {
      places.setHeight(i, 0);
      places.setClutter(i, 0);
    } else {
      ground.read(stretch.latitudeDeg(km, acrossKm), stretch.longitudeDeg(km, acrossKm), places, i);
    }
  }
}
