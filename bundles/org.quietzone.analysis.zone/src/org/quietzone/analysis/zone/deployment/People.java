package org.quietzone.analysis.zone.deployment;

import static java.lang.Math.abs;
import static java.lang.Math.floor;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.round;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.quietzone.analysis.zone.model.ModelChoice;
import org.quietzone.analysis.zone.model.PopulationValues;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.Claim;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.Cell;
import org.quietzone.core.f1766.Lattice;
import org.quietzone.demography.Population;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.SitePlane;
import org.quietzone.runner.input.Inputs;
import org.quietzone.runner.site.Contour;
import org.quietzone.runner.site.SiteCache;

/** The population of a zone analysis: who lives where, and where too few do for a network. */
public final class People {
  /** Pieces of this size or less are counted as inside a zone or not. */
  private static final double PIECE_KM = 0.25;

  /** The towns load once, while the first run gets on with something else. */
  private interface Towns {
    CompletableFuture<Population> LOADING = CompletableFuture.supplyAsync(Population::towns);
  }

  private final ZoneAnalysis analysis;
  private final SitePlane plane;
  private final Supplier<Population> population;
  private final boolean rough;

  public People(ZoneAnalysis analysis, SitePlane plane, SiteCache sites) {
    this.analysis = analysis;
    this.plane = plane;
    Optional<Population> given = given(analysis, sites);
    rough = given.isEmpty();
    population = given.map(CompletableFuture::completedFuture).orElseGet(() -> Towns.LOADING)::join;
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

  /** Tells the cells where enough people live. One that a raster does not reach is kept. */
  Predicate<Cell> inhabited(Lattice lattice, double radiusKm) {
    double least = Inputs.optional(analysis.getMinDensityPerKm2()).orElse(0);
    if (least == 0) {
      return cell -> true;
    }
    ToDoubleFunction<Cell> density = density(lattice, radiusKm);
    return cell -> density.applyAsDouble(cell) >= least;
  }

  private boolean beyond(Cell cell) {
    return !population.get().reaches(plane.toPosition(cell.eastKm(), cell.northKm()));
  }

  /** People per km² in the lattice's square round a cell's centre; infinite where it is unknown. */
  ToDoubleFunction<Cell> density(Lattice lattice, double radiusKm) {
    Population data = population.get();
    Map<Cell, Double> people = data.byCell(plane, radiusKm + lattice.sizeKm(), lattice);
    return cell ->
        !data.complete() && beyond(cell)
            ? Double.POSITIVE_INFINITY
            : people.getOrDefault(lattice.holding(cell.eastKm(), cell.northKm()), 0.0)
                / pow(lattice.sizeKm(), 2);
  }

  /** The people inside an outline. */
  public double inside(Contour outline) {
    return outline.isEmpty() ? 0 : count(outline.reachKm(), Shapes.containment(outline.polygons()));
  }

  /** The people within a radius of the site, at the places that a test accepts. */
  public double count(double radiusKm, Predicate<Position> accepted) {
    return population
        .get()
        .count(
            plane,
            radiusKm,
            PIECE_KM,
            (east, north) -> accepted.test(plane.toPosition(east, north)));
  }

  /**
   * A head count with no more digits than its source deserves: from towns, two, and whole hundreds.
   */
  public long rounded(double people) {
    double unit = rough ? max(100, pow(10, floor(log10(people)) - 1)) : 1;
    return round(round(people / unit) * unit);
  }

  /** What is to be said of the data, given the cells where blocks might stand. */
  List<String> warnings(Stream<Cell> cells) {
    long beyondData = rough ? 0 : cells.filter(this::beyond).count();
    boolean filtered =
        Inputs.optional(analysis.getMinDensityPerKm2()).orElse(0) > 0
            || analysis.getModelChoice() == ModelChoice.DENSITY;
    List<String> warnings = new ArrayList<>(population.get().notices());
    if (!rough) {
      Population given = population.get();
      given
          .doubt(
              within(given, plane),
              Towns.LOADING
                  .join()
                  .count(
                      plane,
                      analysis.getMaxDistanceKm(),
                      4,
                      (east, north) -> given.reaches(plane.toPosition(east, north))))
          .ifPresent(warnings::add);
    }
    if (rough && filtered) {
      warnings.add(
          "Density was judged from the bundled towns, which put each town in one block and leave out the countryside, so too few blocks may stand. Give census data (--population FILE).");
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

  /** Where the network stands, if the density of people has a say in that. */
  Optional<Claim.Condition> condition(DensityBands bands) {
    double least =
        max(Inputs.optional(analysis.getMinDensityPerKm2()).orElse(0), bands.leastPerKm2());
    List<String> rules = new ArrayList<>();
    if (least > 0) {
      rules.add(
          "No transmitter stands where fewer than "
              + Text.number(least)
              + " people live per km², by "
              + population.get().description()
              + ".");
    }
    bands.rule().ifPresent(rules::add);
    return rules.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Claim.Condition(Siting.POPULATION, "population", String.join(" ", rules)));
  }

  public String assumption() {
    return "People are counted from "
        + population.get().description()
        + (rough ? ", each spread over a disc of its likely size, which is rough." : ".")
        + (analysis.getMinDensityPerKm2() == null
            ? ""
            : " No block stands with fewer than "
                + Text.number(analysis.getMinDensityPerKm2())
                + " people per km².");
  }

  /** The population that an analysis names, if any. */
  public static Optional<Population> given(ZoneAnalysis zone, SiteCache sites) {
    return sites.population(zone.getPopulationFile(), populationReading(zone));
  }

  private static Population.Reading populationReading(ZoneAnalysis zone) {
    return new Population.Reading(
        zone.isSetPopulationValues()
            ? Optional.of(zone.getPopulationValues() == PopulationValues.DENSITY)
            : Optional.empty(),
        Objects.toString(zone.getPopulationField(), "").strip(),
        Objects.toString(zone.getPopulationCrs(), "").strip());
  }
}
