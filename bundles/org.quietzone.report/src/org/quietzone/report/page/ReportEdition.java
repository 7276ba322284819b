package org.quietzone.report.page;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quietzone.gis.Basemap;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Study;

/**
 * The edition of a report's wording and layout. A page of today's edition can be made again word
 * for word, and an earlier one cannot. So the number must be raised whenever a released report
 * changes.
 */
public final class ReportEdition {
  /** It stands in the page's head. The first edition has no such mark. */
  static final String MARK = "<meta name=\"report-edition\" content=\"3\"/>";

  private static final Pattern NOT_WORDS = Pattern.compile("<[^>]*+>|[^\\p{L}\\p{N}]");

  private ReportEdition() {}

  public static boolean isCurrent(String html) {
    return html.contains(MARK);
  }

  public static boolean isFirst(String html) {
    return !html.contains("<meta name=\"report-edition\"");
  }

  /** Whether a page has a sentence, however its symbols are set. */
  public static boolean states(String html, String sentence) {
    return letters(html).contains(letters(new Typesetter().set(sentence)));
  }

  private static String letters(String markup) {
    return NOT_WORDS.matcher(markup).replaceAll("");
  }

  /**
   * What earlier editions printed even where it had no bearing: every input, and the credit for a
   * map.
   */
  public static String formerlyPrinted(Study study) {
    return Parts.all(study).stream()
        .flatMap(part -> Field.of(part.eClass()).stream().map(field -> field.textWithUnit(part)))
        .collect(Collectors.joining(" ", "", " " + Basemap.CREDIT));
  }
}
