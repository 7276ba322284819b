package org.quietzone.io;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.quietzone.core.InputException;

/** Finds data files by name: in folders, and beside one another. */
public final class DataFiles {
  private static final int MAX_FOLDER_DEPTH = 4;

  private DataFiles() {}

  /** Whether a file's name ends in one of some extensions, given as {@code tif|tiff}. */
  public static boolean has(Path file, String extensions) {
    return String.valueOf(file.getFileName()).matches("(?is).*\\.(" + extensions + ")");
  }

  /** A file, or the files of a folder in order of name, without the hidden ones. */
  public static List<Path> under(Path path) {
    List<Path> files = new ArrayList<>();
    try {
      Files.walkFileTree(
          path, Set.of(FileVisitOption.FOLLOW_LINKS), MAX_FOLDER_DEPTH, new Lister(path, files));
    } catch (IOException e) {
      if (e instanceof FileSystemException failure && path.toString().equals(failure.getFile())) {
        throw FileErrors.reading(path, e);
      }
      throw new InputException("Cannot list " + path + ": " + e + ". Make the folder readable.", e);
    }
    return files.stream().sorted().toList();
  }

  /** Passes over what another program removes meanwhile, and what a run is still writing aside. */
  @NonNullByDefault({})
  private static final class Lister extends SimpleFileVisitor<Path> {
    private final Path root;
    private final List<Path> files;

    Lister(Path root, List<Path> files) {
      this.root = root;
      this.files = files;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return !folder.equals(root) && folder.getFileName().toString().matches("\\..*\\.saving")
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (attributes.isRegularFile()
          && (file.equals(root) || !file.getFileName().toString().startsWith("."))) {
        files.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
      if (file.equals(root) || !(failure instanceof NoSuchFileException)) {
        throw failure;
      }
      return FileVisitResult.CONTINUE;
    }
  }

  /** The file of the same name with another extension, in either case. */
  public static Optional<Path> beside(Path file, String extension) {
    String stem = file.getFileName().toString().replaceAll("[^.]*$", "");
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
        .map(end -> file.resolveSibling(stem + end))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The file whose name is a file's whole name and a further extension, in either case. */
  public static Optional<Path> appended(Path file, String extension) {
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
        .map(end -> file.resolveSibling(file.getFileName() + "." + end))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Up to {@code count} bytes from the start of a file. */
  public static byte[] head(Path file, int count) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
  }

  /** Whether two paths lead to one file, by whatever links and spellings. */
  public static boolean isSame(Path one, Path other) {
    try {
      return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
    } catch (IOException e) {
      throw FileErrors.reading(one, e);
    }
  }

  /** Removes a folder of our own and all that it holds, as far as that can be done. */
  public static void discard(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException | UncheckedIOException leftBehind) {
      // It is hidden or temporary, and harms nothing.
    }
  }
}
