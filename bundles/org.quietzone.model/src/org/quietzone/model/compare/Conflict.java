package org.quietzone.model.compare;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.quietzone.model.Field;

/**
 * Two edits that cannot both stand. A part is absent from a version that does not have it.
 *
 * @param field the value, or the list whose order, both changed; empty if one side deleted the part
 * @param users the parts that the side which kept a deleted part has made use it
 */
public record Conflict(
    Optional<EObject> base,
    Optional<EObject> ours,
    Optional<EObject> theirs,
    Optional<Field> field,
    List<EObject> users) {
  public EObject subject() {
    return ours.or(() -> theirs).orElseThrow();
  }
}
