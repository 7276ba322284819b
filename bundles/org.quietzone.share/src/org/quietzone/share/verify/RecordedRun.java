package org.quietzone.share.verify;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;
import org.quietzone.io.DataFiles;
import org.quietzone.io.FileErrors;
import org.quietzone.model.DataPath;
import org.quietzone.model.StudyException;
import org.quietzone.model.StudyFile;
import org.quietzone.model.compare.Difference;
import org.quietzone.model.study.Study;
import org.quietzone.report.record.RunRecord;
import org.quietzone.runner.data.Checksum;
import org.quietzone.runner.data.Provenance;
import org.quietzone.share.merge.Wording;
import org.quietzone.share.pack.JsonFile;
import org.quietzone.share.pack.Manifest;
import org.quietzone.share.pack.Pack;

/**
 * A folder of results, with its record.
 *
 * @param pack the unpacked pack that it is part of, if it is
 */
record RecordedRun(Path folder, JsonFile record, Optional<Path> pack) {
  /** The run in a folder of results, a pack, or the folder that a pack was unpacked into. */
  static RecordedRun in(Path source) {
    Path named =
        (Pack.is(source)
                ? Pack.unpacked(source)
                : Files.isRegularFile(source) ? StudyFile.folderOf(source) : source)
            .toAbsolutePath()
            .normalize();
    Path folder =
        isPack(named) && Files.isDirectory(named.resolve(Pack.RESULTS))
            ? named.resolve(Pack.RESULTS)
            : named;
    if (!Files.isRegularFile(folder.resolve(RunRecord.FILE))) {
      throw new InputException(
          source
              + " holds no "
              + RunRecord.FILE
              + ". Name a folder of results (--out), or a pack made with its results.");
    }
    return new RecordedRun(
        folder,
        JsonFile.read(folder.resolve(RunRecord.FILE), RunRecord.FORMAT_VERSION),
        Optional.ofNullable(folder.getParent())
            .filter(above -> folder.endsWith(Pack.RESULTS) && isPack(above)));
  }

  private static boolean isPack(Path folder) {
    return Files.isRegularFile(folder.resolve(Manifest.NAME))
        || Files.isRegularFile(folder.resolve(Pack.STUDY))
            && Files.isDirectory(folder.resolve(Pack.DATA));
  }

  String version() {
    return record.text(record.root(), "version");
  }

  Maker maker() {
    return Maker.of(version(), StudyFile.formatOf(folder.resolve(RunRecord.STUDY)));
  }

  String studySha256() {
    return record.text(record.root(), "studySha256");
  }

  List<Checksum> outputs() {
    return record.files(record.root(), "outputs");
  }

  /** How a pack's run would lead out of the pack. This is found without looking at any data. */
  Optional<String> escape() {
    return pack.flatMap(
            root ->
                Pack.outside(asWritten(folder.resolve(RunRecord.STUDY)), "../")
                    .map(DataPath::label)
                    .or(() -> link(root.resolve(Pack.DATA))))
        .map(
            what ->
                "The recorded study names data outside the pack, which was not read: "
                    + what
                    + ".");
  }

  private static Optional<String> link(Path data) {
    try (Stream<Path> files = Files.exists(data) ? Files.walk(data) : Stream.empty()) {
      return files
          .filter(Files::isSymbolicLink)
          .findFirst()
          .map(file -> "the link " + file.getFileName());
    } catch (IOException e) {
      throw FileErrors.reading(data, e);
    }
  }

  private static Study asWritten(Path file) {
    return StudyFile.parse(StudyFile.read(file), file);
  }

  /**
   * How the studies that the receiver would open differ from the record, and from the one that was
   * run.
   */
  List<String> studyDifferences(Study asRun, Study relinked) {
    List<String> found = new ArrayList<>();
    if (!maker().checksum(asRun).equals(studySha256())) {
      found.add("The study, " + RunRecord.STUDY + ", has been changed since the run.");
    }
    Stream.concat(pack.stream(), Stream.of(folder))
        .flatMap(place -> Stream.ofNullable(place.toFile().listFiles()).flatMap(Arrays::stream))
        .map(File::toPath)
        .filter(file -> DataFiles.has(file, "qzstudy") && !file.endsWith(RunRecord.STUDY))
        .sorted()
        .forEach(
            file ->
                difference(file, asRun, relinked)
                    .ifPresent(
                        how ->
                            found.add(
                                file.getFileName() + " is not the study that was run. " + how)));
    return found;
  }

  /**
   * A pack's own study must be the one that was run; so must any version of it beside the results.
   */
  private Optional<String> difference(Path file, Study asRun, Study relinked) {
    boolean main = pack.filter(root -> file.equals(root.resolve(Pack.STUDY))).isPresent();
    Study other;
    try {
      other = StudyFile.load(file);
    } catch (StudyException e) {
      return Optional.of(e.getMessage()).filter(any -> main);
    }
    if (!main
        && !Objects.equals(other.getId(), asRun.getId())
        && !Objects.equals(other.getName(), asRun.getName())) {
      return Optional.empty();
    }
    if (Provenance.checksum(other).equals(Provenance.checksum(asRun))
        && (paths(other).equals(paths(asRun)) || paths(other).equals(paths(relinked)))) {
      return Optional.empty();
    }
    return Optional.of(
        Text.some(Difference.between(asRun, other).stream().map(Wording::sentence).toList()) + ".");
  }

  private static List<String> paths(Study study) {
    return DataPath.all(study).stream().map(DataPath::text).toList();
  }
}
