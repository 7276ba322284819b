package org.quietzone.tables;

import java.util.List;

/** A row of cells, and the line of the file on which it ends. */
public record Row(int line, List<String> cells) {
  /** A cell's text; empty beyond the end of the row. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
