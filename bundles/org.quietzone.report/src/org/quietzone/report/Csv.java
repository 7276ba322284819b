package org.quietzone.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.quietzone.core.Text;

/** Writes CSV in which text stays text, even in a spreadsheet. */
public final class Csv {
  private Csv() {}

  /** Rows that share their keys, under those keys as headings. */
  public static String text(List<Map<String, Object>> rows) {
    CSVFormat format = CSVFormat.DEFAULT;
    return Stream.concat(
            rows.stream().limit(1).map(row -> row.keySet().toArray()),
            rows.stream().map(row -> row.values().toArray()))
        .map(cells -> format.format(Arrays.stream(cells).map(Csv::cell).toArray()) + "\n")
        .collect(Collectors.joining());
  }

  private static String cell(Object value) {
    if (value instanceof BigDecimal fixed) {
      return fixed.toPlainString();
    }
    if (value instanceof Number number) {
      return Text.number(number.doubleValue());
    }
    String text = Objects.toString(value, "");
    return text.matches("(?s)\\s*[-=+@].*") ? "'" + text : text;
  }
}
