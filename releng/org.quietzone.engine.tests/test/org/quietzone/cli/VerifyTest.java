package org.quietzone.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quietzone.io.DataFiles;
import org.quietzone.runner.data.Checksum;
import org.quietzone.testing.Session;
import org.quietzone.testing.TestFiles;

/** Results that someone has changed, and whose checksums they have then made to fit. */
class VerifyTest {
  private static final String ZONE =
      "zone --site 50.53,10.47 --max-distance 12 --oob 75 --samples 300 --placements 2 --resolution 1000 ";

  @TempDir static Path made;
  @TempDir Path folder;
  private final Session session = new Session(Quietzone::run);

  @BeforeAll
  static void runOnce() throws IOException {
    Files.createDirectories(made.resolve("tiles"));
    for (String name : List.of("N50E010.hgt", "N50E011.hgt", "N50E012.hgt")) {
      ByteBuffer heights = ByteBuffer.allocate(2 * 1201 * 1201);
      IntStream.range(0, 1201 * 1201).forEach(i -> heights.putShort((short) (200 + i % 1201 / 8)));
      Files.write(made.resolve("tiles").resolve(name), heights.array());
    }
    Session first = new Session(Quietzone::run);
    assertEquals(
        0,
        first.run(
            ZONE
                + "--terrain {} --check 50.61,11.73 --licence-vertices 9 --save {} --export all --out {}",
            made.resolve("tiles"),
            made.resolve("a.qzstudy"),
            made.resolve("out")),
        first::err);
    assertEquals(
        0,
        first.run(
            "pack {} -o {} --with-results", made.resolve("a.qzstudy"), made.resolve("a.qzpack")),
        first::err);
  }

  private Path results() throws IOException {
    for (Path file : DataFiles.under(made.resolve("out"))) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
    return folder;
  }

  private Path unpacked(Path pack) {
    assertEquals(0, session.run("unpack {} --out {}", pack, folder));
    return folder.resolve("results");
  }

  private static void forge(Path file, String regex, String replacement) throws IOException {
    Checksum before = Checksum.of(file, file);
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    Files.writeString(file, text.replaceFirst(regex, replacement), StandardCharsets.ISO_8859_1);
    Checksum after = Checksum.of(file, file);
    assertNotEquals(before, after, regex);
    Path record = file.resolveSibling("provenance.json");
    if (Files.exists(record)) {
      Files.writeString(
          record,
          Files.readString(record)
              .replaceFirst(
                  "\\d+(,\\s+\"sha256\" : \")" + before.sha256(),
                  after.bytes() + "$1" + after.sha256()));
    }
  }

  private void assertRefused(Path source, String finding) {
    assertEquals(1, session.run("verify {}", source), session::err);
    assertTrue(
        session.out().contains(finding) && !session.out().contains("The results reproduce"),
        session::out);
  }

  @Test
  void everyExportAndAPackWithAFarSiteReproduce() throws IOException {
    for (Path source : List.of(made.resolve("out"), made.resolve("a.qzpack"))) {
      assertEquals("[]", session.json("verify {}", source).get("unconfirmed").toString());
    }
    try (ZipFile zip = new ZipFile(made.resolve("a.qzpack").toFile())) {
      assertEquals(
          List.of("N50E010.hgt", "N50E011.hgt"),
          zip.stream()
              .map(entry -> entry.getName().replaceAll(".*/", ""))
              .filter(name -> name.endsWith(".hgt"))
              .toList());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "blocks.csv|(?m),0,0$|,1,0|blocks.csv: in row",
        "blocks.csv|\\n.*||blocks.csv: ",
        "licence.txt|50|51|licence.txt: it has",
        "report.html|GHz|MHz|report.html: it has",
        "report.html|(base64,.{900})....|$1AAAA|report.html: a picture",
        "result.json|\"pobPercent\" : .*||pobPercent was absent",
        "result.json|(\"warnings\" : )\\[.*|$1[]|lacks the warning",
        "zone.geojson|\"outlinePassing\":\\d+,||outlinePassing was absent",
        "zone.gpkg|protected|Protected|zone.gpkg: it is not",
        "loss.tif|(?s)(.{1500})....|$1DDDD|loss.tif: ",
        "map.png|(?s)(.{900})....|$1DDDD|map.png: a picture"
      })
  void aForgedFileIsFound(String file, String regex, String replacement, String finding)
      throws IOException {
    forge(results().resolve(file), regex, Objects.toString(replacement, ""));
    assertRefused(folder, finding);
    assertFalse(session.out().contains("has been changed since"), session::out);
  }

  @Test
  void anotherRunsFileAmongTheResultsIsADifference() throws IOException {
    Files.copy(results().resolve("zone.geojson"), folder.resolve("restricted.geojson"));
    assertRefused(folder, "restricted.geojson: it looks like a result");
  }

  @Test
  void theStudyThatTheReceiverOpensMustBeTheOneThatWasRun() throws IOException {
    Path results = unpacked(made.resolve("a.qzpack"));
    forge(folder.resolve("study.qzstudy"), ">75<", ">45<");
    assertRefused(folder, "study.qzstudy is not the study that was run");
    Files.delete(folder.resolve("pack.json"));
    assertRefused(results, "75 dB → 45 dB");
  }

  @Test
  void dataOutsideAPackIsNotRead() throws IOException {
    forge(
        unpacked(made.resolve("a.qzpack")).resolve("as-run.qzstudy"),
        "<path>.*</path>",
        Matcher.quoteReplacement("<path>" + made.resolve("tiles") + "</path>"));
    assertRefused(folder, "outside the pack, which was not read");
  }

  /** Release 0.1 made this pack. Never regenerate it. */
  @Test
  void aZoneOfTheFirstReleaseVerifiesInAllButItsOutline() throws IOException {
    Path results =
        unpacked(TestFiles.project("bundles/org.quietzone.cli/test/format-1-zone.qzpack"));
    assertEquals(1, session.run("verify {}", results));
    assertTrue(
        session.out().contains("except for what has since been corrected")
            && session.out().contains("too small"),
        session::out);
    forge(results.resolve("result.json"), "\"minLossDb\" : 1", "\"minLossDb\" : 2");
    assertRefused(results, "minLossDb was 2");
  }

  @Test
  void aReportOfTheFirstReleaseMayHaveNoOtherFigures() throws IOException {
    forge(
        unpacked(TestFiles.project("bundles/org.quietzone.cli/test/format-1.qzpack"))
            .resolve("report.html"),
        "(<strong>.*?)\\d+\\.\\d",
        "$1987.6");
    assertRefused(folder, "987.6");
  }

  /** Release 0.2.0 made this pack, of a loss map and its contour. Never regenerate it. */
  @Test
  void aMapOfTheSecondReleaseVerifiesInAllButItsContestedPixels() throws IOException {
    Path results =
        unpacked(TestFiles.project("bundles/org.quietzone.cli/test/format-2-map.qzpack"));
    assertEquals(1, session.run("verify {}", results));
    assertTrue(
        session.out().contains("except for what has since been corrected")
            && session.out().contains("two ridges"),
        session::out);
    forge(results.resolve("result.json"), "\"areaKm2\" : ", "\"areaKm2\" : 1");
    assertRefused(results, "areaKm2 was 1");
  }

  /** Release 0.2.1 made this pack, of a zone with a licence. Never regenerate it. */
  @Test
  void aZoneOfTheThirdReleaseVerifiesInAllButItsOutline() throws IOException {
    Path results =
        unpacked(TestFiles.project("bundles/org.quietzone.cli/test/format-2-zone.qzpack"));
    assertEquals(1, session.run("verify {}", results));
    assertTrue(
        session.out().contains("except for what has since been corrected")
            && session.out().contains("on islands"),
        session::out);
    forge(results.resolve("result.json"), "\"minLossDb\" : 1", "\"minLossDb\" : 2");
    assertRefused(results, "minLossDb was 2");
  }

  /** Release 0.2.1 made this pack, of a table of transmitters. Never regenerate it. */
  @Test
  void resultsOfTheThirdReleaseThatWereRightReproduce() {
    assertEquals(
        0,
        session.run(
            "verify {}", TestFiles.project("bundles/org.quietzone.cli/test/format-2-table.qzpack")),
        session::out);
  }

  /** Release 0.2.0 made this pack. Never regenerate it. */
  private Path withReportOfTheFirstEdition() {
    return unpacked(TestFiles.project("bundles/org.quietzone.cli/test/report-edition-1.qzpack"));
  }

  @Test
  void aReportOfAnEarlierEditionVerifiesAndItsWordingIsSaidToBeUnchecked() throws IOException {
    assertEquals(0, session.run("verify {}", withReportOfTheFirstEdition()), session::out);
    assertTrue((session.out() + session.err()).contains("earlier edition"), session::out);
  }

  @Test
  void aReportOfTheFirstEditionMustGiveEachWarningWithItsRemedy() throws IOException {
    Path results = unpacked(made.resolve("a.qzpack"));
    forge(results.resolve("report.html"), "<meta name=\"report-edition\"[^>]*>", "");
    assertRefused(results, "Import your own");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "median FDP \\d+\\.\\d+|median FDP 987.6|987.6",
        "(?s)FDP above(.*)FDP above|FDP below$1FDP below|it does not say"
      })
  void aReportOfAnEarlierEditionMayHaveNoOtherFiguresOrAnswer(
      String regex, String replacement, String finding) throws IOException {
    Path results = withReportOfTheFirstEdition();
    forge(results.resolve("report.html"), regex, replacement);
    assertRefused(results, finding);
  }
}
