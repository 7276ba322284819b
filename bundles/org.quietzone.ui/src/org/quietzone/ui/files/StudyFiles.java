package org.quietzone.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.quietzone.core.InputException;
import org.quietzone.io.DataFiles;
import org.quietzone.model.DataPath;
import org.quietzone.model.Parts;
import org.quietzone.model.StudyFile;
import org.quietzone.model.edit.StudySession;
import org.quietzone.model.plugins.Extensions;
import org.quietzone.model.study.Study;
import org.quietzone.share.pack.Pack;
import org.quietzone.share.pack.SharedFile;
import org.quietzone.ui.DialogFolders;
import org.quietzone.ui.Dialogs;
import org.quietzone.ui.Editors;
import org.quietzone.ui.OpenStudy;
import org.quietzone.ui.share.Merging;
import org.quietzone.ui.share.Sharing;

/** Creating, opening and saving studies, with the questions that keep edits from being lost. */
public final class StudyFiles {
  private StudyFiles() {}

  /** Asks for all that a study needs, starting from a place, which may be empty. */
  public static void create(String place) {
    Optional<StudyWizard> wizard =
        Extensions.of("org.quietzone.ui.studyWizards", "wizard").stream()
            .findFirst()
            .map(declared -> Extensions.create(declared, StudyWizard.class));
    Consumer<Study> opener = study -> show(StudySession.recovered(study, Optional.empty()));
    if (wizard.isEmpty()) {
      opener.accept(Parts.newStudy("New study"));
    } else if (wizard.get().run(place, opener)) {
      Editors.active().ifPresent(TerrainDownload::run);
    }
  }

  /** Opens a study in an editor of its own. */
  public static OpenStudy show(StudySession session) {
    return Editors.show(new OpenStudy(session));
  }

  /** Opens a file, or brings the editor that has it to the front. */
  public static void open(Path file) {
    editing(file)
        .ifPresentOrElse(
            Editors::show,
            () ->
                read(file)
                    .map(StudyFiles::show)
                    .ifPresent(
                        opened -> {
                          RecentStudies.add(file);
                          DialogFolders.workedOn(file);
                          Sharing.relink(opened);
                        }));
  }

  private static Optional<OpenStudy> editing(Path file) {
    return Editors.all().stream()
        .filter(
            open -> open.session().file().filter(own -> DataFiles.isSame(own, file)).isPresent())
        .findFirst();
  }

  /** A pack opens as a study without a file, since saving cannot change the pack. */
  private static Optional<StudySession> read(Path file) {
    List<StudySession> read = new ArrayList<>();
    Dialogs.attempt(
        "Cannot open the study",
        () -> {
          if (Pack.is(file)) {
            Dialogs.inBackground("Open the Pack", workers -> SharedFile.open(file))
                .map(StudySession::untitled)
                .ifPresent(read::add);
          } else if (StudyFile.inConflict(StudyFile.read(file))) {
            Merging.settle(file)
                .map(study -> StudySession.recovered(study, Optional.of(file)))
                .ifPresent(read::add);
          } else {
            read.add(StudySession.open(file));
          }
        });
    return read.stream().findFirst();
  }

  private static boolean reload(OpenStudy openStudy, Path file) {
    Optional<StudySession> read = read(file);
    read.ifPresent(openStudy::reload);
    return read.isPresent();
  }

  /** Opens a copy, so that saving never changes the example. */
  public static void openExample(Path file) {
    Dialogs.attempt(
        "Cannot open the example", () -> show(StudySession.untitled(StudyFile.load(file))));
  }

  public static void browse() {
    Sharing.chooseStudy("Open a Study or Pack").ifPresent(StudyFiles::open);
  }

  public static boolean save(OpenStudy openStudy) {
    StudySession session = openStudy.session();
    if (session.changedOnDisk() && session.file().filter(Files::exists).isPresent()) {
      Path file = session.file().orElseThrow();
      int answer =
          Dialogs.ask(
              "The file has changed",
              "Something else has changed " + file + ". Replacing it drops those changes.",
              "Merge",
              "Replace",
              "Cancel");
      if (answer != 1 && (answer != 0 || !Merging.withDisk(openStudy, file))) {
        return false;
      }
    }
    return session.file().map(file -> saveTo(openStudy, file)).orElseGet(() -> saveAs(openStudy));
  }

  public static boolean saveAs(OpenStudy openStudy) {
    return Dialogs.save("Save Study", Parts.nameOf(openStudy.study()), StudyFile.EXTENSION)
        .map(file -> saveTo(openStudy, file))
        .orElse(false);
  }

  private static boolean saveTo(OpenStudy openStudy, Path file) {
    openStudy.flush.fire();
    boolean saved =
        Dialogs.attempt(
            "Cannot save the study",
            () -> {
              SharedFile.requireStudyName(file);
              if (editing(file).filter(other -> other != openStudy).isPresent()) {
                throw new InputException(
                    file + " is open in another tab. Close that first, or choose another name.");
              }
              Map<DataPath, Path> brought = SharedFile.bringData(openStudy.study(), file);
              openStudy
                  .session()
                  .edit("Keep the Pack's Data", () -> brought.forEach(DataPath::set));
              openStudy.session().saveAs(file);
            });
    if (saved) {
      RecentStudies.add(file);
      openStudy.filed.fire();
      openStudy.status("Saved " + file);
    }
    return saved;
  }

  public static void resolveDiskChange(OpenStudy openStudy) {
    openStudy.flush.fire();
    StudySession session = openStudy.session();
    Path file = session.file().orElseThrow();
    boolean settled = false;
    if (!Files.exists(file)) {
      Dialogs.notices(
          "The file has gone",
          List.of(file + " has been moved or deleted. Save the study to keep it."));
    } else if (session.dirty()) {
      int answer =
          Dialogs.ask(
              "The file has changed",
              "Something else has changed "
                  + file
                  + ". Merging keeps both those changes and your unsaved edits; reloading drops yours.",
              "Merge",
              "Keep This Version",
              "Reload");
      settled =
          answer == 0 ? Merging.withDisk(openStudy, file) : answer == 2 && reload(openStudy, file);
    } else {
      settled =
          Dialogs.ask(
                      "The file has changed",
                      "Something else has changed " + file + ".",
                      "Reload",
                      "Keep This Version")
                  == 0
              && reload(openStudy, file);
    }
    if (!settled) {
      session.ignoreDiskChange();
      openStudy.filed.fire();
    }
  }
}
