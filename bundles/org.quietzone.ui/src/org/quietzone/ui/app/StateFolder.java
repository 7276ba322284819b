package org.quietzone.ui.app;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.Objects;
import org.eclipse.core.runtime.Platform;

/** The folder for drafts, layout and preferences. */
final class StateFolder {
  private StateFolder() {}

  /**
   * The scripts name the folder. Quietzone.exe cannot choose between variables, so it leaves that
   * to this method, which chooses as quietzone.cmd does.
   */
  static void settle() throws IOException {
    if (!Platform.getInstanceLocation().isSet()) {
      File folder =
          new File(
              Objects.requireNonNullElse(
                  System.getenv("QUIETZONE_STATE"), System.getenv("APPDATA") + "/quietzone"));
      // Equinox takes a URL's path as it stands, so nothing in it may be escaped.
      Platform.getInstanceLocation()
          .set(new URL("file", "", folder.getAbsoluteFile().toURI().getPath()), false);
    }
  }
}
