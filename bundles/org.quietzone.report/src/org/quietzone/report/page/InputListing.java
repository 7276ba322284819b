package org.quietzone.report.page;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.quietzone.core.Text;
import org.quietzone.gis.edit.ShapeOperations;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Analysis;
import org.quietzone.model.study.Area;
import org.quietzone.model.study.AreaUse;
import org.quietzone.model.study.Observatory;
import org.quietzone.model.study.Propagation;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.SiteAnalysis;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.runner.area.Areas;
import org.quietzone.runner.registry.AnalysisTypes;

/** The tables of the values that an analysis was run with. */
final class InputListing {
  private static final int MAX_TABLE_ROWS = 60;
  private static final int MAX_AREAS = 600;

  private static final Set<String> OF_ANY_RECEIVER =
      Set.of("latitudeDeg", "longitudeDeg", "antennaHeightM", "frequencyGHz");
  private static final Set<String> OF_THRESHOLD =
      Set.of("mode", "thresholdDbwPerMhz", "integrationTimeS");

  private InputListing() {}

  static List<EObject> parts(Analysis analysis) {
    Study study = Parts.studyOf(analysis);
    Set<EObject> parts = new LinkedHashSet<>(List.of(analysis));
    analysis.eCrossReferences().stream()
        .filter(
            used ->
                Field.of(analysis.eClass()).stream()
                    .anyMatch(
                        field ->
                            field.appliesTo(analysis) && analysis.eGet(field.feature()) == used))
        // A network names the model that it fills, which is no input of its own.
        .filter(used -> analysis instanceof SiteAnalysis || !(used instanceof ReferenceModel))
        .forEach(
            used -> {
              parts.add(used);
              parts.addAll(used.eCrossReferences());
            });
    parts.addAll(
        AnalysisTypes.of(analysis).otherParts(analysis).stream()
            .filter(part -> !(part instanceof ReferenceModel))
            .toList());
    if (analysis instanceof SiteAnalysis
        && analysis.eCrossReferences().stream().anyMatch(ReferenceModel.class::isInstance)) {
      parts.addAll(study.getReferenceModels());
      parts.addAll(study.getAreas());
    }
    if (parts.stream()
        .anyMatch(part -> part instanceof Observatory || part instanceof Propagation)) {
      parts.add(study.getPropagation());
      parts.addAll(study.getTerrainSources());
    }

    return List.copyOf(parts);
  }

  /**
   * The single values, in a table for each analysis and under a row for each part. A part that
   * several use is listed once.
   */
  static List<Exhibit.Listing> values(List<Analysis> analyses) {
    // A result may hold a copy of a part, so parts are told apart by what they say.
    Set<List<List<String>>> listed = new HashSet<>();
    analyses.forEach(analysis -> listed.add(rows(analysis, false, analyses)));
    List<Exhibit.Listing> tables = new ArrayList<>();
    for (Analysis analysis : analyses) {
      List<List<String>> rows =
          new ArrayList<>(rows(analysis, !(analysis instanceof SiteAnalysis), analyses));
      boolean shares = false;
      for (EObject part : parts(analysis)) {
        if (part != analysis && !(part instanceof Area)) {
          List<List<String>> own = rows(part, false, analyses);
          if (listed.add(own)) {
            rows.addAll(own);
          } else {
            shares = true;
          }
        }
      }
      tables.add(
          new Exhibit.Listing(
              analyses.size() == 1 ? "Inputs" : "Inputs of “" + analysis.getName() + "”",
              (shares ? "What it shares with another analysis is listed there. " : "")
                  + "Options that are off are left out. The study file holds everything in full.",
              List.of("Input", "Value"),
              rows));
    }
    return tables;
  }

  /** {@code grouped} puts a row over each group of values, in place of one over the whole part. */
  private static List<List<String>> rows(EObject part, boolean grouped, List<Analysis> analyses) {
    Map<String, List<List<String>>> groups = new LinkedHashMap<>();
    fields(part)
        .filter(field -> !isCurve(field, part) && bears(field, part, analyses))
        .filter(field -> !value(field, part).matches("|No|None|Nothing|Not stated"))
        .forEach(
            field ->
                groups
                    .computeIfAbsent(
                        grouped && !field.group().isEmpty() ? field.group() : Parts.describe(part),
                        heading -> new ArrayList<>(List.of(List.of(heading, ""))))
                    .add(List.of(name(field), value(field, part))));
    return groups.values().stream().flatMap(List::stream).toList();
  }

  /** A telescope's pattern and threshold are no inputs of a path, for example. */
  private static boolean bears(Field field, EObject part, List<Analysis> analyses) {
    if (!(part instanceof Observatory) || field.descriptive()) {
      return true;
    }
    String name = field.feature().getName();
    return OF_ANY_RECEIVER.contains(name)
        || analyses.stream()
            .map(AnalysisTypes::of)
            .anyMatch(
                type -> OF_THRESHOLD.contains(name) ? type.usesThreshold() : type.usesTelescope());
  }

  private static Stream<Field> fields(EObject part) {
    return Field.of(part.eClass()).stream()
        .filter(
            field ->
                field.feature() != StudyPackage.Literals.PART__NAME
                    && !field.cosmetic()
                    && field.appliesTo(part)
                    && part.eIsSet(field.feature()));
  }

  /** Its name for a reader, who has not seen the form that its label was written for. */
  private static String name(Field field) {
    boolean phrased = !field.phrase().equals(Field.inSentence(field.label()));
    return phrased || field.fullLabel().equals(field.label())
        ? AssumptionWords.capital(field.phrase())
        : field.fullLabel();
  }

  private static boolean isCurve(Field field, EObject part) {
    return part.eGet(field.feature()) instanceof List<?> table
        && table.size() <= MAX_TABLE_ROWS
        && !field.listsPlaces()
        && table.stream().allMatch(row -> row.toString().matches("\\S+ \\S+"));
  }

  /** Each short table of pairs, such as a distribution. */
  static Stream<Exhibit.Listing> curves(Analysis analysis) {
    return parts(analysis).stream()
        .flatMap(
            part ->
                fields(part)
                    .filter(field -> isCurve(field, part))
                    .map(
                        field ->
                            new Exhibit.Listing(
                                Parts.nameOf(part) + ": " + field.phrase(),
                                field.hint(),
                                headings(field),
                                ((List<?>) part.eGet(field.feature()))
                                    .stream()
                                        .map(row -> List.of(row.toString().split(" ")))
                                        .toList())));
  }

  private static List<String> headings(Field curve) {
    return switch (curve.kind()) {
      case "distribution", "levels" -> List.of("Level", "Probability");
      case "pattern" -> List.of("Angle", "Gain");
      default ->
          curve.columns().size() == 2
              ? curve.columns().stream().map(AssumptionWords::capital).toList()
              : List.of("First", "Second");
    };
  }

  static Optional<Exhibit.Listing> areas(List<Analysis> analyses) {
    List<Area> areas =
        analyses.stream()
            .flatMap(analysis -> parts(analysis).stream())
            .filter(Area.class::isInstance)
            .map(Area.class::cast)
            .distinct()
            .toList();
    return Optional.of(
            new Exhibit.Listing(
                "Areas",
                "The study file holds their outlines."
                    + (areas.size() > MAX_AREAS
                        ? " These are the first "
                            + MAX_AREAS
                            + " of "
                            + Text.count(areas.size())
                            + "."
                        : ""),
                List.of("Area", "Network", "km²"),
                areas.stream()
                    .limit(MAX_AREAS)
                    .map(
                        area ->
                            List.of(
                                area.getName(),
                                area.getUse() == AreaUse.NO_DEPLOYMENT
                                    ? "Kept out"
                                    : area.getReferenceModel() == null
                                        ? "Deployed"
                                        : area.getReferenceModel().getName(),
                                Text.count(ShapeOperations.sizeKm2(Areas.outline(area)))))
                    .toList()))
        .filter(table -> !areas.isEmpty());
  }

  private static String value(Field field, EObject part) {
    // A report goes to other administrations, who have no need of this machine's folders.
    if (field.isPath()) {
      return new File(field.text(part)).getName();
    }
    // The study holds the key of a choice, and a reader needs its name.
    if (part instanceof Analysis analysis && part.eGet(field.feature()) instanceof String key) {
      return AnalysisTypes.of(analysis)
          .choices(analysis, field.feature())
          .orElse(Map.of())
          .getOrDefault(key, key);
    }
    return part.eGet(field.feature()) instanceof List<?> rows
            && rows.size() <= MAX_TABLE_ROWS
            && !field.listsPlaces()
        ? rows.stream().map(String::valueOf).collect(Collectors.joining("; "))
        : field.textWithUnit(part);
  }
}
