package org.quietzone.ui.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.quietzone.core.Advice;
import org.quietzone.core.Bidi;
import org.quietzone.report.file.ClaimWords;
import org.quietzone.report.page.Summary;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.report.spi.Presentation;
import org.quietzone.ui.widgets.Tables;
import org.quietzone.ui.widgets.Ui;

/** Shows the report's charts, tables and warnings as controls. */
public final class ExhibitViews {
  private static final Map<Presentation.Tone, Color> TONES =
      Map.of(
          Presentation.Tone.NEUTRAL,
          Ui.colour(0xe8f1fa, 0x22394f),
          Presentation.Tone.GOOD,
          Ui.colour(0xe5f4ea, 0x21422e),
          Presentation.Tone.BAD,
          Ui.colour(0xfce9e6, 0x532a26));

  private static final int CHART_HEIGHT = 250;

  private ExhibitViews() {}

  public static void verdict(Composite parent, Presentation shown) {
    Composite box = Ui.panel(parent, 1, 8);
    box.setBackground(TONES.get(shown.tone()));
    Ui.sized(Ui.paragraph(box, shown.headline(), Ui.INK), 1, SWT.BOLD);
    new Summary(shown).lead().forEach(line -> Ui.paragraph(box, line, Ui.INK));
  }

  /** What follows the warnings: the claim's conditions, and the rest of the result. */
  public static void details(Composite parent, Presentation shown) {
    shown
        .claim()
        .map(ClaimWords::new)
        .ifPresent(
            claim -> {
              Ui.heading(parent, "Conditions");
              claim.bySubject().values().forEach(text -> Ui.paragraph(parent, text, Ui.INK));
            });
    List<String> details = new Summary(shown).details();
    if (!details.isEmpty()) {
      Ui.heading(parent, "Details");
      details.forEach(line -> Ui.paragraph(parent, line, Ui.INK));
    }
  }

  /** Greys a stale result, and leaves nothing of it to press. */
  public static void fade(Composite parent) {
    for (Control control : parent.getChildren()) {
      control.setBackground(Ui.WHITE);
      control.setForeground(Ui.colour(0xa8b1b9, 0x6f7981));
      control.setEnabled(false);
      control.redraw();
      if (control instanceof Composite inner) {
        fade(inner);
      }
    }
  }

  public static void warnings(Composite parent, List<String> warnings) {
    warnings(parent, warnings, (box, warning) -> {});
  }

  /** The same, with whatever else is to stand in each warning's box. */
  static void warnings(
      Composite parent, List<String> warnings, BiConsumer<Composite, String> extra) {
    for (String warning : warnings) {
      Composite box = Ui.panel(parent, 1, 6);
      box.setBackground(Ui.PALE_AMBER);
      Ui.note(box, Advice.withoutFlags(warning)).setForeground(Ui.INK);
      extra.accept(box, warning);
    }
  }

  public static void add(Composite parent, Exhibit exhibit) {
    Ui.heading(parent, exhibit.title());
    Ui.note(parent, exhibit.caption());
    if (exhibit instanceof Exhibit.Figure figure) {
      new ChartCanvas(parent, CHART_HEIGHT).show(Optional.of(figure));
    } else if (exhibit instanceof Exhibit.Listing listing) {
      table(parent, listing);
    }
  }

  static Table table(Composite parent, Exhibit.Listing listing) {
    Table table =
        Ui.sized(Ui.wide(new Table(parent, SWT.BORDER | SWT.FULL_SELECTION)), -1, SWT.NORMAL);
    table.setHeaderVisible(true);
    listing.headings().forEach(heading -> new TableColumn(table, SWT.LEFT).setText(heading));
    listing
        .rows()
        .forEach(
            row ->
                new TableItem(table, SWT.NONE)
                    .setText(row.stream().map(Bidi::isolated).toArray(String[]::new)));
    Tables.fitColumns(table);
    return table;
  }
}
