package org.quietzone.runner.site;

import static java.lang.Math.min;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.BlockPath;
import org.quietzone.core.f1766.Cell;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.site.SitePaths;

/** The paths from one site to blocks, kept so that none is analysed twice. */
public final class BlockPaths {
  private static final int MAX_KEPT_PATHS = 200_000;

  /** More blocks than this take longer to sample than to analyse, and their paths fill memory. */
  private static final int MAX_KEPT_LATTICE = 50_000;

  private static final int PATHS_PER_PIECE = 32;

  private record PathKey(Cell cell, double heightM) {}

  private final SitePaths paths;
  private final Map<PathKey, BlockPath> blockPaths = new ConcurrentHashMap<>();

  BlockPaths(SitePaths paths) {
    this.paths = paths;
  }

  /** The path to each cell's centre. Only those not met before are analysed. */
  public BlockPath[] to(List<Cell> cells, double heightM, Workers workers) {
    if (blockPaths.size() > MAX_KEPT_PATHS) {
      blockPaths.clear();
    }
    BlockPath[] found = new BlockPath[cells.size()];
    // In order of azimuth, successive paths cross the same tiles, and the cache need hold few.
    double[] azimuths = cells.stream().mapToDouble(Cell::azimuthDeg).toArray();
    int[] order =
        IntStream.range(0, found.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> azimuths[i]))
            .mapToInt(i -> i)
            .toArray();
    boolean keeps = found.length <= MAX_KEPT_LATTICE;
    workers.forEachWithScratch(
        "Analysing paths",
        (found.length + PATHS_PER_PIECE - 1) / PATHS_PER_PIECE,
        () -> {
          Profile scratch = new Profile();
          Function<PathKey, BlockPath> analysis =
              key ->
                  new BlockPath(
                      paths.toPoint(key.cell.eastKm(), key.cell.northKm(), heightM, scratch));
          return piece -> {
            for (int i = piece * PATHS_PER_PIECE;
                i < min(found.length, (piece + 1) * PATHS_PER_PIECE);
                i++) {
              PathKey key = new PathKey(cells.get(order[i]), heightM);
              found[order[i]] =
                  keeps ? blockPaths.computeIfAbsent(key, analysis) : analysis.apply(key);
            }
          };
        });
    return found;
  }
}
