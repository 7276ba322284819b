package org.quietzone.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where tests find the checkout and the reference data that lies beside it. */
public final class TestFiles {
  private TestFiles() {}

  /** A file of the checkout. */
  public static Path project(String relative) {
    return Path.of(System.getProperty("quietzone.root")).resolve(relative).normalize();
  }

  /** A file under {@code ../shared}. The calling test is skipped if that folder is absent. */
  public static Path shared(String relative) {
    Path shared = project("../shared");
    assumeTrue(Files.isDirectory(shared), "needs the reference data in " + shared);
    return shared.resolve(relative);
  }

  /** The rows of a simple CSV file, by column name. Independent of the product's own readers. */
  public static List<Map<String, String>> rows(Path csv) throws IOException {
    List<String> lines = Files.readAllLines(csv);
    String[] names = lines.get(0).split(",");
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      if (!line.isBlank()) {
        String[] cells = line.split(",", -1);
        Map<String, String> row = new LinkedHashMap<>();
        for (int i = 0; i < names.length; i++) {
          row.put(names[i].strip(), cells[i].strip());
        }
        rows.add(row);
      }
    }
    return rows;
  }
}
