import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Writes a product's THIRD-PARTY.md from the jars that it has, and takes out their own notices. */
final class MakeNotices {
  private static final String NOTICE =
      "(?i)(.*/)?([^/]*(licen[cs]e|notice|copying|_lic\\.)[^/]*|about\\.html|about_files/[^/]+)(?<!\\.class)";

  private MakeNotices() {}

  /**
   * Takes the page of known works, and the folder that holds the products. Fails for a jar that the
   * page does not know.
   */
  public static void main(String[] arguments) throws IOException {
    List<String> known = Files.readAllLines(Path.of(arguments[0]));
    try (Stream<Path> files = Files.walk(Path.of(arguments[1]))) {
      for (Path plugins : files.filter(file -> file.endsWith("plugins")).toList()) {
        write(known, plugins);
      }
    }
  }

  private static void write(List<String> known, Path plugins) throws IOException {
    List<String> page = new ArrayList<>(known);
    page.addAll(
        List.of(
            "",
            "## The jars of this package",
            "",
            "| Jar | Licence | Its own texts |",
            "|---|---|---|"));
    try (Stream<Path> jars = Files.list(plugins)) {
      for (Path jar : jars.sorted().toList()) {
        String name = jar.getFileName().toString();
        if (!name.startsWith("org.quietzone.")) {
          String[] row =
              rowOf(known, name)
                  .orElseThrow(() -> new IOException(name + " has no row in notices.md"));
          int own =
              extract(
                  jar,
                  plugins.resolveSibling("licences").resolve(name.replaceAll("_\\d+\\..*", "")));
          if (own == 0 && row[4].contains("its own")) {
            throw new IOException(name + " has no licence text");
          }
          page.add("| " + name + " |" + row[3] + "| " + own + " |");
        }
      }
    }
    Files.write(plugins.resolveSibling("THIRD-PARTY.md"), page);
  }

  private static Optional<String[]> rowOf(List<String> known, String jar) {
    return known.stream()
        .filter(line -> line.startsWith("| `") && jar.startsWith(line.split("`")[1]))
        .map(line -> line.split("\\|"))
        .findFirst();
  }

  private static int extract(Path jar, Path folder) throws IOException {
    int count = 0;
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches(NOTICE)) {
          try (InputStream in = zip.getInputStream(entry)) {
            Files.write(
                Files.createDirectories(folder).resolve(entry.getName().replace('/', '-')),
                in.readAllBytes());
          }
          count++;
        }
      }
    }
    return count;
  }
}
