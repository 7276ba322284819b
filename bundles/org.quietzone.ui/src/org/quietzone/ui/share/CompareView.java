package org.quietzone.ui.share;

import static java.lang.Math.min;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.quietzone.model.compare.Difference;
import org.quietzone.runner.Runner;
import org.quietzone.share.merge.Wording;
import org.quietzone.ui.ComparedStudy;
import org.quietzone.ui.Editors;
import org.quietzone.ui.LiveResults;
import org.quietzone.ui.OpenStudy;
import org.quietzone.ui.ResultOnMap;
import org.quietzone.ui.StudyView;
import org.quietzone.ui.results.ExhibitViews;
import org.quietzone.ui.widgets.Page;
import org.quietzone.ui.widgets.Ui;

/** How the open study differs from another version, with the two results side by side. */
public final class CompareView extends StudyView {
  private static final int MAX_SHOWN = 200;

  private OpenStudy openStudy;
  private ComparedStudy compared;
  private Page changes;
  private Page theirs;
  private Page ours;

  @Override
  protected void show(Composite parent, OpenStudy study) {
    openStudy = study;
    compared = study.compared();
    GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).spacing(1, 0).applyTo(parent);
    changes = new Page(parent, 1);
    theirs = new Page(parent, 1);
    ours = new Page(parent, 1);
    Stream.of(compared.changed, openStudy.live().changed)
        .forEach(signal -> signal.listen(parent, this::refresh));

    refresh();
  }

  /** Neither version is known to be the older, so no part is said to be added or removed. */
  private static String sentence(Difference difference) {
    return difference.field().isPresent()
        ? Wording.sentence(difference)
        : Wording.line(difference).part()
            + (difference.after().isPresent() ? ": only in this version" : ": only in the other");
  }

  private void refresh() {
    List<Difference> differences = compared.differences();
    Composite list = changes.body();
    Ui.clear(list);
    Ui.heading(
        list,
        !compared.active()
            ? "This study is not being compared"
            : differences.isEmpty()
                ? "No differences"
                : differences.size()
                    + (differences.size() == 1 ? " difference" : " differences")
                    + ", from the other to this");
    for (Difference difference : differences.subList(0, min(MAX_SHOWN, differences.size()))) {
      Label line = Ui.paragraph(list, sentence(difference), Ui.INK);
      difference
          .after()
          .ifPresent(
              part -> {
                line.setCursor(line.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
                line.addListener(
                    SWT.MouseUp,
                    event -> line.getDisplay().asyncExec(() -> openStudy.select(part)));
              });
    }
    if (differences.size() > MAX_SHOWN) {
      Ui.note(list, "The command \"quietzone diff\" lists the rest.");
    }
    Ui.note(
        list,
        "On the map, green areas are only in this version, violet ones only in the other, and amber ones differ. The black line is the other's zone.");
    changes.reflow();
    LiveResults live = openStudy.live();
    show(theirs, "The other: " + compared.name(), compared.result(), compared.status());
    show(
        ours,
        "This version",
        live.current().filter(any -> !live.stale()),
        live.running() ? "Calculating…" : "It has not been run as it is now.");
  }

  private static void show(
      Page page, String title, Optional<ResultOnMap> result, String otherwise) {
    Ui.clear(page.body());
    Ui.heading(page.body(), title);
    result
        .map(ResultOnMap::presentation)
        .ifPresentOrElse(
            shown -> {
              ExhibitViews.verdict(page.body(), shown);
              ExhibitViews.warnings(page.body(), Runner.warnings(shown.result()));
              ExhibitViews.details(page.body(), shown);
            },
            () -> Ui.paragraph(page.body(), otherwise, Ui.GREY));
    page.reflow();
  }

  /** Closing the view ends the comparisons. */
  @Override
  public void dispose() {
    Editors.all().forEach(study -> study.compared().end());
    super.dispose();
  }
}
