package org.quietzone.analysis.zone.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.quietzone.analysis.zone.deployment.People;
import org.quietzone.analysis.zone.model.Comparison;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.run.Extent;
import org.quietzone.analysis.zone.run.Licence;
import org.quietzone.analysis.zone.run.Verdict;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.core.Claim;
import org.quietzone.core.Position;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.SitePlane;
import org.quietzone.runner.site.Contour;
import org.quietzone.runner.spi.Result;

/**
 * The zones of several cases, side by side.
 *
 * @param union the ground that any of them excludes, where that is a zone for them all
 * @param claim that of the cases together
 * @param licence covers that union, if one was asked for and the claim is shown
 */
public record ComparisonResult(
    ZoneAnalysis analysis,
    List<Case> cases,
    Optional<Extent> union,
    Claim claim,
    Optional<Licence> licence,
    List<String> warnings)
    implements Result {
  /**
   * One of the zones.
   *
   * @param value of the swept input; NaN in other comparisons
   */
  public record Case(String label, double value, ZoneResult result) {}

  public Comparison kind() {
    return analysis.getComparison();
  }

  public ZoneResult first() {
    return cases.get(0).result();
  }

  public Stream<ZoneResult> zones() {
    return cases.stream().map(Case::result);
  }

  static ComparisonResult of(ZoneAnalysis analysis, List<Case> cases) {
    // Two criteria are alternatives, and two bands are two networks: neither pair has one zone.
    boolean joinable =
        analysis.getComparison() != Comparison.CRITERIA
            && analysis.getComparison() != Comparison.BANDS
            && cases.stream().noneMatch(one -> one.result.verdict() == Verdict.NONE_SUFFICES)
            && cases.stream().anyMatch(one -> one.result.verdict().hasLimit());
    Optional<Extent> union = joinable ? Optional.of(union(cases)) : Optional.empty();
    Claim claim = claim(analysis.getComparison(), cases);
    return new ComparisonResult(
        analysis,
        cases,
        union,
        claim,
        union.flatMap(
            all ->
                Licence.covering(
                    groups(cases, all.contour().polygons(), Licence::exclusion),
                    groups(cases, restricted(cases), Licence::restriction),
                    claim,
                    analysis)),
        labelled(cases, ZoneResult::warnings, (labels, text) -> labels + text));
  }

  /** It is shown only if every case is. */
  private static Claim claim(Comparison kind, List<Case> cases) {
    List<Claim.Condition> conditions =
        new ArrayList<>(
            labelled(
                cases,
                zone -> zone.claim().conditions(),
                (labels, one) ->
                    new Claim.Condition(one.code(), one.subject(), labels + one.text())));
    if (kind == Comparison.MODELS) {
      conditions.add(
          new Claim.Condition(
              "one-network",
              "networks",
              "Only one of these networks is built. Their sum was not studied."));
    }
    return new Claim(
        labelled(
            cases,
            zone -> zone.claim().reasons(),
            (labels, one) -> new Claim.Reason(one.code(), labels + one.text())),
        conditions);
  }

  /** The ground that any case restricts, with its exclusion zone. */
  private static Geometry restricted(List<Case> cases) {
    return joined(
        cases.stream().map(one -> one.result.outline().restriction().contour().polygons()).toList(),
        firstSite(cases));
  }

  /** Polygons in one piece each, in the copy of the world that is nearest to the first case. */
  private static Geometry joined(List<Geometry> parts, Position near) {
    List<Geometry> moved =
        parts.stream()
            .filter(part -> !part.isEmpty())
            .map(
                part -> {
                  double longitude = part.getEnvelopeInternal().centre().x;
                  return AffineTransformation.translationInstance(
                          Position.longitudeNear(longitude, near.longitudeDeg()) - longitude, 0)
                      .transform(part);
                })
            .toList();
    return Shapes.collect(Shapes.polygons(OverlayNGRobust.union(moved, Shapes.FACTORY)));
  }

  private static Position firstSite(List<Case> cases) {
    return cases.get(0).result.site().plane().site();
  }

  private static Extent union(List<Case> cases) {
    Geometry all =
        joined(cases.stream().map(one -> one.result.zone().polygons()).toList(), firstSite(cases));
    Map<SitePlane, Double> reachKm = new LinkedHashMap<>();
    Map<SitePlane, People> people = new HashMap<>();
    for (Case one : cases) {
      reachKm.merge(one.result.site().plane(), one.result.zone().reachKm(), Math::max);
      people.putIfAbsent(one.result.site().plane(), one.result.ground().people());
    }
    // Each site counts the people of the union within its reach that no earlier site has counted.
    Predicate<Position> uncounted = Shapes.containment(all);
    double count = 0;
    for (Map.Entry<SitePlane, Double> site : reachKm.entrySet()) {
      count +=
          site.getValue() == 0 ? 0 : people.get(site.getKey()).count(site.getValue(), uncounted);
      uncounted =
          uncounted.and(place -> site.getKey().bearingTo(place).distanceKm() > site.getValue());
    }
    return new Extent(
        new Contour(all, Shapes.areaKm2(all), Collections.max(reachKm.values())), count);
  }

  /** The parts of a union, in a group for each set of cases whose own licences overlap. */
  private static List<? extends Geometry> groups(
      List<Case> cases, Geometry union, Function<Licence, Licence.Hulls> zone) {
    List<Geometry> own =
        cases.stream()
            .flatMap(one -> one.result.licence().stream())
            .map(zone)
            .map(Licence.Hulls::geometry)
            .toList();
    List<Polygon> parts = Shapes.polygons(union);
    return Shapes.polygons(joined(own, firstSite(cases))).stream()
        .map(Shapes::containment)
        .map(
            group ->
                Shapes.collect(
                    parts.stream()
                        .filter(
                            part ->
                                group.test(
                                    new Position(part.getCoordinate().y, part.getCoordinate().x)))
                        .toList()))
        .toList();
  }

  @Override
  public boolean provisional() {
    return cases.stream().anyMatch(one -> one.result.provisional());
  }

  /** Each statement once, after the cases that it concerns unless it concerns them all. */
  private static <T> List<T> labelled(
      List<Case> cases,
      Function<ZoneResult, List<T>> statements,
      BiFunction<String, T, T> prefixed) {
    Map<T, List<String>> owners = new LinkedHashMap<>();
    cases.forEach(
        one ->
            statements.apply(one.result).stream()
                .distinct()
                .forEach(
                    said -> owners.computeIfAbsent(said, key -> new ArrayList<>()).add(one.label)));
    List<T> all = new ArrayList<>();
    owners.forEach(
        (said, labels) ->
            all.add(
                prefixed.apply(
                    labels.size() == cases.size() ? "" : String.join("; ", labels) + ": ", said)));
    return all;
  }

  @Override
  public List<String> assumptions() {
    return labelled(cases, ZoneResult::assumptions, (labels, text) -> labels + text);
  }

  @Override
  public List<String> credits() {
    return cases.get(0).result.credits();
  }
}
