package org.quietzone.core.p452.profile;

import java.util.Arrays;
import org.quietzone.core.p452.input.ClimateZone;

/** The ground along a path, point by point from distance 0. A buffer that can be refilled. */
public final class Profile {
  /** The fewest points that P.452 works with. */
  public static final int MIN_POINTS = 4;

  private static final ClimateZone[] ZONES = ClimateZone.values();

  /** What a reusable search refers to before it is given a profile. It is never filled. */
  public static final Profile UNSET = new Profile();

  /**
   * Each point's distance from the first, in km. The searches read these arrays directly, for
   * speed.
   */
  double[] x = new double[64];

  /** The bare terrain above sea level, in m. */
  double[] h = new double[64];

  /** The clutter above the terrain, in m. */
  double[] clutter = new double[64];

  /** The ordinal of each point's {@link ClimateZone}. */
  byte[] zone = new byte[64];

  /** Whether any point was added with clutter. */
  boolean cluttered;

  private int size;

  public void clear() {
    size = 0;
    cluttered = false;
  }

  /** Appends a point, farther than the last: terrain above sea level, clutter above terrain. */
  public void add(double distanceKm, double heightM, double clutterM, ClimateZone climateZone) {
    if (size == x.length) {
      grow();
    }
    x[size] = distanceKm;
    h[size] = heightM;
    clutter[size] = clutterM;
    zone[size++] = (byte) climateZone.ordinal();
    cluttered |= clutterM != 0;
  }

  /** Appends so many points of one zone without clutter; point i of the profile is at i steps. */
  public void addEvenly(double stepKm, double[] heightsM, int count, ClimateZone climateZone) {
    while (size + count > x.length) {
      grow();
    }
    double point = size;
    for (int i = size; i < size + count; i++) {
      x[i] = point++ * stepKm;
    }
    System.arraycopy(heightsM, 0, h, size, count);
    Arrays.fill(clutter, size, size + count, 0);
    Arrays.fill(zone, size, size + count, (byte) climateZone.ordinal());
    size += count;
  }

  /** Whether any point has clutter. */
  public boolean cluttered() {
    return cluttered;
  }

  private void grow() {
    x = Arrays.copyOf(x, 2 * x.length);
    h = Arrays.copyOf(h, x.length);
    clutter = Arrays.copyOf(clutter, x.length);
    zone = Arrays.copyOf(zone, x.length);
  }

  public int size() {
    return size;
  }

  public double distanceKm(int point) {
    return x[point];
  }

  public double heightM(int point) {
    return h[point];
  }

  public void setHeight(int point, double heightM) {
    h[point] = heightM;
  }

  public double clutterM(int point) {
    return clutter[point];
  }

  public ClimateZone zone(int point) {
    return ZONES[zone[point]];
  }

  public double lengthKm() {
    return x[size - 1];
  }
}
