package org.quietzone.runner;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quietzone.gis.Outline;
import org.quietzone.gis.io.VectorFile;
import org.quietzone.terrain.LandMask;
import org.quietzone.terrain.Terrain;

/**
 * A study's terrain and coast.
 *
 * @param notices what was changed in reading them
 */
public record Geography(Terrain terrain, LandMask land, List<String> notices) {
  /** No terrain, and the bundled coast. */
  public static Geography smooth() {
    return read(List.of(), Optional.empty());
  }

  static Geography read(List<Path> terrain, Optional<Path> landMask) {
    Optional<VectorFile> polygons = landMask.map(VectorFile::read);
    LandMask land =
        polygons
            .map(
                file ->
                    new LandMask(
                        file.features().stream()
                            .flatMap(feature -> Outline.rings(feature.geometry()).stream())
                            .toList()))
            .orElseGet(LandMask::world);
    return new Geography(
        Terrain.open(terrain), land, polygons.map(VectorFile::notices).orElse(List.of()));
  }
}
