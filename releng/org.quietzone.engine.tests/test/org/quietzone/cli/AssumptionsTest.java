package org.quietzone.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.model.StudyFile;
import org.quietzone.testing.Session;
import picocli.CommandLine;

/** No default moves an answer unannounced. On smooth earth, in a small circle. */
class AssumptionsTest {
  private static final String ZONE =
      "zone --placements 0 --samples 2000 --resolution 2000 --site 51.02,10.03 ";

  @TempDir Path folder;
  private final Session session = new Session(Quietzone::run);

  private static Set<String> announced(JsonNode result) {
    Set<String> names = new HashSet<>();
    result.get("assumptions").forEach(one -> names.add(one.get("element").asText()));
    return names;
  }

  /** What is left are the settings of the search and the sampling, and choices of what to ask. */
  @Test
  void everyDefaultOfAZoneIsAnnouncedOrIsNoPhysics() throws IOException {
    Path file = folder.resolve("a.qzstudy");
    Set<String> announced = announced(session.json(ZONE + "--frequency 0.61 --save {}", file));
    assertEquals(
        Set.of(
            "frequencyGHz",
            "atmosphere",
            "edition",
            "aeirpSource",
            "aeirpAssumed",
            "aeirpAreaKm2",
            "rescaled",
            "zoneBy",
            "horizon",
            "widening",
            "resolutionM",
            "placements",
            "comparison",
            "restriction",
            "sensitivity",
            "sampling",
            "samples",
            "seed",
            "latticeShiftEastBlocks",
            "latticeShiftNorthBlocks",
            "searchStartDb",
            "searchStepDb",
            "searchResolutionDb",
            "modelChoice"),
        Parts.all(StudyFile.load(file)).stream()
            .flatMap(
                part ->
                    Field.of(part.eClass()).stream()
                        .filter(field -> !field.initial().isEmpty() && field.appliesTo(part)))
            .map(field -> field.feature().getName())
            .filter(name -> !announced.contains(name))
            .collect(Collectors.toSet()));
  }

  @Test
  void aValueThatIsGivenIsNoLongerAnnouncedEvenIfItIsTheDefault() throws IOException {
    JsonNode inherited = session.json(ZONE + "--max-distance 70");
    assertTrue(
        inherited
            .get("warnings")
            .toString()
            .matches(".*46.79 dB, which belongs.*frequency 43 GHz; telescope height 30 m.*"));
    assertEquals(
        session
            .json(ZONE + "--max-distance 70 --delta-n 80 --n0 389")
            .at("/zones/0/minLossDb")
            .asDouble(),
        inherited.at("/climateRange/atHigh").asDouble());
    Path file = folder.resolve("a.qzstudy");
    session.json(
        ZONE
            + "--max-distance 70 --oob 46.79 --frequency 43 --site-height 30 --delta-n 45 --n0 325 --dry-run --save {}",
        file);
    JsonNode chosen = session.json("run {} --out {}", file, folder.resolve("out")).at("/results/0");
    assertTrue(
        Collections.disjoint(
            announced(chosen),
            Set.of("outOfBandAttenuationDb", "frequencyGHz", "lapseRateNUnitsPerKm")));
    assertFalse(
        chosen.has("climateRange")
            || chosen.get("warnings").toString().contains("F.1766's example"));
    assertTrue(
        Files.readString(folder.resolve("out/report.html")).contains("RA.1513, for one network"));
  }

  /** Its 51 000 blocks are so many that the trials take the faint ones at their mean. */
  @Test
  void theClimatesOfAHugeLatticeGiveWhatRunsWithThemDo() throws IOException {
    String zone =
        "zone --site 50.3,17.1 --max-distance 51.1 --block 0.4 --oob 71.3 --samples 1500 --placements 0 --profile-step 250";
    JsonNode tried = session.json(zone);
    double own = session.json(zone + " --delta-n 80 --n0 389").at("/zones/0/minLossDb").asDouble();
    double excessDb = tried.at("/climateRange/atHigh").asDouble() - own;
    assertTrue(own > 100 && excessDb >= 0 && excessDb <= 1, own + " + " + excessDb);
  }

  @Test
  void aTriedValueGivesWhatARunWithItDoes() throws IOException {
    JsonNode tried = session.json(ZONE + "--max-distance 70 --block 7 --sensitivity");
    for (JsonNode one : tried.get("assumptions")) {
      if (one.get("element").asText().equals("minElevationDeg")) {
        assertEquals(
            session
                .json(ZONE + "--max-distance 70 --block 7 --min-elevation 15")
                .at("/zones/0/minLossDb")
                .asDouble(),
            one.get("atHigh").asDouble());
      }
    }
    assertTrue(announced(tried).contains("minElevationDeg"));
  }

  @Test
  void aDistributionCarriesItsAreaAndRescalingKeepsTheDensity() throws IOException {
    session.json("aeirp --block 2.3 --samples 2000 --out {}", folder);
    String network = ZONE + "--max-distance 70 --oob 55 --aeirp {} ";
    Path file = folder.resolve("aeirp.csv");
    JsonNode right = session.json(network + "--block 2.3", file);
    JsonNode thin = session.json(network + "--block 5.9", file);
    JsonNode rescaled = session.json(network + "--block 5.9 --rescale", file);
    assertTrue(
        thin.get("warnings").toString().contains("stands for 5.29 km²")
            && !rescaled.get("warnings").toString().contains("stands for"));
    double limit = right.at("/zones/0/minLossDb").asDouble();
    assertTrue(thin.at("/zones/0/minLossDb").asDouble() < limit - 4);
    assertEquals(limit, rescaled.at("/zones/0/minLossDb").asDouble(), 2.5);

    Files.delete(folder.resolve("aeirp.area"));
    assertEquals(2, session.run(network + "--rescale", file));
    assertTrue(session.err().contains("--aeirp-area"));
  }

  @Test
  void everyNumericFlagOfAZoneCanBeSwept() {
    Map<String, String> needs =
        Map.of(
            "site-clutter",
            "--edition 17 --site-clutter-height 1 --site-clutter-distance 0.1",
            "tx-clutter",
            "--edition 17 --tx-clutter-height 1 --tx-clutter-distance 0.1");
    for (CommandLine.Model.OptionSpec option :
        Quietzone.parser(new String[0]).getSubcommands().get("zone").getCommandSpec().options()) {
      String name = option.longestName().substring(2);
      if (Number.class.isAssignableFrom(option.auxiliaryTypes()[0])
          && !option.hidden()
          && !name.matches("threads|download-resolution|terrain-band")) {
        String others = needs.getOrDefault(name.replaceAll("-(height|distance)$", ""), "");
        session.run("zone --dry-run --sweep " + name + "=1:2:1 " + others);
        assertFalse(session.err().contains("--sweep"), session::err);
      }
    }
  }
}
