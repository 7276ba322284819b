package org.quietzone.map.tiles;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.quietzone.core.InputException;
import org.quietzone.io.DataFiles;
import org.quietzone.io.WholeFile;

/**
 * The tiles of one server on the disk. The cache is only a help, so its failures are passed over.
 */
final class TileCache {
  /** OpenStreetMap asks that tiles be kept for a week at least. */
  private static final Duration FRESH = Duration.ofDays(7);

  private final Path root;
  private final Path folder;
  private final long mostBytes;

  /** Starts at the limit, so that the first tile that is written has the cache tidied. */
  private final AtomicLong bytesSinceTidying;

  /**
   * The address may hold a key, so only its hash names the folder.
   *
   * @param mostBytes for the tiles of all servers together
   */
  TileCache(Path root, String address, long mostBytes) {
    this.root = root;
    this.mostBytes = mostBytes;
    folder =
        root.resolve(UUID.nameUUIDFromBytes(address.getBytes(StandardCharsets.UTF_8)).toString());
    bytesSinceTidying = new AtomicLong(mostBytes);
  }

  private Path file(Tile tile) {
    return folder.resolve(tile.zoom() + "-" + tile.column() + "-" + tile.row() + ".tile");
  }

  /** A tile of any age. */
  Optional<byte[]> read(Tile tile) {
    try {
      return Optional.of(Files.readAllBytes(file(tile)));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  boolean isFresh(Tile tile) {
    return System.currentTimeMillis() - file(tile).toFile().lastModified() < FRESH.toMillis();
  }

  void write(Tile tile, byte[] bytes) {
    try {
      Files.createDirectories(folder);
      WholeFile.write(file(tile), out -> out.write(bytes));
      if (bytesSinceTidying.addAndGet(bytes.length) > mostBytes / 10) {
        bytesSinceTidying.set(0);
        dropOldest();
      }
    } catch (IOException | UncheckedIOException | InputException unwritable) {
      // The tile is still in memory, and is fetched again next time.
    }
  }

  private synchronized void dropOldest() throws IOException {
    record Kept(File file, long time) {}
    long bytes = 0;
    for (Kept kept :
        DataFiles.under(root).stream()
            .filter(path -> path.toString().endsWith(".tile"))
            .map(path -> new Kept(path.toFile(), path.toFile().lastModified()))
            .sorted(Comparator.comparingLong(Kept::time).reversed())
            .toList()) {
      bytes += kept.file.length();
      if (bytes > mostBytes) {
        Files.deleteIfExists(kept.file.toPath());
      }
    }
  }
}
