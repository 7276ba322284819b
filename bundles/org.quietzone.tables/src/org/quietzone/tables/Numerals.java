package org.quietzone.tables;

import java.text.Normalizer;
import java.util.List;
import org.quietzone.core.InputException;

/** Reads the numbers of one file, whose other cells tell whether a comma is a decimal mark. */
public final class Numerals {
  private static final java.util.regex.Pattern PLAIN =
      java.util.regex.Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final java.util.regex.Pattern LOOSE =
      java.util.regex.Pattern.compile("[-+]?[.,]?\\d[\\d.,]*([eE][-+]?\\d+)?");
  private static final java.util.regex.Pattern GROUPED =
      java.util.regex.Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final java.util.regex.Pattern DECORATION =
      java.util.regex.Pattern.compile("^'|\\h*[%°]$|(?<=\\d)[\\h'’](?=\\d{3}(\\D|$))");

  private boolean decimalComma;
  private boolean decimalPoint;

  Numerals(List<Row> rows) {
    for (Row row : rows) {
      for (String cell : row.cells()) {
        String text = normalise(cell);
        if (LOOSE.matcher(text).matches()) {
          decimalComma |=
              text.lastIndexOf(',') > text.lastIndexOf('.') && !GROUPED.matcher(text).matches();
          decimalPoint |=
              text.lastIndexOf('.') > text.lastIndexOf(',')
                  && !GROUPED.matcher(swapped(text)).matches();
        }
      }
    }
  }

  /** Reads one number that someone typed, with either decimal mark. */
  public static double typed(String text) {
    return new Numerals(List.of(new Row(1, List.of(text.strip())))).parse(text.strip());
  }

  static boolean looksNumeric(String cell) {
    return LOOSE.matcher(normalise(cell)).matches();
  }

  private static String normalise(String cell) {
    return PLAIN.matcher(cell).matches()
        ? cell
        : DECORATION
            .matcher(
                Normalizer.normalize(cell, Normalizer.Form.NFKC)
                    .replace('−', '-')
                    .replace('–', '-'))
            .replaceAll("");
  }

  private static String swapped(String text) {
    return text.replace('.', '_').replace(',', '.').replace('_', ',');
  }

  double parse(String cell) {
    String text = normalise(cell);
    if (decimalComma && (!decimalPoint || text.lastIndexOf(',') > text.lastIndexOf('.'))) {
      text = swapped(text);
    }
    if (GROUPED.matcher(text).matches()) {
      // In a file that otherwise has decimal commas, 1.234 may be a slip as well as a thousand.
      if (text.matches("[^,.]*,\\d{3}") && (decimalComma || !decimalPoint)) {
        throw new InputException(
            "\""
                + cell
                + "\" could have a decimal mark or a thousands separator. Write it with a decimal point and no separator.");
      }
      text = text.replace(",", "");
    }
    if (!PLAIN.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
      throw new InputException(
          (cell.isEmpty() ? "the value is missing" : "\"" + cell + "\" is not a number")
              + ". Give a number such as 12.5.");
    }
    return Double.parseDouble(text);
  }
}
