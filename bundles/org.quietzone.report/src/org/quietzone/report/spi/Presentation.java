package org.quietzone.report.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.core.Claim;
import org.quietzone.core.Workers;
import org.quietzone.gis.vector.Feature;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.map.MapContent;
import org.quietzone.runner.spi.Result;

/** A result in words, figures and files. Provisional. */
public interface Presentation {
  /** How a headline should be coloured. */
  enum Tone {
    NEUTRAL,
    GOOD,
    BAD
  }

  Result result();

  /** The answer, in a sentence. */
  String headline();

  default Tone tone() {
    return Tone.NEUTRAL;
  }

  /** A few lines that back the headline. */
  List<String> summary();

  /** What it claims of a telescope's protection, if anything. */
  default Optional<Claim> claim() {
    return Optional.empty();
  }

  /** What a reader needs less than the summary and the warnings, and so gets after them. */
  default List<String> details() {
    return List.of();
  }

  /**
   * The answer on a report's first page: a sentence, and a few lines under it. The rest of the
   * summary stands among the results.
   */
  default List<String> answer() {
    return Stream.concat(Stream.of(headline()), summary().stream().limit(2)).toList();
  }

  /**
   * What the answer is conditional on, by subject, as sentences without their stops. The report
   * itself gives the claim's conditions, the telescope, the reference models, the areas and the
   * terrain.
   */
  default List<Map.Entry<String, String>> conditions() {
    return List.of();
  }

  /** The question and the method, for the report. */
  default Explanation explanation() {
    return Explanation.beside(getClass());
  }

  /** What a terminal shows in place of the exhibits. */
  default List<String> terminalLines() {
    return List.of();
  }

  /** The result's own JSON fields. Their names are a promise to scripts. */
  Map<String, Object> fields();

  List<Exhibit> exhibits();

  /** Adds the result's layers to a map, and says what part of the world to show, if any. */
  default Optional<Envelope> draw(MapContent map) {
    return Optional.empty();
  }

  /** Adds the layers that the workbench can show, and that the report's map leaves out. */
  default void drawOptional(MapContent map, Workers workers) {}

  /** The height of the transmitters that the map is for, if it is for one. */
  default OptionalDouble transmitterHeightM() {
    return OptionalDouble.empty();
  }

  /** The result as a file for a script, where that is what its command prints. */
  default Optional<String> plainText() {
    return Optional.empty();
  }

  /** Its licence, if it has one, as text to paste. */
  default Optional<String> licenceTable() {
    return Optional.empty();
  }

  /** The ground that the result outlines, with the main file first. */
  default List<Outlines> outlines() {
    return List.of();
  }

  /** The result's data as files for other programs. */
  default List<ExportFormat> formats() {
    return List.of();
  }

  /** How this result differs from those that earlier releases gave, where they were wrong. */
  default List<Correction> corrections() {
    return List.of();
  }

  /**
   * Whether the study's other analyses only prepare its inputs. Each result of a run has a numbered
   * folder; this one's outlines, licence and map are also written at the top, where scripts look
   * for them.
   */
  default boolean isMainResult() {
    return false;
  }

  /** Writes the files that only this kind of result has. */
  default void export(OutputFolder folder) {}

  /**
   * Polygons for a GIS.
   *
   * @param name of their file, without an extension
   */
  record Outlines(String name, Feature feature) {}
}
