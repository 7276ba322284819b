package org.quietzone.report.page;

import com.openhtmltopdf.bidi.support.ICUBidiReorderer;
import com.openhtmltopdf.bidi.support.ICUBidiSplitter;
import com.openhtmltopdf.bidi.support.ICUBreakers;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/**
 * Sets an {@link HtmlReport}'s page as a PDF. The same page gives the same document on any machine,
 * unless it has {@link ForeignLetters}.
 */
public final class PdfReport {
  private static final String FONT_BUNDLE = "net.sf.jasperreports.fonts";

  /** Kept, since a logger that is collected forgets its level. */
  private static final List<Logger> SILENCED =
      Stream.of("org.apache.pdfbox", "org.apache.fontbox").map(Logger::getLogger).toList();

  private static final Pattern WORDS = Pattern.compile(">[^<]++");
  private static final Pattern MINUS = Pattern.compile("(?<=[> (])-(?=\\d)");
  private static final Pattern BEFORE_UNIT =
      Pattern.compile("(?<=\\d) (?=%|dB|k?m\\b|[MG]Hz|\\d{3}\\b)");

  /** What would otherwise be cut at the end of a line: units, ITU-R, coordinates and L452(10 %). */
  private static final Pattern TIED =
      Pattern.compile(
          "(?:(?:[−+]?[\\d.]+\u00a0)?dB\\(W/[^ )]+\\)|ITU-R|[\\d.]+° [NSEW]\\b)[,.;:)]*");

  private static final Pattern LOSS_AND_TIME =
      Pattern.compile("(<sub>452</sub>)</span>(\\([^<)]*\\)[,.;:]?)");

  private PdfReport() {}

  /**
   * Sets true minus signs, and ties units to their numbers. The HTML keeps plain ones, which a
   * search finds. A page of the first edition is set as it was then, so that its PDF verifies.
   */
  private static String forPrint(String html) throws IOException {
    int start = html.indexOf("<body>");
    String body =
        inWords(
            html.substring(start),
            words ->
                MINUS.matcher(BEFORE_UNIT.matcher(words).replaceAll("\u00a0")).replaceAll("−"));
    if (!ReportEdition.isFirst(html)) {
      body =
          inWords(body, words -> TIED.matcher(words).replaceAll("<span class=\"tied\">$0</span>"));
      body = LOSS_AND_TIME.matcher(body).replaceAll("$1$2</span>");
      ForeignLetters letters = foreignLetters();
      String note =
          letters
              .note(body)
              .map(text -> "<ul class=\"warnings\"><li>" + text + "</li></ul>")
              .orElse("");
      body = inWords(body, letters::set).replace("</h1>", "</h1>" + note);
    }
    return html.substring(0, start).replaceFirst("<!DOCTYPE html>", "") + body;
  }

  /** Changes the text between tags. */
  private static String inWords(String markup, UnaryOperator<String> change) {
    return WORDS
        .matcher(markup)
        .replaceAll(words -> Matcher.quoteReplacement(change.apply(words.group())));
  }

  private static ForeignLetters foreignLetters() throws IOException {
    CmapLookup plain = lettersOf("");
    CmapLookup bold = lettersOf("-Bold");
    return new ForeignLetters(
        letter -> plain.getGlyphId(letter) > 0 && bold.getGlyphId(letter) > 0);
  }

  private static CmapLookup lettersOf(String face) throws IOException {
    quietenLogs();
    try (InputStream in = font(face);
        TrueTypeFont font = new TTFParser().parseEmbedded(in)) {
      return font.getUnicodeCmapLookup();
    }
  }

  /** Whether a page's PDF depends on the fonts of the computer that makes it. */
  public static boolean needsSystemFonts(String html) throws IOException {
    return !ReportEdition.isFirst(html) && foreignLetters().areIn(html);
  }

  private static void quietenLogs() {
    XRLog.setLoggingEnabled(false);
    // Left to choose, PDFBox's logging would take the SLF4J in GeoTools' jar, which prints a
    // complaint.
    System.getProperties()
        .putIfAbsent(
            "org.apache.commons.logging.LogFactory",
            "org.apache.commons.logging.impl.LogFactoryImpl");
    SILENCED.forEach(logger -> logger.setLevel(Level.OFF));
  }

  public static byte[] of(String html) throws IOException {
    quietenLogs();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PdfRendererBuilder builder = new PdfRendererBuilder();
    builder.withHtmlContent(forPrint(html), null);
    // Pictures are in the page, and nothing else may be fetched.
    builder.useExternalResourceAccessControl(
        (address, type) -> address.startsWith("data:"),
        ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
    builder.useUnicodeBidiSplitter(new ICUBidiSplitter.ICUBidiSplitterFactory());
    builder.useUnicodeBidiReorderer(new ICUBidiReorderer());
    // The usual breaker would cut a negative number at its decimal point.
    builder.useUnicodeLineBreaker(new ICUBreakers.ICULineBreaker(Locale.ENGLISH));
    builder.useReplacementText("\ufffd");
    builder.useFont(() -> font(""), "Report Sans", 400, FontStyle.NORMAL, true);
    builder.useFont(() -> font("-Bold"), "Report Sans", 700, FontStyle.NORMAL, true);
    builder.useFont(() -> font("-Oblique"), "Report Sans", 400, FontStyle.ITALIC, true);
    builder.useFont(() -> font("-BoldOblique"), "Report Sans", 700, FontStyle.ITALIC, true);
    builder.withProducer("Quietzone").toStream(out);
    try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
      renderer.createPDFWithoutClosing();
      try (PDDocument document = renderer.getPdfDocument()) {
        document.getDocumentInformation().getCOSObject().removeItem(COSName.CREATION_DATE);
        document.setDocumentId(0L);
        document.save(out);
      }
    }
    return out.toByteArray();
  }

  /** The fonts' bundle exports nothing, so within Equinox it is asked directly. */
  private static InputStream font(String face) {
    String path = "net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed" + face + ".ttf";
    URL found =
        FrameworkUtil.getBundle(PdfReport.class) == null
            ? ClassLoader.getSystemResource(path)
            : Platform.getBundle(FONT_BUNDLE).getEntry(path);
    try {
      return found.openStream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a PDF is the one that a page gives, however its streams are compressed. */
  public static boolean isOf(byte[] pdf, String html) throws IOException {
    byte[] fresh = of(html);
    if (Arrays.equals(pdf, fresh)) {
      return true;
    }
    try (PDDocument given = Loader.loadPDF(pdf);
        PDDocument wanted = Loader.loadPDF(fresh)) {
      return new PdfContent()
          .same(
              given.getDocumentCatalog().getCOSObject(),
              wanted.getDocumentCatalog().getCOSObject());
    }
  }
}
