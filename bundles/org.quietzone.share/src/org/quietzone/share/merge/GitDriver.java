package org.quietzone.share.merge;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quietzone.io.DataFiles;

/** How git calls this Quietzone. It gives its drivers to a POSIX shell, on Windows too. */
public final class GitDriver {
  private GitDriver() {}

  /** The start of a shell's line that runs a command. Git adds the names of the files. */
  public static String line(String command) {
    String home = System.getProperty("quietzone.home");
    String start =
        File.separatorChar == '/' || home == null
            ? quote(System.getProperty("quietzone.launcher", "quietzone"))
            : onWindows(Path.of(home).toAbsolutePath().normalize());
    return start + " " + command + " --";
  }

  /**
   * A batch file would have cmd read the names a second time, and trip on spaces and ampersands, so
   * Java is called itself. The names go in a variable, since arguments lose the letters that the
   * code page lacks. There is no double quotation mark, which Java could not pass to git intact.
   */
  private static String onWindows(Path product) {
    String java =
        Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java.exe").toString(),
                "-Djava.awt.headless=true",
                "-Dquietzone.home=" + product,
                "-Xbootclasspath/a:" + jar(product, "org.eclipse.osgi_"),
                "-cp",
                jar(product, "org.quietzone.launcher_"),
                "org.quietzone.launcher.Main")
            .map(GitDriver::quote)
            .collect(Collectors.joining(" "));
    return "quietzone() { IFS='|'; QZ_WORDS=$* exec " + java + "; }; quietzone";
  }

  private static String quote(String word) {
    return "'" + word.replace(File.separatorChar, '/').replace("'", "'\\''") + "'";
  }

  private static String jar(Path product, String start) {
    return DataFiles.under(product.resolve("plugins")).stream()
        .filter(jar -> jar.getFileName().toString().startsWith(start))
        .findFirst()
        .orElseThrow()
        .toString();
  }
}
