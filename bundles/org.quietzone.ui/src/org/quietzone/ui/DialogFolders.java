package org.quietzone.ui;

import java.io.File;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;

/**
 * Where the file dialogs start. Reading data from elsewhere does not move the place for writing, so
 * that a study is not saved among the terrain.
 */
public final class DialogFolders {
  private static Path forWriting =
      first(
          Path.of("").toAbsolutePath(),
          new File(Platform.getInstallLocation().getURL().getPath()).toPath(),
          Path.of(System.getProperty("user.home")));
  private static Path forReading = forWriting;

  private DialogFolders() {}

  /** A double click starts a program in its own folder, or at the root. Work belongs in neither. */
  public static Path first(Path working, Path installation, Path home) {
    return working.startsWith(installation) || working.getParent() == null ? home : working;
  }

  public static Path forReading() {
    return forReading;
  }

  public static Path forWriting() {
    return forWriting;
  }

  /** Notes a file or folder that was chosen to be read. */
  public static void read(Path chosen) {
    forReading = beside(chosen);
  }

  /** Notes a study that was opened, or anything that was written. */
  public static void workedOn(Path file) {
    forWriting = beside(file);
    forReading = forWriting;
  }

  private static Path beside(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    return whole.getParent() == null ? whole : whole.getParent();
  }
}
