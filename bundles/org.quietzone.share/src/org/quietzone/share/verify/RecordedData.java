package org.quietzone.share.verify;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quietzone.core.InputException;
import org.quietzone.model.DataPath;
import org.quietzone.model.StudyFile;
import org.quietzone.model.study.Study;
import org.quietzone.runner.Validation;
import org.quietzone.runner.data.Checksum;
import org.quietzone.runner.data.DataSet;
import org.quietzone.share.pack.JsonFile;
import org.quietzone.share.pack.Relink;

/**
 * The data that a run recorded, beside that which its study names now.
 *
 * @param readLess whether an earlier release made the run, which read no terrain beyond a zone's
 *     radius
 */
record RecordedData(JsonFile record, Study study, boolean packed, boolean readLess) {
  private static final int MAX_NAMED = 10;

  /** Relinks what has moved, and says how the data differs. */
  List<String> check(List<Path> folders, List<String> notices) {
    List<JsonNode> inputs = record.list(record.root(), "inputs");
    List<DataPath> places = DataPath.all(study);
    if (inputs.size() != places.size()) {
      return List.of(
          "The study names "
              + places.size()
              + " sources of data, and the run had "
              + inputs.size()
              + ".");
    }
    Function<DataPath, List<Checksum>> known =
        data -> record.files(inputs.get(places.indexOf(data)), "files");
    Relink.Found byChecksum = Relink.search(Relink.missing(study), known, folders);
    byChecksum.apply();
    Relink.search(Relink.missing(study), data -> List.of(), folders).apply();
    for (DataPath data : Relink.missing(study)) {
      // The results may have moved, and the data stayed.
      String location = inputs.get(places.indexOf(data)).path("location").asText("");
      if (!packed
          && location.matches("(/[^/\\\\?]|[A-Za-z]:\\\\)[^\\p{Cc}*?\"<>|]*")
          && new File(location).exists()) {
        data.set(location);
      }
    }

    notices.addAll(byChecksum.notices());
    if (!Relink.missing(study).isEmpty()) {
      return Relink.missing(study).stream()
          .map(data -> Relink.describe(data) + " Name a folder that holds it (--data).")
          .toList();
    }
    List<String> differences = new ArrayList<>();
    Map<DataPath, List<Checksum>> now = new HashMap<>();
    try {
      Validation.require(study);
      DataSet.of(study).forEach(data -> now.put(data.place(), data.checksums()));
    } catch (InputException unreadable) {
      // Then only the recorded files can be checked; the run will say what is wrong.
    }
    for (DataPath data : places) {
      List<String> own = differences(data, known.apply(data), now.getOrDefault(data, List.of()));
      own.stream()
          .limit(MAX_NAMED)
          .forEach(difference -> differences.add(data.label() + ": " + difference));
      if (own.size() > MAX_NAMED) {
        differences.add(data.label() + ": " + (own.size() - MAX_NAMED) + " more files differ.");
      }
    }
    return differences;
  }

  private List<String> differences(DataPath data, List<Checksum> recorded, List<Checksum> now) {
    Set<String> before = recorded.stream().map(Checksum::sha256).collect(Collectors.toSet());
    if (before.equals(now.stream().map(Checksum::sha256).collect(Collectors.toSet()))
        && (Files.isRegularFile(data.path()) || recorded.equals(now))) {
      return List.of();
    }
    Path root = Files.isDirectory(data.path()) ? data.path() : StudyFile.folderOf(data.path());
    Set<String> names = recorded.stream().map(Checksum::name).collect(Collectors.toSet());
    return Stream.concat(
            recorded.stream()
                .filter(file -> !file.matches(root.resolve(file.name())))
                .map(
                    file ->
                        file.name()
                            + (Files.exists(root.resolve(file.name()))
                                ? " differs from the file that was run."
                                : " is missing.")),
            now.stream()
                .filter(file -> !readLess && !names.contains(file.name()))
                .map(file -> file.name() + " was not there for the run."))
        .toList();
  }
}
