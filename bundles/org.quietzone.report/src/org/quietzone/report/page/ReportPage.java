package org.quietzone.report.page;

import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quietzone.report.spi.Exhibit;

/** The markup of a report, which numbers its sections, figures and tables as they are added. */
final class ReportPage {
  /** A table of up to so many rows stays on one page. A longer one would leave a gap before it. */
  private static final int SHORT_ROWS = 12;

  /** The same for a table in parts side by side, which is read down one part and then the next. */
  private static final int SHORT_ROWS_IN_PARTS = 40;

  private final StringBuilder html = new StringBuilder();
  private final StringBuilder contents = new StringBuilder();
  private final Typesetter type = new Typesetter();
  private int sections;
  private int appendices;
  private int figures;
  private int tables;

  /** A heading and its opening words, which wait for what follows so as to share its page. */
  private String heading = "";

  /** What has been added since the last call. */
  String take() {
    block("");
    String done = html.toString();
    html.setLength(0);
    return done;
  }

  /** The entries of the table of contents. */
  String contents() {
    return contents.toString();
  }

  String glossary() {
    return type.glossary();
  }

  /** Adds markup as it is. */
  void raw(String markup) {
    html.append(markup);
  }

  /** Adds markup that is not to be split over two pages. */
  void block(String markup) {
    if (!(heading + markup).isEmpty()) {
      html.append("<div class=\"whole\">" + heading + markup + "</div>\n");
    }
    heading = "";
  }

  /** Adds markup that stays with the heading before it, and with whatever comes next. */
  void opening(String markup) {
    heading += markup;
  }

  /** Adds markup that may run over pages, but does not start at the very foot of one. */
  void flowing(String markup) {
    String body = "<div class=\"long\">" + markup + "</div>\n";
    html.append(heading.isEmpty() ? body : "<div class=\"headed\">" + heading + body + "</div>\n");
    heading = "";
  }

  /** The number of the figure that was added last. */
  int lastFigure() {
    return figures;
  }

  void section(String title) {
    head(String.valueOf(++sections), title);
  }

  void appendix(String title) {
    head("Appendix " + (char) ('A' + appendices++), title);
  }

  private void head(String number, String title) {
    String id = "s" + (sections + appendices);
    String text = "<span class=\"number\">" + number + "</span> " + Typesetter.literal(title);
    contents.append("<li><a href=\"#" + id + "\">" + text + "</a></li>\n");
    heading += "<h2 id=\"" + id + "\">" + text + "</h2>\n";
  }

  void subheading(String title) {
    heading += "<h3>" + Typesetter.literal(title) + "</h3>\n";
  }

  String element(String tag, String style, String text) {
    return "<"
        + tag
        + (style.isEmpty() ? "" : " class=\"" + style + "\"")
        + ">"
        + type.set(text)
        + "</"
        + tag
        + ">\n";
  }

  void paragraph(String text) {
    block(element("p", "", text));
  }

  String list(String style, List<String> items) {
    return items.isEmpty()
        ? ""
        : items.stream()
            .map(item -> element("li", "", item))
            .collect(Collectors.joining("", "<ul class=\"" + style + "\">\n", "</ul>\n"));
  }

  /** The markup of a picture with its numbered caption. */
  String figure(byte[] png, String title, String caption) {
    return "<img alt=\""
        + Typesetter.escape(title)
        + "\" src=\"data:image/png;base64,"
        + Base64.getEncoder().encodeToString(png)
        + "\"/>\n"
        + caption("Figure " + ++figures, title, caption);
  }

  private String caption(String number, String title, String caption) {
    return "<p class=\"caption\"><strong>"
        + number
        + ". "
        + type.set(title)
        + ".</strong> "
        + type.set(caption)
        + "</p>\n";
  }

  /** Adds a table, cut into so many parts that stand side by side. */
  void table(Exhibit.Listing listing, int parts) {
    int perPart = rowsPerPart(listing.rows(), parts);
    int columns = listing.headings().size();
    StringBuilder table = new StringBuilder("<table class=\"listing\"><thead>");
    table
        .append(row("th", Collections.nCopies(parts, listing.headings())))
        .append("</thead><tbody>\n");
    for (int i = 0; i < perPart; i++) {
      table.append(
          row(
              "td",
              IntStream.iterate(i, row -> row + perPart)
                  .limit(parts)
                  .mapToObj(
                      row ->
                          row < listing.rows().size()
                              ? listing.rows().get(row)
                              : Collections.nCopies(columns, ""))
                  .toList()));
    }
    table.append("</tbody></table>\n");
    String caption = caption("Table " + ++tables, listing.title(), listing.caption());
    if (perPart <= (parts == 1 ? SHORT_ROWS : SHORT_ROWS_IN_PARTS)) {
      block(caption + table);
    } else {
      flowing(caption + table);
    }
  }

  /** The first part does not end with a row that heads others. */
  private static int rowsPerPart(List<List<String>> rows, int parts) {
    int count = (rows.size() + parts - 1) / parts;
    while (count > 0 && count < rows.size() && heads(rows.get(count - 1))) {
      count++;
    }
    return count;
  }

  /** A row that has only its first cell heads those below it. */
  private static boolean heads(List<String> cells) {
    return cells.size() == 2 && !cells.get(0).isEmpty() && cells.get(1).isEmpty();
  }

  private String row(String tag, List<List<String>> parts) {
    StringBuilder row = new StringBuilder("<tr>");
    for (List<String> cells : parts) {
      String first = row.length() > "<tr>".length() ? "next " : "";
      if (heads(cells)) {
        row.append(
            "<td colspan=\"2\" class=\"" + first + "heads\">" + type.set(cells.get(0)) + "</td>\n");
        continue;
      }
      for (int i = 0; i < cells.size(); i++) {
        row.append(
            element(tag, ((i == 0 ? first : "") + styleOf(cells.get(i))).strip(), cells.get(i)));
      }
    }
    return row.append("</tr>\n").toString();
  }

  /** Only a word that is too long for any column may be cut; a number never is. */
  private static String styleOf(String cell) {
    return cell.matches("\\p{XDigit}{64}")
        ? "sum"
        : cell.matches("(?s).*\\S{40}.*") ? "unbroken" : "";
  }
}
