package org.quietzone.cli;

import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quietzone.core.rnss.Budget;
import org.quietzone.model.StudyFile;
import org.quietzone.model.study.EmlAnalysis;
import org.quietzone.model.study.SignalSource;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.testing.TestFiles;

/** The commands gso, eml and rnss. Expected values are those of the method notes, or arithmetic. */
class OtherServicesTest {
  @TempDir Path folder;

  private final Session session = new Session();

  /** A direct calculation with 100 000 stations, so both sides have sampling error. */
  @Test
  void theExampleOfSf674() throws IOException {
    JsonNode result =
        session
            .json("run {} --out {}", TestFiles.project("examples/sf674.qzstudy"), folder)
            .at("/results/0");
    double[] expected = {3.7, 3.8, 8.8, 100, 3.7, Double.NaN, 11.1, 27.7};
    IntStream.range(0, expected.length)
        .filter(i -> !Double.isNaN(expected[i]))
        .forEach(
            i ->
                assertEquals(
                    expected[i],
                    result.get("families").get(i).get("percentAboveLimit").asDouble(),
                    0.4,
                    "curve " + i));
    assertTrue(result.at("/families/11/percentAboveLimit").asDouble() < 27, "50 dBi receives less");
  }

  @Test
  void theLargestExcessJustReachesTheAllowedShare() throws IOException {
    String study = "gso --stations 20000 --exceeding 10 --allowed-share 6";
    double excess = session.json(study).get("largestExcessDb").asDouble();
    assertEquals(
        6, session.json(study + " --excess " + excess).get("percentAboveLimit").asDouble(), 0.02);
  }

  @Test
  void listedSatellitesAndRealStations() throws IOException {
    assertEquals(
        session.json("gso --stations 5000 --exceeding 3").get("medianFdpPercent"),
        session
            .json("gso --stations 5000 --satellite -100:10 --satellite -98:10 --satellite 258:10")
            .get("medianFdpPercent"));
    Path stations =
        Files.writeString(
            folder.resolve("links.csv"),
            "name,latitude,longitude,azimuth_deg,elevation_deg\nEast,40,-100,97.78,0\n");
    JsonNode station =
        session.json("gso --stations 100 --real-stations {}", stations).at("/stations/0");
    assertEquals(-22, station.get("worstSatelliteDeg").asDouble());
    assertEquals(575, station.get("fdpPercent").asDouble(), 15);
    assertEquals(0.0025 * pow(65.313 * 0.5, 2), station.get("costDb").asDouble(), 0.01);
    assertTrue(station.get("gainDb").asDouble() > 1);
  }

  @Test
  void emlCountsExistingInterferenceAndOverlap() throws IOException {
    JsonNode result =
        session.json(
            "eml --noise -130 --existing -130 --signal -100 --interference -124 --receiver-bandwidth 10 --interferer-bandwidth 20 --offset 10 --objective 1:20");
    double eml = 10 * log10(1 + pow(10, 0.6) / 4 / 2);
    assertEquals(eml, result.get("emlDb").asDouble(), 1e-3);
    assertEquals(
        10 - 10 * log10(2) - eml, result.at("/objectives/0/marginAfterDb").asDouble(), 1e-3);
  }

  @Test
  void emlOverSituations() throws IOException {
    JsonNode over =
        session
            .json(
                "eml --noise -130 --interference -130 --objective 60 --percentile 50 --situations {}",
                Files.writeString(
                    folder.resolve("s.csv"), "signal_db,interference_db\n0,0\n0,-10\n0,10\n"))
            .get("situations");
    assertEquals(10 * log10(11), over.get("largestDb").asDouble(), 1e-3);
    assertEquals(10 * log10(11 * 2 * 1.1) / 3, over.get("meanDb").asDouble(), 1e-3);
    assertEquals(10 * log10(2), over.get("percentileDb").asDouble(), 1e-3);
    assertEquals(10 * log10(2), over.get("pooledDb").asDouble(), 1e-3);
  }

  @Test
  void emlFromAPathAndFromSatellites() throws IOException {
    Study study = StudyFile.load(TestFiles.project("examples/sm1751.qzstudy"));
    EmlAnalysis fromPath = (EmlAnalysis) study.getAnalyses().get(0);
    fromPath.setSignal(SignalSource.STEADY);
    fromPath.eSet(
        StudyPackage.Literals.EML_ANALYSIS__OBJECTIVES,
        List.of("" + fromPath.getPath().getTimePercent()));
    ((EmlAnalysis) study.getAnalyses().get(1)).setSituationPercent(50.0);
    StudyFile.save(study, folder.resolve("a.qzstudy"));
    JsonNode results =
        session.json("run {} --out {}", folder.resolve("a.qzstudy"), folder).get("results");
    double interference =
        fromPath.getEirpDbw() + fromPath.getVictimGainDbi() - results.at("/2/lossDb").asDouble();
    assertEquals(
        10 * log10(1 + pow(10, (interference - fromPath.getNoiseDbw()) / 10)),
        results.at("/0/emlDb").asDouble(),
        0.01);
    assertEquals(
        10 * log10(1 + results.at("/3/medianFdpPercent").asDouble() / 100),
        results.at("/1/situations/percentileDb").asDouble(),
        1e-3);
  }

  /** 20 lg 1575.42 + 20 lg 100 − 27.55 = 76.398 dB. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--receiver gps-l1 --margin 6 --gain -10 --distance-m 100|/maxEmissionDbwPerHz|-133.602",
        "--threshold -200 --frequency 1.57542 --other -203.0103 --sources 10|/maxEmissionDbwPerHz|-136.612",
        "--emission-density -117.602|/leastSeparationM|1000",
        "--bandwidth-khz 0.5 --margin 6|/thresholdDbw|-164",
        "--bandwidth-khz 0.5 --margin 6|/maxEmissionDbw|-93.602",
        "--bandwidth-khz 31.623|/thresholdDbw|-155.5",
        "--receiver gps-l2 --bandwidth-khz 50 --mode acquisition|/thresholdDbw|-163",
        "--receiver glonass-l1 --mode acquisition|/thresholdDbwPerHz|-206",
        "--placement orbit --orbit-km 700 --elevation 0|/distanceM|3069102.8",
        "--receiver galileo-e1 --placement orbit --orbit-km 35786|/gainDbi|-15"
      })
  void rnssBudgets(String flags, String field, double expected) throws IOException {
    assertEquals(
        expected, session.json("rnss " + flags).at(field).asDouble(), max(0.002, 2e-5 * expected));
  }

  @Test
  void sourcesAllOverTheGroundAddAsTheirOwnRangesDo() {
    double sum = 0;
    double earth = 6378.137;
    for (int i = 0; i < 100_000; i++) {
      double cosine = 1 - (i + 0.5) / 100_000 * 700 / (earth + 700);
      sum += 1e-5 / (earth * earth + pow(earth + 700, 2) - 2 * earth * (earth + 700) * cosine);
    }
    assertEquals(1 / sqrt(sum), Budget.meanRangeKm(700), 0.01);
  }

  /** The worked examples of M.2030, Annex 2, and of Report RS.2537, Annex 2. */
  @ParameterizedTest
  @CsvSource({
    "sbas-1215 --pulse-width 44 --prf 500, 0.198, true",
    "semi-codeless-1215 --pulse-width 44 --prf 500, 0.4125, false",
    "sbas-1215 --pulse-width 37.63 --prf 1860 --in-band 59.643, 0.387, false"
  })
  void pulses(String flags, double degradationDb, boolean acceptable) throws IOException {
    JsonNode pulses =
        session
            .json("rnss --receiver gps-l2 --pulses pulsed --peak 40 --baseline " + flags)
            .get("pulses");
    assertEquals(degradationDb, pulses.get("degradationDb").asDouble(), 6e-4);
    assertEquals(acceptable, pulses.get("acceptable").asBoolean());
  }

  @Test
  void aContourInLineOfSightIsTheFreeSpaceCircle() throws IOException {
    double radiusKm =
        session.json("rnss --emission-density -114").get("leastSeparationM").asDouble() / 1000;
    JsonNode ground =
        session.json(
            "rnss --emission-density -114 --placement ground --latitude 51 --longitude 10 --site-height 40 --tx-height 40 --percent 50 --radius 3 --resolution 20");
    assertEquals(radiusKm, sqrt(ground.get("areaKm2").asDouble() / Math.PI), 0.03);
  }

  @Test
  void doubtfulCasesSaySo() throws IOException {
    assertTrue(session.json("rnss --other -214").get("maxEmissionDbwPerHz").isNull());
    assertEquals(2, session.json("rnss --frequency 1.4").get("warnings").size());
    assertTrue(
        session
            .json("rnss --receiver gps-l5 --bandwidth-khz 50")
            .get("warnings")
            .toString()
            .contains("gives no threshold"));
    assertEquals(2, session.run("rnss --emission -60"));
    assertEquals(2, session.run("eml --noise -130 --interference -140 --victim passive"));
    assertTrue(session.err().contains("must not be applied to a passive service"));
  }
}
