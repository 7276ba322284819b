package org.quietzone.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.quietzone.model.study.Part;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;

/**
 * Something that stops a study from running.
 *
 * @param message the cause and the remedy
 */
public record Problem(EObject owner, EStructuralFeature feature, String message) {
  /** Every missing value, number out of range and repeated id. */
  public static List<Problem> inValuesOf(Study study) {
    List<Problem> problems = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (EObject owner : Parts.all(study)) {
      for (EStructuralFeature feature : owner.eClass().getEAllStructuralFeatures()) {
        Field field = new Field(feature);
        if (field.appliesTo(owner)) {
          field.fault(owner).ifPresent(fault -> problems.add(new Problem(owner, feature, fault)));
        }
      }
      if (owner instanceof Part part && part.getId() != null && !ids.add(part.getId())) {
        problems.add(
            new Problem(
                owner,
                StudyPackage.Literals.PART__ID,
                "\"" + part.getId() + "\" is another part's too. Give each its own."));
      }
    }
    return problems;
  }

  /** The part and the field. */
  public String where() {
    String label = Field.labelOf(feature);
    return Parts.describe(owner) + ", " + (label.isEmpty() ? feature.getName() : label);
  }

  @Override
  public String toString() {
    return where() + ": " + message;
  }
}
