package org.quietzone.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quietzone.gis.vector.VectorFile;
import org.quietzone.testing.Session;

/** Whoever holds one output of a result must find its claim and its conditions in it. */
class ClaimOutputsTest {
  private static final String ZONE =
      "zone --site 51.37,10.21 --max-distance 57 --oob 51.3 --samples 1500 --placements 5 ";
  private static final String HOTSPOTS =
      "zone --site 51.37,10.21 --imt 26-hotspot --emits spurious --frequency 23.8 --by distance --max-distance 90 --samples 1000 --placements 3 ";

  @TempDir Path folder;

  private final Session session = new Session(Quietzone::run);

  private JsonNode attributes(String file) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(file).toFile()).at("/features/0/properties");
  }

  private String firstPage() throws IOException {
    String html = Files.readString(folder.resolve("report.html"));
    return html.substring(html.indexOf("<body>"), html.indexOf("<h2>Contents"))
        .replaceAll("<[^>]*+>", "");
  }

  @Test
  void everyFileHasTheSameClaimAndDescribesItsOwnPolygon() throws IOException {
    JsonNode zone =
        session.json(ZONE + "--licence-vertices 17 --export all --out {}", folder).at("/zones/0");
    List<String> conditions = zone.at("/claim/conditions").findValuesAsText("text");
    assertEquals(
        List.of(
            "criterion",
            "horizon",
            "antenna-height",
            "emission",
            "density",
            "out-of-band",
            "ground"),
        zone.at("/claim/conditions").findValuesAsText("code"));
    for (String stem : List.of("zone", "licence")) {
      for (String extension : List.of(".geojson", ".kmz", ".gpkg")) {
        Map<String, Object> read =
            VectorFile.read(folder.resolve(stem + extension)).features().stream()
                .filter(feature -> feature.properties().containsKey("claim"))
                .findFirst()
                .orElseThrow()
                .properties();
        assertEquals(
            List.of("shown", String.join(" ", conditions), "51.3700° N, 10.2100° E"),
            Stream.of("claim", "conditions", "observatory").map(read::get).toList(),
            stem + extension);
      }
    }
    for (String file : List.of("licence.txt", "licence.csv")) {
      String text = Files.readString(folder.resolve(file)).replace("\"\"", "\"");
      assertTrue(text.contains("shown") && conditions.stream().allMatch(text::contains), file);
    }
    JsonNode polygon = attributes("zone.geojson");
    assertTrue(
        zone.at("/outline/lossDb").asDouble() > zone.get("minLossDb").asDouble(),
        "the case must be able to tell");
    assertEquals(
        Stream.of(
                "/outline/lossDb",
                "/outline/excludedBlocks",
                "/outline/farPobPercent",
                "/minLossDb")
            .map(field -> zone.at(field).asDouble())
            .toList(),
        Stream.of("minLossDb", "excludedBlocks", "pobPercent", "f1766MinLossDb")
            .map(field -> polygon.get(field).asDouble())
            .toList());
    assertEquals(43, polygon.get("frequencyGHz").asDouble());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ZONE + "--licence-vertices 9 --check 51.6,10.3 --check 51.3,10.9",
        ZONE + "--max-distance 13",
        ZONE + "--at 171",
        ZONE + "--sweep oob=50:58:2",
        HOTSPOTS + "--check 51.6,10.3"
      })
  void atMostFivePlainLinesComeBeforeTheWarnings(String command) {
    StringWriter screen = new StringWriter();
    assertEquals(
        0,
        Quietzone.run(
            command
                .replace("--max-distance 57 ", command.endsWith(" 13") ? "" : "--max-distance 57 ")
                .split(" "),
            new PrintWriter(screen),
            new PrintWriter(screen)),
        screen::toString);
    List<String> answer =
        screen.toString().lines().takeWhile(line -> !line.startsWith("Warning:")).toList();
    assertTrue(
        answer.size() <= 5
            && answer.stream().noneMatch(line -> line.matches(".*(lattice|D_max|F\\.1766).*")),
        screen::toString);
  }

  @Test
  void anOutlineThatWasNotJudgedClearsNoSiteAndGetsNoLicence() throws IOException {
    JsonNode printed =
        session.json(
            ZONE.replace("placements 5", "placements 0")
                + "--licence-vertices 9 --check 51.83,10.27 --out {}",
            folder);
    assertEquals(
        List.of("[\"not-judged\"]", "\"undecided\""),
        List.of(
            printed.at("/zones/0/claim/reasons").toString(),
            printed.at("/zones/0/sites/0/status").toString()));
    assertFalse(
        Files.exists(folder.resolve("licence.geojson"))
            || printed.get("summary").asText().contains("is protected"));
  }

  @Test
  void oneCaseThatIsNotShownDeniesTheirUnionItsLicence() throws IOException {
    JsonNode printed =
        session.json(ZONE + "--sweep oob=21:55:34 --licence-vertices 9 --out {}", folder);
    assertEquals(
        List.of("not-shown", "not-shown", "shown"),
        Stream.of("", "/zones/0", "/zones/1")
            .map(where -> printed.at(where + "/claim/status").asText())
            .toList());
    assertEquals("shown", attributes("licence-2.geojson").get("claim").asText());
    assertFalse(
        Files.exists(folder.resolve("licence.geojson"))
            || Files.exists(folder.resolve("licence-1.geojson")));
  }

  @Test
  void aDrawnAreaIsAConditionAndTheOutlineWithoutItIsOffered() throws IOException {
    Path area =
        Files.writeString(
            folder.resolve("east.geojson"),
            "{\"type\":\"Feature\",\"properties\":{\"name\":\"East\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[10.43,51.29],[10.93,51.29],[10.93,51.41],[10.43,51.41],[10.43,51.29]]]}}");
    JsonNode zone =
        session
            .json(ZONE + "--licence-vertices 12 --area {} --out {}", area, folder.resolve("out"))
            .at("/zones/0");
    assertTrue(
        Files.readString(folder.resolve("out/licence.txt")).contains("only in the area \"East\""));
    assertFalse(Files.readString(folder.resolve("out/licence-anywhere.txt")).contains("East"));
    double everywhereKm2 = session.json(ZONE).at("/zones/0/areaKm2").asDouble();
    assertEquals(everywhereKm2, attributes("out/zone-anywhere.geojson").get("areaKm2").asDouble());
    assertTrue(everywhereKm2 > zone.get("areaKm2").asDouble());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HOTSPOTS,
        ZONE + "--edition 17 --tx-clutter-height 9 --tx-clutter-distance 0.025 "
      })
  void theFirstPageOwnsToTheClutterAndGivesTheZoneWithoutIt(String command) throws IOException {
    JsonNode zone = session.json(command + "--out {}", folder).findValue("zones").get(0);
    String page = firstPage();
    assertTrue(
        page.contains("The clutter")
            && page.contains("Without the clutter")
            && !page.contains("no clutter"),
        page);
    assertTrue(zone.at("/withoutClutter/areaKm2").asDouble() > zone.get("areaKm2").asDouble());
  }

  @Test
  void theClutterTheBuiltUpShareAndTheLoadAreTried() throws IOException {
    Map<String, Double> rises = new HashMap<>();
    session
        .json(HOTSPOTS.replace("placements 3", "placements 0") + "--sensitivity")
        .findValue("assumptions")
        .forEach(
            one ->
                rises.put(
                    one.get("element").asText(),
                    Math.signum(one.path("atHigh").asDouble() - one.path("atLow").asDouble())));
    assertEquals(
        List.of(-1.0, 1.0, 1.0, 0.0),
        Stream.of("clutterModel", "builtUpPercent", "loadPercent", "roofHeightM")
            .map(rises::get)
            .toList());
  }

  @Test
  void higherRoofsGiveAMastItsClutterBack() throws IOException {
    String mast = "imt --preset 26-hotspot --samples 100000 --base-height 17.3";
    double open = session.json(mast).get("meanDbwPerMhz").asDouble();
    assertTrue(session.err().contains("not below the roofs"), session::err);
    assertEquals(open, session.json(mast + " --roof-height 17.3").get("meanDbwPerMhz").asDouble());
    // P.2108's loss of the mean power, from the methods' page on clutter.
    assertEquals(
        31.13,
        open - session.json(mast + " --roof-height 17.4").get("meanDbwPerMhz").asDouble(),
        0.2);
  }

  @Test
  void aListWithRowsLeftOutIsNotSaidToPassAndAHighMastHasNoClutter() throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("list.csv"),
            "name,latitude,longitude,height_m,eirp_dbw_per_mhz\nLow,51.51,10.33,7,-95\nHigh,51.21,10.03,41,-95\nFar,52.9,10.4,9,-95\n");
    String command =
        "coordinate --site 51.37,10.21 --frequency 4.995 --tx-siting clutter --transmitters {}";
    JsonNode all = session.json(command, list);
    assertEquals("shown", all.at("/claim/status").asText());
    assertEquals(
        List.of(true, false),
        IntStream.of(0, 1)
            .mapToObj(row -> all.at("/transmitters/" + row + "/shieldingDb").asDouble() > 0)
            .toList());
    JsonNode some = session.json(command + " --max-distance 83", list);
    assertEquals("[\"rows-left-out\"]", some.at("/claim/reasons").toString());
    assertTrue(
        some.get("summary").asText().matches("The nearest 2 .* not shown to pass\\."),
        some.get("summary")::asText);
  }
}
