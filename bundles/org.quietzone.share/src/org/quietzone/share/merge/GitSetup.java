package org.quietzone.share.merge;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.quietzone.core.InputException;
import org.quietzone.io.FileErrors;

/** Makes Quietzone the diff and merge driver of a git repository's studies. */
public final class GitSetup {
  private static final String ATTRIBUTES = "*.qzstudy text eol=lf diff=quietzone merge=quietzone";

  private GitSetup() {}

  /** Sets up the repository that holds a folder, and says what was done. */
  public static List<String> in(Path folder) {
    Path file = Path.of(git(folder, "rev-parse", "--show-toplevel")).resolve(".gitattributes");
    if (Files.isSymbolicLink(file)) {
      throw new InputException(
          file + " is a link, which git does not follow. Replace it with a file.");
    }
    git(folder, "config", "diff.quietzone.command", GitDriver.line("git-diff"));
    git(folder, "config", "merge.quietzone.name", "Quietzone study merge");
    git(
        folder,
        "config",
        "merge.quietzone.driver",
        GitDriver.line("git-merge").replace("%", "%%") + " %O %A %B %P");
    // Of several common ancestors, one must be taken whole: a base with conflict marks is no study.
    git(folder, "config", "merge.quietzone.recursive", "binary");
    try {
      String old = Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
      if (old.lines().noneMatch(ATTRIBUTES::equals)) {
        Files.writeString(
            file,
            (old.isEmpty() || old.endsWith("\n") ? "" : "\n") + ATTRIBUTES + "\n",
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      }
    } catch (IOException e) {
      throw FileErrors.writing(file, e);
    }
    return List.of(
        "Git now compares and merges the studies of " + file.getParent() + " with Quietzone.",
        "Commit .gitattributes. Everyone who clones the repository sets it up once too.");
  }

  private static String git(Path folder, String... arguments) {
    try {
      Process git =
          new ProcessBuilder(
                  Stream.concat(
                          Stream.of("git", "-C", folder.toAbsolutePath().toString()),
                          Stream.of(arguments))
                      .toList())
              .redirectErrorStream(true)
              .start();
      String output =
          new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      if (git.onExit().join().exitValue() != 0) {
        throw new InputException(
            "Git cannot be set up in "
                + folder
                + " ("
                + output
                + "). Name a folder within a repository, or run \"git init\" there.");
      }
      return output;
    } catch (IOException e) {
      throw new InputException("Git cannot be started. Install it, and put it on the PATH.", e);
    }
  }
}
