package org.quietzone.report.export;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quietzone.core.InputException;
import org.quietzone.core.Workers;
import org.quietzone.io.Backups;
import org.quietzone.io.DataFiles;
import org.quietzone.io.FileErrors;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.record.RunRecord;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.data.Provenance;

/**
 * A folder that a user has named for results. It holds one run: new files are written aside, and
 * then take the place of the last run's all at once. Nothing else in it is lost.
 */
public final class ResultFolder {
  private final Path folder;
  private final List<Path> inputs;

  /**
   * What was put into the folder.
   *
   * @param warnings letters that have no font, the backups that were made, and the files that could
   *     be taken for results
   */
  public record Written(List<Path> files, List<String> warnings) {}

  /**
   * Makes the folder at once, so that a bad one is found before the run.
   *
   * @param inputs the files that were read, apart from the data that a study names
   */
  public ResultFolder(Path folder, List<Path> inputs) {
    this.folder = new OutputFolder(folder).path();
    this.inputs = inputs;
  }

  /** Writes a run: its usual files, and those of its formats that have one of some extensions. */
  public Written write(List<Presentation> results, Set<String> extensions, Workers workers) {
    Provenance provenance = Provenance.of(results.get(0).result());
    // Checksums come first, in case the results are written among the data.
    provenance.inputs();
    List<Path> data = provenance.data().stream().flatMap(set -> set.files().stream()).toList();
    List<String> warnings = new ArrayList<>();
    Written written =
        replace(
            files -> {
              warnings.addAll(Exports.writeAll(results, files, extensions, workers));
              RunRecord.write(results, files, folder, true);
            },
            () -> RunRecord.unchangedFiles(folder),
            data);
    warnings.addAll(written.warnings());
    return new Written(written.files(), warnings);
  }

  /** Writes files that are no run, and leaves any run in the folder as it is. */
  public Written add(Consumer<OutputFolder> writer) {
    return replace(writer, Set::of, List.of());
  }

  private Written replace(
      Consumer<OutputFolder> writer, Supplier<Set<Path>> lastRun, List<Path> data) {
    Path aside = folder.resolve("." + UUID.randomUUID() + ".saving");
    try {
      OutputFolder fresh = new OutputFolder(aside);
      writer.accept(fresh);
      Map<Path, Path> sources = new LinkedHashMap<>();
      fresh.written().forEach(file -> sources.put(folder.resolve(aside.relativize(file)), file));
      try (FolderLock lock = new FolderLock(folder)) {
        return moveIn(sources, lastRun.get(), data);
      }
    } catch (IOException e) {
      throw FileErrors.writing(folder, e);
    } finally {
      DataFiles.discard(aside);
    }
  }

  private Written moveIn(Map<Path, Path> sources, Set<Path> ours, List<Path> data)
      throws IOException {
    List<Path> replaced =
        sources.keySet().stream()
            .filter(file -> Files.exists(file) && !Backups.same(file, sources.get(file)))
            .toList();
    sources.keySet().forEach(this::requirePlace);
    requireNoInput(replaced, ours, data);
    Stream.concat(sources.keySet().stream(), ours.stream()).forEach(ResultFolder::requireFree);
    List<String> warnings = new ArrayList<>();
    replaced.stream()
        .filter(file -> !ours.contains(file) || among(inputs, file))
        .map(Backups::keep)
        .forEach(warnings::add);
    remove(
        ours.stream()
            .filter(old -> !sources.containsKey(old) && !among(data, old) && !among(inputs, old))
            .toList());
    for (Map.Entry<Path, Path> move : sources.entrySet()) {
      Files.createDirectories(move.getKey().toAbsolutePath().getParent());
      Files.move(move.getValue(), move.getKey(), StandardCopyOption.ATOMIC_MOVE);
    }
    List<Path> files = List.copyOf(sources.keySet());
    List<String> strays =
        sources.containsKey(folder.resolve(RunRecord.FILE))
            ? RunRecord.strays(folder, files)
            : List.of();
    if (!strays.isEmpty()) {
      warnings.add(
          "These files in "
              + folder
              + " are not of this run, and may give other figures: "
              + String.join(", ", strays)
              + ". Remove them before you pass the folder on.");
    }
    return new Written(files, warnings);
  }

  private static boolean among(List<Path> files, Path file) {
    return files.stream().anyMatch(one -> DataFiles.isSame(one, file));
  }

  private void requirePlace(Path file) {
    Path within = folder.resolve(folder.relativize(file).getName(0));
    if (Files.isDirectory(file)
        || !within.equals(file) && (Files.isSymbolicLink(within) || Files.isRegularFile(within))) {
      throw new InputException(
          within
              + " stands where a result is to go. Remove it, or choose another folder. Nothing was written.");
    }
  }

  private void remove(List<Path> files) throws IOException {
    for (Path old : files) {
      Files.delete(old);
      if (!folder.equals(old.getParent())) {
        old.getParent().toFile().delete(); // Only once it is empty.
      }
    }
  }

  private void requireNoInput(List<Path> replaced, Set<Path> ours, List<Path> data) {
    for (Path file : replaced) {
      if (among(data, file) || among(inputs, file) && !ours.contains(file)) {
        throw new InputException(
            file
                + " is an input, and a result of that name would replace it. Choose another folder for the results, or rename the file. Nothing was written.");
      }
    }
  }

  /**
   * Windows cannot replace a file that is open. Finding that out halfway would leave two runs
   * mixed.
   */
  private static void requireFree(Path file) {
    if (File.separatorChar == '\\' && Files.exists(file)) {
      try {
        Files.move(
            Files.move(file, file.resolveSibling(file.getFileName() + "." + UUID.randomUUID())),
            file);
      } catch (IOException e) {
        throw FileErrors.writing(file, e);
      }
    }
  }
}
