package org.quietzone.terrain.tile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.quietzone.core.InputException;
import org.quietzone.io.DataFiles;
import org.quietzone.io.FileErrors;

/**
 * Where a tile is kept.
 *
 * @param zipped whether the file is an archive that holds the tile
 */
public record HgtFile(Tile tile, Path file, boolean zipped) {
  /** The tiles in a file, which is opened only if its name does not tell. */
  public static List<HgtFile> in(Path file) throws IOException {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    if (name.startsWith(".")) {
      return List.of();
    }
    if (name.endsWith(".zip")) {
      return inZip(file, name);
    }
    if (!DataFiles.has(file, "hgt|hgt\\.gz")) {
      return List.of();
    }
    requireWholeDegree(name, file);
    Optional<Tile> named = Tile.named(name);
    if (named.isEmpty()) {
      throw new InputException(
          file
              + ": a .hgt tile's place is known only from its name. Name it after its south-west corner, as in N53W003.hgt.");
    }
    return List.of(new HgtFile(named.get(), file, false));
  }

  private static List<HgtFile> inZip(Path file, String name) throws IOException {
    if (name.endsWith(".hgt.zip")) {
      requireWholeDegree(name, file);
    }
    Optional<Tile> named = Tile.named(name);
    if (name.matches("[ns]\\d+[ew]\\d+\\.(.*\\.)?hgt\\.zip") && named.isPresent()) {
      return List.of(new HgtFile(named.get(), file, true));
    }
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      zip.stream()
          .filter(entry -> tileOf(entry).isPresent())
          .forEach(entry -> requireWholeDegree(entry.getName(), file));
      return zip.stream()
          .flatMap(entry -> tileOf(entry).stream())
          .map(tile -> new HgtFile(tile, file, true))
          .toList();
    }
  }

  /** A part of a degree has as many heights as a whole one, so only its name gives it away. */
  private static void requireWholeDegree(String name, Path file) {
    if (name.matches(
        "(?is).*[ns]\\d\\d[ew]\\d{3}(\\d|\\.\\d+[._]|[._-]?([tq]\\d+|[ns][ew]|part\\d*)[._-]|[a-z]\\d*\\.)[^/\\\\]*")) {
      throw new InputException(
          file
              + ": the name "
              + name
              + " is that of a part of a degree, whose place a .hgt file does not give. Export it as a GeoTIFF. If it is a whole degree, name it as in N53W003.hgt.");
    }
  }

  private static Optional<Tile> tileOf(ZipEntry entry) {
    String name = entry.getName().replaceAll(".*[/\\\\]", "");
    return name.matches("(?i)[^.].*\\.hgt") ? Tile.named(name) : Optional.empty();
  }

  public HgtGrid read() {
    String source = zipped ? file + " (" + tile + ")" : file.toString();
    try {
      return new HgtGrid(zipped ? unzip(source) : readAlone(source), source);
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
  }

  private short[] readAlone(String source) throws IOException {
    try (InputStream plain = Files.newInputStream(file)) {
      if (!DataFiles.has(file, "gz")) {
        return HgtGrid.readHeights(plain, Files.size(file), source);
      }
      // Only unpacking tells how large a gzipped tile is.
      try (InputStream in = new GZIPInputStream(plain, 1 << 16)) {
        byte[] bytes = in.readNBytes(HgtGrid.MAX_BYTES + 1);
        return HgtGrid.readHeights(new ByteArrayInputStream(bytes), bytes.length, source);
      }
    }
  }

  private short[] unzip(String source) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      ZipEntry entry =
          zip.stream()
              .filter(candidate -> tileOf(candidate).equals(Optional.of(tile)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          file
                              + " does not hold "
                              + tile
                              + ".hgt. Rename the archive after the tile that it holds."));
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        short[] heights = HgtGrid.readHeights(in, entry.getSize(), source);
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("wrong checksum");
        }
        return heights;
      }
    }
  }
}
