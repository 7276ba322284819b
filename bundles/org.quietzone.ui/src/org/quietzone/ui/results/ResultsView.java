package org.quietzone.ui.results;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.quietzone.report.map.MapContent;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.Runner;
import org.quietzone.ui.Dialogs;
import org.quietzone.ui.LiveResults;
import org.quietzone.ui.OpenStudy;
import org.quietzone.ui.ResultOnMap;
import org.quietzone.ui.StudyView;
import org.quietzone.ui.export.ResultFiles;
import org.quietzone.ui.widgets.Page;
import org.quietzone.ui.widgets.Ui;

/**
 * The verdict on the selected analysis and its evidence, under a line that says if it is current.
 */
public final class ResultsView extends StudyView {

  private OpenStudy openStudy;
  private LiveResults live;
  private Page page;

  /** What the page was last built from. A result is known by its layers. */
  private record Content(Optional<MapContent> result, boolean stale, boolean provisional) {}

  private Optional<Content> built = Optional.empty();

  @Override
  protected void show(Composite parent, OpenStudy study) {
    openStudy = study;
    live = study.live();
    built = Optional.empty();
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    new RunBar(parent, study);
    page = new Page(parent, 1);
    // The map goes first: laying out this page takes longer.
    live.changed.listen(parent, () -> parent.getDisplay().asyncExec(this::refresh));
    refresh();
  }

  private void refresh() {
    if (page.body().isDisposed()) {
      return;
    }
    Optional<ResultOnMap> current = live.current();
    Optional<MapContent> identity = current.map(ResultOnMap::layers);
    if (built.equals(Optional.of(new Content(identity, live.stale(), live.provisional())))) {
      return;
    }
    boolean sameResult = built.map(Content::result).equals(Optional.of(identity));
    built = Optional.of(new Content(identity, live.stale(), live.provisional()));
    if (sameResult && live.stale()) {
      ExhibitViews.fade(page.body());
      return;
    }
    page.body().setRedraw(false);
    Ui.clear(page.body());
    current.ifPresent(this::build);
    if (live.stale()) {
      ExhibitViews.fade(page.body());
    }
    page.reflow();
    page.body().setRedraw(true);
  }

  private void build(ResultOnMap shown) {
    Composite body = page.body();
    Presentation presentation = shown.presentation();
    if (live.results().size() > 1) {
      Ui.note(
          body,
          shown.analysis().getName() + ". Select another analysis in the study to see its result.");
    }
    ExhibitViews.verdict(body, presentation);

    Composite exports = Ui.panel(body, 4, 0);
    Ui.label(exports, "Export", Ui.GREY);
    boolean ready = !live.provisional();
    Ui.button(exports, "Report…", () -> ResultFiles.report(openStudy)).setEnabled(ready);
    Ui.button(exports, "Data…", () -> ResultFiles.data(openStudy))
        .setEnabled(ready && !presentation.formats().isEmpty());
    Ui.button(exports, "Map…", openStudy.exportMap::fire)
        .setEnabled(ready && shown.bounds().isPresent());
    addPanels(shown);
    ExhibitViews.warnings(
        body,
        Runner.warnings(presentation.result()),
        (box, warning) -> Remedies.add(box, openStudy, warning));
    ExhibitViews.details(body, presentation);
    presentation.result().credits().forEach(credit -> Ui.note(body, credit));
    AssumptionsPanel.add(openStudy, body, shown);
    // Without a map, they have the middle of the window.
    if (shown.bounds().isPresent()) {
      presentation.exhibits().forEach(exhibit -> ExhibitViews.add(body, exhibit));
    }
  }

  private void addPanels(ResultOnMap shown) {
    for (IConfigurationElement extension :
        Platform.getExtensionRegistry()
            .getConfigurationElementsFor("org.quietzone.ui.resultPanels")) {
      if (shown.analysis().eClass().getName().equals(extension.getAttribute("analysis"))) {
        try {
          ((ResultPanel) extension.createExecutableExtension("class"))
              .create(Ui.panel(page.body(), 1, 0), openStudy, shown);
        } catch (CoreException e) {
          Ui.paragraph(page.body(), Dialogs.explain(e), Ui.RED);
        }
      }
    }
  }
}
