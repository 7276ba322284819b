package org.quietzone.report;

import static java.lang.Math.cos;
import static java.lang.Math.toRadians;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.Block;
import org.quietzone.gis.Outline;
import org.quietzone.gis.map.ShapeLayer;
import org.quietzone.gis.map.Style;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.runner.Contour;
import org.quietzone.runner.zone.ZoneResult;

/** The map layers of a zone analysis, for its own limit or any other. */
public final class ZoneLayers {
  private static final int[] MODEL_COLOURS = {0x1f6fb2, 0x2e7d4f, 0x7b52ab, 0x0e8f96, 0x9a6b00};

  /** Half the side of a block's symbol, in blocks. Small, so that the ground shows between. */
  private static final double HALF_SIDE = 0.14;

  private final ZoneResult result;
  private final Geometry rim;
  private final Map<Block, Outline> squares = new IdentityHashMap<>();

  public ZoneLayers(ZoneResult result) {
    this.result = result;
    rim = result.site().plane().circle(result.analysis().getMaxDistanceKm(), 360);
    for (Block block : result.deployment().blocks()) {
      Position centre =
          result.site().plane().toPosition(block.cell().eastKm(), block.cell().northKm());
      double dy = HALF_SIDE * block.cell().sizeKm() / 111.2;
      double dx = dy / cos(toRadians(centre.latitudeDeg()));
      double x = centre.longitudeDeg();
      double y = centre.latitudeDeg();
      squares.put(
          block,
          Outline.of(
              x - dx, y - dy, x + dx, y - dy, x + dx, y + dy, x - dx, y + dy, x - dx, y - dy));
    }
  }

  Envelope bounds() {
    return rim.getEnvelopeInternal();
  }

  /** Replaces a map's blocks, zone and D_max with those of a limit. */
  public void draw(MapContent map, double limit, Contour zone) {
    Stream.of(Theme.BLOCKS, Theme.ZONE, Theme.MAX_DISTANCE).forEach(map::clear);
    int index = 0;
    for (Map.Entry<ReferenceModel, List<Block>> model : result.deployment().byModel().entrySet()) {
      int colour = MODEL_COLOURS[index++ % MODEL_COLOURS.length];
      map.add(
          Theme.BLOCKS,
          new ShapeLayer(
              "Active block: " + model.getKey().getName(),
              squares(model.getValue(), block -> block.activeAt(limit)),
              Style.area(0x88000000 | colour, 0, 0)));
    }
    map.add(
        Theme.BLOCKS,
        new ShapeLayer(
            "Excluded block",
            squares(result.deployment().blocks(), block -> !block.activeAt(limit)),
            Style.area(0xff6e140b, 0, 0)));
    map.addZone(
        (result.byLoss() ? "Zone: L452(10 %) < " : "Zone: within ")
            + Text.number(limit)
            + " "
            + result.unit(),
        zone);
    map.add(
        Theme.MAX_DISTANCE,
        new ShapeLayer(
            "D_max, " + Text.number(result.analysis().getMaxDistanceKm()) + " km",
            Outline.rings(rim),
            Style.line(0xff44525e, 1.2).withDashes()));
  }

  private List<Outline> squares(List<Block> blocks, Predicate<Block> wanted) {
    return blocks.stream().filter(wanted).map(squares::get).toList();
  }
}
