package org.quietzone.core.f1766;

import static java.lang.Math.atan2;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;

/**
 * A square of a {@link Lattice}.
 *
 * @param eastKm of its centre
 */
public record Cell(int column, int row, double sizeKm, double eastKm, double northKm) {
  public double distanceKm() {
    return sqrt(eastKm * eastKm + northKm * northKm);
  }

  public double azimuthDeg() {
    return toDegrees(atan2(eastKm, northKm));
  }
}
