package org.quietzone.terrain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.core.Archive;
import org.quietzone.core.DataFiles;
import org.quietzone.core.InputException;
import org.quietzone.gis.raster.RasterFile;

/** What a file, zip or folder holds of terrain. Finding it reads no heights. */
public final class TerrainFiles {
  final List<HgtFile> tiles = new ArrayList<>();
  final Set<Tile> sea = new HashSet<>();
  private final List<RasterFile> rasters = new ArrayList<>();

  public TerrainFiles(Path path) {
    for (Path file : DataFiles.under(path)) {
      try {
        List<HgtFile> found = HgtFile.in(file);
        tiles.addAll(found);
        if (found.isEmpty()) {
          rasters.addAll(RasterFile.in(file));
        }
        if (found.isEmpty() && DataFiles.has(file, "zip")) {
          for (Path inner : Archive.unpack(file, "hgt|hgt\\.gz")) {
            tiles.addAll(HgtFile.in(inner));
          }
        }
        Copernicus.seaMarkedBy(file).ifPresent(sea::add);
      } catch (IOException e) {
        throw InputException.reading(file, e);
      }
    }
  }

  /** The .hgt tiles. */
  public List<Tile> hgtTiles() {
    return tiles.stream().map(HgtFile::tile).distinct().toList();
  }

  public List<RasterFile> rasters() {
    return List.copyOf(rasters);
  }

  /** The ground that each tile or raster covers. */
  public List<Envelope> extents() {
    return Stream.concat(
            Stream.concat(hgtTiles().stream(), sea.stream())
                .map(
                    tile ->
                        new Envelope(tile.west(), tile.west() + 1, tile.south(), tile.south() + 1)),
            rasters.stream().map(RasterFile::bounds))
        .toList();
  }

  /** The notices that results from these files must carry. Only surface models have any. */
  List<String> credits() {
    return rasters.stream()
        .flatMap(raster -> Copernicus.of(raster.file()).stream())
        .distinct()
        .map(Copernicus::credit)
        .toList();
  }
}
