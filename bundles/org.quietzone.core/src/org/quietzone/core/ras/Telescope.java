package org.quietzone.core.ras;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.quietzone.core.BundledTable;
import org.quietzone.core.Position;

/** A radio telescope of the bundled list, from the EVN Observation Planner's station catalogue. */
public record Telescope(String name, String country, Position position, double diameterM) {
  private static final List<Telescope> ALL =
      BundledTable.rows(Telescope.class, "telescopes.csv").stream()
          .map(
              row ->
                  new Telescope(
                      row[0],
                      row[1],
                      new Position(Double.parseDouble(row[2]), Double.parseDouble(row[3])),
                      Double.parseDouble(row[4])))
          .toList();

  public static List<Telescope> all() {
    return ALL;
  }

  /** The telescopes whose name holds the text, whatever its case, accents and punctuation. */
  public static List<Telescope> matching(String text) {
    String wanted = fold(text);
    return ALL.stream().filter(telescope -> fold(telescope.name).contains(wanted)).toList();
  }

  private static String fold(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
