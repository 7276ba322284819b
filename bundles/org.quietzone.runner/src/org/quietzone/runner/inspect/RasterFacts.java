package org.quietzone.runner.inspect;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.core.Position;
import org.quietzone.gis.crs.Crs;
import org.quietzone.gis.raster.Mosaic;
import org.quietzone.gis.raster.RasterFile;
import org.quietzone.terrain.Terrain;
import org.quietzone.terrain.TerrainFiles;
import org.quietzone.terrain.Tile;

/** Describes a raster, or a zip or folder of them. */
final class RasterFacts {
  /** Beyond this, the range of values is not worth the wait. */
  private static final double MAX_SCANNED_CELLS = 100e6;

  private static final int MAX_SCANNED_TILES = 30;

  private RasterFacts() {}

  static void add(Path path, TerrainFiles files, Optional<Position> at, Inspection found) {
    List<RasterFile> rasters = files.rasters();
    List<Tile> tiles = files.hgtTiles();
    found.add("Kind", "kind", "raster");
    found.add("Files", "files", rasters.size() + tiles.size());
    found.add(
        "Format",
        "format",
        joined(
            Stream.concat(
                tiles.stream().map(tile -> "SRTM .hgt"),
                rasters.stream().map(RasterFile::format))));
    found.add(
        "Coordinate system",
        "crs",
        joined(
            Stream.concat(
                    tiles.stream().map(tile -> Crs.WGS84), rasters.stream().map(RasterFile::crs))
                .map(Crs::name)));
    Envelope box = new Envelope();
    rasters.forEach(raster -> box.expandToInclude(raster.bounds()));
    tiles.forEach(
        tile ->
            box.expandToInclude(
                new Envelope(tile.west(), tile.west() + 1, tile.south(), tile.south() + 1)));
    found.bounds(box);
    if (rasters.size() == 1) {
      found.add("Columns", "width", rasters.get(0).width());
      found.add("Rows", "height", rasters.get(0).height());
    }
    DoubleBinaryOperator value;
    if (tiles.isEmpty()) {
      found.measure(
          "Distance between rows, m", "resolutionM", Math.rint(10 * rasters.get(0).cellM()) / 10);
      range(rasters, found);
      value = new Mosaic(rasters, 64 << 20, any -> true)::bilinear;
    } else {
      Terrain terrain = Terrain.open(List.of(path));
      found.add("Tiles", "tiles", tiles.stream().map(Tile::toString).toList());
      found.measure(
          "Distance between rows, m",
          "resolutionM",
          tiles.stream()
              .limit(at.isPresent() ? 1 : MAX_SCANNED_TILES)
              .mapToDouble(
                  tile -> terrain.resolutionM(new Position(tile.south() + 0.5, tile.west() + 0.5)))
              .min()
              .orElseThrow());
      value = terrain::measuredHeightM;
    }
    at.ifPresent(
        place ->
            found.measure(
                "Value at " + place,
                "value",
                value.applyAsDouble(place.latitudeDeg(), place.longitudeDeg())));
  }

  private static void range(List<RasterFile> rasters, Inspection found) {
    double cells =
        rasters.stream().mapToDouble(raster -> (double) raster.width() * raster.height()).sum();
    if (cells <= MAX_SCANNED_CELLS) {
      DoubleSummaryStatistics all = new DoubleSummaryStatistics();
      rasters.forEach(raster -> all.combine(raster.statistics()));
      found.measure("Least value", "min", all.getCount() == 0 ? Double.NaN : all.getMin());
      found.measure("Greatest value", "max", all.getCount() == 0 ? Double.NaN : all.getMax());
      found.add("Cells of no data", "noDataCells", (long) cells - all.getCount());
    }
  }

  private static String joined(Stream<String> names) {
    return names.distinct().collect(Collectors.joining("; "));
  }
}
