package org.quietzone.analysis.zone.deployment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.quietzone.analysis.zone.model.ModelChoice;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.Claim;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.Cell;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.SitePlane;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Area;
import org.quietzone.model.study.AreaUse;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.runner.area.Areas;

/**
 * Which reference model stands at a place, in this order of precedence:
 *
 * <ol>
 *   <li>none in a no-deployment area;
 *   <li>in deployment areas, that of the last listed: its own, or else the usual one;
 *   <li>elsewhere none, if any area confines the deployment, and otherwise the usual one.
 * </ol>
 *
 * <p>The usual model comes from {@link DensityBands}. Every deployment area confines, except that
 * where models follow the population, one with its own model is only a local exception.
 */
final class AreaPlan {
  private record Patch(
      Area area, Geometry outline, Predicate<Position> holds, Optional<ReferenceModel> model) {}

  private final ZoneAnalysis analysis;
  private final List<Patch> barred = new ArrayList<>();
  private final List<Patch> lastFirst = new ArrayList<>();
  private final Set<Area> used = new HashSet<>();

  /** The numbers of the study's areas by their boxes, since a study may have thousands. */
  private final STRtree index = new STRtree();

  private final List<Patch> patches = new ArrayList<>();
  private final boolean confined;

  AreaPlan(ZoneAnalysis analysis) {
    this.analysis = analysis;
    for (Area area : Parts.studyOf(analysis).getAreas()) {
      Geometry outline = Areas.outline(area);
      Patch patch =
          new Patch(
              area,
              outline,
              Shapes.containment(outline),
              Optional.ofNullable(area.getReferenceModel()));
      (area.getUse() == AreaUse.DEPLOYMENT ? lastFirst : barred).add(0, patch);
      index.insert(outline.getEnvelopeInternal(), patches.size());
      patches.add(patch);
    }
    index.build();
    confined =
        lastFirst.stream()
            .anyMatch(
                patch ->
                    patch.model.isEmpty() || analysis.getModelChoice() == ModelChoice.ANALYSIS);
  }

  /** The models that may stand somewhere, in the study's order. */
  List<ReferenceModel> models(DensityBands usual) {
    return Parts.studyOf(analysis).getReferenceModels().stream()
        .filter(
            model ->
                usual.models().contains(model)
                    || lastFirst.stream().anyMatch(patch -> patch.model.equals(Optional.of(model))))
        .toList();
  }

  boolean deploys(ReferenceModel model, Cell cell, Position place, DensityBands usual) {
    List<Patch> holding = holding(place);
    if (holding.isEmpty()) {
      return !confined && usual.at(cell).equals(Optional.of(model));
    }
    Patch last = holding.get(holding.size() - 1);
    boolean stands =
        holding.stream().allMatch(patch -> patch.area.getUse() == AreaUse.DEPLOYMENT)
            && last.model.or(() -> usual.at(cell)).equals(Optional.of(model));
    if (stands) {
      used.add(last.area);
    }
    return stands;
  }

  /** The areas that hold a place, in the study's order. */
  private List<Patch> holding(Position place) {
    Set<Integer> near = new TreeSet<>();
    for (int shift = -360; shift <= 360; shift += 360) {
      Coordinate point = new Coordinate(place.longitudeDeg() + shift, place.latitudeDeg());
      index.query(new Envelope(point), number -> near.add((Integer) number));
    }
    return near.stream().map(patches::get).filter(patch -> patch.holds.test(place)).toList();
  }

  /** How far from the site a block can stand; infinite unless areas confine the deployment. */
  double reachKm(SitePlane plane) {
    return !confined
        ? Double.POSITIVE_INFINITY
        : lastFirst.stream()
            .flatMap(
                patch ->
                    Arrays.stream(
                        Densifier.densify(patch.outline.convexHull(), 1).getCoordinates()))
            .mapToDouble(corner -> plane.bearingTo(new Position(corner.y, corner.x)).distanceKm())
            .max()
            .orElse(0);
  }

  /** Where the network stands, if drawn areas have a say in that. */
  Optional<Claim.Condition> condition() {
    List<String> rules = new ArrayList<>();
    names(lastFirst.stream())
        .ifPresent(
            names ->
                rules.add(
                    confined
                        ? "Transmitters stand only in " + names + "."
                        : "The network is as the study has it in " + names + "."));
    names(barred.stream()).ifPresent(names -> rules.add("No transmitter stands in " + names + "."));
    return rules.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Claim.Condition(
                Siting.AREAS,
                "drawn areas",
                String.join(" ", rules) + " The answer does not hold for transmitters elsewhere."));
  }

  /** Tells of deployment that was asked for and not counted. Ask after placing the blocks. */
  List<String> warnings(SitePlane plane) {
    List<String> warnings = new ArrayList<>();
    Stream.concat(lastFirst.stream(), barred.stream())
        .filter(patch -> swapped(patch.outline, plane))
        .findFirst()
        .ifPresent(
            patch ->
                warnings.add(
                    "The area \""
                        + patch.area.getName()
                        + "\" is far from the observatory, but would be near it with latitude and longitude swapped. Give longitude first."));
    names(patch -> !used.contains(patch.area))
        .ifPresent(
            names ->
                warnings.add(
                    "No block stands in "
                        + names
                        + ". A block needs its centre on land, within D_max, and in no overriding area; a small area may need smaller blocks."));
    names(
            patch ->
                used.contains(patch.area)
                    && Arrays.stream(patch.outline.convexHull().getCoordinates())
                        .anyMatch(
                            corner ->
                                plane.bearingTo(new Position(corner.y, corner.x)).distanceKm()
                                    > analysis.getMaxDistanceKm()))
        .ifPresent(
            names ->
                warnings.add(
                    "Part of "
                        + names
                        + " lies beyond D_max. The zone cannot reach there, and that part is only estimated."));
    return warnings;
  }

  private boolean swapped(Geometry outline, SitePlane plane) {
    Envelope box = outline.getEnvelopeInternal();
    Envelope near = plane.box(analysis.getMaxDistanceKm());
    return !near.intersects(box)
        && near.intersects(
            new Envelope(box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX()));
  }

  private Optional<String> names(Predicate<Patch> test) {
    return names(lastFirst.stream().filter(test));
  }

  private static Optional<String> names(Stream<Patch> some) {
    List<String> names = some.map(patch -> "\"" + patch.area.getName() + "\"").sorted().toList();

    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (names.size() == 1 ? "the area " : "the " + Text.count(names.size()) + " areas ")
                + Text.some(names));
  }
}
