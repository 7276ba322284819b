package org.quietzone.core.p452.radial;

/**
 * A batch of receivers that lie just off a radial, nearest first. Each stage of their analysis is a
 * short loop over them all, in which the processor can work on several at once.
 */
public final class Receivers {
  /** Few enough for their points and paths to stay in the processor's nearest cache. */
  public static final int MOST = 32;

  final int[] points = new int[MOST];
  final double[] stretches = new double[MOST];
  final double[] turnsRad = new double[MOST];
  int size;

  public void clear() {
    size = 0;
  }

  /**
   * Adds one.
   *
   * @param point the nearest of the radial
   * @param stretch the receiver's distance divided by that point's: about 1
   * @param turnRad the angle from the radial to the receiver, clockwise
   */
  public void add(int point, double stretch, double turnRad) {
    points[size] = point;
    stretches[size] = stretch;
    turnsRad[size++] = turnRad;
  }
}
