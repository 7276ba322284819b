package org.quietzone.analysis.coordination.run;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.analysis.coordination.model.CoordinationAnalysis;
import org.quietzone.analysis.coordination.table.TransmitterTable;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.core.coordination.Protection;
import org.quietzone.core.coordination.SingleEntry;
import org.quietzone.core.coordination.Transmitter;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.site.SitePaths;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.SitePlane;
import org.quietzone.runner.input.Inputs;
import org.quietzone.runner.site.Site;
import org.quietzone.runner.site.SiteCache;
import org.quietzone.terrain.Coverage;

/** Judges each transmitter of a table on a direct path of its own. */
public final class TableRun {
  private static final int PATHS_PER_PIECE = 32;

  /**
   * A transmitter beyond this is more likely a slip in the table, which would pass for a safe
   * margin.
   */
  private static final double DOUBTFUL_KM = 1000;

  private TableRun() {}

  public static TableResult of(
      CoordinationAnalysis analysis, TransmitterTable table, SiteCache sites, Workers workers) {
    Site site = sites.site(analysis.getObservatory());
    Survey survey = Survey.of(analysis, table);
    List<Placed> studied = survey.studied();
    List<String> warnings = new ArrayList<>(table.notices());
    Protection protection = Criterion.of(analysis, warnings::add);
    Coverage coverage = coverage(site, studied);
    List<Assessed> assessed = assessAll(site, protection, studied, survey.transmitters(), workers);
    warnings.addAll(survey.warnings());
    warnings.addAll(placeWarnings(analysis, site, studied, survey.leftOut()));
    warnings.addAll(site.warnings(coverage));
    List<String> assumptions =
        new ArrayList<>(
            List.of(
                Criterion.spectrum(protection),
                "The aggregate is the sum of the powers, with every path at the same time percentage at once."));
    assumptions.addAll(survey.assumptions());
    assumptions.addAll(site.assumptions());
    return new TableResult(
        analysis,
        site,
        protection,
        table,
        assessed,
        survey.leftOut(),
        survey.filledIn(),
        survey.sitings(),
        warnings,
        assumptions);
  }

  private static Coverage coverage(Site site, List<Placed> studied) {
    try {
      return Coverage.ofPaths(site.ground(), studied.stream().map(Placed::bearing).toList());
    } catch (InputException uncovered) {
      Placed farthest =
          Collections.max(studied, Comparator.comparingDouble(one -> one.line().distanceKm()));
      throw new InputException(
          uncovered.getMessage()
              + " The farthest transmitter is "
              + farthest.row().label()
              + ", at "
              + Text.size(farthest.line().distanceKm())
              + " km; those beyond a distance can be left out (--max-distance).",
          uncovered);
    }
  }

  private static List<Assessed> assessAll(
      Site site,
      Protection protection,
      List<Placed> studied,
      List<Transmitter> transmitters,
      Workers workers) {
    // In order of azimuth, successive paths cross the same tiles.
    int[] order =
        IntStream.range(0, studied.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> studied.get(i).line().azimuthDeg()))
            .mapToInt(i -> i)
            .toArray();
    Assessed[] assessed = new Assessed[order.length];
    workers.forEachWithScratch(
        "Judging the transmitters",
        (order.length - 1) / PATHS_PER_PIECE + 1,
        () -> {
          Profile scratch = new Profile();
          return piece ->
              Arrays.stream(
                      order,
                      piece * PATHS_PER_PIECE,
                      min(order.length, (piece + 1) * PATHS_PER_PIECE))
                  .forEach(
                      i ->
                          assessed[i] =
                              assess(
                                  site, protection, studied.get(i), transmitters.get(i), scratch));
        });
    return List.of(assessed);
  }

  static Assessed assess(
      Site site, Protection protection, Placed placed, Transmitter transmitter, Profile scratch) {
    try {
      SingleEntry entry =
          new SingleEntry(site.paths(), protection, transmitter, placed.line(), scratch);
      return new Assessed(placed, transmitter, entry.budget(), entry.remedies());
    } catch (InputException e) {
      throw new InputException(placed.row().label() + ": " + e.getMessage(), e);
    }
  }

  private static List<String> placeWarnings(
      CoordinationAnalysis analysis, Site site, List<Placed> studied, List<Placed> leftOut) {
    return Stream.of(
            naming(
                leftOut.stream(),
                "Left out of all figures, as beyond "
                    + (leftOut.isEmpty() ? "" : Text.number(analysis.getMaxDistanceKm()))
                    + " km",
                ""),
            naming(
                studied.stream().filter(Placed::moved),
                "Moved in the study from where the table has them",
                ""),
            naming(
                studied.stream().filter(one -> one.line().distanceKm() > DOUBTFUL_KM),
                "More than " + Text.count(DOUBTFUL_KM) + " km away",
                " Check the telescope's place, and that latitude and longitude are not swapped."),
            naming(
                studied.stream().filter(one -> !site.ground().isLand(one.position())),
                "On water by the land mask",
                " Heights there count from its surface."),
            naming(
                studied.stream().filter(one -> one.line().distanceKm() < SitePaths.SHORTEST_KM),
                "Within 10 m of the telescope, and so given a path of that length",
                ""))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> naming(Stream<Placed> some, String what, String advice) {
    List<String> names = some.map(one -> one.row().label()).toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            what
                + ": "
                + Text.count(names.size())
                + (names.size() == 1 ? " transmitter, " : " transmitters, ")
                + Text.some(names)
                + "."
                + advice);
  }

  /** The ground that the paths cross, in longitude and latitude. */
  public static Geometry footprint(CoordinationAnalysis analysis, TransmitterTable table) {
    // Paths from the telescope are straight in its plane, so the hull there holds them all.
    Coordinate[] ends =
        Stream.concat(
                Stream.of(new Coordinate(0, 0)),
                Placed.all(analysis, table).stream()
                    .filter(one -> one.isStudiedBy(analysis))
                    .map(Placed::bearing)
                    .map(to -> new Coordinate(to.eastKm(), to.northKm())))
            .toArray(Coordinate[]::new);
    Geometry hull = new ConvexHull(ends, Shapes.FACTORY).getConvexHull().buffer(0.1, 2);
    return new SitePlane(Inputs.position(analysis.getObservatory()))
        .toGeographic(Densifier.densify(hull, 5));
  }
}
