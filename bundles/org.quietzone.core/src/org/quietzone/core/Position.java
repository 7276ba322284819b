package org.quietzone.core;

import static java.lang.Math.abs;

/** A place on the WGS84 ellipsoid, north and east positive. */
public record Position(double latitudeDeg, double longitudeDeg) {
  /** The longitude of the same meridian that is within 180° of {@code nearDeg}. */
  public static double longitudeNear(double longitudeDeg, double nearDeg) {
    return longitudeDeg - 360 * Math.rint((longitudeDeg - nearDeg) / 360);
  }

  @Override
  public String toString() {
    double longitude = longitudeNear(longitudeDeg, 0);
    return Text.format(
        "%.4f° %s, %.4f° %s",
        abs(latitudeDeg), latitudeDeg < 0 ? "S" : "N", abs(longitude), longitude < 0 ? "W" : "E");
  }
}
