package org.quietzone.report.page;

import static java.lang.Math.ceil;
import static java.lang.Math.max;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.text.BreakIterator;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.quietzone.core.Text;
import org.quietzone.report.file.Png;

/**
 * The letters that the PDF's own fonts lack, such as Chinese. They are drawn with the computer's
 * fonts and put into the line as pictures. Embedding would not do: PDFBox takes no font with
 * PostScript outlines, as Noto's Chinese has, and does not shape Thai or Devanagari.
 */
public final class ForeignLetters {
  /** Pixels to the em, and those of a picture above and below the baseline. */
  private static final int EM = 100;

  private static final int ASCENT = 105;
  private static final int DESCENT = 30;

  /**
   * Maps and charts use it too. Java falls back on any installed font for a letter that it lacks.
   */
  private static final Font SYSTEM = new Font(Font.SANS_SERIF, Font.PLAIN, EM);

  private static final int MOST_QUOTED = 12;

  private final IntPredicate own;

  /** {@code own} tells whether the PDF's fonts have a letter. */
  ForeignLetters(IntPredicate own) {
    this.own = own;
  }

  private static boolean needsGlyph(int letter) {
    return letter > '~'
        && !Character.isISOControl(letter)
        && Character.getType(letter) != Character.FORMAT;
  }

  private boolean isForeign(int letter) {
    return needsGlyph(letter) && !own.test(letter);
  }

  boolean areIn(String text) {
    return text.codePoints().anyMatch(this::isForeign);
  }

  /** What a PDF must say if it has letters that could not be drawn at all. */
  Optional<String> note(String text) {
    return Optional.of(
            "The computer that made this PDF has no font for some letters. Each is given by its Unicode number in brackets, and is a box in maps and charts. The HTML form of this report has them in its text.")
        .filter(any -> text.codePoints().anyMatch(c -> isForeign(c) && isUndrawable(c)));
  }

  private static boolean isUndrawable(int letter) {
    return !Character.isSpaceChar(letter) && !SYSTEM.canDisplay(letter);
  }

  /** What the user must be told if this computer has no font for some letters of a report. */
  public static Optional<String> warning(String html) {
    List<String> lacking =
        html.codePoints()
            .filter(ForeignLetters::needsGlyph)
            .distinct()
            .filter(ForeignLetters::isUndrawable)
            .mapToObj(Character::toString)
            .toList();
    return Optional.of(
            "This computer has no font for the letters "
                + lacking.stream().limit(MOST_QUOTED).collect(Collectors.joining())
                + (lacking.size() > MOST_QUOTED ? " and others" : "")
                + ". Maps and charts show them as boxes, and a PDF may give only their Unicode numbers. Install a font that has them, such as one of Noto's, and run the study again.")
        .filter(any -> !lacking.isEmpty());
  }

  /** Replaces the foreign letters in some text between tags. */
  String set(String text) {
    StringBuilder markup = new StringBuilder();
    int from = 0;
    while (from < text.length()) {
      boolean foreign = isForeign(text.codePointAt(from));
      int to = from;
      while (to < text.length() && isForeign(text.codePointAt(to)) == foreign) {
        to = text.offsetByCodePoints(to, 1);
      }
      markup.append(foreign ? words(text.substring(from, to)) : text.substring(from, to));
      from = to;
    }
    return markup.toString();
  }

  /** A line may end between two pictures, so each is the least that must stay together. */
  private static String words(String run) {
    BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
    breaks.setText(run);
    StringBuilder markup = new StringBuilder();
    for (int from = 0, to = breaks.next();
        to != BreakIterator.DONE;
        from = to, to = breaks.next()) {
      String word = run.substring(from, to).replaceAll("\\p{Z}", " ");
      markup.append(
          word.codePoints().anyMatch(ForeignLetters::isUndrawable) ? numbers(word) : picture(word));
    }
    return markup.toString();
  }

  private static String numbers(String word) {
    return word.codePoints()
        .mapToObj(letter -> letter == ' ' ? " " : Text.format("[U+%04X]", letter))
        .collect(Collectors.joining());
  }

  private static String picture(String word) {
    TextLayout letters = new TextLayout(word, SYSTEM, new FontRenderContext(null, true, true));
    int width = max(1, (int) ceil(letters.getAdvance()));
    BufferedImage image = new BufferedImage(width, ASCENT + DESCENT, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setColor(new Color(0x22303c));
    letters.draw(g, 0, ASCENT);
    g.dispose();
    return Text.format(
        "<img style=\"display: inline-block; margin: 0; width: %.2fem; height: %.2fem; vertical-align: %.2fem\" src=\"data:image/png;base64,%s\"/>",
        (double) width / EM,
        (double) (ASCENT + DESCENT) / EM,
        (double) -DESCENT / EM,
        Base64.getEncoder().encodeToString(Png.of(image)));
  }
}
