package org.quietzone.analysis.zone.run;

import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quietzone.cli.Quietzone;
import org.quietzone.io.DataFiles;
import org.quietzone.testing.Session;
import org.quietzone.testing.TestFiles;

/**
 * Studies that once said "protected" of what they had not studied. Each is now either not shown, or
 * holds when the {@link LiteralJudge} reads its exported polygon. The expected figures are those of
 * the methods' page on claims.
 */
class ClaimsTest {
  private static final String TAMNA =
      "--site Tamna --imt 3.5-urban --emits given --unwanted -40 --frequency 2.695 --by distance";
  private static final String HOTSPOTS = " --imt 26-hotspot --emits spurious --frequency 23.8";
  private static final String VALLEY = "--site 53.345,-1.74 --max-distance 70 --oob 15";

  @TempDir Path folder;

  private final Session session = new Session(Quietzone::run);

  private JsonNode zone(String flags, Path... terrain) throws IOException {
    Path[] files = Stream.concat(Stream.of(folder), Stream.of(terrain)).toArray(Path[]::new);
    JsonNode printed =
        session.json("zone --out {} " + flags + (terrain.length > 0 ? " --terrain {}" : ""), files);
    return printed.findValue("zones").get(0);
  }

  private static Path britain() {
    return TestFiles.shared("data/terrain/jodrell-hgt3");
  }

  private List<Double> judged(double radiusKm, int lattices, int networks) throws IOException {
    return new LiteralJudge(folder, "zone.geojson", "restricted.geojson")
        .pobPercents(radiusKm, lattices, networks);
  }

  private static double mean(List<Double> percents) {
    return percents.stream().mapToDouble(pob -> pob).average().orElseThrow();
  }

  /** The count that fails may exceed 5 % by two and a half of its standard deviations. */
  private static void assertHolds(JsonNode zone, List<Double> percents) {
    assertEquals("shown", zone.at("/claim/status").asText(), zone.get("claim")::toString);
    double mostFailing = 0.05 * percents.size() + 2.5 * sqrt(0.05 * percents.size());
    assertTrue(
        mean(percents) <= 2 && percents.stream().filter(pob -> pob > 2).count() <= mostFailing,
        percents::toString);
  }

  private void assertNotShown(JsonNode zone, String reason) throws IOException {
    assertEquals("not-shown", zone.at("/claim/status").asText());
    assertTrue(zone.at("/claim/reasons").toString().contains(reason), zone.get("claim")::toString);
    assertTrue(
        session.out().contains("is not shown. ") && session.out().contains("Use a radius of "),
        session::out);
    assertEquals(
        "not-shown",
        new ObjectMapper()
            .readTree(folder.resolve("zone.geojson").toFile())
            .at("/features/0/properties/claim")
            .asText());
    assertEquals(
        List.of(),
        DataFiles.under(folder).stream()
            .filter(file -> file.getFileName().toString().startsWith("licence"))
            .toList());
  }

  @Test
  void theMainlandBeyondTheSeaSpoilsAnIsland() throws IOException {
    JsonNode zone = zone(TAMNA + " --licence-vertices 40");
    assertNotShown(zone, "far-ground");
    double literal = mean(judged(300, 1, 6));
    assertEquals(4.3, literal, 0.4);
    // The estimate goes farther than 300 km, and errs on the telescope's side.
    double estimate = zone.at("/outline/farPobPercent").asDouble();
    assertTrue(
        estimate >= literal
            && estimate < 1.25 * literal
            && zone.at("/outline/meanPobPercent").asDouble() < 2,
        zone.get("outline")::toString);
  }

  @Test
  void wideningCrossesTheSea() throws IOException {
    JsonNode zone = zone(TAMNA + " --widen");
    assertTrue(zone.at("/outline/distanceKm").asDouble() >= 185, zone.get("outline")::toString);
    assertHolds(zone, judged(560, 1, 40));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--site-height 20 --imt 6-urban --mode line --frequency 6.6685",
        "--imt 3.5-urban --emits spurious-b --frequency 4.995 --max-distance 100"
      })
  void aZoneThatFillsItsRadiusIsNotShown(String flags) throws IOException {
    assertNotShown(
        zone(
            "--site Torun --licence-vertices 50 " + flags,
            TestFiles.shared("data/terrain/torun-srtm3")),
        "far-ground");
  }

  @Test
  void aZoneThatLeavesNoBlockIsNotShownUntilItIsWidened() throws IOException {
    assertNotShown(zone("--site Croix --oob 0 --licence-vertices 30"), "no-block-left");
    assertHolds(zone("--site Croix --oob 0 --widen"), judged(450, 20, 1));
  }

  @Test
  void inAValleyOnlyTheOutlineOfTheRealHorizonHolds() throws IOException {
    JsonNode level = zone(VALLEY + " --horizon level", britain());
    assertTrue(mean(judged(70, 10, 1)) > 2);
    JsonNode real = zone(VALLEY, britain());
    assertEquals(level.get("minLossDb"), real.get("minLossDb"));
    assertEquals(level.get("pobPercent"), real.get("pobPercent"));
    assertHolds(real, judged(105, 10, 1));
  }

  /** The Llanberis pass, the top of Snowdon, and the Llŷn. */
  @ParameterizedTest
  @CsvSource({
    "53.0931, -4.0612, 53, 6.3",
    "53.0685, -4.0763, 83, 44.1",
    "52.8713, -4.5731, 71, 33.7"
  })
  void itHoldsInADeepValleyOnASummitAndOnAPeninsula(
      double latitude, double longitude, int radiusKm, double outOfBandDb) throws IOException {
    JsonNode zone =
        zone(
            "--site "
                + latitude
                + ","
                + longitude
                + " --max-distance "
                + radiusKm
                + " --oob "
                + outOfBandDb,
            britain());
    assertHolds(zone, judged(90, 10, 1));
  }

  @Test
  void aMobileNetworkHoldsAsItIsBuilt() throws IOException {
    JsonNode zone = zone("--terrain-heights bare-earth --time averaged" + HOTSPOTS, britain());
    assertTrue(
        zone.at("/outline/builtNetworks").asInt() >= 300
            && zone.at("/outline/builtPassing").asInt() >= 285,
        zone.get("outline")::toString);
    assertTrue(zone.at("/withoutClutter/areaKm2").asDouble() > 2 * zone.get("areaKm2").asDouble());
    assertHolds(zone, judged(110, 8, 25));
  }

  @Test
  void aMastAboveTheRoofsHasNoClutter() throws IOException {
    JsonNode zone = zone("--by distance --tx-height 40" + HOTSPOTS);
    assertEquals(92, zone.get("minDistanceKm").asDouble(), 1);
    assertFalse(zone.at("/claim/conditions").toString().contains("clutter"));
    assertHolds(zone, judged(180, 2, 10));
  }

  @Test
  void aLicenceHoldsWithItsRestrictedRingAndNotWithout() throws IOException {
    JsonNode zone =
        zone(
            "--site Effelsberg --back-off 10 --exclusion-limit 156 --licence-vertices 24"
                + HOTSPOTS);
    assertHolds(
        zone,
        new LiteralJudge(folder, "licence.geojson", "licence-restricted.geojson")
            .pobPercents(130, 3, 20));
    assertEquals(
        6.7,
        mean(new LiteralJudge(folder, "licence.geojson", "none").pobPercents(110, 3, 10)),
        1.5);
    String text = Files.readString(folder.resolve("licence.txt"));
    Stream.of(
            "Effelsberg",
            "23.8 GHz",
            "-221.6 dB(W/MHz)",
            "6 m above the ground",
            "-13.0 dBm/MHz",
            "0.12 sectors",
            "on land",
            "radiate at least 10 dB less",
            "outline of the restricted zone")
        .forEach(words -> assertTrue(text.contains(words), words));
  }
}
