package org.quietzone.gis.raster;

import static java.lang.Math.abs;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.gis.SitePlane;
import org.quietzone.gis.crs.Crs;

/**
 * Reads where a GeoTIFF lies and what its numbers mean. Tags and keys go by their numbers in the
 * standard.
 */
final class GeoTiffReader {
  static final int NO_DATA = 42113;
  private static final int GDAL_METADATA = 42112;
  private static final int GEOGRAPHIC = 2;
  private static final int USER_DEFINED = 32767;

  private final Path file;
  private final TiffTags tags;
  private final Map<Integer, Double> keys = new TreeMap<>();

  private GeoTiffReader(Path file) throws IOException {
    this.file = file;
    tags = new TiffTags(file);
    double[] directory = tags.numbers(34735);
    double[] doubles = tags.numbers(34736);
    for (int i = 4; i + 3 < directory.length; i += 4) {
      if (directory[i + 1] == 0) {
        keys.put((int) directory[i], directory[i + 3]);
      } else if (directory[i + 1] == 34736
          && directory[i + 3] >= 0
          && directory[i + 3] < doubles.length) {
        keys.put((int) directory[i], doubles[(int) directory[i + 3]]);
      }
    }
  }

  static RasterFile open(Path file) throws IOException {
    GeoTiffReader reader = new GeoTiffReader(file);
    int width = RasterFile.side(reader.tags.number(256, 0), file);
    int height = RasterFile.side(reader.tags.number(257, 0), file);
    TiffCells cells = new TiffCells(file, reader.tags, width, height, reader.meaning());
    boolean points = reader.key(1025) == 2;
    AffineTransform toWorld = reader.toWorld();
    if (!points) {
      toWorld.translate(0.5, 0.5);
    }
    return new RasterFile(
        file,
        "GeoTIFF (" + cells.describe() + ")",
        new RasterFile.Placement(width, height, reader.crs(), toWorld, points),
        cells.blocks());
  }

  private double key(int number) {
    return keys.getOrDefault(number, 0.0);
  }

  private AffineTransform toWorld() throws IOException {
    double[] matrix = tags.numbers(34264);
    double[] scale = tags.numbers(33550);
    double[] tie = tags.numbers(33922);
    if (matrix.length == 16) {
      return new AffineTransform(matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]);
    }
    if (scale.length < 2 || tie.length < 6) {
      throw new InputException(
          file
              + " does not say where it lies. Export it as a GeoTIFF, with its coordinate system inside.");
    }
    return new AffineTransform(
        scale[0], 0, 0, -scale[1], tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1]);
  }

  private Crs crs() throws IOException {
    String citation = tags.text(34737);
    int code =
        (int)
            key(key(1024) == GEOGRAPHIC || key(1024) == 0 && !keys.containsKey(3072) ? 2048 : 3072);
    boolean ownUnit = keys.containsKey(3076) && key(3076) != 9001;
    if (code > 0 && code != USER_DEFINED && !ownUnit) {
      return Crs.of("EPSG:" + code, file);
    }
    if (citation.contains("ESRI PE String = ")) {
      return Crs.of(citation.replaceAll("(?s).*ESRI PE String = ([^|]*).*", "$1"), file);
    }
    if (key(3075) == 12 && key(2048) == 4326 && !ownUnit && key(3082) == 0 && key(3083) == 0) {
      return Crs.of(new SitePlane(new Position(key(3089), key(3088))));
    }
    return keys.keySet().stream().anyMatch(number -> number >= 2048 && number < 4096)
        ? Crs.ofGeoTiff(file, keys + citation)
        : Crs.beside(file);
  }

  /** Applies GDAL's no-data mark, scale and offset, and turns feet into metres. */
  private DoubleUnaryOperator meaning() throws IOException {
    String metadata = tags.text(GDAL_METADATA);
    String mark = tags.text(NO_DATA);
    try {
      float noData =
          mark.matches("(?i)|[-+]?(nan|inf).*") ? Float.NaN : (float) Double.parseDouble(mark);
      double scale = Double.parseDouble(item(metadata, "scale", "1"));
      double offset = Double.parseDouble(item(metadata, "offset", "0"));
      double unit =
          key(4099) == 9002
                  || key(4099) == 9003
                  || item(metadata, "unittype", "").matches("(?i).*(ft|foot|feet).*")
              ? 0.3048
              : 1;
      return stored ->
          (float) stored == noData || abs(stored) > 1e37
              ? Double.NaN
              : (stored * scale + offset) * unit;
    } catch (NumberFormatException e) {
      throw new IOException("its no-data mark or scale is not a number", e);
    }
  }

  private static String item(String metadata, String role, String otherwise) {
    Matcher item =
        java.util.regex.Pattern.compile("role=\"" + role + "\"[^>]*>([^<]*)").matcher(metadata);
    return item.find() ? item.group(1) : otherwise;
  }
}
