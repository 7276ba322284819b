package org.quietzone.ui.map;

import java.util.Map;
import org.quietzone.report.MapContent;
import org.quietzone.report.Theme;

/** The layers of the map at one moment, and the opacity of each theme. */
record Scene(MapContent content, Map<Theme, Double> opacities) {
  double opacity(Theme theme) {
    return opacities.get(theme);
  }
}
