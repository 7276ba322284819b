package org.quietzone.report.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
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

  /**
   * The answer on a report's first page: a sentence, and a few lines under it. The rest of the
   * summary stands among the results.
   */
  default List<String> answer() {
    return Stream.concat(Stream.of(headline()), summary().stream().limit(2)).toList();
  }

  /**
   * What the answer is conditional on, by subject, as sentences without their stops. The report
   * itself gives the telescope, the reference models, the areas and the terrain.
   */
  default List<Map.Entry<String, String>> conditions() {
    return List.of();
  }

  /** The question and the method, for the report. */
  default Explanation explanation() {
    return Explanation.beside(getClass());
  }

  /**
   * Where the network stands, as a sentence without its stop, if the study's areas do not settle
   * that alone.
   */
  default Optional<String> deployment() {
    return Optional.empty();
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

  /** The vertices of its licence outline, if it has one, as text to paste. */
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

  /** How this result differs from the one that release 0.1 gave, where that was wrong. */
  default Optional<Correction> correction() {
    return Optional.empty();
  }

  /** How it differs from the one that release 0.2.0 gave. */
  default Correction laterCorrection() {
    return Correction.ofLargePixels("");
  }

  /**
   * Whether the study's other analyses only prepare its inputs. Each result of a run has a numbered
   * folder; this one's outlines and map are also written at the top, where scripts look for them.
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
