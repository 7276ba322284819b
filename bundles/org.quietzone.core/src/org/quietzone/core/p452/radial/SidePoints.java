package org.quietzone.core.p452.radial;

import java.util.Arrays;

/** Places beside a radial, whose ground is read for all at once. A buffer for one thread. */
public final class SidePoints {
  /** Each one's distance from the site. */
  double[] km = new double[0];

  double[] heightsM = new double[0];
  double[] cluttersM = new double[0];

  /** The point of the radial that each stands for. */
  int[] origins = new int[0];

  private double[] turnsRad = new double[0];
  private int size;

  /** Empties it, and makes room for so many. */
  public void clear(int room) {
    size = 0;
    reserve(room);
  }

  /** Makes room for so many more. */
  void reserve(int more) {
    if (km.length < size + more) {
      km = Arrays.copyOf(km, 2 * (size + more));
      turnsRad = Arrays.copyOf(turnsRad, km.length);
      origins = Arrays.copyOf(origins, km.length);
      heightsM = new double[km.length];
      cluttersM = new double[km.length];
    }
  }

  /** Adds a place on a path that leaves the site at a small angle, clockwise, from the radial. */
  public void add(int origin, double distanceKm, double turnRad) {
    int place = size++;
    origins[place] = origin;
    km[place] = distanceKm;
    turnsRad[place] = turnRad;
  }

  public int size() {
    return size;
  }

  public double distanceKm(int place) {
    return km[place];
  }

  public double turnRad(int place) {
    return turnsRad[place];
  }

  public double heightM(int place) {
    return heightsM[place];
  }

  public double clutterM(int place) {
    return cluttersM[place];
  }

  public void setHeight(int place, double heightM) {
    heightsM[place] = heightM;
  }

  /** Need not be called if no point of the radial has clutter. */
  public void setClutter(int place, double clutterM) {
    cluttersM[place] = clutterM;
  }
}
