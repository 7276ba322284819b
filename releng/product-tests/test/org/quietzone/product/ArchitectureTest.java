package org.quietzone.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.quietzone.testing.TestFiles;

/** The bundles against the table in docs/architecture.md. */
class ArchitectureTest {
  private static final String OURS = "org.quietzone.";

  /** The bundles that may use a library, by the start of its name. */
  private static final Map<String, String> DOORS =
      Map.of(
          "wrapped.geotools",
          "gis",
          "org.xerial",
          "gis",
          "wrapped.jfreechart",
          "report",
          "picocli",
          "cli",
          "org.eclipse.ui",
          "ui|ui.map",
          "org.eclipse.emf",
          "(?!core|tables|gis|terrain|demography).*");

  private static List<String> header(String bundle, String name) throws IOException {
    try (InputStream in =
        Files.newInputStream(
            TestFiles.project("bundles/" + OURS + bundle + "/META-INF/MANIFEST.MF"))) {
      String value = new java.util.jar.Manifest(in).getMainAttributes().getValue(name);
      return value == null
          ? List.of()
          : Arrays.stream(value.replaceAll("\"[^\"]*\"", "").split(","))
              .map(String::strip)
              .toList();
    }
  }

  /** Each bundle, in the table's order, with the others that its last column names. */
  private static Map<String, Set<String>> documented() throws IOException {
    Map<String, Set<String>> uses = new LinkedHashMap<>();
    for (String line : Files.readAllLines(TestFiles.project("docs/architecture.md"))) {
      String[] cells = line.split("\\|");
      if (cells.length == 4 && cells[1].matches(" `[a-z.]+` ")) {
        uses.put(
            cells[1].replaceAll("[ `]", ""),
            Arrays.stream(cells[3].split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet()));
      }
    }
    return uses;
  }

  @Test
  void eachBundleUsesJustWhatTheTableSaysAndOnlyWhatIsAboveIt() throws IOException {
    Set<String> above = new HashSet<>();
    for (Map.Entry<String, Set<String>> bundle : documented().entrySet()) {
      List<String> required = header(bundle.getKey(), "Require-Bundle");
      assertEquals(
          bundle.getValue(),
          required.stream()
              .filter(name -> name.startsWith(OURS))
              .map(name -> name.substring(OURS.length()))
              .collect(Collectors.toSet()),
          bundle.getKey());
      assertTrue(above.containsAll(bundle.getValue()), bundle.getKey());
      assertEquals(List.of(), header(bundle.getKey(), "Import-Package"));
      DOORS.forEach(
          (library, users) ->
              assertTrue(
                  bundle.getKey().matches(users)
                      || required.stream().noneMatch(name -> name.startsWith(library)),
                  bundle.getKey() + " uses " + library));
      above.add(bundle.getKey());
    }
    assertEquals(
        Arrays.stream(TestFiles.project("bundles").toFile().list())
            .filter(name -> name.startsWith(OURS))
            .map(name -> name.substring(OURS.length()))
            .collect(Collectors.toSet()),
        above);
  }

  @Test
  void theCoreNeedsNoLibraryAndOnlyItsApiIsPublic() throws IOException {
    assertEquals(
        List.of("org.eclipse.jdt.annotation;resolution:=optional"),
        header("core", "Require-Bundle"));
    for (String bundle : documented().keySet()) {
      header(bundle, "Export-Package")
          .forEach(
              export ->
                  assertTrue(
                      export.contains("x-friends") || export.startsWith(OURS + "core.api;"),
                      export));
    }
  }
}
