package org.quietzone.share;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.quietzone.core.InputException;
import org.quietzone.model.DataPath;
import org.quietzone.model.StudyException;
import org.quietzone.model.StudyFile;
import org.quietzone.model.study.Study;
import org.quietzone.runner.data.Checksum;
import org.quietzone.runner.data.Provenance;

/** Opens a study or a pack alike, and saves a study so that it does not depend on the cache. */
public final class SharedFile {
  private SharedFile() {}

  /** The study in a file. A pack's data is unpacked into the user's cache. */
  public static Study open(Path file) {
    return StudyFile.load(Pack.is(file) ? Pack.unpacked(file).resolve(Pack.STUDY) : file);
  }

  /**
   * Saves a study, and brings any data that came in a pack beside it. If the file held another
   * study, that is kept as a backup, and the answer says where.
   */
  public static Optional<String> save(Study study, Path file) {
    requireStudyName(file);
    Study copy = EcoreUtil.copy(study);
    bringData(copy, file).forEach(DataPath::set);
    Optional<Path> backup =
        Optional.of(Path.of(file + ".bak")).filter(any -> holdsAnother(file, study));
    backup.ifPresent(kept -> StudyFile.write(kept, StudyFile.read(file)));
    StudyFile.save(copy, file);
    return backup.map(kept -> file + " held another study, which is now " + kept);
  }

  private static boolean holdsAnother(Path file, Study study) {
    try {
      Study old = StudyFile.load(file);
      return !Objects.equals(old.getId(), study.getId())
          && !Provenance.checksum(old).equals(Provenance.checksum(study));
    } catch (StudyException noStudy) {
      return false;
    }
  }

  /** A study written over a pack would lose the pack's data. */
  public static void requireStudyName(Path file) {
    if (Pack.is(file)) {
      throw new InputException(
          file
              + " is a pack, and a study cannot be saved as one. Name a "
              + StudyFile.EXTENSION
              + " file.");
    }
  }

  /** Copies the data that lies in the cache of packs beside a file, and gives its new paths. */
  public static Map<DataPath, Path> bringData(Study study, Path file) {
    Map<DataPath, Path> moved = new LinkedHashMap<>();
    Path folder =
        StudyFile.folderOf(file)
            .resolve(
                file.getFileName().toString().replaceAll("\\.[^.]*$", "") + Pack.DATA_EXTENSION);
    for (DataPath data : DataPath.all(study)) {
      Pack.numberedFolder(data)
          .filter(from -> from.startsWith(Pack.cache()) && data.present())
          .ifPresent(from -> moved.put(data, copy(from, folder).resolve(data.fileName())));
    }
    return moved;
  }

  /** Copies to the first numbered folder that is free, or holds the same already. */
  private static Path copy(Path from, Path folder) {
    try (Stream<Path> walk = Files.walk(from)) {
      List<Checksum> files =
          walk.filter(Files::isRegularFile).map(file -> Checksum.of(from, file)).toList();
      Path to =
          IntStream.iterate(1, number -> number + 1)
              .mapToObj(number -> folder.resolve(Integer.toString(number)))
              .filter(
                  place ->
                      !Files.exists(place)
                          || files.stream()
                              .allMatch(file -> file.matches(place.resolve(file.name()))))
              .findFirst()
              .orElseThrow();
      for (Checksum file : Files.exists(to) ? List.<Checksum>of() : files) {
        Files.createDirectories(to.resolve(file.name()).getParent());
        Files.copy(from.resolve(file.name()), to.resolve(file.name()));
      }
      return to;
    } catch (IOException e) {
      throw InputException.writing(folder, e);
    }
  }
}
