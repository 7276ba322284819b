package org.quietzone.core.f1766;

import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.pow;

import java.util.List;
import java.util.stream.IntStream;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;

/**
 * The squares of building blocks, in the site's azimuthal equidistant plane. Unshifted, four of
 * them meet at the site.
 *
 * @param shiftEast in blocks, from 0 to 1
 */
public record Lattice(double sizeKm, double shiftEast, double shiftNorth) {
  private static final int MAX_CELLS = 4_000_000;

  public Lattice(double sizeKm) {
    this(sizeKm, 0, 0);
  }

  /** The cells whose centre is within a distance of the site. */
  public List<Cell> within(double radiusKm) {
    countWithin(radiusKm);
    int reach = (int) ceil(radiusKm / sizeKm) + 1;
    return IntStream.range(-reach, reach)
        .boxed()
        .flatMap(row -> IntStream.range(-reach, reach).mapToObj(column -> cell(column, row)))
        .filter(cell -> cell.distanceKm() <= radiusKm)
        .toList();
  }

  /** The cells whose centre is beyond one distance from the site, and within another. */
  public List<Cell> between(double innerKm, double outerKm) {
    return within(outerKm).stream().filter(cell -> cell.distanceKm() > innerKm).toList();
  }

  /** About how many are within a distance. Stops if they are too many. */
  public double countWithin(double radiusKm) {
    double count = Math.PI * pow(radiusKm / sizeKm, 2);
    if (count > MAX_CELLS) {
      throw new InputException(
          Text.format(
              "Blocks of %s km out to %s km would be more than %s. Use larger blocks or a smaller D_max.",
              Text.number(sizeKm), Text.number(radiusKm), Text.count(MAX_CELLS)));
    }
    return count;
  }

  public Cell holding(double eastKm, double northKm) {
    return cell(
        (int) floor(eastKm / sizeKm - shiftEast), (int) floor(northKm / sizeKm - shiftNorth));
  }

  public Cell cell(int column, int row) {
    return new Cell(
        column,
        row,
        sizeKm,
        (column + 0.5 + shiftEast) * sizeKm,
        (row + 0.5 + shiftNorth) * sizeKm);
  }
}
