package org.quietzone.analysis.zone.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.Claim;
import org.quietzone.core.Position;
import org.quietzone.gis.OuterHull;
import org.quietzone.gis.Shapes;

/**
 * What a licence needs of a zone whose protection is shown.
 *
 * @param restriction covers the restricted zone, with the exclusion zone inside it
 */
public record Licence(Hulls exclusion, Hulls restriction, Claim claim) {
  /**
   * Polygons of few vertices and no holes that cover an outline: one, unless it serves
   * observatories that are far apart. None if there is no ground to cover.
   */
  public record Hulls(List<Polygon> polygons) {
    static Hulls covering(List<? extends Geometry> groups, int vertices) {
      return new Hulls(
          groups.stream()
              .filter(ground -> !ground.isEmpty())
              .map(ground -> OuterHull.of(ground, vertices))
              .toList());
    }

    public boolean isEmpty() {
      return polygons.isEmpty();
    }

    public Geometry geometry() {
      return Shapes.collect(polygons);
    }

    public double areaKm2() {
      return Shapes.areaKm2(geometry());
    }

    public int vertices() {
      return polygons.stream().mapToInt(polygon -> polygon.getNumPoints() - 1).sum();
    }

    /** Each polygon's vertices, clockwise from its northernmost. */
    public List<List<Position>> rings() {
      return polygons.stream().map(Licence::clockwise).toList();
    }
  }

  /** That of some ground, if the analysis asks for one, the claim is shown, and there is ground. */
  public static Optional<Licence> covering(
      List<? extends Geometry> excluded,
      List<? extends Geometry> restricted,
      Claim claim,
      ZoneAnalysis analysis) {
    Integer vertices = analysis.getLicenceVertices();
    return vertices == null || !claim.shown()
        ? Optional.empty()
        : Optional.of(
                new Licence(
                    Hulls.covering(excluded, vertices),
                    Hulls.covering(restricted, vertices),
                    claim))
            .filter(licence -> !licence.exclusion.isEmpty() || !licence.restriction.isEmpty());
  }

  private static List<Position> clockwise(Polygon polygon) {
    List<Position> ring =
        Arrays.stream(Shapes.orientedRings(polygon).get(0))
            .skip(1)
            .map(point -> new Position(point.y, point.x))
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.reverse(ring);
    Collections.rotate(
        ring,
        -ring.indexOf(Collections.max(ring, Comparator.comparingDouble(Position::latitudeDeg))));
    return ring;
  }
}
