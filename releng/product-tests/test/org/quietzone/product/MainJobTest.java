package org.quietzone.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quietzone.testing.TestFiles;

/** The built product, as a process. Only this finds faults in the wiring of the bundles. */
class MainJobTest {
  @TempDir Path folder;

  private JsonNode onRealTerrain(String command, Object... flags) throws Exception {
    Stream<Object> data =
        Stream.of(
            command,
            "--json",
            "--terrain",
            TestFiles.shared("data/terrain/jodrell-hgt3"),
            "--land",
            TestFiles.shared("data/coast/jodrell_land_gshhg.geojson"));
    return Launch.product(folder, Stream.concat(data, Stream.of(flags)).toArray()).json();
  }

  @Test
  void theExampleRunsWithNoData() throws Exception {
    JsonNode result =
        Launch.product(folder, "run", TestFiles.project("examples/jodrell-bank.qzstudy"), "--json")
            .json();
    assertEquals("zone-found", result.at("/results/0/zones/0/verdict").asText());
    for (String name : List.of("zone.geojson", "map.png", "report.html")) {
      assertTrue(Files.size(folder.resolve("jodrell-bank-results").resolve(name)) > 1000, name);
    }
  }

  @Test
  void badInputLeavesStandardOutputEmpty() throws Exception {
    Launch launch = Launch.product(folder, "zone", "--block", "-1", "--json");
    assertEquals(2, launch.status());
    assertEquals("", launch.out());
    assertEquals(1, launch.err().lines().count(), launch.err());
  }

  /** Expected values: a brute-force run of the P.452 reference software, in data/zone-check. */
  @Test
  void theJodrellBankZoneMatchesTheIndependentResult() throws Exception {
    Path aeirp = TestFiles.shared("data/zone-check/aeirp.csv");
    JsonNode byLoss = onRealTerrain("zone", "--aeirp", aeirp, "--samples", 40_000);
    assertEquals(2098, byLoss.get("blocks").asInt(), 20);
    assertEquals(164, byLoss.at("/zones/0/minLossDb").asDouble(), 1);
    Map<Integer, Double> curve = new HashMap<>();
    byLoss
        .at("/zones/0/curve")
        .forEach(
            point -> curve.put(point.get("limit").asInt(), point.get("pobPercent").asDouble()));
    Map.of(158, 37.6, 160, 13.1, 162, 6.4, 163, 2.7, 164, 1.4, 165, 1.0, 170, 0.2)
        .forEach(
            (limit, pob) -> assertEquals(pob, curve.get(limit), 0.2 + 0.1 * pob, limit + " dB"));
    assertEquals(
        44,
        onRealTerrain("zone", "--aeirp", aeirp, "--by", "distance")
            .at("/zones/0/minDistanceKm")
            .asDouble(),
        2);
  }

  /** Crewe and Liverpool, from the same source. */
  @ParameterizedTest
  @CsvSource({"-2.44, 53.099, 151.1", "-2.9779, 53.4106, 213.9"})
  void aPathAndTheLossMapInGdalMatchIt(String longitude, String latitude, double lossDb)
      throws Exception {
    assertEquals(
        lossDb,
        onRealTerrain("path", "--from", latitude + "," + longitude).get("lossDb").asDouble(),
        0.2);
    onRealTerrain("lossmap", "--radius", 50, "--out", folder);
    assertEquals(
        lossDb,
        Double.parseDouble(
            Launch.tool(
                    folder,
                    "gdallocationinfo",
                    "-valonly",
                    "-wgs84",
                    "loss.tif",
                    longitude,
                    latitude)
                .out()),
        1);
  }
}
