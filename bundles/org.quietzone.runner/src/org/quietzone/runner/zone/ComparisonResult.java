package org.quietzone.runner.zone;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.quietzone.core.Position;
import org.quietzone.core.Workers;
import org.quietzone.gis.Shapes;
import org.quietzone.model.study.Comparison;
import org.quietzone.model.study.ZoneAnalysis;
import org.quietzone.runner.Contour;
import org.quietzone.runner.Result;

/**
 * The zones of several cases, side by side.
 *
 * @param union the ground that any of them excludes, where that is a zone for them all
 */
public record ComparisonResult(
    ZoneAnalysis analysis, List<Case> cases, Optional<Extent> union, List<String> warnings)
    implements Result {
  /**
   * One of the zones.
   *
   * @param value of the swept input; NaN in other comparisons
   */
  public record Case(String label, double value, ZoneResult result) {}

  static ComparisonResult of(ZoneAnalysis analysis, List<Case> cases) {
    // Two criteria are alternatives, and two bands are two networks: neither pair has one zone.
    boolean joinable =
        analysis.getComparison() != Comparison.CRITERIA
            && analysis.getComparison() != Comparison.BANDS
            && cases.stream().noneMatch(one -> one.result.verdict() == Verdict.NONE_SUFFICES)
            && cases.stream().anyMatch(one -> one.result.verdict().hasLimit());
    return new ComparisonResult(
        analysis,
        cases,
        joinable ? Optional.of(union(cases)) : Optional.empty(),
        labelled(cases, ZoneResult::warnings));
  }

  private static Extent union(List<Case> cases) {
    Geometry all = Contour.NONE.polygons();
    double people = 0;
    double reachKm = 0;
    for (Case one : cases) {
      Extent zone = one.result.exclusion();
      Predicate<Position> counted = Shapes.containment(all);
      people +=
          all.isEmpty()
              ? zone.people()
              : one.result
                  .ground()
                  .peopleInside(one.result.exclusionLimit(), counted.negate(), Workers.allCores());
      all =
          Shapes.collect(
              Shapes.polygons(
                  OverlayNGRobust.overlay(
                      all, Shapes.withinWorld(zone.contour().polygons()), OverlayNG.UNION)));
      reachKm = max(reachKm, zone.contour().reachKm());
    }
    return new Extent(new Contour(all, Shapes.areaKm2(all), reachKm), people);
  }

  /** Each text once, with the cases that it concerns unless it concerns them all. */
  private static List<String> labelled(List<Case> cases, Function<ZoneResult, List<String>> texts) {
    Map<String, List<String>> owners = new LinkedHashMap<>();
    cases.forEach(
        one ->
            texts.apply(one.result).stream()
                .distinct()
                .forEach(
                    text -> owners.computeIfAbsent(text, key -> new ArrayList<>()).add(one.label)));
    List<String> lines = new ArrayList<>();
    owners.forEach(
        (text, labels) ->
            lines.add(
                labels.size() == cases.size() ? text : String.join("; ", labels) + ": " + text));
    return lines;
  }

  @Override
  public List<String> assumptions() {
    return labelled(cases, ZoneResult::assumptions);
  }

  @Override
  public List<String> credits() {
    return cases.get(0).result.credits();
  }
}
