package org.quietzone.report.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;

/** A test machine may have no Chinese font, so accented letters play the part of foreign ones. */
class ForeignLettersTest {
  private final ForeignLetters letters = new ForeignLetters(letter -> false);

  private static int inkOf(String heading) throws IOException {
    String style;
    try (InputStream in = HtmlReport.class.getResourceAsStream("report.css")) {
      style = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    String html =
        "<html><head><style>"
            + style
            + "</style></head><body><h1>"
            + heading
            + "</h1></body></html>";
    try (PDDocument pdf = Loader.loadPDF(PdfReport.of(html))) {
      BufferedImage page = new PDFRenderer(pdf).renderImage(0);
      int dark = 0;
      for (int pixel : page.getRGB(0, 0, page.getWidth(), 100, null, 0, page.getWidth())) {
        dark += (pixel & 0xff) < 200 ? 1 : 0;
      }
      return dark;
    }
  }

  @Test
  void aLetterThatOnlyTheSystemHasIsSeenInThePdfAtTheSizeOfItsLine() throws IOException {
    String drawn = letters.set("ÖÄÜÉ");
    assertTrue(drawn.matches("(<img [^<>]*/>)+"), drawn);
    assertEquals(1, (double) inkOf(drawn) / inkOf("ÖÄÜÉ"), 0.6);
    assertEquals(Optional.empty(), letters.note("ÖÄÜÉ"));
    assertEquals(Optional.empty(), ForeignLetters.warning("ÖÄÜÉ"));
  }

  @Test
  void theTextRoundItStaysAsItIs() {
    assertEquals(
        "&lt;b&gt; M*nster &amp; co",
        letters.set("&lt;b&gt; Münster &amp; co").replaceAll("<img [^<>]*/>", "*"));
  }
}
