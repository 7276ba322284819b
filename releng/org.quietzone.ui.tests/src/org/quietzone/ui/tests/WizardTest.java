package org.quietzone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.model.study.AreaUse;
import org.quietzone.model.study.Atmosphere;
import org.quietzone.runner.assume.Assumptions;
import org.quietzone.runner.sensitivity.Assumption;
import org.quietzone.ui.Editors;
import org.quietzone.ui.files.StudyFiles;
import org.quietzone.ui.picking.AreaImportDialog;

/** Starting a study, and settling what it assumes. */
class WizardTest extends OnTheExample {
  private void fill(String field, String value) {
    user.inDialog(Text.class)
        .filter(text -> ("new " + field).equals(text.getData("field")))
        .findFirst()
        .orElseThrow()
        .setText(value);
  }

  private boolean mayGoOn() {
    return user.inDialog(Button.class)
        .anyMatch(button -> button.getText().contains("Next") && button.isEnabled());
  }

  @Test
  void theWizardAsksForWhatNoDefaultKnowsAndEndsWithARunningStudy() {
    user.inDialog(
        () -> user.menu("File", "New Study"),
        () -> {
          user.inDialog(Text.class).findFirst().orElseThrow().setText("meerkat");
          assertFalse(mayGoOn());
          fill("Observatory.antennaHeightM", "9,7");
          user.press("Next");
          Table bands = user.inDialog(Table.class).findFirst().orElseThrow();
          assertFalse(mayGoOn());
          bands.setSelection(
              Arrays.stream(bands.getItems())
                  .filter(row -> row.getText().equals("23.8 GHz"))
                  .findFirst()
                  .orElseThrow());
          bands.notifyListeners(SWT.Selection, new Event());
          user.press("Next");
          user.press("A made-up one");
          fill("ReferenceModel.antennaHeightM", "5");
          assertFalse(mayGoOn());
          user.press("Another band");
          fill("ZoneAnalysis.outOfBandAttenuationDb", "71.3");
          user.press("Next");
          user.press("None for now");
          user.press("Finish");
        });
    user.settle();
    openStudy = Editors.active().orElseThrow();
    ZoneAnalysis zone = (ZoneAnalysis) openStudy.live().current().orElseThrow().analysis();
    assertEquals(
        List.of("MeerKAT", 9.7, 23.8, 71.3, Atmosphere.ALTITUDE),
        List.of(
            zone.getObservatory().getName(),
            zone.getObservatory().getAntennaHeightM(),
            zone.getObservatory().getFrequencyGHz(),
            zone.getOutOfBandAttenuationDb(),
            openStudy.study().getPropagation().getAtmosphere()));
    assertEquals(
        List.of("block size"),
        Assumptions.of(zone).stream().filter(Assumption::prominent).map(Assumption::name).toList());
    assertTrue(openStudy.session().dirty());
  }

  @Test
  void theKeyboardStartsWhereTheWizardWantsAnAnswer() {
    user.inDialog(
        () -> StudyFiles.create("MeerKAT"),
        () -> {
          user.inDialog(Text.class).findFirst().orElseThrow().getShell().forceActive();
          user.waitUntil(() -> Display.getCurrent().getFocusControl() != null);
          assertEquals(
              "new Observatory.antennaHeightM",
              Display.getCurrent().getFocusControl().getData("field"));
          fill("Observatory.antennaHeightM", "9.7");
          user.press("Next");
          Table bands = user.inDialog(Table.class).findFirst().orElseThrow();
          assertEquals(bands.getParent().getParent(), Display.getCurrent().getFocusControl());
          assertFalse(mayGoOn());
          user.press("Cancel");
        });
  }

  @Test
  void anAssumptionCanBeKeptAsOnesOwn() {
    user.waitUntil(() -> user.sees("out-of-band attenuation 46.79"));
    Table table =
        user.controls(Table.class)
            .filter(one -> one.getColumnCount() > 2 && one.getColumn(2).getText().equals("From"))
            .findFirst()
            .orElseThrow();
    table.setSelection(0);
    user.controls(Button.class)
        .filter(button -> button.getText().startsWith("Keep"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    user.settle();
    user.waitUntil(() -> !user.sees("out-of-band attenuation 46.79"));
    assertEquals(
        List.of("outOfBandAttenuationDb"), openStudy.study().getAnalyses().get(0).getChosen());
  }

  @Test
  void anImportShowsWhereTheFileLiesAndWhatWasSkipped() throws IOException {
    Path areas =
        Files.writeString(
            folder.resolve("a.wkt"),
            "POLYGON ((-2.31 53.41, -2.17 53.43, -2.22 53.52, -2.31 53.41))\nPOINT (-2.3 53.2)\n");
    Supplier<String> facts =
        () -> user.inDialog(Text.class).map(Text::getText).collect(Collectors.joining());
    List<String> seen = new ArrayList<>();
    user.answer(
        "Import",
        () -> {
          Display.getCurrent()
              .addFilter(SWT.Selection, event -> seen.add(seen.isEmpty() ? facts.get() : ""));
          AreaImportDialog.importInto(openStudy, areas);
        });
    assertTrue(
        seen.get(0).contains("left out")
            && seen.get(0).matches("(?s).*km from (Manchester|Salford).*"),
        seen::toString);
    assertEquals(AreaUse.DEPLOYMENT, openStudy.study().getAreas().get(0).getUse());
  }
}
