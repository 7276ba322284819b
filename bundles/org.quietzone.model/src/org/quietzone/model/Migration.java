package org.quietzone.model;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;

/**
 * Brings a study that was read from a file of one format up to the next. Formats only add to the
 * model, so the one reader takes them all, and its errors name the lines of the user's own file.
 */
interface Migration {
  /**
   * The step from format 1 to 2 comes first. Adding a step raises {@link StudyFile#FORMAT_VERSION}.
   */
  List<Migration> STEPS = List.of(study -> addValues(study, 2), study -> addValues(study, 3));

  void upgrade(Study study);

  /** Takes all the steps that follow a study's format. */
  static void upgrade(Study study, List<Migration> steps) {
    steps.subList(study.getFormatVersion() - 1, steps.size()).forEach(step -> step.upgrade(study));
    study.setFormatVersion(steps.size() + 1);
  }

  /** The values that a format adds start as they do in a new study. */
  private static void addValues(Study study, int format) {
    for (EObject part : Parts.all(study)) {
      Field.of(part.eClass()).stream()
          .filter(
              field ->
                  field.since() == format && !part.eIsSet(field.feature()) && known(field, part))
          .forEach(field -> field.initialise(part));
    }
  }

  /** Of format 1's distributions, only the bundled one is known to stand for a certain area. */
  private static boolean known(Field field, EObject part) {
    return field.feature() != StudyPackage.Literals.REFERENCE_MODEL__AEIRP_AREA_KM2
        || new Field(StudyPackage.Literals.REFERENCE_MODEL__AEIRP_DBW_PER_MHZ_AND_PROBABILITY)
            .atInitial(part);
  }
}
