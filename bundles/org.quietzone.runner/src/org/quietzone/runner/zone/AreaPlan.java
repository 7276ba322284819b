package org.quietzone.runner.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.core.Position;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.SitePlane;
import org.quietzone.gis.Wkt;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Area;
import org.quietzone.model.study.AreaUse;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.ZoneAnalysis;

/**
 * Which reference model a study's areas put at a place. A no-deployment area always wins; among
 * deployment areas, the last listed does; with none of those, the analysis's model is everywhere.
 */
final class AreaPlan {
  private record Patch(
      Area area, Geometry outline, Predicate<Position> holds, ReferenceModel model) {}

  private final ZoneAnalysis analysis;
  private final List<Patch> barred = new ArrayList<>();
  private final List<Patch> lastFirst = new ArrayList<>();
  private final Set<Area> used = new HashSet<>();

  AreaPlan(ZoneAnalysis analysis) {
    this.analysis = analysis;
    for (Area area : Parts.studyOf(analysis).getAreas()) {
      Geometry outline = Wkt.read(area.getOutlineWkt());
      Patch patch =
          new Patch(
              area,
              outline,
              Shapes.containment(outline),
              Objects.requireNonNullElse(area.getReferenceModel(), analysis.getReferenceModel()));
      (area.getUse() == AreaUse.DEPLOYMENT ? lastFirst : barred).add(0, patch);
    }
  }

  /** The models that may stand somewhere, in the study's order. */
  List<ReferenceModel> models() {
    return lastFirst.isEmpty()
        ? List.of(analysis.getReferenceModel())
        : Parts.studyOf(analysis).getReferenceModels().stream()
            .filter(model -> lastFirst.stream().anyMatch(patch -> patch.model == model))
            .toList();
  }

  boolean deploys(ReferenceModel model, Position place) {
    if (barred.stream().anyMatch(patch -> patch.holds.test(place))) {
      return false;
    }
    for (Patch patch : lastFirst) {
      if (patch.holds.test(place)) {
        if (patch.model == model) {
          used.add(patch.area);
        }
        return patch.model == model;
      }
    }
    return lastFirst.isEmpty();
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
            names -> warnings.add("Part of " + names + " lies beyond D_max, and is not counted."));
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
    List<String> names =
        lastFirst.stream()
            .filter(test)
            .map(patch -> "\"" + patch.area.getName() + "\"")
            .sorted()
            .toList();
    String some =
        names.stream().limit(5).collect(Collectors.joining(", "))
            + (names.size() > 5 ? " and " + (names.size() - 5) + " more" : "");
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of((names.size() == 1 ? "the area " : "the areas ") + some);
  }
}
