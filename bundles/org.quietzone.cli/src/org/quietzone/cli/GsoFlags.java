package org.quietzone.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quietzone.model.study.StudyPackage;
import picocli.CommandLine.Option;

/** The flags of an SF.674 analysis that fill its tables. */
final class GsoFlags {
  @Option(
      names = "--satellite",
      paramLabel = "LONGITUDE:DB",
      description = "An exceeding satellite and its excess; repeat for several.")
  List<String> satellites = new ArrayList<>();

  @Option(
      names = "--real-stations",
      paramLabel = "CSV",
      description = "Columns: name, latitude, longitude, azimuth_deg, elevation_deg.")
  Optional<Path> stations = Optional.empty();

  void apply(Overrides overrides) {
    if (!satellites.isEmpty()) {
      overrides.setWherePossible("which", "listed");
      overrides.set(
          "--satellite",
          Optional.of(satellites.stream().map(text -> text.replace(':', ' ')).toList()),
          "longitudeDegAndExcessDb");
    }
    overrides.importTable(
        "--real-stations", stations, StudyPackage.Literals.GSO_ANALYSIS__REAL_STATIONS);
  }
}
