package org.quietzone.demography;

import static java.lang.Math.abs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.quietzone.core.DataFiles;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.gis.crs.Crs;
import org.quietzone.tables.Row;
import org.quietzone.tables.Table;

/** Reads a table of places and their people. */
final class PointTable {
  /** A heading or field that names a count of people. */
  static final String PEOPLE =
      "\\b(tot(al)?)?pop|people|persons|inhabitants|residents|einwohner|habitant";

  private PointTable() {}

  static Population read(Path file, Population.Reading reading) {
    Table table = Table.read(file);
    String field =
        reading.field().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}%/]+", " ").strip();
    int count =
        field.isEmpty()
            ? table.require(PEOPLE + "|^count$", "population")
            : table.require("^" + field + "$", reading.field());
    if (reading.isDensity(file, table.headings().get(count))) {
      throw table.fault("a point has no area, so it cannot have a density. Give counts of people.");
    }
    boolean named = !reading.crs().isEmpty();
    OptionalInt latitude = table.find("\\blat(itude)?\\b");
    OptionalInt easting = table.find("^x\\b|\\beast(ing)?s?\\b");
    boolean degrees = latitude.isPresent() && !(named && easting.isPresent());
    int x =
        degrees
            ? table.require("\\b(lon|long|lng|longitude)\\b", "longitude")
            : easting.orElseGet(() -> table.require("\\blat\\b", "latitude"));
    int y = degrees ? latitude.getAsInt() : table.require("^y\\b|\\bnorth(ing)?s?\\b", "northing");
    if (!degrees && !named && DataFiles.beside(file, "prj").isEmpty()) {
      throw table.fault(
          "its coordinate system is not given. Name it (--population-crs EPSG:27700, say), or head the columns latitude and longitude.");
    }
    Crs crs = named ? Crs.of(reading.crs(), file) : degrees ? Crs.WGS84 : Crs.beside(file);
    List<PointPopulation.Place> places = new ArrayList<>();
    for (Row row : table.rows()) {
      double east = table.number(row, x);
      double north = table.number(row, y);
      Position place = crs.toPosition(east, north);
      double people = table.number(row, count);
      if (!(abs(place.longitudeDeg()) <= 360)) {
        throw table.fault(
            row,
            "the point is not on the Earth in "
                + crs.name()
                + ". Check the coordinate system, and that "
                + (degrees ? "latitude and longitude" : "the axes")
                + " are not swapped.");
      }
      if (degrees && abs(place.latitudeDeg() - north) > 0.1) {
        throw table.fault(
            "its columns are in degrees, but "
                + crs.name()
                + " is not. Leave the coordinate system out.");
      }
      if (people < 0) {
        throw table.fault(
            row, "the population is negative. If that marks a missing count, remove the row.");
      }
      places.add(new PointPopulation.Place(place.latitudeDeg(), place.longitudeDeg(), people));
    }
    return new PointPopulation(
        Text.count(places.size()) + " points in " + file.getFileName(), places);
  }
}
