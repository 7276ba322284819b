package org.quietzone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.quietzone.ui.DialogFolders;
import org.quietzone.ui.widgets.ViewIds;

/** What a newcomer meets between opening a study and exporting it. */
class FirstStepsTest extends OnTheExample {
  @Test
  void filesAreSavedBesideTheStudyWhereverDataWasReadFrom() {
    DialogFolders.read(folder.resolve("gis/terrain.tif"));
    assertEquals(folder.resolve("gis"), DialogFolders.forReading());
    assertEquals(folder, DialogFolders.forWriting());
  }

  @Test
  void theFirstFolderIsNeitherTheInstallationNorTheRoot() {
    Path product = folder.resolve("quietzone");
    Path home = folder.resolve("home");
    assertEquals(home, DialogFolders.first(product, product, home));
    assertEquals(home, DialogFolders.first(folder.getRoot(), product, home));
    assertEquals(folder, DialogFolders.first(folder, product, home));
  }

  @Test
  void theStatusLineSpeaksWhileAViewHasTheFocus() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    page.activate(page.findView(ViewIds.RESULTS));
    openStudy.status("Exported R&D.pdf");
    // A label shows two ampersands as one.
    assertTrue(
        user.controls(CLabel.class).anyMatch(line -> "Exported R&&D.pdf".equals(line.getText())));
  }

  @Test
  void theRemedyForASmoothEarthTakesAFolderOrAFile() {
    user.waitUntil(() -> user.sees("Smooth earth"));
    String question = user.answer("Cancel", () -> user.click("Add Terrain"));
    assertTrue(question.contains("a folder of tiles, or one file"), question);
  }
}
