package org.quietzone.core.p452.radial;

import static java.lang.Math.min;

/**
 * The upper convex hull of points that arrive from left to right. A search walks from where the
 * last one ended, which along a radial is seldom more than a step away.
 */
final class Hull {

  /** The distance of each vertex, in km, from left to right. */
  private double[] xs = new double[0];

  /** Its height, in m. */
  private double[] ys = new double[0];

  /** Its point of the profile. */
  private int[] points = new int[0];

  /** For each point, the vertex before it when it arrived: the hull as it stood at that time. */
  private int[] previous = new int[0];

  /** The number of vertices. */
  private int size;

  /** The vertex at which the last {@link #tangentFrom} ended. */
  private int touched;

  /** The vertex at which the last {@link #highestAbove} ended. */
  private int top;

  /** Empties the hull, for a profile of so many points. */
  void clear(int capacity) {
    if (xs.length < capacity) {
      xs = new double[2 * capacity];
      ys = new double[xs.length];
      points = new int[xs.length];
      previous = new int[xs.length];
    }
    size = 0;
    touched = 0;
    top = 0;
  }

  /** The first point, or -1. */
  int first() {
    return size == 0 ? -1 : points[0];
  }

  /** The newest point, or -1. */
  int last() {
    return size == 0 ? -1 : points[size - 1];
  }

  /** The vertex before a point when that arrived, or -1. */
  int before(int point) {
    return previous[point];
  }

  /**
   * Adds a point on the right, and drops the vertices that it leaves inside: Andrew's monotone
   * chain.
   */
  void add(int point, double x, double y) {
    int kept = size;
    while (kept > 1 && !hides(kept - 1, x, y)) {
      kept--;
    }
    previous[point] = kept == 0 ? -1 : points[kept - 1];
    xs[kept] = x;
    ys[kept] = y;
    points[kept] = point;
    size = kept + 1;
  }

  /** Whether a vertex stands above the line from the vertex before it to a place on its right. */
  private boolean hides(int vertex, double x, double y) {
    double fromX = xs[vertex - 1];
    double fromY = ys[vertex - 1];
    return (ys[vertex] - fromY) * (x - fromX) > (y - fromY) * (xs[vertex] - fromX);
  }

  /** The point that a line from a place to the right of the hull touches. */
  int tangentFrom(double x, double y) {
    int vertex = min(touched, size - 1);
    while (vertex + 1 < size && hides(vertex + 1, x, y)) {
      vertex++;
    }
    while (vertex > 0 && !hides(vertex, x, y)) {
      vertex--;
    }
    touched = vertex;
    return points[vertex];
  }

  /** The largest {@code y - slope * x}. */
  double highestAbove(double slope) {
    int vertex = min(top, size - 1);
    while (vertex + 1 < size
        && ys[vertex + 1] - ys[vertex] > slope * (xs[vertex + 1] - xs[vertex])) {
      vertex++;
    }
    while (vertex > 0 && ys[vertex] - ys[vertex - 1] < slope * (xs[vertex] - xs[vertex - 1])) {
      vertex--;
    }
    top = vertex;
    return ys[vertex] - slope * xs[vertex];
  }

  /** The point at which the last {@link #highestAbove} found it. */
  int summit() {
    return points[top];
  }
}
