package org.quietzone.runner.zone;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.Cell;
import org.quietzone.core.f1766.Lattice;
import org.quietzone.demography.Population;
import org.quietzone.gis.SitePlane;
import org.quietzone.model.study.ModelChoice;
import org.quietzone.model.study.ZoneAnalysis;
import org.quietzone.runner.Inputs;
import org.quietzone.runner.Runner;

/** The population of a zone analysis: who lives where, and where too few do for a network. */
public final class People {
  /** Pieces of this size or less are counted as inside a zone or not. */
  private static final double PIECE_KM = 0.25;

  private final ZoneAnalysis analysis;
  private final SitePlane plane;
  private final Supplier<Population> population;
  private final boolean rough;
  private int beyondData;

  People(ZoneAnalysis analysis, SitePlane plane, Runner runner) {
    this.analysis = analysis;
    this.plane = plane;
    Optional<Population> given = runner.population(analysis);
    rough = given.isEmpty();
    // The towns load while the run gets on with something else.
    population =
        given
                .map(CompletableFuture::completedFuture)
                .orElseGet(() -> CompletableFuture.supplyAsync(Population::towns))
            ::join;
    if (!rough) {
      requireNotSwapped(given.get());
    }
  }

  private void requireNotSwapped(Population given) {
    Position site = plane.site();
    if (given.complete()
        && abs(site.longitudeDeg()) <= 90
        && within(given, plane) == 0
        && within(given, new SitePlane(new Position(site.longitudeDeg(), site.latitudeDeg())))
            > 0) {
      throw new InputException(
          analysis.getPopulationFile()
              + " has nobody near the observatory, but would have with latitude and longitude swapped. Swap them in the file.");
    }
  }

  private double within(Population given, SitePlane round) {
    return given.count(round, analysis.getMaxDistanceKm(), 4, (east, north) -> true);
  }

  /** Whether the counts come from the bundled towns. */
  public boolean rough() {
    return rough;
  }

  /** The cells where enough people live. One that a raster does not reach is kept. */
  List<Cell> inhabited(Lattice lattice, List<Cell> cells) {
    if (!rough) {
      beyondData += (int) cells.stream().filter(this::beyond).count();
    }
    double least = Inputs.optional(analysis.getMinDensityPerKm2()).orElse(0);
    if (least == 0) {
      return cells;
    }
    ToDoubleFunction<Cell> density = density(lattice);
    return cells.stream().filter(cell -> density.applyAsDouble(cell) >= least).toList();
  }

  private boolean beyond(Cell cell) {
    return !population.get().reaches(plane.toPosition(cell.eastKm(), cell.northKm()));
  }

  /** People per km² in the lattice's square round a cell's centre; infinite where it is unknown. */
  ToDoubleFunction<Cell> density(Lattice lattice) {
    Population data = population.get();
    Map<Cell, Double> people =
        data.byCell(plane, analysis.getMaxDistanceKm() + lattice.sizeKm(), lattice);
    return cell ->
        !data.complete() && beyond(cell)
            ? Double.POSITIVE_INFINITY
            : people.getOrDefault(lattice.holding(cell.eastKm(), cell.northKm()), 0.0)
                / pow(lattice.sizeKm(), 2);
  }

  /** The people within a radius at the points that a test accepts, which is good to a pixel. */
  double count(double radiusKm, double pixelKm, BiPredicate<Double, Double> accepted) {
    return radiusKm == 0
        ? 0
        : population.get().count(plane, radiusKm, max(PIECE_KM, pixelKm), accepted);
  }

  /** Ask after placing the blocks. */
  List<String> warnings() {
    boolean filtered =
        Inputs.optional(analysis.getMinDensityPerKm2()).orElse(0) > 0
            || analysis.getModelChoice() == ModelChoice.DENSITY;
    List<String> warnings = new ArrayList<>(population.get().notices());
    if (rough && filtered) {
      warnings.add(
          "Density was judged from the bundled towns, which put each town in one block and leave out the countryside, so too few blocks may stand. Give census data with --population FILE.");
    }
    if (beyondData > 0) {
      warnings.add(
          Text.count(beyondData)
              + " block(s) lie beyond the extent of the population data, where nobody was counted."
              + (!filtered
                  ? ""
                  : population.get().complete()
                      ? " They were left out."
                      : " They were kept, as if densely settled."));
    }
    return warnings;
  }

  String assumption() {
    return "People are counted from "
        + population.get().description()
        + (rough ? ", which is rough." : ".")
        + (analysis.getMinDensityPerKm2() == null
            ? ""
            : " No block stands with fewer than "
                + Text.number(analysis.getMinDensityPerKm2())
                + " people per km².");
  }
}
