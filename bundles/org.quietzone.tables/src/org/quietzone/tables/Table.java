package org.quietzone.tables;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.quietzone.core.DataFiles;
import org.quietzone.core.InputException;
import org.quietzone.core.TextFiles;

/** A table of numbers as people save it, with or without headings, and with titles above. */
public final class Table {
  private final Path file;
  private final List<String> headings;
  private final List<Row> rows;
  private final Numerals numerals;

  private Table(Path file, List<String> headings, List<Row> rows) {
    this.file = file;
    this.headings = headings;
    this.rows = rows;
    numerals = new Numerals(rows);
  }

  public static Table read(Path file) {
    if (DataFiles.has(file, "xls")) {
      throw new InputException(
          file + " is in Excel's old format, which is not read. Save it as .xlsx or CSV.");
    }
    boolean zipped = Arrays.equals(DataFiles.head(file, 4), new byte[] {'P', 'K', 3, 4});
    List<Row> all =
        withoutMargin(zipped ? Workbook.rows(file) : Delimited.rows(TextFiles.read(file), file));
    int first = firstData(all);
    if (first < 0) {
      throw new InputException(
          file + " holds no rows of numbers. Check that it is the file you meant.");
    }
    List<Row> rows = all.subList(first, all.size());
    Row above = headingRow(all, first);
    boolean titleOnly = above.cells().size() == 1 && rows.get(0).cells().size() > 1;
    Table table = new Table(file, titleOnly ? List.of() : above.cells(), rows);
    for (Row row : rows) {
      if (row.cells().size() > table.width()) {
        throw table.fault(
            row,
            "it has "
                + row.cells().size()
                + " cells where "
                + table.width()
                + " are expected. If numbers have decimal commas, separate the columns with semicolons.");
      }
    }
    return table;
  }

  /** The row above the data; if that holds only units, joined to the row above it. */
  private static Row headingRow(List<Row> rows, int first) {
    Row above = first == 0 ? new Row(0, List.of()) : rows.get(first - 1);
    if (first < 2
        || rows.get(first - 2).cells().size() < max(2, above.cells().size())
        || !above.cells().stream()
            .allMatch(
                cell ->
                    cell.matches(
                        "(?i)[-%°]?|\\(.*\\)|\\[.*]|k?m|ft|deg(rees)?|[GM]Hz|hPa|dB[^_ ]*|percent|persons"))) {
      return above;
    }
    List<String> names = rows.get(first - 2).cells();
    return new Row(
        above.line(),
        IntStream.range(0, names.size())
            .mapToObj(column -> (names.get(column) + " " + above.cell(column)).strip())
            .toList());
  }

  /** Drops the empty columns to the left of a table. A lone title may stand in them. */
  private static List<Row> withoutMargin(List<Row> rows) {
    int margin =
        rows.stream()
            .filter(row -> row.cells().size() > 1 || Numerals.looksNumeric(row.cell(0)))
            .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    return margin == 0
        ? rows
        : rows.stream()
            .filter(row -> row.cells().size() > margin)
            .map(row -> new Row(row.line(), row.cells().subList(margin, row.cells().size())))
            .toList();
  }

  /** The first row with a number, unless it is a title like "Year, 2024" above the headings. */
  private static int firstData(List<Row> rows) {
    int first = -1;
    for (int i = 0; i < min(rows.size(), 50); i++) {
      long numbers = rows.get(i).cells().stream().filter(Numerals::looksNumeric).count();
      if (numbers > 0 && first < 0) {
        first = i;
      }
      if (numbers > 0 && (numbers == rows.get(i).cells().size() || i > first + 3)) {
        break;
      }
      if (numbers == 0
          && first >= 0
          && i + 1 < rows.size()
          && rows.get(i).cells().size() >= rows.get(i + 1).cells().size()) {
        first = -1;
      }
    }
    return first;
  }

  public Path file() {
    return file;
  }

  public List<Row> rows() {
    return rows;
  }

  public int width() {
    return headings.isEmpty() ? rows.get(0).cells().size() : headings.size();
  }

  /** The headings as they are written. */
  public List<String> headings() {
    return headings;
  }

  public boolean hasHeadings() {
    return !headings.isEmpty();
  }

  /** A column's heading in lower case, with a space for each run of punctuation but % and /. */
  public String heading(int column) {
    return headings.isEmpty()
        ? ""
        : headings
            .get(column)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{N}%/]+", " ")
            .strip();
  }

  /** The one column, if any, whose {@link #heading} has a match of the expression. */
  public OptionalInt find(String expression) {
    Predicate<String> wanted = java.util.regex.Pattern.compile(expression).asPredicate();
    int[] found =
        IntStream.range(0, headings.size())
            .filter(column -> wanted.test(heading(column)))
            .toArray();
    if (found.length > 1) {
      throw fault(
          "the columns \""
              + headings.get(found[0])
              + "\" and \""
              + headings.get(found[1])
              + "\" seem to hold the same thing. Remove or rename one.");
    }
    return Arrays.stream(found).findFirst();
  }

  /** The column that {@link #find} gives, which must be there. */
  public int require(String expression, String usualHeading) {
    return find(expression)
        .orElseThrow(
            () -> fault("it has no column \"" + usualHeading + "\". Add it, with that heading."));
  }

  public double number(Row row, int column) {
    try {
      return numerals.parse(row.cell(column));
    } catch (InputException e) {
      throw fault(
          row,
          "in column "
              + (headings.isEmpty() ? column + 1 : "\"" + headings.get(column) + "\"")
              + ", "
              + e.getMessage());
    }
  }

  public double[] numbers(int column) {
    return rows.stream().mapToDouble(row -> number(row, column)).toArray();
  }

  public InputException fault(String causeAndRemedy) {
    return new InputException(file + ": " + causeAndRemedy);
  }

  public InputException fault(Row row, String causeAndRemedy) {
    return new InputException(file + ", line " + row.line() + ": " + causeAndRemedy);
  }
}
