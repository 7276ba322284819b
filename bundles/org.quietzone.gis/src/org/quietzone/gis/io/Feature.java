package org.quietzone.gis.io;

import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/** Some polygons in WGS84 longitude and latitude, with their named values. */
public record Feature(Geometry geometry, Map<String, Object> properties) {
  /** The value of the first property that is called a name, such as NAME or ward_name. */
  public Optional<String> name() {
    return properties.entrySet().stream()
        .filter(entry -> entry.getKey().matches("(?i).*name|title|label|.*\\d\\dnm"))
        .map(entry -> entry.getValue().toString())
        .filter(name -> !name.isBlank())
        .findFirst();
  }
}
