package org.quietzone.gis.io;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.quietzone.core.InputException;
import org.quietzone.core.TextFiles;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.crs.Crs;

/** Reads the polygons of a GeoJSON file. A feature of another kind gets an empty geometry. */
final class GeoJsonReader {
  private final Path file;
  private final List<Feature> features = new ArrayList<>();

  private GeoJsonReader(Path file) {
    this.file = file;
  }

  static FeatureSet read(Path file) {
    GeoJsonReader reader = new GeoJsonReader(file);
    try {
      JsonNode root =
          new ObjectMapper()
              .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readTree(TextFiles.read(file));
      String crs = root.path("crs").path("properties").path("name").asText("CRS84");
      reader.object(root);
      return new FeatureSet(Crs.of(crs, file), reader.features);
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation();
      throw reader.fault(
          "its JSON is broken or cut short"
              + (where == null ? "" : " at line " + where.getLineNr()));
    }
  }

  private void object(JsonNode node) {
    switch (node.path("type").asText()) {
      case "FeatureCollection" -> node.path("features").forEach(this::object);
      case "Feature" -> add(node.path("geometry"), node.path("properties"));
      case "" -> throw fault("an object has no \"type\"");
      default -> add(node, MissingNode.getInstance());
    }
  }

  private void add(JsonNode geometry, JsonNode values) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : values.properties()) {
      JsonNode value = entry.getValue();
      if (value.isValueNode() && !value.isNull()) {
        properties.put(entry.getKey(), value.isNumber() ? value.numberValue() : value.asText());
      }
    }
    List<Polygon> polygons = new ArrayList<>();
    collect(geometry, polygons);
    features.add(new Feature(Shapes.collect(polygons), properties));
  }

  private void collect(JsonNode geometry, List<Polygon> polygons) {
    JsonNode coordinates = geometry.path("coordinates");
    switch (geometry.path("type").asText()) {
      case "Polygon" -> polygons.add(polygon(coordinates));
      case "MultiPolygon" -> coordinates.forEach(part -> polygons.add(polygon(part)));
      case "GeometryCollection" ->
          geometry.path("geometries").forEach(part -> collect(part, polygons));
      case "", "Point", "MultiPoint", "LineString", "MultiLineString" -> {}
      default -> throw fault("the geometry type " + geometry.path("type") + " is unknown");
    }
  }

  private Polygon polygon(JsonNode node) {
    List<LinearRing> rings = new ArrayList<>();
    for (JsonNode positions : node) {
      List<Coordinate> ring = new ArrayList<>();
      for (JsonNode position : positions) {
        if (!position.path(0).isNumber() || !position.path(1).isNumber()) {
          throw fault(
              "feature " + (features.size() + 1) + " has a position that is not a pair of numbers");
        }
        ring.add(new Coordinate(position.get(0).doubleValue(), position.get(1).doubleValue()));
      }
      rings.add(FeatureSet.ring(ring, file));
    }
    return rings.isEmpty()
        ? Shapes.FACTORY.createPolygon()
        : Shapes.FACTORY.createPolygon(rings.remove(0), rings.toArray(LinearRing[]::new));
  }

  private InputException fault(String cause) {
    return new InputException(
        file + " is not valid GeoJSON: " + cause + ". Export it again from your GIS.");
  }
}
