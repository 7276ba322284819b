package org.quietzone.ui.app;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.quietzone.core.InputException;

/**
 * The study that the workbench was started with. On Windows, an argument loses the letters that the
 * system's code page lacks: each becomes a question mark, or a plain letter that looks like it.
 */
final class StartArgument {
  private static final char LAST_ASCII = 127;

  private StartArgument() {}

  static Path file(String given) {
    try {
      return File.separatorChar == '/'
          ? Path.of(given)
          : restored(new File(given).getAbsoluteFile()).toPath();
    } catch (InvalidPathException e) {
      throw new InputException(
          "Some letters of \"" + given + "\" were lost on the way here. Use File › Open.", e);
    }
  }

  private static File restored(File given) {
    if (given.exists() || given.getParentFile() == null) {
      return given;
    }
    File folder = restored(given.getParentFile());
    String[] names = Objects.requireNonNullElse(folder.list(), new String[0]);
    return new File(folder, original(given.getName(), List.of(names)));
  }

  /** The one name that could have become the given one, or else the given one itself. */
  static String original(String given, List<String> names) {
    List<String> possible = names.stream().filter(name -> couldBecome(name, given)).toList();
    return possible.size() == 1 ? possible.get(0) : given;
  }

  private static boolean couldBecome(String name, String given) {
    return name.length() == given.length()
        && IntStream.range(0, name.length())
            .allMatch(i -> name.charAt(i) == given.charAt(i) || name.charAt(i) > LAST_ASCII);
  }
}
