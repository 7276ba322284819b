package org.quietzone.runner.zone;

import static java.lang.Math.abs;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.tables.Numerals;
import org.quietzone.tables.Table;

/** A place where someone would like to transmit. A study keeps each as a line of text. */
public record ProposedSite(Position position, double heightM, String name) {
  public ProposedSite {
    if (abs(position.latitudeDeg()) > 90
        || abs(position.longitudeDeg()) > 360
        || heightM < 0.1
        || heightM > 1000) {
      throw new InputException(
          "the site \""
              + name
              + "\" is out of range. Give latitude, then longitude, in degrees, and a height of 0.1 to 1000 m above the ground.");
    }
  }

  static ProposedSite parse(String line) {
    String[] cells = String.valueOf(line).strip().split("[,;]?\\s+", 4);
    if (cells.length < 3) {
      throw new InputException(
          "\""
              + line
              + "\" is not a site. Give latitude, longitude, height in m and a name, with spaces between.");
    }
    Position position = new Position(Numerals.typed(cells[0]), Numerals.typed(cells[1]));
    return new ProposedSite(
        position, Numerals.typed(cells[2]), cells.length > 3 ? cells[3] : position.toString());
  }

  public String line() {
    return String.join(
            " ",
            Text.number(position.latitudeDeg()),
            Text.number(position.longitudeDeg()),
            Text.number(heightM),
            name.replaceAll("[\\s\\p{Cntrl}]+", " "))
        .strip();
  }

  /** Reads a table with the columns latitude, longitude, height_m and, if it likes, name. */
  public static List<ProposedSite> read(Path file) {
    Table table = Table.read(file);
    int latitude = table.require("\\blat(itude)?\\b", "latitude");
    int longitude = table.require("\\b(lon|long|lng|longitude)\\b", "longitude");
    int height = table.require("height|\\bagl\\b", "height_m");
    if (table.heading(height).matches(".*\\b(ft|feet|km|a?m?sl)\\b.*")) {
      throw table.fault("the heights are not in m above the ground. Convert them.");
    }
    OptionalInt name = table.find("\\bname\\b|^(site|id)$");
    return table.rows().stream()
        .map(
            row -> {
              Position position =
                  new Position(table.number(row, latitude), table.number(row, longitude));
              double heightM = table.number(row, height);
              try {
                return new ProposedSite(
                    position,
                    heightM,
                    name.isPresent() ? row.cell(name.getAsInt()) : "Line " + row.line());
              } catch (InputException e) {
                throw table.fault(row, e.getMessage());
              }
            })
        .toList();
  }
}
