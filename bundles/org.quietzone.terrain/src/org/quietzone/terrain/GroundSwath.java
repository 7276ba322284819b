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

  /** Stands for ground of which nothing is known. */
  private static final Stretch UNKNOWN = new Stretch();

  private final Ground ground;

  /** Reused from one radial to the next: only the first {@code count} belong to this one. */
  private Stretch[] stretches = new Stretch[0];

  private int count;
  private double legKm;
  private double legsPerKm;

  /** Where each place in hand lies. */
  private double[] latitudesDeg = new double[0];

  private double[] longitudesDeg = new double[0];

  /** The number of its leg; or -1, if it is outside the box round that. */
  private int[] legs = new int[0];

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

  /** Finding places and reading heights are separate loops, so that several run side by side. */
  @Override
  public void beside(SidePoints places) {
    if (doubtful.length < places.size()) {
      doubtful = new int[2 * places.size()];
      legs = new int[doubtful.length];
      latitudesDeg = new double[doubtful.length];
      longitudesDeg = new double[doubtful.length];
    }
    locate(places);
    int left = readPatches(places);
    for (int k = 0; k < left; k++) {
      settle(places, doubtful[k]);
    }
    if (ground.cluttered()) {
      readClutter(places, left);
    }
  }

  private void locate(SidePoints places) {
    for (int i = 0; i < places.size(); i++) {
      double km = places.distanceKm(i);
      int leg = min(count - 1, (int) (km * legsPerKm));
      Stretch stretch = stretches[leg];
      double along = km - stretch.startKm;
      double across = places.turnRad(i) * km;
      latitudesDeg[i] =
          stretch.latitudeDeg + along * stretch.northAlong + across * stretch.northAcross;
      longitudesDeg[i] =
          stretch.longitudeDeg + along * stretch.eastAlong + across * stretch.eastAcross;
      legs[i] = abs(across) < MARGIN_KM && abs(across) + along < legKm + MARGIN_KM ? leg : -1;
    }
  }

  /** Gives each place its patch's height, or NaN, and lists those for which that will not do. */
  private int readPatches(SidePoints places) {
    int left = 0;
    for (int i = 0; i < places.size(); i++) {
      Stretch stretch = legs[i] < 0 ? UNKNOWN : stretches[legs[i]];
      HeightPatch patch = stretch.patch;
      // Not calling NONE leaves the compiler one kind of patch to inline.
      double heightM =
          patch == HeightPatch.NONE ? Double.NaN : patch.heightM(latitudesDeg[i], longitudesDeg[i]);
      places.setHeight(i, heightM);
      if (!(heightM > stretch.certainM)) {
        doubtful[left++] = i;
      }
    }
    return left;
  }

  private void settle(SidePoints places, int i) {
    Stretch stretch = legs[i] < 0 ? UNKNOWN : stretches[legs[i]];
    if (stretch.level || stretch.offshore && places.heightM(i) <= 0) {
      places.setHeight(i, 0);
      places.setClutter(i, 0);
    } else {
      ground.read(latitudesDeg[i], longitudesDeg[i], places, i);
    }
  }

  /** Gives their clutter to the places that a patch showed to be land. */
  private void readClutter(SidePoints places, int doubtfulCount) {
    for (int i = 0, k = 0; i < places.size(); i++) {
      if (k < doubtfulCount && doubtful[k] == i) {
        k++;
      } else {
        double clutterM = ground.clutterM(latitudesDeg[i], longitudesDeg[i]);
        places.setClutter(i, Double.isNaN(clutterM) ? 0 : clutterM);
      }
    }
  }
}
