package org.quietzone.analysis.zone.exhibits;

import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.quietzone.analysis.zone.deployment.Deployment;
import org.quietzone.analysis.zone.model.ModelChoice;
import org.quietzone.analysis.zone.run.SiteCheck;
import org.quietzone.analysis.zone.run.ZoneLimits;
import org.quietzone.analysis.zone.run.ZoneOutline;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.Block;
import org.quietzone.core.f1766.Cell;
import org.quietzone.core.f1766.MonteCarlo;
import org.quietzone.core.f1766.ZoneLayout;
import org.quietzone.gis.Outline;
import org.quietzone.map.Layer;
import org.quietzone.map.Style;
import org.quietzone.map.layer.BubbleLayer;
import org.quietzone.map.layer.MarkerLayer;
import org.quietzone.map.layer.ShapeLayer;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Area;
import org.quietzone.model.study.AreaUse;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.report.map.MapContent;
import org.quietzone.report.map.Theme;
import org.quietzone.runner.area.Areas;
import org.quietzone.runner.site.Contour;

/** The map layers of a zone analysis, for its own limit or any other. */
public final class ZoneLayers {
  static final int[] COLOURS = {0x1f6fb2, 0x2e7d4f, 0x7b52ab, 0x0e8f96, 0x9a6b00, 0xb0307a};

  /** Causes are numbered on the map, and listed, down to this place. */
  static final int CAUSES_SHOWN = 10;

  /** Half the side of a block's symbol, in blocks. Small, so that the ground shows between. */
  private static final double HALF_SIDE = 0.14;

  private final ZoneResult result;
  private final Geometry rim;
  private final Map<Cell, Outline> squares = new HashMap<>();

  public ZoneLayers(ZoneResult result) {
    this.result = result;
    rim = result.site().plane().circle(result.analysis().getMaxDistanceKm(), 360);
    // A thin deployment would vanish among the small symbols that suit a full one.
    double half = HALF_SIDE * (result.analysis().getModelChoice() == ModelChoice.DENSITY ? 2 : 1);
    for (Block block : result.lattice().deployment().blocks()) {
      Position centre = new ZoneData(result).centre(block);
      double dy = half * block.cell().sizeKm() / 111.2;
      double dx = dy / cos(toRadians(centre.latitudeDeg()));
      double x = centre.longitudeDeg();
      double y = centre.latitudeDeg();
      squares.put(
          block.cell(),
          Outline.of(
              x - dx, y - dy, x + dx, y - dy, x + dx, y + dy, x - dx, y + dy, x - dx, y - dy));
    }
  }

  Envelope bounds() {
    Envelope whole = rim.getEnvelopeInternal();
    List<Area> deployed =
        Parts.studyOf(result.analysis()).getAreas().stream()
            .filter(area -> area.getUse() == AreaUse.DEPLOYMENT)
            .toList();
    if (deployed.isEmpty() || whole.getMinX() < -180 || whole.getMaxX() > 180) {
      return whole;
    }
    // Where the network stands in areas, the rest of the circle holds nothing to see.
    Envelope used = result.site().plane().box(max(5, result.outline().reachKm()));
    deployed.forEach(area -> used.expandToInclude(Areas.outline(area).getEnvelopeInternal()));
    return whole.intersection(used);
  }

  /** The ground of the outer zone that is not in the inner. */
  static Geometry ring(Contour outer, Contour inner) {
    return OverlayNGRobust.overlay(outer.polygons(), inner.polygons(), OverlayNG.DIFFERENCE);
  }

  /** Draws the result itself. */
  void draw(MapContent map) {
    ZoneOutline outline = result.outline();
    draw(
        map,
        outline.blocks(),
        outline.limits(),
        result.zone(),
        outline.restriction().contour(),
        result.provisional());
    result.licence().ifPresent(licence -> LicenceFiles.draw(licence, map));
    List<BubbleLayer.Bubble> bubbles = new ArrayList<>();
    for (MonteCarlo.Cause cause : result.consequences().interference().causes()) {
      if (cause.share() >= 0.002) {
        bubbles.add(
            new BubbleLayer.Bubble(
                new ZoneData(result).centre(cause.block()),
                26 * sqrt(cause.share()) + 1,
                bubbles.size() < CAUSES_SHOWN ? String.valueOf(bubbles.size() + 1) : ""));
      }
    }
    map.add(
        Theme.CAUSES,
        new BubbleLayer(
            "Share in the worst observations, by rank",
            bubbles,
            Style.area(0xc0ffd23f, 0xff6b5200, 1)));
    for (SiteCheck check : result.consequences().checks()) {
      boolean clear = check.status() == SiteCheck.Status.OUTSIDE;
      map.add(
          Theme.PLACES,
          new MarkerLayer(
              clear ? "Proposed site, outside" : "Proposed site, not clear",
              result.consequences().checks().size() > 20 ? "" : check.site().name(),
              check.site().position(),
              clear ? 0xff2e7d4f : 0xffb0307a));
    }
  }

  /** Replaces a map's zones and blocks with those of another value of the sought limit. */
  public void drawTrial(MapContent map, double limit, Contour contour) {
    Stream.of(Theme.BLOCKS, Theme.ZONE, Theme.MAX_DISTANCE, Theme.CAUSES, Theme.PLACES)
        .forEach(map::clear);
    ZoneLayout layout = result.lattice().layout();
    boolean outer = layout.seeksRestriction();
    draw(
        map,
        result.lattice().deployment(),
        new ZoneLimits(layout.exclusion(limit), layout.restriction(limit)),
        outer ? result.zone() : contour,
        outer ? contour : result.outline().restriction().contour(),
        true);
  }

  private void draw(
      MapContent map,
      Deployment blocks,
      ZoneLimits limits,
      Contour inner,
      Contour outer,
      boolean provisional) {
    double exclusion = limits.exclusion();
    int index = 0;
    for (Map.Entry<ReferenceModel, List<Block>> model : blocks.byModel().entrySet()) {
      int colour = COLOURS[index++ % COLOURS.length];
      map.add(
          Theme.BLOCKS,
          new ShapeLayer(
              "Active block: " + model.getKey().getName(),
              squares(model.getValue(), block -> block.activeAt(exclusion)),
              Style.area(0x98000000 | colour, 0, 0)));
    }
    map.add(
        Theme.BLOCKS,
        new ShapeLayer(
            "Excluded block",
            squares(blocks.blocks(), block -> !block.activeAt(exclusion)),
            Style.area(0xff6e140b, 0, 0)));
    if (limits.restricts()) {
      map.add(
          Theme.ZONE,
          new ShapeLayer(
              "Restricted: " + condition(limits.restriction()),
              Outline.rings(outer.polygons()),
              Style.area(0x44f0a020, 0xffb97d00, 0.9)));
    }
    map.addZone(
        (provisional || result.claim().shown() ? "Outline: " : "Outline, not shown to protect: ")
            + condition(exclusion),
        inner,
        provisional);
    map.add(
        Theme.MAX_DISTANCE,
        maxDistance(
            result,
            "Radius of the study, " + Text.number(result.analysis().getMaxDistanceKm()) + " km"));
  }

  static Layer maxDistance(ZoneResult result, String label) {
    return new ShapeLayer(
        label,
        Outline.rings(result.site().plane().circle(result.analysis().getMaxDistanceKm(), 360)),
        Style.line(0xff44525e, 1.2).withDashes());
  }

  private String condition(double limit) {
    return (result.byLoss() ? "path loss below " : "within ") + new ZoneWords(result).limit(limit);
  }

  private List<Outline> squares(List<Block> blocks, Predicate<Block> wanted) {
    return blocks.stream().filter(wanted).map(block -> squares.get(block.cell())).toList();
  }
}
