package org.quietzone.tables;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.quietzone.core.InputException;
import org.quietzone.core.antenna.Patterns;

/** A measured antenna pattern: gain against the angle off the axis, from 0° to 180°. */
public record PatternFile(double[] anglesDeg, double[] gainsDbi) {
  public static PatternFile read(Path file) {
    Table table = Table.read(file);
    int angle =
        table.hasHeadings() || table.width() != 2
            ? table.require("angle|deg|phi|theta|offset", "angle_deg")
            : 0;
    int gain = table.hasHeadings() ? table.require("gain|dbi", "gain_dbi") : 1;
    List<Row> rows =
        table.rows().stream()
            .sorted(Comparator.comparingDouble(row -> table.number(row, angle)))
            .toList();
    PatternFile pattern =
        new PatternFile(
            rows.stream().mapToDouble(row -> table.number(row, angle)).toArray(),
            rows.stream().mapToDouble(row -> table.number(row, gain)).toArray());
    try {
      Patterns.measured(pattern.anglesDeg, pattern.gainsDbi);
    } catch (InputException e) {
      throw table.fault(e.getMessage());
    }
    if (pattern.gainsDbi[0] <= 0) {
      throw table.fault(
          "the gain on the axis is not above 0, so the pattern seems relative to its peak. Add the peak gain to give dBi.");
    }
    return pattern;
  }
}
