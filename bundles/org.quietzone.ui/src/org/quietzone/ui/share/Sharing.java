package org.quietzone.ui.share;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.quietzone.model.Parts;
import org.quietzone.model.Reuse;
import org.quietzone.model.StudyFile;
import org.quietzone.model.study.Part;
import org.quietzone.model.study.Study;
import org.quietzone.share.merge.GitSetup;
import org.quietzone.share.merge.Versions;
import org.quietzone.share.pack.Manifest;
import org.quietzone.share.pack.Pack;
import org.quietzone.share.pack.Packer;
import org.quietzone.share.pack.Relink;
import org.quietzone.share.pack.SharedFile;
import org.quietzone.share.verify.Verification;
import org.quietzone.ui.Dialogs;
import org.quietzone.ui.Editors;
import org.quietzone.ui.OpenStudy;
import org.quietzone.ui.widgets.Ui;
import org.quietzone.ui.widgets.ViewIds;

/** The actions of the Share menu. */
public final class Sharing {
  private static final int MAX_NOTICES = 12;

  private Sharing() {}

  public static Optional<Path> chooseStudy(String title) {
    return Dialogs.open(title, "*" + StudyFile.EXTENSION, "*" + Pack.EXTENSION);
  }

  /** A copy of the open study, with whatever is being typed. */
  static Study snapshot(OpenStudy openStudy) {
    openStudy.flush.fire();
    return EcoreUtil.copy(openStudy.study());
  }

  /** The open study's folder; for an untitled one, that of another file. */
  static Path folder(OpenStudy openStudy, Path other) {
    return StudyFile.folderOf(openStudy.session().file().orElse(other));
  }

  public static void compareWith(OpenStudy openStudy, Path file) {
    Study ours = snapshot(openStudy);
    Path folder = folder(openStudy, file);
    Dialogs.inBackground("Compare", workers -> Versions.beside(ours, folder, file).get(0))
        .filter(
            other ->
                Dialogs.attempt(
                    "Cannot compare",
                    () -> openStudy.compared().begin(file.getFileName().toString(), other)))
        .ifPresent(other -> Ui.reveal(ViewIds.COMPARE));
  }

  public static void merge(OpenStudy openStudy) {
    chooseStudy("Merge, 1 of 2: Their Version")
        .ifPresent(
            theirs ->
                chooseStudy("Merge, 2 of 2: The Version That You Both Started From")
                    .ifPresent(base -> Merging.with(openStudy, theirs, base)));
  }

  public static void importFrom(OpenStudy openStudy, Path file) {
    List<Part> parts =
        Dialogs.inBackground("Import", workers -> Reuse.offeredBy(SharedFile.open(file)))
            .map(offered -> new ImportDialog(offered).choose())
            .orElse(List.of());
    List<String> account = new ArrayList<>();
    openStudy.session().edit("Import", () -> account.addAll(Reuse.copy(parts, openStudy.study())));
    Dialogs.notices("Import", abridged(account));
  }

  public static void pack(OpenStudy openStudy) {
    Study study = snapshot(openStudy);
    Dialogs.inBackground("Pack", workers -> new Packer(study))
        .ifPresent(
            packer -> {
              PackDialog choice = new PackDialog(packer.data());
              if (choice.open() == PackDialog.OK) {
                Dialogs.save("Pack", Parts.nameOf(study), Pack.EXTENSION)
                    .ifPresent(
                        file ->
                            Dialogs.inBackground(
                                    "Pack",
                                    workers ->
                                        packer.write(
                                            file, choice::includes, choice.withResults(), workers))
                                .ifPresent(
                                    manifest ->
                                        openStudy.status(
                                            "Packed "
                                                + manifest.files().size()
                                                + " files into "
                                                + file
                                                + " ("
                                                + Manifest.size(file.toFile().length())
                                                + ")")));
              }
            });
  }

  public static void verify() {
    int kind =
        Dialogs.ask(
            "Verify",
            "Quietzone runs recorded results again, and compares. Where are they?",
            "In a Folder…",
            "In a Pack…",
            "Cancel");
    (kind == 0
            ? Dialogs.folder("Folder of Results")
            : kind == 1
                ? Dialogs.open("Pack with Results", "*" + Pack.EXTENSION)
                : Optional.<Path>empty())
        .ifPresent(source -> verify(source, List.of()));
  }

  public static void verify(Path source, List<Path> dataFolders) {
    Dialogs.inBackground("Verify", workers -> Verification.of(source, dataFolders, workers))
        .ifPresent(
            found -> {
              List<String> words =
                  abridged(
                      Stream.of(List.of(found.verdict()), found.details(), found.warnings())
                          .flatMap(List::stream)
                          .toList());
              if (found.inputs().isEmpty()) {
                Dialogs.notices("Verify", words);
              } else if (Dialogs.ask(
                      "Verify", String.join("\n\n", words), "Close", "Find the Data…")
                  == 1) {
                Dialogs.folder("Folder That Holds the Data")
                    .ifPresent(
                        folder ->
                            verify(
                                source,
                                Stream.concat(dataFolders.stream(), Stream.of(folder)).toList()));
              }
            });
  }

  /** Says what data is missing, and looks for it wherever the user says, until none is. */
  public static void relink(OpenStudy openStudy) {
    List<String> news = List.of();
    while (!Relink.missing(openStudy.study()).isEmpty()) {
      List<String> words =
          Stream.concat(
                  news.stream(), Relink.missing(openStudy.study()).stream().map(Relink::describe))
              .toList();
      Optional<Relink.Found> found =
          Dialogs.ask(
                      "Data is missing",
                      String.join("\n\n", abridged(words))
                          + "\n\nChoose a folder, and Quietzone looks for the data under it.",
                      "Find It…",
                      "Not Now")
                  == 0
              ? Dialogs.folder("Folder That Holds the Data")
                  .flatMap(
                      folder ->
                          Dialogs.inBackground(
                              "Relink",
                              workers -> Relink.search(openStudy.study(), List.of(folder))))
              : Optional.empty();
      if (found.isEmpty()) {
        return;
      }
      openStudy.session().edit("Relink Data", found.get()::apply);
      news =
          found.get().notices().isEmpty()
              ? List.of("That folder has none of it.")
              : found.get().notices();
    }
    Dialogs.notices("Relink", abridged(news));
  }

  public static void setUpGit() {
    Editors.active()
        .flatMap(study -> study.session().file())
        .map(StudyFile::folderOf)
        .or(() -> Dialogs.folder("Git Repository"))
        .filter(
            folder ->
                Dialogs.ask(
                        "Set Up Git",
                        "Make Quietzone the diff and merge driver of the repository that holds "
                            + folder
                            + "? This changes its .gitattributes and its own configuration.",
                        "Set Up",
                        "Cancel")
                    == 0)
        .flatMap(folder -> Dialogs.inBackground("Set Up Git", workers -> GitSetup.in(folder)))
        .ifPresent(done -> Dialogs.notices("Set Up Git", done));
  }

  private static List<String> abridged(List<String> lines) {
    return lines.size() <= MAX_NOTICES
        ? lines
        : Stream.concat(
                lines.stream().limit(MAX_NOTICES),
                Stream.of("And " + (lines.size() - MAX_NOTICES) + " more."))
            .toList();
  }

  public static void unpack() {
    Dialogs.open("Unpack", "*" + Pack.EXTENSION)
        .flatMap(
            pack ->
                Dialogs.targetFolder("Unpack Into")
                    .flatMap(
                        folder ->
                            Dialogs.inBackground("Unpack", workers -> Pack.unpack(pack, folder))))
        .ifPresent(study -> Dialogs.notices("Unpack", List.of("The study is " + study + ".")));
  }
}
