package org.quietzone.ui.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.quietzone.model.Parts;
import org.quietzone.model.StudyFile;
import org.quietzone.model.edit.StudySession;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.runner.Studies;
import org.quietzone.ui.Desk;
import org.quietzone.ui.Dialogs;

/** Creating, opening and saving studies, with the questions that keep edits from being lost. */
public final class StudyFiles {
  private StudyFiles() {}

  static void create() {
    new ObservatoryDialog("New Study").choose().ifPresent(StudyFiles::createAt);
  }

  /** Starts a study of an exclusion zone at a place that {@link Places} can read. */
  public static void createAt(String place) {
    Dialogs.attempt(
        "Cannot start a study there",
        () ->
            replaceWith(
                StudySession.untitled(Studies.at(place, StudyPackage.Literals.ZONE_ANALYSIS))));
  }

  public static void browse() {
    Dialogs.open("Open Study", "*" + StudyFile.EXTENSION).ifPresent(StudyFiles::open);
  }

  public static void open(Path file) {
    Desk desk = Desk.get();
    // The file is read only after any edits are saved, in case it is the one that is open.
    if (mayClose()
        && Dialogs.attempt("Cannot open the study", () -> desk.open(StudySession.open(file)))) {
      RecentStudies.add(file);
    }
  }

  /** Opens a copy, so that saving never changes the example. */
  public static void openExample(Path file) {
    Dialogs.attempt(
        "Cannot open the example", () -> replaceWith(StudySession.untitled(StudyFile.load(file))));
  }

  /** Leaves the start page for the study that is open. */
  public static void resume() {
    MainWindow.show(StudyPerspective.ID);
  }

  static boolean replaceWith(StudySession session) {
    boolean agreed = mayClose();
    if (agreed) {
      Desk.get().open(session);
    }
    return agreed;
  }

  /** Offers to save any edits, and tells whether the user is ready to leave the study. */
  static boolean mayClose() {
    Desk desk = Desk.get();
    desk.flush.fire();
    if (!desk.session().dirty()) {
      return true;
    }
    int answer =
        Dialogs.ask(
            "Unsaved changes",
            "Save the changes to \"" + Parts.nameOf(desk.study()) + "\"?",
            "Save",
            "Don't Save",
            "Cancel");
    return answer == 0 ? save() : answer == 1;
  }

  public static boolean save() {
    StudySession session = Desk.get().session();
    if (session.changedOnDisk()
        && Dialogs.ask(
                "The file has changed",
                "Something else has changed "
                    + session.file().orElseThrow()
                    + ". Replace it with this version?",
                "Replace",
                "Cancel")
            != 0) {
      return false;
    }
    return session.file().map(StudyFiles::saveTo).orElseGet(StudyFiles::saveAs);
  }

  static boolean saveAs() {
    return Dialogs.save("Save Study", Parts.nameOf(Desk.get().study()), StudyFile.EXTENSION)
        .map(StudyFiles::saveTo)
        .orElse(false);
  }

  private static boolean saveTo(Path file) {
    Desk desk = Desk.get();
    desk.flush.fire();
    boolean saved = Dialogs.attempt("Cannot save the study", () -> desk.session().saveAs(file));
    if (saved) {
      RecentStudies.add(file);
      desk.filed.fire();
      desk.status("Saved " + file);
    }
    return saved;
  }

  static void resolveDiskChange() {
    Desk desk = Desk.get();
    desk.flush.fire();
    StudySession session = desk.session();
    Path file = session.file().orElseThrow();
    boolean reloaded = false;
    if (!Files.exists(file)) {
      Dialogs.notices(
          "The file has gone",
          List.of(file + " has been moved or deleted. Save the study to keep it."));
    } else if (Dialogs.ask(
            "The file has changed",
            "Something else has changed "
                + file
                + "."
                + (session.dirty() ? " Reloading it drops your unsaved edits." : ""),
            "Keep This Version",
            "Reload")
        == 1) {
      reloaded = Dialogs.attempt("Cannot open the study", () -> desk.open(StudySession.open(file)));
    }
    if (!reloaded) {
      session.ignoreDiskChange();
      desk.filed.fire();
    }
  }
}
