package org.quietzone.gis.map;

import java.util.List;
import org.quietzone.gis.Outline;

/** Lines or areas in one style. An empty label keeps them out of the legend. */
public record ShapeLayer(String label, List<Outline> outlines, Style style) implements Layer {
  @Override
  public void paint(Sheet sheet) {
    style.paint(sheet.graphics(), sheet.view().path(outlines));
  }

  @Override
  public List<Key> legend() {
    return label.isEmpty() || outlines.isEmpty() ? List.of() : List.of(Key.of(label, style));
  }
}
