package org.quietzone.ui.widgets;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** Columns of text for a table. */
public final class Tables {
  private static final int CELL_PADDING = 16;

  private Tables() {}

  /** Makes each column as wide as its texts. */
  public static void fitColumns(Table table) {
    Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    // Under Wine the last column is given the room that is left, and a new table has none.
    int last = table.getColumnCount() - 1;
    if (last >= 0) {
      GC measure = new GC(table);
      TableColumn column = table.getColumn(last);
      int widest =
          Stream.concat(
                  Stream.of(column.getText()),
                  Arrays.stream(table.getItems()).map(row -> row.getText(last)))
              .mapToInt(text -> measure.textExtent(text).x)
              .max()
              .orElseThrow();
      measure.dispose();
      if (column.getWidth() < widest) {
        column.setWidth(widest + CELL_PADDING);
      }
    }
  }

  /**
   * Adds a column.
   *
   * @param width its share, if the table's parent has a {@link TableColumnLayout}; else in pixels
   */
  @SuppressWarnings("unchecked")
  public static <T> TableViewerColumn column(
      TableViewer table, String heading, int width, Function<T, String> text) {
    TableViewerColumn column = new TableViewerColumn(table, SWT.LEFT);
    column.getColumn().setText(Ui.literal(heading));
    column.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> text.apply((T) row)));
    if (table.getTable().getParent().getLayout() instanceof TableColumnLayout layout) {
      layout.setColumnData(column.getColumn(), new ColumnWeightData(width));
    } else {
      column.getColumn().setWidth(width);
    }
    return column;
  }
}
