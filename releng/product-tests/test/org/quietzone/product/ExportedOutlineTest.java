package org.quietzone.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quietzone.testing.TestFiles;

/** The polygons that users publish, read back from their files and judged by direct paths. */
class ExportedOutlineTest {
  @TempDir Path folder;

  /** Rings of longitude and latitude, with the even-odd rule: nothing here is the product's. */
  private record Rings(List<JsonNode> rings) {
    static Rings read(Path geoJson) throws IOException {
      JsonNode geometry = new ObjectMapper().readTree(geoJson.toFile()).at("/features/0/geometry");
      assertEquals("MultiPolygon", geometry.get("type").asText());
      List<JsonNode> rings = new ArrayList<>();
      geometry.get("coordinates").forEach(polygon -> polygon.forEach(rings::add));
      return new Rings(rings);
    }

    Path2D path() {
      Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      for (JsonNode ring : rings) {
        path.moveTo(ring.get(0).get(0).asDouble(), ring.get(0).get(1).asDouble());
        ring.forEach(point -> path.lineTo(point.get(0).asDouble(), point.get(1).asDouble()));
      }
      return path;
    }
  }

  private JsonNode run(String command, String study, Object... flags) throws Exception {
    Stream<Object> words =
        Arrays.stream(study.split(" "))
            .map(word -> word.contains("/") ? TestFiles.shared("data/" + word) : word);
    return Launch.product(
            folder,
            Stream.of(Stream.of(command, "--json"), words, Stream.of(flags))
                .flatMap(part -> part)
                .toArray())
        .json();
  }

  private static final String BRITAIN =
      "--terrain terrain/jodrell-hgt3 --land coast/jodrell_land_gshhg.geojson";

  private void assertHolds(String study, JsonNode zone, double latitude, double longitude)
      throws Exception {
    assertTrue(
        zone.at("/outline/lossDb").asDouble() >= zone.get("minLossDb").asDouble()
            && zone.at("/outline/passing").asInt() >= 19,
        zone.get("outline")::toString);
    Random random = new Random(3);
    StringBuilder sites = new StringBuilder("name,latitude,longitude,height_m\n");
    for (int i = 0; i < 6000; i++) {
      sites.append(
          "p"
              + i
              + ","
              + (latitude + random.nextDouble(-0.4, 0.4))
              + ","
              + (longitude + random.nextDouble(-0.6, 0.6))
              + ",5\n");
    }
    Files.writeString(folder.resolve("places.csv"), sites);
    JsonNode other =
        run(
                "zone",
                study,
                "--no-deployment",
                "out/zone.geojson",
                "--by",
                "distance",
                "--at",
                0,
                "--seed",
                60_413,
                "--check-sites",
                "places.csv")
            .at("/zones/0");
    assertTrue(
        other.at("/outline/passing").asInt() >= 19
            && other.at("/outline/worstPobPercent").asDouble() <= 4,
        other.get("outline")::toString);

    Path2D outline = Rings.read(folder.resolve("out/zone.geojson")).path();
    int excluded = 0;
    int missed = 0;
    for (JsonNode site : other.get("sites")) {
      if (site.get("lossDb").asDouble() < zone.at("/outline/lossDb").asDouble()) {
        excluded++;
        missed +=
            outline.contains(site.get("longitude").asDouble(), site.get("latitude").asDouble())
                ? 0
                : 1;
      }
    }
    assertTrue(excluded > 300 && missed * 500 <= excluded, missed + " of " + excluded);
  }

  @Test
  void atJodrellBankItHoldsIsNotWastefulAndHasALicence() throws Exception {
    JsonNode zone = run("zone", BRITAIN, "--licence-vertices", 200, "--out", "out").at("/zones/0");
    assertEquals(164, zone.get("minLossDb").asDouble());
    assertEquals("shown", zone.at("/claim/status").asText());
    assertTrue(
        zone.get("areaKm2").asDouble() <= 1900 && zone.at("/licence/areaKm2").asDouble() <= 3300,
        zone.get("licence")::toString);
    assertHolds(BRITAIN, zone, 53.2337, -2.3025);

    Rings licence = Rings.read(folder.resolve("out/licence.geojson"));
    assertEquals(List.of(1, 201), List.of(licence.rings.size(), licence.rings.get(0).size()));
    // The table is what gets pasted, so it is what must cover the outline.
    Path2D pasted = new Path2D.Double();
    List<String> rows =
        Files.readAllLines(folder.resolve("out/licence.txt")).stream()
            .filter(row -> row.contains("\t"))
            .toList();
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t");
      if (cells[0].equals("1")) {
        pasted.moveTo(degrees(cells[2]), degrees(cells[1]));
      }
      pasted.lineTo(degrees(cells[2]), degrees(cells[1]));
    }
    assertEquals(201, rows.size());
    Path2D drawn = licence.path();
    for (JsonNode ring : Rings.read(folder.resolve("out/zone.geojson")).rings) {
      ring.forEach(
          point ->
              assertTrue(
                  pasted.contains(point.get(0).asDouble(), point.get(1).asDouble())
                      && drawn.contains(point.get(0).asDouble(), point.get(1).asDouble()),
                  point::toString));
    }
  }

  private static double degrees(String dms) {
    String[] parts = dms.split("[°'\"]");
    return (parts[3].matches("[SW]") ? -1 : 1)
        * (Integer.parseInt(parts[0])
            + Integer.parseInt(parts[1]) / 60.0
            + Double.parseDouble(parts[2]) / 3600);
  }

  /** At Toruń, on a coast, at a low frequency, and on 30 m terrain. */
  @ParameterizedTest
  @CsvSource({
    "53.0954, 18.5641, --terrain terrain/torun-srtm3 --land coast/torun_land_gshhg.geojson",
    "53.3312, -3.4123, --max-distance 90 " + BRITAIN,
    "53.2337, -2.3025, --frequency 1.4135 --oob 85 " + BRITAIN,
    "53.2337, -2.3025, --max-distance 70 --terrain 30m.tif --land coast/jodrell_land_gshhg.geojson"
  })
  void itHoldsElsewhere(double latitude, double longitude, String flags) throws Exception {
    if (flags.contains("30m.tif")) {
      Launch.tool(
          folder,
          "gdalwarp",
          "-q",
          "-t_srs",
          "EPSG:4326",
          "-te",
          -3.5,
          52.55,
          -1.1,
          53.92,
          "-tr",
          1 / 3600.0,
          1 / 3600.0,
          "-r",
          "cubic",
          TestFiles.shared("data/terrain/jodrell-os50-bng.tif"),
          "30m.tif");
    }
    String study = "--site " + latitude + "," + longitude + " " + flags;
    assertHolds(study, run("zone", study, "--out", "out").at("/zones/0"), latitude, longitude);
  }

  @Test
  void aCoarserMapGivesTheSameContourAndAnEmptyOneSaysSo() throws Exception {
    String snowdon = "--site 53.0685,-4.0763 --radius 31 " + BRITAIN;
    double coarse =
        run("lossmap", snowdon, "--contour", 160, "--resolution", 1000).get("areaKm2").asDouble();
    assertEquals(
        coarse,
        run(
                "lossmap",
                snowdon,
                "--contour",
                160,
                "--resolution",
                110,
                "--export",
                "csv",
                "--out",
                "out")
            .get("areaKm2")
            .asDouble());
    long below =
        TestFiles.rows(folder.resolve("out/loss.csv")).stream()
            .filter(row -> Double.parseDouble(row.get("loss_db")) < 160)
            .count();
    assertTrue(coarse >= below * 0.11 * 0.11, coarse + " km² against " + below + " pixels");
    assertTrue(
        run("lossmap", snowdon, "--contour", 61)
            .get("warnings")
            .toString()
            .contains("encloses nothing"));
  }
}
