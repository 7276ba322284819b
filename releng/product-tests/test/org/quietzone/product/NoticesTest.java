package org.quietzone.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The product's THIRD-PARTY.md, held against what is in its jars. */
class NoticesTest {
  private static final Path HOME = Launch.PRODUCT.getParent();
  private static final Path LICENCES = HOME.resolve("licences");

  /** A row of a table of works. Its keys are the starts of jars' names, or Java packages. */
  private record Work(List<String> keys, String name, String text) {}

  private static String page() throws IOException {
    return Files.readString(HOME.resolve("THIRD-PARTY.md"));
  }

  private static List<Work> table(String heading) throws IOException {
    return page()
        .lines()
        .dropWhile(line -> !line.startsWith("| " + heading))
        .skip(2)
        .takeWhile(line -> line.startsWith("|"))
        .map(line -> line.split(" ?\\| ?"))
        .map(cells -> new Work(List.of(cells[1].replace("`", "").split(", ")), cells[2], cells[4]))
        .toList();
  }

  private static List<String> entries(String start) throws IOException {
    File[] jars = HOME.resolve("plugins").toFile().listFiles((in, name) -> name.startsWith(start));
    try (ZipFile jar = new ZipFile(jars[0])) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }

  @Test
  void everyClassInTheGeoToolsJarBelongsToAListedWork() throws IOException {
    List<String> listed =
        table("Java packages").stream()
            .flatMap(work -> work.keys().stream())
            .map(name -> name.replace('.', '/') + "/")
            .toList();
    List<String> packages =
        entries("wrapped.geotools").stream()
            .map(name -> name.replaceFirst("^META-INF/versions/\\d+/", ""))
            .filter(name -> name.endsWith(".class") && !name.equals("module-info.class"))
            .map(name -> name.substring(0, name.lastIndexOf('/') + 1))
            .distinct()
            .toList();
    assertEquals(
        List.of(),
        packages.stream().filter(name -> listed.stream().noneMatch(name::startsWith)).toList(),
        "shipped, and not listed");
    assertEquals(
        List.of(),
        listed.stream()
            .filter(start -> packages.stream().noneMatch(name -> name.startsWith(start)))
            .toList(),
        "listed, and not shipped");
  }

  @Test
  void everyWorkHasItsTextButTwoWhoseOwnersAddressesAreGiven() throws IOException {
    List<String> without = new ArrayList<>();
    for (Work work :
        Stream.concat(table("Files in").stream(), table("Java packages").stream()).toList()) {
      if (work.text().startsWith("Not included")) {
        without.add(work.keys().get(0));
        String firstWord = work.name().split("\\W")[0];
        assertTrue(
            page().lines().anyMatch(line -> line.matches("- " + firstWord + "\\b.* https://.*")),
            work.name());
      } else if (work.text().equals("its own")) {
        assertTrue(LICENCES.resolve(work.keys().get(0)).toFile().list().length > 0, work.name());
      } else {
        for (String text : work.text().split(", ")) {
          assertTrue(Files.size(LICENCES.resolve(text)) > 1000, text);
        }
      }
    }
    assertEquals(List.of("javax.media.jai", "org.huldra"), without);
  }

  @Test
  void theTextsThatAreShippedAreThoseThatThePageNames() throws IOException {
    assertEquals(
        Stream.of(LICENCES.toFile().listFiles(File::isFile)).map(File::getName).sorted().toList(),
        Pattern.compile("[\\w.-]+\\.txt")
            .matcher(page())
            .results()
            .map(MatchResult::group)
            .distinct()
            .sorted()
            .toList());
  }

  @Test
  void theTextsOfWhatSwtHoldsAreTakenOutOfItsJar() throws IOException {
    String swt = "org.eclipse.swt.gtk.linux.x86_64";
    List<String> texts =
        entries(swt).stream().filter(name -> name.matches("about_files/.+")).toList();
    assertFalse(texts.isEmpty());
    for (String text : texts) {
      assertTrue(Files.exists(LICENCES.resolve(swt).resolve(text.replace('/', '-'))), text);
    }
  }
}
