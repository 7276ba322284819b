package org.quietzone.core.p452;

import static java.lang.Math.asin;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import org.quietzone.core.Position;

/**
 * The two ends of a path. The transmitter is at the profile's first point; the method is
 * reciprocal, so either station may play that part.
 *
 * @param latitudeDeg of the transmitter
 * @param azimuthDeg in which the path leaves the transmitter
 */
public record Terminals(double txHeightM, double rxHeightM, double latitudeDeg, double azimuthDeg) {
  /** Terminals whose azimuth is that of the great circle between two places. */
  public static Terminals between(Position tx, double txHeightM, Position rx, double rxHeightM) {
    double from = toRadians(tx.latitudeDeg());
    double to = toRadians(rx.latitudeDeg());
    double across = toRadians(rx.longitudeDeg() - tx.longitudeDeg());
    double azimuth =
        atan2(cos(to) * sin(across), cos(from) * sin(to) - sin(from) * cos(to) * cos(across));
    return new Terminals(txHeightM, rxHeightM, tx.latitudeDeg(), toDegrees(azimuth));
  }

  /** The latitude half-way along a path, on P.452's sphere. */
  double centreLatitudeDeg(double lengthKm) {
    double arc = lengthKm / (2 * Conditions.EARTH_RADIUS_KM);
    double start = toRadians(latitudeDeg);
    return toDegrees(
        asin(sin(start) * cos(arc) + cos(start) * sin(arc) * cos(toRadians(azimuthDeg))));
  }
}
