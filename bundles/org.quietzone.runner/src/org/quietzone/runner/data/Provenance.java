package org.quietzone.runner.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.quietzone.core.DataFiles;
import org.quietzone.core.InputException;
import org.quietzone.model.DataPath;
import org.quietzone.model.Parts;
import org.quietzone.model.StudyFile;
import org.quietzone.model.study.Analysis;
import org.quietzone.model.study.Part;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.ZoneAnalysis;
import org.quietzone.runner.Memo;
import org.quietzone.runner.Result;

/**
 * What a run rested on: its study and its data. It stays with the study that its results are of.
 */
public final class Provenance extends org.eclipse.emf.common.notify.impl.AdapterImpl {
  /** The files behind one data path, with what they are for. */
  public record Input(String label, Path location, List<Checksum> files) {}

  private final Study study;
  private final Map<Path, String> stamps = new HashMap<>();
  private final Memo<Study, List<Input>> inputs = new Memo<>(1);
  private final Memo<Study, String> studyChecksum = new Memo<>(1);

  /**
   * Notes the state of the data. Checksums wait until they are wanted, as a live run needs none.
   */
  public Provenance(Study study) {
    this.study = study;
    DataPath.all(study)
        .forEach(
            place ->
                DataFiles.under(place.path().toAbsolutePath().normalize())
                    .forEach(file -> stamps.put(file, stamp(file))));
  }

  private static String stamp(Path file) {
    return file.toFile().length() + " " + file.toFile().lastModified();
  }

  /** Files that lie beside a named one, such as its .prj, were not noted. */
  private boolean changed(DataSet data) {
    return data.files().stream()
        .anyMatch(
            file ->
                stamps.containsKey(file)
                    ? !stamps.get(file).equals(stamp(file))
                    : Files.isDirectory(data.place().path()));
  }

  public void attachTo(Result result) {
    List<org.eclipse.emf.common.notify.Adapter> adapters =
        Parts.studyOf(result.analysis()).eAdapters();
    adapters.removeIf(Provenance.class::isInstance);
    adapters.add(this);
  }

  /** That of a result that a {@link Runner} gave. */
  public static Provenance of(Result result) {
    return Parts.studyOf(result.analysis()).eAdapters().stream()
        .filter(Provenance.class::isInstance)
        .map(Provenance.class::cast)
        .findFirst()
        .orElseThrow();
  }

  /** The study as it was given to run. */
  public Study study() {
    return study;
  }

  /** The {@link #checksum} of that study, which each of its result files repeats. */
  public String studySha256() {
    return studyChecksum.get(study, () -> checksum(study));
  }

  /** One for each of the study's data paths, in their order. */
  public List<Input> inputs() {
    return inputs.get(
        study,
        () -> {
          List<DataSet> sets = DataSet.of(study);
          List<Input> read =
              sets.stream()
                  .map(
                      data ->
                          new Input(data.place().label(), data.place().path(), data.checksums()))
                  .toList();
          if (sets.stream().anyMatch(this::changed)) {
            throw new InputException(
                "The data of "
                    + Parts.describe(study)
                    + " has changed since the run began, so its checksums would not be those of the results. Run the study again.");
          }
          return read;
        });
  }

  /** A checksum of a study's values, which neither its ids nor the places of its data change. */
  public static String checksum(Study study) {
    Study copy = EcoreUtil.copy(study);
    DataPath.all(copy).forEach(place -> place.set("//data"));
    Map<String, String> ids = new HashMap<>();
    for (EObject object : Parts.all(copy)) {
      if (object instanceof Part part) {
        ids.put(part.getId(), Integer.toString(ids.size()));
        part.setId(ids.get(part.getId()));
      }
    }
    for (Analysis analysis : copy.getAnalyses()) {
      if (analysis instanceof ZoneAnalysis zone && zone.getSweptInput() != null) {
        String[] key = zone.getSweptInput().split("/(?=[^/]*$)");
        zone.setSweptInput(ids.getOrDefault(key[0], key[0]) + "/" + key[key.length - 1]);
      }
    }
    return Checksum.of("", StudyFile.bytes(copy, Path.of("study"))).sha256();
  }

  /** The seed of an analysis's random numbers, if it draws any. */
  public static Optional<Long> seed(Analysis analysis) {
    return Stream.concat(Stream.of(analysis), analysis.eCrossReferences().stream())
        .flatMap(
            owner ->
                Optional.ofNullable(owner.eClass().getEStructuralFeature("seed"))
                    .map(owner::eGet)
                    .stream())
        .map(Long.class::cast)
        .findFirst();
  }
}
