package org.quietzone.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.gis.vector.VectorFile;
import org.quietzone.report.page.PdfReport;
import org.quietzone.runner.data.Checksum;
import org.quietzone.testing.Session;
import org.quietzone.testing.TestFiles;

/** The report as its reader gets it: the PDF's own text, page by page. */
class ReportTest {
  @TempDir Path folder;
  private final Session session = new Session(Quietzone::run);

  private List<String> pages() throws IOException {
    List<String> pages = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
      PDFTextStripper reader = new PDFTextStripper();
      reader.setSortByPosition(true);
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        reader.setStartPage(page);
        reader.setEndPage(page);
        pages.add(reader.getText(document).replace('\u00a0', ' '));
      }
    }
    for (String page : pages) {
      assertFalse(page.matches("(?s).*−\\d+\\.\\s*\\n\\s*\\d.*"), "a number is cut in " + page);
      assertFalse(page.matches("(?s).*(\\s--[a-z]|P_ob|A_OoB|D_max|\ufffd).*"), page);
      assertFalse(
          page.matches("(?s).*\\n(\\d|Appendix \\w) +[A-Z][a-z ]+\\s+\\d+ of \\d+\\s*"),
          "a heading ends " + page);
      assertFalse(
          page.matches("(?s).*(dB\\(W/|ITU-|\\d°)\\s*\\n\\s*(MHz|R |[NSEW]\\b).*"),
          "a unit is cut in " + page);
    }
    return pages;
  }

  @Test
  void fiftyTwoAreasTakeEightPagesAndTheFirstHasTheAnswer() throws IOException {
    assertEquals(
        0,
        session.run(
            "zone --area {} --max-distance 47 --samples 900 --placements 2 --resolution 1000 --export pdf --out {}",
            TestFiles.shared("data/formats/cheshire_east_wards.geojson"),
            folder),
        session::err);
    List<String> pages = pages();
    assertTrue(pages.size() <= 8, pages::toString);
    Stream.of(
            "Where must transmitters",
            "Jodrell Bank is protected",
            "conditional on",
            "52 areas",
            "smooth Earth",
            "Warning:",
            "Figure 1.")
        .forEach(words -> assertTrue(pages.get(0).contains(words), words));
    assertFalse(
        pages.get(0).matches("(?s).*(Import|Give)\\s+your\\s+own.*"), "an order to the author");
    assertTrue(pages.get(1).startsWith("Contents"));
    assertTrue(String.join("", pages).contains("Wybunbury"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "path --from 53.1,-2.43",
        "imt --preset 26-hotspot --samples 10000",
        "coordinate --eirp -70 --tx-height 9 --max-distance 30",
        "lossmap --radius 7",
        "aeirp --samples 300",
        "gso --stations 300",
        "rnss --receiver gps-l1",
        "eml --noise -130 --signal -90 --interference -140 --objective 0.01"
      })
  void everyAnalysisAsksItsQuestionAndExplainsItsMethod(String command) throws IOException {
    assertEquals(
        0,
        session.run(command + " --export pdf --author Größe<&>Łódź --out {}", folder),
        session::err);
    List<String> pages = pages();
    assertTrue(pages.get(0).contains("?") && pages.get(0).contains("Größe<&>Łódź"), pages.get(0));
    assertTrue(
        pages.get(0).matches("(?s).*\\?.*conditional on\\s+The .*\\nFigure 1\\. .*"), pages.get(0));
    // The heading of the results shares its page with a figure or a table.
    assertTrue(
        pages.stream()
            .anyMatch(
                page ->
                    page.matches("(?s)(.*\\n)?3 +Results\\s*\\n.*\\n(Figure|Table) \\d+\\. .*")),
        pages::toString);
    assertEquals(
        Files.exists(folder.resolve("map.png")), String.join("", pages).contains("Basemap"));
    assertFalse(String.join("", pages).contains("Dish diameter"), "an input that is not used");
    assertTrue(String.join("", pages).matches("(?s).*1 +Method\\s+[A-Z].{200,}2 +Assumptions.*"));
  }

  @Test
  void verifyNoticesAMarkOnThePdfEvenIfItsChecksumIsForged() throws IOException {
    assertEquals(0, session.run("rnss --receiver gps-l1 --export pdf --out {}", folder));
    Path pdf = folder.resolve("report.pdf");
    String html = Files.readString(folder.resolve("report.html"));
    assertEquals(0, session.run("verify {}", folder), session::out);
    Checksum before = Checksum.of(folder, pdf);
    try (PDDocument document = Loader.loadPDF(Files.readAllBytes(pdf))) {
      ByteArrayOutputStream same = new ByteArrayOutputStream();
      document.save(same, org.apache.pdfbox.pdfwriter.compress.CompressParameters.NO_COMPRESSION);
      assertTrue(PdfReport.isOf(same.toByteArray(), html));
      try (PDPageContentStream pen =
          new PDPageContentStream(
              document, document.getPage(0), PDPageContentStream.AppendMode.APPEND, true)) {
        pen.addRect(70, 700, 40, 9);
        pen.fill();
      }
      Files.delete(pdf);
      document.save(pdf.toFile());
    }
    Checksum after = Checksum.of(folder, pdf);
    Path record = folder.resolve("provenance.json");
    Files.writeString(
        record,
        Files.readString(record)
            .replace(before.sha256(), after.sha256())
            .replace(" " + before.bytes() + ",", " " + after.bytes() + ","));
    assertEquals(1, session.run("verify {}", folder));
    assertTrue(session.out().contains("not the PDF of report.html"), session::out);
  }

  @Test
  void theFirstExampleFollowsItsHillsAndSaysThatTheyAreMadeUp() throws IOException {
    JsonNode result =
        session.json(
            "run {} --placements 1 --out {}",
            TestFiles.project("examples/made-up-hills.qzstudy"),
            folder);
    assertEquals(1, result.get("warnings").size(), result.get("warnings")::toString);
    assertTrue(result.at("/warnings/0").asText().contains("made up"));
    assertTrue(
        session
            .err()
            .strip()
            .matches("(?s).*\\nFor real terrain: quietzone [^\\n]*--download[^\\n]*"));
    Geometry zone = VectorFile.read(folder.resolve("zone.geojson")).features().get(0).geometry();
    assertTrue(zone.getArea() < 0.7 * zone.convexHull().getArea());
  }

  @Test
  void aNetworkThatFollowsThePeopleIsNotSaidToStandEverywhere() throws IOException {
    assertEquals(
        0,
        session.run(
            "zone --min-density 170 --max-distance 47 --samples 900 --placements 0 --resolution 1000 --out {}",
            folder),
        session::err);
    String page = Files.readString(folder.resolve("report.html"));
    assertTrue(page.contains("where fewer than 170") && !page.contains("on all land"));
  }

  @Test
  void aProposedSiteIsAnsweredOnTheFirstPageAndTheAssumptionsLeaveNoGap() throws IOException {
    assertEquals(
        0,
        session.run(
            "zone --check 53.11,-2.41 --max-distance 47 --samples 900 --placements 2 --resolution 1000 --export pdf --out {}",
            folder),
        session::err);
    List<String> pages = pages();
    assertTrue(
        pages.get(0).matches("(?s).*W: inside the exclusion zone.*Figure 1\\..*"), pages.get(0));
    assertTrue(pages.get(1).contains("Table 1. Assumptions"), pages.get(1));
  }

  @Test
  void aSweepShowsItsTwoEndsAndNamesWhatIsVaried() throws IOException {
    assertEquals(
        0,
        session.run(
            "zone --sweep oob=50:70:5 --max-distance 47 --samples 900 --placements 0 --resolution 1000 --export pdf --out {}",
            folder),
        session::err);
    List<String> pages = pages();
    assertTrue(
        pages
            .get(0)
            .matches(
                "(?s).*is varied\\?.*At 50 dB[^\\n]*\\nAt 70 dB.*What is varied.*Figure 1\\..*"),
        pages.get(0));
    assertFalse(String.join("", pages).contains("outOfBand"));
  }

  @Test
  void severalAnalysesListWhatTheyShareOnceAndHeadTheirColumns() throws IOException {
    assertEquals(
        0,
        session.run(
            "run {} --export pdf --out {}", TestFiles.project("examples/sm1751.qzstudy"), folder),
        session::err);
    String text = String.join("", pages());
    assertEquals(2, text.split("Edition of P.452").length, text);
    assertTrue(text.matches("(?s).*Percent +Ratio.*") && !text.contains("Second"), text);
  }

  @Test
  void aLossMapHasItsRangeAsItsAnswerAndRingByRing() throws IOException {
    assertEquals(0, session.run("lossmap --radius 10 --export pdf --out {}", folder), session::err);
    List<String> pages = pages();
    Matcher range = Pattern.compile("runs from (\\S+) to (\\S+) dB").matcher(pages.get(0));
    assertTrue(range.find(), pages.get(0));
    assertTrue(
        String.join("", pages)
            .matches(
                "(?s).*\\n0 to 2 +"
                    + range.group(1)
                    + " .*\\n8 to 10 +\\S+ +"
                    + range.group(2)
                    + "\\s.*"),
        pages::toString);
  }

  /** No font has U+2FFFD, which Unicode has kept for Chinese but not yet given out. */
  @Test
  void aLetterThatNoFontHasIsNumberedAndBothReaderAndAuthorAreTold() throws IOException {
    assertEquals(
        0,
        session.run(
            "gso --stations 300 --export pdf --out {} --author A"
                + Character.toString(0x2FFFD)
                + "Z",
            folder),
        session::err);
    assertTrue(session.err().contains("has no font for the letters"), session::err);
    String first = pages().get(0);
    assertTrue(first.contains("A[U+2FFFD]Z") && first.contains("has no font"), first);
    assertEquals(0, session.run("verify {}", folder), session::out);
  }

  @Test
  void theMapStaysOnTheFirstPageWithoutAnyWarning() throws IOException {
    assertEquals(
        0,
        session.run(
            "coordinate --frequency 23.8 --eirp -70 --oob 13 --tx-height 9 --tx-siting indoors --max-distance 20 --terrain {} --export pdf --out {}",
            TestFiles.shared("data/terrain/jodrell-hgt3"),
            folder),
        session::err);
    String first = pages().get(0);
    assertTrue(first.contains("Figure 1.") && !first.contains("Warning"), first);
  }

  @Test
  void theMapStaysOnTheFirstPageWithManyWarnings() throws IOException {
    assertEquals(
        0,
        session.run(
            "zone --model A,height=5 --model B,height=9 --model C,height=14 --model D,height=20 --max-distance 60 --samples 900 --placements 0 --resolution 1000 --export pdf --out {}",
            folder),
        session::err);
    List<String> pages = pages();
    assertTrue(pages.get(0).matches("(?s).*Read the warnings.*Figure 1\\..*"), pages.get(0));
    assertTrue(pages.get(1).matches("(?s).*Warning.*Contents.*"), pages.get(1));
  }
}
