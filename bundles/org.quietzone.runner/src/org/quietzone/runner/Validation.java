package org.quietzone.runner;

import java.io.File;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.quietzone.core.InputException;
import org.quietzone.gis.Wkt;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.model.Problem;
import org.quietzone.model.StudyException;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.model.study.ZoneAnalysis;

/** Finds everything that would stop a study from running, short of reading its data. */
public final class Validation {
  private final List<Problem> problems;

  private Validation(Study study) {
    problems = Problem.inValuesOf(study);
    Set<EObject> faulty = problems.stream().map(Problem::owner).collect(Collectors.toSet());
    for (EObject owner : Parts.all(study)) {
      for (Field field : Field.of(owner.eClass())) {
        if (field.isPath()
            && owner.eGet(field.feature()) instanceof String path
            && !path.isBlank()
            && !new File(path).exists()) {
          problems.add(
              new Problem(
                  owner,
                  field.feature(),
                  path + " does not exist. Correct the path, or put the data there."));
        }
      }
    }
    study
        .getReferenceModels()
        .forEach(
            model ->
                attempt(
                    model,
                    StudyPackage.Literals.REFERENCE_MODEL__AEIRP_DBW_PER_MHZ_AND_PROBABILITY,
                    () -> Inputs.aeirp(model)));
    study
        .getAreas()
        .forEach(
            area ->
                attempt(
                    area,
                    StudyPackage.Literals.AREA__OUTLINE_WKT,
                    () -> Wkt.read(area.getOutlineWkt())));
    // Only a zone uses the pattern; a path may be studied at any frequency.
    study.getAnalyses().stream()
        .filter(ZoneAnalysis.class::isInstance)
        .map(zone -> ((ZoneAnalysis) zone).getObservatory())
        .filter(observatory -> observatory != null && !faulty.contains(observatory))
        .distinct()
        .forEach(
            observatory ->
                attempt(
                    observatory,
                    StudyPackage.Literals.OBSERVATORY__PATTERN,
                    () -> Inputs.pattern(observatory)));
    if (study.getAnalyses().isEmpty()) {
      problems.add(
          new Problem(
              study,
              StudyPackage.Literals.STUDY__ANALYSES,
              "there is nothing to run. Add an analysis."));
    }
  }

  public static List<Problem> problems(Study study) {
    return new Validation(study).problems;
  }

  /** Stops with a list of all the study's problems, if it has any. */
  public static void require(Study study) {
    List<Problem> problems = problems(study);
    if (!problems.isEmpty()) {
      throw new InputException(
          Parts.describe(study)
              + " has "
              + (problems.size() == 1 ? "a problem:" : problems.size() + " problems:")
              + problems.stream().map(problem -> "\n  " + problem).collect(Collectors.joining()));
    }
  }

  private void attempt(EObject owner, EStructuralFeature feature, Runnable reading) {
    try {
      if (new Field(feature).fault(owner).isEmpty()) {
        reading.run();
      }
    } catch (InputException | StudyException e) {
      problems.add(new Problem(owner, feature, e.getMessage()));
    }
  }
}
