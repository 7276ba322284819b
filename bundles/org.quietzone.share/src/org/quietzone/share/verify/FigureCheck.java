package org.quietzone.share.verify;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quietzone.report.spi.Correction;

/**
 * Compares recorded figures and words with those of a new run. Neither may have more than the
 * other.
 */
final class FigureCheck {
  /** Another processor may round the last digit of a figure the other way. */
  private static final double TOLERANCE = 1e-6;

  private static final Pattern NUMBER = Pattern.compile("-?\\d+\\.\\d+([eE]-?\\d+)?");
  private static final int QUOTED_LETTERS = 60;

  private final Maker maker;
  private final List<Correction> corrections;
  private final UnaryOperator<String> names;
  private final Set<Correction> met = new LinkedHashSet<>();

  /**
   * Starts the comparison of one result.
   *
   * @param corrections what has been corrected since the release that made it
   * @param names makes texts alike that differ only in what the data or the release is called
   */
  FigureCheck(Maker maker, List<Correction> corrections, UnaryOperator<String> names) {
    this.maker = maker;
    this.corrections = corrections;
    this.names = names;
  }

  /** Whether two files' bytes, taken as letters, differ in names alone. */
  boolean sameButForNames(String was, String is) {
    return names.apply(was).equals(names.apply(is));
  }

  /** The corrections that have accounted for a difference. */
  Set<Correction> correctionsMet() {
    return met;
  }

  /** A difference in a named field, column or file, unless one between the releases explains it. */
  Optional<String> unexplained(String name, boolean recorded, Optional<String> difference) {
    if (difference.isEmpty() || maker.accountsFor(name, recorded)) {
      return Optional.empty();
    }
    // Only a whole file of an outline may be absent for that reason.
    Optional<Correction> explaining =
        corrections.stream()
            .filter(one -> name.matches(one.names()) && (recorded || name.contains(".")))
            .findFirst();
    explaining.ifPresent(met::add);
    return difference.filter(any -> explaining.isEmpty());
  }

  /** The first difference between two JSON values. */
  Optional<String> json(String where, JsonNode was, JsonNode is) {
    if (was.isObject() && is.isObject()) {
      return Stream.of(was, is)
          .flatMap(object -> object.properties().stream())
          .map(Map.Entry::getKey)
          .distinct()
          .flatMap(
              key ->
                  unexplained(
                      key,
                      was.has(key),
                      json(where + (where.isEmpty() ? "" : ".") + key, was.path(key), is.path(key)))
                      .stream())
          .findFirst();
    }
    if (was.isArray() && is.isArray()) {
      return was.size() != is.size()
          ? Optional.of(where + " had " + was.size() + " items, and now has " + is.size() + ".")
          : IntStream.range(0, was.size())
              .boxed()
              .flatMap(i -> json(where + "[" + i + "]", was.get(i), is.get(i)).stream())
              .findFirst();
    }
    boolean same = same(was, is);
    return same
        ? Optional.empty()
        : Optional.of(
            (where.isEmpty() ? "its content" : where)
                + " was "
                + brief(was)
                + ", and is now "
                + brief(is)
                + ".");
  }

  /** The first difference between two tables, whose first rows are their headings. */
  Optional<String> table(Iterator<List<String>> was, Iterator<List<String>> is) {
    List<String> recorded = was.hasNext() ? was.next() : List.of();
    List<String> fresh = is.hasNext() ? is.next() : List.of();
    Optional<String> found =
        Stream.concat(recorded.stream(), fresh.stream())
            .filter(
                name -> Collections.frequency(recorded, name) != Collections.frequency(fresh, name))
            .flatMap(
                name ->
                    unexplained(
                        name,
                        recorded.contains(name),
                        Optional.of("the column \"" + name + "\" has been added or removed."))
                        .stream())
            .findFirst();
    for (int row = 2; found.isEmpty() && was.hasNext() && is.hasNext(); row++) {
      found = row(row, cells(recorded, was.next()), cells(fresh, is.next()));
    }
    return found.or(
        () ->
            was.hasNext() == is.hasNext()
                ? Optional.empty()
                : Optional.of("rows have been added or removed."));
  }

  private static Map<String, String> cells(List<String> headings, List<String> row) {
    Map<String, String> cells = new LinkedHashMap<>();
    IntStream.range(0, max(headings.size(), row.size()))
        .forEach(
            i ->
                cells.put(
                    i < headings.size() ? headings.get(i) : "an extra cell",
                    i < row.size() ? row.get(i) : ""));
    return cells;
  }

  private Optional<String> row(int number, Map<String, String> was, Map<String, String> is) {
    return was.keySet().stream()
        .filter(column -> !was.get(column).equals(is.get(column)))
        .flatMap(
            column ->
                unexplained(
                    column,
                    true,
                    text(was.get(column), is.getOrDefault(column, ""))
                        .map(difference -> "in row " + number + ", " + column + ": " + difference))
                    .stream())
        .findFirst();
  }

  /** The first difference between two texts, other than in the last digits of a fraction. */
  Optional<String> text(String recorded, String fresh) {
    String was = names.apply(recorded);
    String is = names.apply(fresh);
    String[] before = pieces(was);
    String[] after = pieces(is);
    int at = 0;
    int now = 0;
    for (int i = 0; i < min(before.length, after.length); i++) {
      if (!before[i].equals(after[i])
          && (i % 2 == 0 || !close(Double.parseDouble(before[i]), Double.parseDouble(after[i])))) {
        int same = Arrays.mismatch(before[i].toCharArray(), after[i].toCharArray());
        return Optional.of(quotes(was, at + same, is, now + same));
      }
      at += before[i].length();
      now += after[i].length();
    }
    return before.length == after.length ? Optional.empty() : Optional.of(quotes(was, at, is, now));
  }

  /** Words and fractions in turn. */
  private static String[] pieces(String text) {
    List<String> pieces = new ArrayList<>();
    int from = 0;
    for (Matcher number = NUMBER.matcher(text); number.find(); from = number.end()) {
      pieces.add(text.substring(from, number.start()));
      pieces.add(number.group());
    }
    pieces.add(text.substring(from));
    return pieces.toArray(String[]::new);
  }

  private static String quotes(String was, int at, String is, int now) {
    return "it has \"" + excerpt(was, at) + "\" where a new run has \"" + excerpt(is, now) + "\".";
  }

  private static String excerpt(String text, int at) {
    return text.substring(
            max(0, at - QUOTED_LETTERS / 2), min(text.length(), at + QUOTED_LETTERS / 2))
        .replaceAll("\\s+", " ");
  }

  private static boolean close(double was, double is) {
    return abs(was - is) <= TOLERANCE * max(1, abs(is));
  }

  private static String brief(JsonNode value) {
    return value.isMissingNode() ? "absent" : value.toString().replaceAll("(?s)^(.{200}).+", "$1…");
  }

  private boolean same(JsonNode was, JsonNode is) {
    return was.isNumber() && is.isNumber()
        ? close(was.asDouble(), is.asDouble())
        : was.isTextual() && is.isTextual()
            ? names.apply(was.asText()).equals(names.apply(is.asText()))
            : was.equals(is);
  }
}
