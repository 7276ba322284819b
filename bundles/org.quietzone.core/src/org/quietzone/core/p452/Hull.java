package org.quietzone.core.p452;

/**
 * The upper convex hull of points that arrive from left to right. Each point remembers its
 * predecessor, so the hull as it stood at any earlier point can still be walked.
 */
final class Hull {
  private final double[] x;
  private final double[] y;
  private final int[] previous;
  private final int[] vertices;
  private int size;
  private int first = -1;

  Hull(double[] x, int points) {
    this.x = x;
    y = new double[points];
    previous = new int[points];
    vertices = new int[points];
  }

  /** The first point added since the last {@link #clear}, or -1. */
  int first() {
    return first;
  }

  /** The newest point, or -1. */
  int last() {
    return size == 0 ? -1 : vertices[size - 1];
  }

  void clear() {
    size = 0;
    first = -1;
  }

  void add(int point, double height) {
    y[point] = height;
    while (size > 1 && !hides(size - 1, x[point], height)) {
      size--;
    }
    if (size == 0) {
      first = point;
    }
    previous[point] = last();
    vertices[size++] = point;
  }

  /** Whether a vertex stands above the line from the vertex before it to a place on its right. */
  private boolean hides(int vertex, double atX, double atY) {
    int a = vertices[vertex - 1];
    int b = vertices[vertex];
    return (y[b] - y[a]) * (atX - x[a]) > (atY - y[a]) * (x[b] - x[a]);
  }

  /** The point that a line from a place to the right of the hull touches. */
  int tangentFrom(double atX, double atY) {
    int low = 0;
    int high = size - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (hides(middle, atX, atY)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return vertices[low];
  }

  /** The largest {@code y - slope * x} among the points up to {@code last}. */
  double highestAbove(double slope, int last) {
    double highest = y[last] - slope * x[last];
    for (int i = previous[last]; i >= 0; i = previous[i]) {
      double value = y[i] - slope * x[i];
      if (value < highest) {
        break;
      }
      highest = value;
    }
    return highest;
  }
}
