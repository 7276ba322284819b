package org.quietzone.share;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.quietzone.core.DataFiles;

/**
 * Compares a result file with the one that a new run wrote. Pictures and the report depend on the
 * machine's fonts and the date, so only JSON, GeoJSON and CSV are compared.
 */
final class FigureCheck {
  /** Another processor may round the last digit of a figure the other way. */
  private static final double TOLERANCE = 1e-6;

  /** What a new run may rightly word otherwise, or what is checked apart. */
  private static final Set<String> PASSED_OVER = Set.of("warnings", "provenance", "generator");

  private FigureCheck() {}

  static Optional<String> firstDifference(Path recorded, Path fresh) {
    if (!DataFiles.has(fresh, "json|geojson|csv")) {
      return Optional.empty();
    }
    if (!Files.isRegularFile(recorded)) {
      return Optional.of("the new run writes it, and the results lack it.");
    }
    try {
      return difference("", tree(recorded), tree(fresh));
    } catch (IOException e) {
      return Optional.of("it cannot be read.");
    }
  }

  private static JsonNode tree(Path file) throws IOException {
    ObjectMapper json = new ObjectMapper();
    if (!DataFiles.has(file, "csv")) {
      return json.readTree(file.toFile());
    }
    return json.valueToTree(
        Map.of(
            "row",
            Files.readAllLines(file).stream()
                .map(
                    line ->
                        Arrays.stream(line.split(",", -1))
                            .<Object>map(
                                cell ->
                                    cell.matches("-?\\d+(\\.\\d+)?") ? Double.valueOf(cell) : cell)
                            .toList())
                .toList()));
  }

  /** A later version may add fields, so only the recorded ones count. */
  private static Optional<String> difference(String where, JsonNode was, JsonNode is) {
    if (was.isObject() && is.isObject() && !was.isEmpty()) {
      return was.properties().stream()
          .filter(field -> !PASSED_OVER.contains(field.getKey()))
          .flatMap(
              field ->
                  difference(
                      where + (where.isEmpty() ? "" : ".") + field.getKey(),
                      field.getValue(),
                      is.path(field.getKey()))
                      .stream())
          .findFirst();
    }
    if (was.isArray() && is.isArray()) {
      return was.size() != is.size()
          ? Optional.of(where + " had " + was.size() + " items, and now has " + is.size() + ".")
          : IntStream.range(0, was.size())
              .boxed()
              .flatMap(i -> difference(where + "[" + i + "]", was.get(i), is.get(i)).stream())
              .findFirst();
    }
    boolean same =
        was.isNumber() && is.isNumber()
            ? abs(was.asDouble() - is.asDouble()) <= TOLERANCE * max(1, abs(is.asDouble()))
            : was.equals(is);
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

  private static String brief(JsonNode value) {
    return value.isMissingNode() ? "absent" : value.toString().replaceAll("(?s)^(.{200}).+", "$1…");
  }
}
