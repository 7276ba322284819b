package org.quietzone.ui.handlers;

import org.eclipse.ui.PlatformUI;
import org.quietzone.ui.Dialogs;
import org.quietzone.ui.Editors;
import org.quietzone.ui.LiveResults;
import org.quietzone.ui.OpenStudy;
import org.quietzone.ui.StudyHandler;
import org.quietzone.ui.files.TerrainDownload;
import org.quietzone.ui.picking.AreaImportDialog;
import org.quietzone.ui.views.Additions;

/** The commands of the Study, Add and View menus. */
public final class StudyHandlers extends StudyHandler {
  @Override
  protected Task task(String name) {
    return switch (name) {
      case "run" ->
          onStudy(
              study -> {
                study.run();
                Editors.show(study);
              });
      case "stop" -> when(study -> study.live().running(), study -> study.live().stop());
      case "automatic" -> always(StudyHandlers::toggleAutomatic);
      case "drawArea" -> onStudy(study -> study.drawArea.fire());
      case "importAreas" ->
          onStudy(
              study ->
                  Dialogs.open("Import Areas")
                      .ifPresent(file -> AreaImportDialog.importInto(study, file)));
      case "downloadTerrain" -> onStudy(TerrainDownload::run);
      case "terrain" -> onStudy(StudyHandlers::addTerrain);
      case "terrainFolder" -> onStudy(StudyHandlers::addTerrainFolder);
      case "terrainFile" -> onStudy(StudyHandlers::addTerrainFile);
      case "observatory" -> onStudy(Additions::observatory);
      case "zoomStudy" -> onStudy(study -> study.zoomToStudy.fire());
      case "zoomSelection" -> onStudy(study -> study.zoomToSelection.fire());
      case "resetLayout" ->
          onStudy(
              study -> {
                Editors.show(study);
                PlatformUI.getWorkbench()
                    .getWorkbenchWindows()[0]
                    .getActivePage()
                    .resetPerspective();
              });
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static void addTerrain(OpenStudy study) {
    int answer =
        Dialogs.ask(
            "Add Terrain",
            "Is your terrain a folder of tiles, or one file such as a GeoTIFF?",
            "A Folder…",
            "One File…",
            "Cancel");
    if (answer == 0) {
      addTerrainFolder(study);
    } else if (answer == 1) {
      addTerrainFile(study);
    }
  }

  private static void addTerrainFolder(OpenStudy study) {
    Dialogs.folder("Terrain Folder").ifPresent(folder -> Additions.addTerrain(study, folder));
  }

  private static void addTerrainFile(OpenStudy study) {
    Dialogs.open("Terrain File").ifPresent(file -> Additions.addTerrain(study, file));
  }

  private static void toggleAutomatic() {
    boolean on = !LiveResults.automatic();
    LiveResults.automaticState().setValue(on);
    Editors.all().stream()
        .filter(study -> on && !study.live().exportable())
        .forEach(OpenStudy::run);
  }
}
