package org.quietzone.runner.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quietzone.core.HeadStart;
import org.quietzone.core.InputException;
import org.quietzone.gis.Outline;
import org.quietzone.gis.vector.VectorFile;
import org.quietzone.io.input.ClutterTableFile;
import org.quietzone.model.study.ClutterValues;
import org.quietzone.model.study.Propagation;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.TerrainHeights;
import org.quietzone.model.study.TerrainSource;
import org.quietzone.runner.cache.FileStamp;
import org.quietzone.runner.input.TerrainReadings;
import org.quietzone.terrain.Clutter;
import org.quietzone.terrain.Terrain;
import org.quietzone.terrain.source.TerrainReading;
import org.quietzone.terrain.water.LandMask;
import org.quietzone.terrain.water.LargeLake;

/**
 * A study's terrain, coast and clutter.
 *
 * @param notices what was changed in reading them
 */
public record Geography(
    Terrain terrain, LandMask land, Optional<Clutter> clutter, List<String> notices) {
  public static final String NO_CLUTTER_VALUES =
      "what the clutter raster holds is not stated. Choose WorldCover, CORINE, a table or heights (--clutter-values).";

  public static final String NO_CLASS_TABLE =
      "the table of classes is missing. Give one (--clutter-table).";

  /** All that a geography is read from. Equal sources give the same geography. */
  record Sources(
      List<FileStamp> terrain,
      List<TerrainHeights> heights,
      List<TerrainReading> readings,
      Optional<FileStamp> land,
      Optional<FileStamp> clutter,
      ClutterValues clutterValues,
      Optional<FileStamp> classes,
      Optional<Integer> hillsSeed) {
    static Sources of(Study study) {
      Propagation given = study.getPropagation();
      return new Sources(
          study.getTerrainSources().stream().map(source -> FileStamp.of(source.getPath())).toList(),
          study.getTerrainSources().stream().map(TerrainSource::getHeights).toList(),
          study.getTerrainSources().stream().map(TerrainReadings::of).toList(),
          FileStamp.ifGiven(given.getLandMaskFile()),
          FileStamp.ifGiven(given.getClutterPath()),
          given.getClutterValues(),
          FileStamp.ifGiven(given.getClutterTableFile()),
          madeUpHills(study));
    }
  }

  public Geography(Terrain terrain, LandMask land, List<String> notices) {
    this(terrain, land, Optional.empty(), notices);
  }

  /** The seed of the made-up hills, if a study stands on them. Any real terrain replaces them. */
  public static Optional<Integer> madeUpHills(Study study) {
    return Optional.ofNullable(study.getPropagation())
        .map(Propagation::getHillsSeed)
        .filter(seed -> study.getTerrainSources().isEmpty());
  }

  /** Starts to read the bundled coast and lakes, which every site needs. */
  public static void readAhead() {
    HeadStart.on(
        () -> {
          LandMask.world();
          LargeLake.values();
        });
  }

  /** No terrain, and the bundled coast. */
  public static Geography smooth() {
    return new Geography(Terrain.open(List.of()), LandMask.world(), List.of());
  }

  static Geography read(Sources sources) {
    Optional<VectorFile> polygons = sources.land.map(file -> VectorFile.read(file.path()));
    LandMask land =
        polygons
            .map(
                file ->
                    new LandMask(
                        file.features().stream()
                            .flatMap(feature -> Outline.rings(feature.geometry()).stream())
                            .toList()))
            .orElseGet(LandMask::world);
    List<String> notices = new ArrayList<>(polygons.map(VectorFile::notices).orElse(List.of()));
    Terrain terrain =
        sources.hillsSeed.isPresent()
            ? Terrain.madeUp(sources.hillsSeed.get())
            : Terrain.of(
                IntStream.range(0, sources.terrain.size())
                    .mapToObj(
                        i ->
                            new Terrain.Source(
                                sources.terrain.get(i).path(),
                                sources.heights.get(i) == TerrainHeights.SURFACE,
                                sources.readings.get(i)))
                    .toList());
    notices.addAll(terrain.notices());
    if (sources.clutter.isPresent()
        && sources.heights.contains(TerrainHeights.UNSTATED)
        && !terrain.allSurface()) {
      notices.add(
          "Terrain that is not marked as bare earth or surface was taken as bare earth. If it is a surface model, such as SRTM, clutter is counted twice: mark it (--terrain-heights).");
    }
    Optional<Clutter> clutter = sources.clutter.map(file -> clutter(file.path(), sources));
    clutter.ifPresent(read -> notices.addAll(read.notices()));
    return new Geography(terrain, land, clutter, notices);
  }

  private static Clutter clutter(Path path, Sources sources) {
    return switch (sources.clutterValues) {
      case WORLD_COVER -> Clutter.ofClasses(path, Clutter.WORLD_COVER);
      case CORINE -> Clutter.ofClasses(path, Clutter.CORINE);
      case HEIGHTS -> Clutter.ofHeights(path);
      case TABLE ->
          Clutter.ofClasses(
              path,
              ClutterTableFile.read(
                  sources
                      .classes
                      .orElseThrow(() -> new InputException(path + ": " + NO_CLASS_TABLE))
                      .path()));
      case UNSTATED -> throw new InputException(path + ": " + NO_CLUTTER_VALUES);
    };
  }
}
