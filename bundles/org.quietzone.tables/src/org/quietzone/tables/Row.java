package org.quietzone.tables;

import java.util.List;
import java.util.Optional;

/** A row of cells, and the line of the file on which it ends. */
public record Row(int line, List<String> cells) {
  /** A cell's text; empty beyond the end of the row. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** A row without its trailing empty cells, unless nothing else is left. */
  static Optional<Row> of(int line, List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width == 0
        ? Optional.empty()
        : Optional.of(new Row(line, List.copyOf(cells.subList(0, width))));
  }
}
