package org.quietzone.gis.raster;

import static java.lang.Math.min;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.core.Archive;
import org.quietzone.core.DataFiles;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.core.TextFiles;
import org.quietzone.gis.SitePlane;
import org.quietzone.gis.crs.Crs;

/**
 * A grid of one value in a file. Opening it reads only the header. Cell (0, 0) is centred on 0, 0.
 */
public final class RasterFile {
  /** The extensions of the formats that are read. */
  public static final String EXTENSIONS = "tiff?|asc|dt[012]";

  private static final int MAX_SIDE = 2_000_000;
  private static final int MAX_BLOCKS = 16_000_000;

  final Blocks blocks;
  final int blocksAcross;
  final boolean points;
  private final Path file;
  private final String format;
  private final int width;
  private final int height;
  private final Crs crs;
  private final AffineTransform toWorld;
  private final AffineTransform toCells;
  private final double centreX;
  private final Envelope bounds;

  /**
   * The grid's size, and its place in its coordinate system. {@code points}: values are spot
   * heights.
   */
  record Placement(int width, int height, Crs crs, AffineTransform toWorld, boolean points) {}

  RasterFile(Path file, String format, Placement placement, Blocks blocks) {
    this.file = file;
    this.format = format;
    this.blocks = blocks;
    width = placement.width;
    height = placement.height;
    crs = placement.crs;
    toWorld = placement.toWorld;
    points = placement.points;
    blocksAcross = (width - 1) / blocks.width() + 1;
    if ((long) blocksAcross * ((height - 1) / blocks.height() + 1) > MAX_BLOCKS) {
      throw new InputException(
          file
              + " has more than "
              + Text.count(MAX_BLOCKS)
              + " tiles or strips, the limit. Cut it to the study's area.");
    }
    try {
      toCells = toWorld.createInverse();
    } catch (NoninvertibleTransformException e) {
      throw new InputException(
          file + ": its cells have no size. Export it again from your GIS.", e);
    }
    centreX = world(width / 2.0, height / 2.0)[0];
    bounds = findBounds();
  }

  /** Checks a number of rows or columns. */
  static int side(double cells, Path file) {
    if (!(cells >= 1 && cells <= MAX_SIDE) || cells != (int) cells) {
      throw new InputException(
          file
              + " claims "
              + Text.number(cells)
              + " cells on a side, where 1 to "
              + Text.count(MAX_SIDE)
              + " are allowed. Get a fresh copy, or cut it to the study's area.");
    }
    return (int) cells;
  }

  /** Opens a GeoTIFF, an ESRI ASCII grid or a DTED tile, known by its first bytes. */
  public static RasterFile open(Path file) {
    String head = new String(DataFiles.head(file, 4), StandardCharsets.ISO_8859_1);
    try {
      if (head.matches("(?s)(II|MM).*") || DataFiles.has(file, "tiff?")) {
        return GeoTiffReader.open(file);
      }
      return head.equals("UHL1") || DataFiles.has(file, "dt\\d")
          ? DtedReader.open(file)
          : AsciiGridReader.open(file);
    } catch (IOException e) {
      throw InputException.reading(file, e);
    }
  }

  /** The rasters in a file, a zip or a folder of these, in order of name. */
  public static List<RasterFile> in(Path path) {
    return DataFiles.under(path).stream()
        .flatMap(
            file ->
                DataFiles.has(file, "zip")
                    ? Archive.unpack(file, EXTENSIONS + "|prj").stream()
                    : Stream.of(file))
        .filter(RasterFile::recognises)
        .map(RasterFile::open)
        .toList();
  }

  /** Some programs save an ASCII grid under an extension that could be anything's. */
  private static boolean recognises(Path file) {
    return DataFiles.has(file, EXTENSIONS)
        || DataFiles.has(file, "txt|grd|agr")
            && TextFiles.decode(DataFiles.head(file, 32)).matches("(?is)\\s*ncols\\s.*");
  }

  private Envelope findBounds() {
    Envelope box = new Envelope();
    double middle = position((width - 1) / 2.0, (height - 1) / 2.0).longitudeDeg();
    int steps = 8;
    boolean whole = true;
    for (int i = 0; i < (steps + 1) * (steps + 1); i++) {
      double[] point =
          world(
              (double) width * (i % (steps + 1)) / steps - 0.5,
              (double) height * (i / (steps + 1)) / steps - 0.5);
      Position place = crs.toPosition(point[0], point[1]);
      whole &= !Double.isNaN(place.latitudeDeg());
      if (crs == Crs.WGS84) {
        box.expandToInclude(point[0], point[1]);
      } else if (whole) {
        box.expandToInclude(
            Position.longitudeNear(place.longitudeDeg(), middle), place.latitudeDeg());
      }
    }
    if (Double.isNaN(middle) || crs == Crs.WGS84 && !new Envelope(-362, 362, -92, 92).covers(box)) {
      throw new InputException(
          file
              + ": its coordinates are not on the Earth in "
              + crs.name()
              + ". Assign the right coordinate system, and check that x and y are not swapped.");
    }
    return crs != Crs.WGS84 && (!whole || box.getWidth() > 180)
        ? new Envelope(-180, 180, -90, 90)
        : box;
  }

  double[] world(double column, double row) {
    double[] point = {column, row};
    toWorld.transform(point, 0, point, 0, 1);
    return point;
  }

  /** The column and row of a point of the raster's coordinate system. */
  double[] cell(double[] point) {
    double x = crs == Crs.WGS84 ? Position.longitudeNear(point[0], centreX) : point[0];
    return new double[] {
      toCells.getScaleX() * x + toCells.getShearX() * point[1] + toCells.getTranslateX(),
      toCells.getShearY() * x + toCells.getScaleY() * point[1] + toCells.getTranslateY()
    };
  }

  /** The column and row of a place, which may be outside the raster. */
  public double[] cell(double latitudeDeg, double longitudeDeg) {
    return cell(crs.project(latitudeDeg, longitudeDeg));
  }

  public Position position(double column, double row) {
    double[] point = world(column, row);
    return crs.toPosition(point[0], point[1]);
  }

  /** Whether a column and row are within so many cells of the outermost centres. */
  public boolean reaches(double[] cell, double margin) {
    return cell[0] >= -margin
        && cell[0] <= width - 1 + margin
        && cell[1] >= -margin
        && cell[1] <= height - 1 + margin;
  }

  /** The distance between rows at the centre. */
  public double cellM() {
    double row = (height - 1) / 2.0;
    return 1000
        * new SitePlane(position((width - 1) / 2.0, row - 0.5))
            .bearingTo(position((width - 1) / 2.0, row + 0.5))
            .distanceKm();
  }

  int blockCount() {
    return blocksAcross * ((height - 1) / blocks.height() + 1);
  }

  float[] read(int block) {
    try {
      return blocks.source().read(block);
    } catch (IOException e) {
      throw InputException.reading(file, e);
    }
  }

  /** The statistics of the cells that have data. Reads the whole file, a block at a time. */
  public DoubleSummaryStatistics statistics() {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    for (int block = 0; block < blockCount(); block++) {
      float[] cells = read(block);
      int columns = min(blocks.width(), width - block % blocksAcross * blocks.width());
      int rows = min(blocks.height(), height - block / blocksAcross * blocks.height());
      for (int row = 0; row < rows; row++) {
        for (int i = row * blocks.width(); i < row * blocks.width() + columns; i++) {
          if (!Float.isNaN(cells[i])) {
            all.accept(cells[i]);
          }
        }
      }
    }
    return all;
  }

  public Path file() {
    return file;
  }

  public String format() {
    return format;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public Crs crs() {
    return crs;
  }

  /** In longitude and latitude; the whole world for a projection of most of it. */
  public Envelope bounds() {
    return new Envelope(bounds);
  }
}
