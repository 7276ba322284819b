package org.quietzone.analysis.zone.deployment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.quietzone.analysis.zone.model.ModelChoice;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.Cell;
import org.quietzone.core.f1766.Placement;
import org.quietzone.model.Parts;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.Study;

/**
 * The model that stands where no area names one: the analysis's own, or that of the population
 * density's band (F.1766, Annex 2, §3.2). Density is judged on the lattice of the largest blocks,
 * so that models of different sizes leave no gaps.
 */
public final class DensityBands {
  private final boolean byDensity;
  private final List<ReferenceModel> densestFirst;
  private final Function<Cell, Optional<ReferenceModel>> choice;

  DensityBands(ZoneAnalysis analysis, People people, Placement placement, double radiusKm) {
    byDensity = analysis.getModelChoice() == ModelChoice.DENSITY;
    if (!byDensity) {
      densestFirst = List.of(analysis.getReferenceModel());
      choice = cell -> Optional.of(analysis.getReferenceModel());
    } else {
      densestFirst = banded(Parts.studyOf(analysis));
      ToDoubleFunction<Cell> density =
          people.density(
              placement.lattice(
                  densestFirst.stream()
                      .mapToDouble(ReferenceModel::getBlockSizeKm)
                      .max()
                      .orElseThrow()),
              radiusKm);
      choice =
          cell -> {
            double here = density.applyAsDouble(cell);
            return densestFirst.stream()
                .filter(model -> here >= model.getDensityFromPerKm2())
                .findFirst();
          };
    }
  }

  public static List<ReferenceModel> banded(Study study) {
    List<ReferenceModel> models =
        study.getReferenceModels().stream()
            .filter(model -> model.getDensityFromPerKm2() != null)
            .sorted(Comparator.comparing(ReferenceModel::getDensityFromPerKm2).reversed())
            .toList();
    if (models.isEmpty()
        || models.stream().map(ReferenceModel::getDensityFromPerKm2).distinct().count()
            < models.size()) {
      throw new InputException(
          "there are no bands, or two start at one density. Give each reference model that should stand its own \"Used from density\".");
    }
    return models;
  }

  List<ReferenceModel> models() {
    return densestFirst;
  }

  Optional<ReferenceModel> at(Cell cell) {
    return choice.apply(cell);
  }

  /** No model stands where fewer people live. */
  double leastPerKm2() {
    return byDensity ? densestFirst.get(densestFirst.size() - 1).getDensityFromPerKm2() : 0;
  }

  /** Where each model stands, as a sentence, if there are several. */
  Optional<String> rule() {
    return densestFirst.size() < 2
        ? Optional.empty()
        : Optional.of(
            densestFirst.stream()
                .map(
                    model ->
                        "\""
                            + model.getName()
                            + "\" from "
                            + Text.number(model.getDensityFromPerKm2()))
                .collect(
                    Collectors.joining(
                        ", ",
                        "Each network stands only from its own density of people per km² up: ",
                        ".")));
  }
}
