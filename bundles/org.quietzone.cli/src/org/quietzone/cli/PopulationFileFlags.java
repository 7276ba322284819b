package org.quietzone.cli;

import java.util.Optional;
import org.quietzone.demography.Population;
import org.quietzone.model.study.PopulationValues;
import picocli.CommandLine.Option;

/** The flags that say how to read a file of population. */
final class PopulationFileFlags {
  @Option(
      names = "--population-values",
      paramLabel = "counts|density",
      description = "People in each cell or polygon (default), or per km².")
  Optional<PopulationValues> values = Optional.empty();

  @Option(
      names = "--population-field",
      paramLabel = "NAME",
      description = "The column or field of people, if it is not plain.")
  Optional<String> field = Optional.empty();

  @Option(
      names = {"--population-crs", "--crs"},
      paramLabel = "EPSG:N",
      description = "The coordinate system of points that are not in degrees.")
  Optional<String> crs = Optional.empty();

  Population.Reading reading() {
    return new Population.Reading(
        values.map(PopulationValues.DENSITY::equals), field.orElse(""), crs.orElse(""));
  }

  void apply(Overrides overrides) {
    overrides.set("--population-values", values, "populationValues");
    overrides.set("--population-field", field, "populationField");
    overrides.set("--population-crs", crs, "populationCrs");
  }
}
