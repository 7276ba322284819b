package org.quietzone.gis.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.quietzone.core.Archive;
import org.quietzone.core.DataFiles;
import org.quietzone.core.InputException;
import org.quietzone.core.TextFiles;
import org.quietzone.core.Xml;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.crs.Crs;

/** Reads the placemarks of KML or KMZ. Links to other documents are not followed. */
final class KmlReader {
  private final Path file;
  private final List<Feature> features = new ArrayList<>();
  private final Map<String, Object> properties = new LinkedHashMap<>();
  private final List<Polygon> polygons = new ArrayList<>();
  private final List<LinearRing> shells = new ArrayList<>();
  private final List<LinearRing> holes = new ArrayList<>();
  private String latest = "";

  private KmlReader(Path file) {
    this.file = file;
  }

  static FeatureSet read(Path file) {
    KmlReader reader = new KmlReader(file);
    if (DataFiles.has(file, "kmz")) {
      try (Archive archive = new Archive(file)) {
        for (String name : archive.names()) {
          if (name.matches("(?is).*\\.kml")) {
            Xml.read(archive.bytes(name), file, reader::take);
          }
        }
      } catch (IOException e) {
        throw InputException.reading(file, e);
      }
    } else {
      Xml.read(TextFiles.bytes(file), file, reader::take);
    }
    return new FeatureSet(Crs.WGS84, reader.features);
  }

  private void take(Xml.Element element) {
    switch (element.name()) {
      case "name" -> {
        if (element.within().equals("Placemark")) {
          properties.put("name", element.text());
        }
      }
      case "coordinates", "value" -> latest = element.text();
      case "Data" -> properties.putIfAbsent(element.attribute("name"), latest);
      case "SimpleData" -> properties.putIfAbsent(element.attribute("name"), element.text());
      case "LinearRing" -> {
        if (element.within().endsWith("BoundaryIs")) {
          (element.within().startsWith("outer") ? shells : holes).add(ring());
        }
      }
      case "Polygon" -> {
        shells.forEach(
            shell ->
                polygons.add(
                    Shapes.FACTORY.createPolygon(shell, holes.toArray(LinearRing[]::new))));
        shells.clear();
        holes.clear();
      }
      case "Placemark" -> {
        features.add(new Feature(Shapes.collect(polygons), new LinkedHashMap<>(properties)));
        polygons.clear();
        properties.clear();
      }
      default -> {}
    }
  }

  private LinearRing ring() {
    List<Coordinate> corners = new ArrayList<>();
    for (String corner : latest.replaceAll("\\s++", " ").replaceAll(" ?, ?", ",").split(" ")) {
      String[] numbers = corner.split(",");
      try {
        corners.add(new Coordinate(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1])));
      } catch (NumberFormatException | ArrayIndexOutOfBoundsException e) {
        throw cornerFault();
      }
      if (numbers.length > 3) {
        throw cornerFault();
      }
    }
    return FeatureSet.ring(corners, file);
  }

  private InputException cornerFault() {
    return new InputException(
        file
            + ": placemark "
            + (features.size() + 1)
            + " has a corner that is not longitude,latitude. Write each with decimal points, and a space between corners.");
  }
}
