package org.quietzone.terrain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;

/** A study's sources of heights, in order of priority. With none, the Earth is smooth. */
public final class Terrain {
  /** The profile step where no source says otherwise. */
  private static final double USUAL_RESOLUTION_M = 90;

  private static final int MAX_FOLDER_DEPTH = 4;

  private final HeightSource[] sources;

  Terrain(List<HeightSource> sources) {
    this.sources = sources.toArray(HeightSource[]::new);
  }

  /** Finds the tiles in each file or folder, without reading their heights. */
  public static Terrain open(List<Path> paths) {
    return new Terrain(
        paths.stream().map(path -> source(path, HgtSource.CACHE_BYTES / paths.size())).toList());
  }

  private static HeightSource source(Path path, long cacheBytes) {
    List<HgtFile> tiles = new ArrayList<>();
    Path current = path;
    try (Stream<Path> files = Files.walk(path, MAX_FOLDER_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        current = file;
        tiles.addAll(HgtFile.in(file));
      }
    } catch (IOException e) {
      throw InputException.reading(current, e);
    } catch (UncheckedIOException e) {
      throw new InputException(
          "Cannot list " + path + ": " + e.getCause() + ". Make the folder readable.", e);
    }
    if (tiles.isEmpty()) {
      throw new InputException(
          path + " holds no terrain. Give .hgt tiles, plain or zipped, or a folder of them.");
    }
    return new HgtSource(tiles, cacheBytes);
  }

  public boolean smooth() {
    return sources.length == 0;
  }

  /** The height that the first source with data gives, sea bed included; NaN if none has any. */
  public double heightM(double latitudeDeg, double longitudeDeg) {
    for (HeightSource source : sources) {
      double height = source.heightM(latitudeDeg, longitudeDeg);
      if (!Double.isNaN(height)) {
        return height;
      }
    }
    return Double.NaN;
  }

  boolean covers(double latitudeDeg, double longitudeDeg) {
    for (HeightSource source : sources) {
      if (source.covers(latitudeDeg, longitudeDeg)) {
        return true;
      }
    }
    return false;
  }

  /** The spacing of the heights at a place. */
  public double resolutionM(Position place) {
    return Arrays.stream(sources)
        .filter(source -> source.covers(place.latitudeDeg(), place.longitudeDeg()))
        .mapToDouble(source -> source.resolutionM(place.latitudeDeg(), place.longitudeDeg()))
        .findFirst()
        .orElse(USUAL_RESOLUTION_M);
  }

  int voidsFilled(Tile tile) {
    return Arrays.stream(sources).mapToInt(source -> source.voidsFilled(tile)).sum();
  }
}
