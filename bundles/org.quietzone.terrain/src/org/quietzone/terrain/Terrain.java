package org.quietzone.terrain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.core.Position;
import org.quietzone.terrain.source.HeightPatch;
import org.quietzone.terrain.source.HeightSource;
import org.quietzone.terrain.source.MadeUpHills;
import org.quietzone.terrain.source.TerrainFiles;
import org.quietzone.terrain.source.TerrainReading;
import org.quietzone.terrain.tile.Tile;

/** A study's sources of heights, in order of priority. With none, the Earth is smooth. */
public final class Terrain {
  /** The profile step where no source says otherwise. */
  private static final double USUAL_RESOLUTION_M = 90;

  /** The memory for heights, which the sources share equally. */
  private static final long CACHE_BYTES = 400L << 20;

  /** A file, zip or folder, and whether its heights include buildings and trees. */
  public record Source(Path path, boolean surface, TerrainReading reading) {
    public Source(Path path, boolean surface) {
      this(path, surface, TerrainReading.PLAIN);
    }
  }

  private final HeightSource[] sources;
  private final Set<HeightSource> surfaces;
  private final List<String> credits;
  private final List<String> notices;

  Terrain(List<HeightSource> sources) {
    this(sources, Set.of(), List.of(), List.of());
  }

  private Terrain(
      List<HeightSource> sources,
      Set<HeightSource> surfaces,
      List<String> credits,
      List<String> notices) {
    this.notices = notices;
    this.sources = sources.toArray(HeightSource[]::new);
    this.surfaces = surfaces;
    this.credits = credits;
  }

  /** Finds the bare-earth tiles in each file or folder, without reading their heights. */
  public static Terrain open(List<Path> paths) {
    return of(paths.stream().map(path -> new Source(path, false)).toList());
  }

  /** Hills that are no real place, and say so on every result. */
  public static Terrain madeUp(int seed) {
    return new Terrain(
        List.of(new MadeUpHills(seed, CACHE_BYTES)),
        Set.of(),
        List.of("Terrain: made-up hills, not a real place"),
        List.of(
            "The hills are made up, so this result is for no real place. To use real terrain, download it (--download) or add your own (--terrain FILE|DIR)."));
  }

  /** Copernicus tiles are known by their names, and are a surface whatever their source says. */
  public static Terrain of(List<Source> given) {
    List<HeightSource> sources = new ArrayList<>();
    Set<HeightSource> surfaces = new HashSet<>();
    Set<String> credits = new LinkedHashSet<>();
    List<String> notices = new ArrayList<>();
    for (Source source : given) {
      TerrainFiles files = new TerrainFiles(source.path, source.reading);
      notices.addAll(files.notices());
      List<HeightSource> found = files.sources(CACHE_BYTES / given.size());
      sources.addAll(found);
      credits.addAll(files.credits());
      if (source.surface || !files.credits().isEmpty()) {
        surfaces.addAll(found);
      }
    }
    return new Terrain(sources, surfaces, List.copyOf(credits), List.copyOf(notices));
  }

  public boolean allSurface() {
    return surfaces.size() == sources.length;
  }

  /** The notices that the data's licences require on results. */
  public List<String> credits() {
    return credits;
  }

  /** What was skipped in reading the sources. */
  public List<String> notices() {
    return notices;
  }

  public boolean smooth() {
    return sources.length == 0;
  }

  /** The height that the first source with data gives, sea bed included; NaN if none has any. */
  public double heightM(double latitudeDeg, double longitudeDeg) {
    if (sources.length == 1) {
      return sources[0].heightM(latitudeDeg, longitudeDeg);
    }
    double height = measuredHeightM(latitudeDeg, longitudeDeg);
    for (int i = 0; i < sources.length && Double.isNaN(height); i++) {
      height = sources[i].heightM(latitudeDeg, longitudeDeg);
    }
    return height;
  }

  /** The same for each place of a leg. */
  void findHeights(Leg leg) {
    HeightPatch patch = patch(leg.box());
    double[] heights = leg.heightsM;
    if (patch == HeightPatch.NONE) {
      Arrays.fill(heights, Double.NaN);
    } else {
      leg.read(patch);
    }
    for (int i = 0; i < leg.count; i++) {
      if (Double.isNaN(heights[i])) {
        heights[i] = heightM(leg.latitudeDeg(i), leg.longitudeDeg(i));
      }
    }
  }

  /** The quick way to the first source's heights in a small box. */
  HeightPatch patch(Envelope box) {
    return smooth() ? HeightPatch.NONE : sources[0].patch(box, sources.length == 1);
  }

  /** As {@link #heightM}, but NaN in a void that was filled. */
  public double measuredHeightM(double latitudeDeg, double longitudeDeg) {
    for (HeightSource source : sources) {
      double height = source.heightM(latitudeDeg, longitudeDeg);
      if (!Double.isNaN(height) && !source.guesses(latitudeDeg, longitudeDeg)) {
        return height;
      }
    }
    return Double.NaN;
  }

  /** A height for land in a raster's hole of no data; NaN if no height is near. */
  double filledHeightM(double latitudeDeg, double longitudeDeg) {
    return Arrays.stream(sources)
        .mapToDouble(source -> source.filledHeightM(latitudeDeg, longitudeDeg))
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Whether the height at a place has the buildings and trees in it. */
  boolean isSurface(double latitudeDeg, double longitudeDeg) {
    if (surfaces.isEmpty() || allSurface()) {
      return !surfaces.isEmpty();
    }
    return Arrays.stream(sources)
        .filter(
            source ->
                source.covers(latitudeDeg, longitudeDeg)
                    && !source.guesses(latitudeDeg, longitudeDeg))
        .findFirst()
        .filter(surfaces::contains)
        .isPresent();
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
