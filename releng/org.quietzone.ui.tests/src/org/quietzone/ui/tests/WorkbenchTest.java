package org.quietzone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.analysis.zone.model.ZonePackage;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.cli.Quietzone;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.Wkt;
import org.quietzone.model.StudyFile;
import org.quietzone.model.edit.StudySession;
import org.quietzone.report.Presentations;
import org.quietzone.report.file.Json;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.Runner;
import org.quietzone.runner.Studies;
import org.quietzone.ui.files.StudyFiles;
import org.quietzone.ui.widgets.Ui;
import org.quietzone.ui.widgets.ViewIds;

/** The real workbench, on a copy of the example. */
class WorkbenchTest extends OnTheExample {
  private static final Position NORTH_WEST = new Position(53.7, -2.9);
  private static final Position NORTH_EAST = new Position(53.7, -1.9);
  private static final Position SOUTH_EAST = new Position(53.3, -1.9);
  private static final Position SOUTH_WEST = new Position(53.3, -2.9);

  private ZoneResult result() {
    user.settle();
    assertFalse(openStudy.live().stale(), openStudy.live().failure());
    return (ZoneResult) openStudy.live().current().orElseThrow().presentation().result();
  }

  private Geometry outline() {
    return Wkt.read(openStudy.study().getAreas().get(0).getOutlineWkt());
  }

  private void drawPolygon(Position... corners) {
    user.tool("Draw a polygon");
    Arrays.stream(corners).forEach(corner -> user.click(corner, 1));
    user.key(SWT.CR);
  }

  @Test
  void drawUndoRedoSaveReopenAndMatchTheCommandLine() {
    int everywhere = result().lattice().deployment().blocks().size();
    assertTrue(user.title().startsWith("Jodrell Bank at 43 GHz"));
    drawPolygon(NORTH_WEST, NORTH_EAST, SOUTH_EAST, SOUTH_WEST);
    assertTrue(
        openStudy.live().stale()
            && user.title().startsWith("*")
            && !user.enabled("File", "Export Report"));
    assertEquals(0.4, outline().getArea(), 0.02);
    int drawn = result().lattice().deployment().blocks().size();
    assertEquals(Shapes.areaKm2(outline()) / 16, drawn, 20);

    user.menu("Edit", "Undo");
    assertEquals(everywhere, result().lattice().deployment().blocks().size());
    assertFalse(user.title().startsWith("*"));
    user.menu("Edit", "Redo");
    user.menu("File", "Save");
    assertFalse(user.title().startsWith("*"));

    reopen(file);
    assertEquals(drawn, result().lattice().deployment().blocks().size());
    Presentation shown = Presentations.of(result());
    assertTrue(user.sees(shown.headline()));
    StringWriter out = new StringWriter();
    assertEquals(
        0,
        Quietzone.run(
            new String[] {"run", file.toString(), "--json", "--out", folder.toString()},
            new PrintWriter(out),
            new PrintWriter(new StringWriter())));
    assertEquals(
        Json.text(
            Json.object(
                "results",
                List.of(Presentations.json(shown)),
                "warnings",
                Runner.warnings(shown.result()))),
        out.toString());
  }

  @Test
  void badOutlinesAreCancelledRefusedOrRepaired() {
    user.tool("Draw a polygon");
    Stream.of(NORTH_WEST, NORTH_EAST, SOUTH_EAST).forEach(corner -> user.click(corner, 1));
    user.key(SWT.ESC);
    user.key(SWT.CR);
    drawPolygon(NORTH_WEST, NORTH_EAST, new Position(53.7, -2.4));
    assertTrue(user.map().warning().contains("encloses no ground"));
    assertEquals(List.of(), openStudy.study().getAreas());
    drawPolygon(NORTH_WEST, SOUTH_EAST, NORTH_EAST, SOUTH_WEST);
    assertTrue(user.map().warning().contains("crossed itself"));
    assertEquals(2, outline().getNumGeometries());
  }

  @Test
  void aCircleAcross180HoldsBlocksOnBothSides() {
    openStudy =
        StudyFiles.show(
            StudySession.untitled(Studies.at("67.5, 179.9", ZonePackage.Literals.ZONE_ANALYSIS)));
    user.settle();
    user.tool("Draw a circle");
    user.click(new Position(67.5, -179.7), 1);
    user.click(new Position(67.95, -179.7), 1);
    assertEquals(Math.PI * 50 * 50 / 16, result().lattice().deployment().blocks().size(), 25);
    user.tool("Move");
    user.drag(new Position(67.5, 179.9), new Position(66.8, -179));
    assertEquals(-179, openStudy.study().getObservatories().get(0).getLongitudeDeg(), 0.03);
  }

  @Test
  void aStoppedRunLeavesTheOldResultMarkedStale() {
    double before = result().limit();
    user.type("samples", "20000000");
    user.waitUntil(() -> openStudy.live().task().startsWith("Sampling"));
    user.menu("Study", "Stop");
    user.waitUntil(() -> user.sees("Out of date"));
    assertEquals("The results are out of date.", user.map().warning());
    user.menu("Study", "Run After Each Edit");
    user.type("samples", "3000");
    user.type("outOfBandAttenuationDb", "36,79");
    assertFalse(openStudy.live().running());
    user.menu("Study", "Run");
    assertTrue(result().limit() > before + 5);
    user.menu("Study", "Run After Each Edit");
  }

  @Test
  void aProvisionalOutlineComesFirstAndCannotBeExported() {
    user.type("placements", "1000");
    user.waitUntil(() -> openStudy.live().provisional() && user.sees("is provisional"));
    assertTrue(
        user.map().warning().startsWith("Provisional") && !user.enabled("File", "Export Report"));
    user.menu("Study", "Stop");
    user.waitUntil(() -> user.sees("Stopped"));
    assertFalse(openStudy.live().exportable());

    user.type("placements", "3");
    assertEquals(3, result().outline().trial().judgement().placements());
    assertTrue(user.enabled("File", "Export Report"));
    user.waitUntil(() -> user.sees("Judged on 3"));
    user.controls(Button.class)
        .filter(button -> button.getText().equals("Add"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    assertTrue(result().licence().orElseThrow().exclusion().vertices() <= 200);
  }

  @Test
  void aBadValueIsExplainedBesideItsField() {
    user.type("maxDistanceKm", "far");
    assertTrue(user.sees("The study still has 110"));
    user.type("maxDistanceKm", "-5");
    user.waitUntil(() -> user.sees("Give 1 to 2000 km"));
    assertTrue(openStudy.live().stale() && !openStudy.live().running() && user.sees("cannot run"));
  }

  @Test
  void theSliderAndAClickShowMoreWithoutEditing() {
    String expected = Text.format("P_ob %.2f %%", result().lattice().curve().at(155).percent());
    Scale slider =
        user.controls(Scale.class)
            .filter(scale -> scale.getMaximum() > 155)
            .findFirst()
            .orElseThrow();
    slider.setSelection(155);
    slider.notifyListeners(SWT.Selection, new Event());
    user.waitUntil(() -> user.sees(expected));
    assertTrue(user.map().warning().contains("X = 155 dB"));
    user.click(SOUTH_WEST, 1);
    user.waitUntil(() -> user.sees("Loss by mechanism"));
    assertFalse(openStudy.session().dirty());
    Ui.reveal(ViewIds.RESULTS);
  }

  @Test
  void editsSurviveACancelledCloseABadFileAndAChangeOnDisk() throws IOException {
    user.type("name", "Mine");
    assertTrue(
        user.answer("Cancel", () -> assertFalse(PlatformUI.getWorkbench().close()))
            .contains("Save"));
    Files.writeString(file, "\n", StandardOpenOption.APPEND);
    assertTrue(user.answer("Keep This Version", () -> {}).contains("Something else has changed"));
    assertTrue(
        user.answer("Replace", () -> user.menu("File", "Save")).contains("drops those changes"));
    Path bad = Files.writeString(folder.resolve("bad.qzstudy"), "a,b");
    assertTrue(
        user.answer("OK", () -> StudyFiles.open(bad))
            .contains("bad.qzstudy is not a Quietzone study"));
    assertEquals("Mine", openStudy.study().getAnalyses().get(0).getName());
    assertEquals("Mine", StudyFile.load(file).getAnalyses().get(0).getName());
  }
}
