package org.quietzone.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A table of two columns of numbers, which a study keeps as one text for each row. */
public record Rows(double[] first, double[] second) {
  public static Rows parse(List<String> texts) {
    Rows rows = new Rows(new double[texts.size()], new double[texts.size()]);
    for (int i = 0; i < texts.size(); i++) {
      String[] cells = String.valueOf(texts.get(i)).strip().split("\\s+");
      if (cells.length != 2
          || !Arrays.stream(cells)
              .allMatch(
                  cell -> cell.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE](-\\d+|\\+?\\d\\d?))?"))) {
        throw new StudyException(
            "row "
                + (i + 1)
                + " is \""
                + texts.get(i)
                + "\". Give two numbers with a space between.");
      }
      rows.first[i] = Double.parseDouble(cells[0]);
      rows.second[i] = Double.parseDouble(cells[1]);
    }
    return rows;
  }

  public List<String> texts() {
    return IntStream.range(0, first.length)
        .mapToObj(i -> number(first[i]) + " " + number(second[i]))
        .toList();
  }

  /** The shortest plain decimal that reads back as the same number. */
  static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
