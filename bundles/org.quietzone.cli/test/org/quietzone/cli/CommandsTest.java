package org.quietzone.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quietzone.testing.TestFiles;

/** The commands, run in this process. The product's tests run them in Equinox. */
class CommandsTest {
  private static final String SMALL = "zone --max-distance 60 --resolution 1000 --samples 2000 ";

  @TempDir Path folder;

  private StringWriter out = new StringWriter();
  private StringWriter err = new StringWriter();

  /** Runs a line in which each {} is the next of the files. */
  private int run(String line, Path... files) {
    out = new StringWriter();
    err = new StringWriter();
    Iterator<Path> next = List.of(files).iterator();
    return Quietzone.run(
        Arrays.stream(line.split(" +"))
            .map(word -> word.equals("{}") ? next.next().toString() : word)
            .toArray(String[]::new),
        new PrintWriter(out),
        new PrintWriter(err));
  }

  private JsonNode json(String line, Path... files) throws IOException {
    assertEquals(0, run(line + " --json", files), () -> err.toString());
    return new ObjectMapper().readTree(out.toString());
  }

  @Test
  void aSavedStudyGivesTheSameResultOnOtherThreads() throws IOException {
    Path study = folder.resolve("a.qzstudy");
    JsonNode direct =
        json(SMALL + "--site -35.3,149.1 --tdma-slots 3 --seed 7 --threads 1 --save {}", study);
    assertEquals(direct, json("run {} --threads 4 --out {}", study, folder).at("/results/0"));
    assertNotEquals(
        direct.get("zones"),
        json("run {} --seed 8 --out {}", study, folder).at("/results/0/zones"));
  }

  @Test
  void everyOutputTellsOfSmoothEarthAndKeepsTextAsText() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("a.qzstudy"),
            Files.readString(TestFiles.project("examples/jodrell-bank.qzstudy"))
                .replace("<name>", "<name>&lt;script&gt;"));
    assertEquals(0, run("run {} --resolution 2000 --samples 1000 --out {}", study, folder));
    for (String text :
        List.of(
            err.toString(),
            Files.readString(folder.resolve("zone.geojson")),
            Files.readString(folder.resolve("report.html")))) {
      assertTrue(text.contains("Smooth earth") && text.contains("--terrain"));
    }
    assertFalse(Files.readString(folder.resolve("report.html")).contains("<script"));
    assertTrue(ImageIO.read(folder.resolve("map.png").toFile()).getWidth() > 1000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--site 30,-40|empty-deployment|true",
        "--oob 0 --max-distance 10|none-suffices|true",
        "--oob 150|no-zone-needed|false",
        "--site -16.8,179.99 --by distance --at 5|not-protected|false"
      })
  void everyVerdictMakesAReport(String flags, String verdict, boolean withoutFigures)
      throws IOException {
    JsonNode zone =
        json("zone --resolution 2000 --samples 500 " + flags + " --out {}", folder).at("/zones/0");
    assertEquals(verdict, zone.get("verdict").asText());
    assertEquals(withoutFigures, zone.get("pobPercent").isNull());
    assertTrue(Files.size(folder.resolve("report.html")) > 10_000);
  }

  @Test
  void aHighFrequencyRunsWithAWarning() throws IOException {
    assertTrue(
        json("path --from 53.3,-2.3 --frequency 86").get("warnings").toString().contains("50 GHz"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "zone --block 0 --samples 5|--samples",
        "zone --by area|--by",
        "zone --oob NaN|--oob",
        "zone --aeirp absent.csv|absent.csv",
        "zone --terrain absent|absent",
        "zone --frequency 0.1|S.1428",
        "zone --sample 5|--samples",
        "zone --site 89.9,0|pole",
        "lossmap --percent 80|--percent",
        "path|--from",
        "run absent.qzstudy|absent.qzstudy",
        "zone --threads 0|--threads"
      })
  void badInputIsStatus2WithNoTrace(String line, String named) {
    assertEquals(2, run(line));
    assertEquals("", out.toString());
    assertTrue(
        err.toString().contains(named) && !err.toString().contains("\tat "), () -> err.toString());
  }

  @Test
  void p452ReproducesAValidationFile() throws IOException {
    Path expected =
        TestFiles.shared("data/p452-validation/results/test_result_flat_land_1000km.csv");
    assertEquals(
        0,
        run(
            "p452 {} --profile {} --out {}",
            expected,
            expected.resolveSibling("../profiles/test_profile_flat_land_1000km.csv"),
            folder));
    List<Map<String, String>> want = TestFiles.rows(expected);
    List<Map<String, String>> got = TestFiles.rows(folder.resolve("p452.csv"));
    assertEquals(List.copyOf(want.get(0).keySet()), List.copyOf(got.get(0).keySet()));
    for (int i = 0; i < want.size(); i++) {
      for (String column : want.get(i).keySet()) {
        if (!column.matches("profile|path")) {
          assertEquals(
              Double.parseDouble(want.get(i).get(column)),
              Double.parseDouble(got.get(i).get(column)),
              column.startsWith("L") ? 1e-6 : 2e-6,
              column);
        }
      }
    }
  }
}
