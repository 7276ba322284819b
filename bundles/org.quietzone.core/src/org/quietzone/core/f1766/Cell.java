package org.quietzone.core.f1766;

import static java.lang.Math.atan2;
import static java.lang.Math.ceil;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;
import static java.lang.Math.toDegrees;

import java.util.ArrayList;
import java.util.List;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;

/** A square of the lattice of building blocks, in the site's azimuthal equidistant plane. */
public record Cell(int column, int row, double sizeKm) {
  /** The most cells that one lattice may have. */
  public static final int MAX_CELLS = 4_000_000;

  /** The cells whose centre is within a distance of the site. */
  public static List<Cell> within(double radiusKm, double sizeKm) {
    if (Math.PI * pow(radiusKm / sizeKm, 2) > MAX_CELLS) {
      throw new InputException(
          Text.format(
              "Blocks of %s km out to %s km would be more than %s. Use larger blocks or a smaller D_max.",
              Text.number(sizeKm), Text.number(radiusKm), Text.count(MAX_CELLS)));
    }
    int reach = (int) ceil(radiusKm / sizeKm);
    List<Cell> cells = new ArrayList<>();
    for (int row = -reach; row < reach; row++) {
      for (int column = -reach; column < reach; column++) {
        Cell cell = new Cell(column, row, sizeKm);
        if (cell.distanceKm() <= radiusKm) {
          cells.add(cell);
        }
      }
    }
    return cells;
  }

  public double eastKm() {
    return (column + 0.5) * sizeKm;
  }

  public double northKm() {
    return (row + 0.5) * sizeKm;
  }

  public double distanceKm() {
    return hypot(eastKm(), northKm());
  }

  public double azimuthDeg() {
    return toDegrees(atan2(eastKm(), northKm()));
  }
}
