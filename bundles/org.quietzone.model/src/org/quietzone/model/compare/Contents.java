package org.quietzone.model.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.model.StudyException;
import org.quietzone.model.study.Part;
import org.quietzone.model.study.Study;

/** A study as a flat table of objects, under keys that are the same in all its versions. */
final class Contents {
  static final String ROOT = "study";

  private final Map<String, EObject> objects = new LinkedHashMap<>();
  private final Map<EObject, String> keys = new IdentityHashMap<>();

  Contents(Study study) {
    for (EObject object : Parts.all(study)) {
      String key = object == study ? ROOT : keyFor(object);
      if (objects.put(key, object) != null) {
        throw new StudyException(
            Parts.describe(object)
                + " has the id of another part, so versions of it cannot be matched. Give each part its own.");
      }
      keys.put(object, key);
    }
  }

  private String keyFor(EObject object) {
    if (object instanceof Part part) {
      return part.eClass().getName() + " " + part.getId();
    }
    return keys.get(object.eContainer())
        + "/"
        + ((org.eclipse.emf.ecore.InternalEObject) object.eContainer())
            .eURIFragmentSegment(object.eContainingFeature(), object);
  }

  Set<String> keys() {
    return objects.keySet();
  }

  boolean has(String key) {
    return objects.containsKey(key);
  }

  Optional<EObject> find(String key) {
    return Optional.ofNullable(objects.get(key));
  }

  EObject get(String key) {
    return find(key).orElseThrow();
  }

  /**
   * A value as a list, of keys if they are objects. It is empty if there is no value or no owner.
   */
  List<Object> value(String key, EStructuralFeature feature) {
    return find(key)
        .filter(owner -> owner.eIsSet(feature))
        .map(owner -> owner.eGet(feature))
        .stream()
        .<Object>flatMap(value -> value instanceof List<?> many ? many.stream() : Stream.of(value))
        .map(value -> value instanceof EObject object ? keys.get(object) : value)
        .toList();
  }

  /** Whether an object has the same values in another version. */
  boolean sameAs(Contents other, String key) {
    return get(key).eClass().getEAllStructuralFeatures().stream()
        .allMatch(feature -> value(key, feature).equals(other.value(key, feature)));
  }

  /**
   * What an order of a list's members means for the result. Orders that give equal answers are
   * equivalent: members can swap unless they differ in the value that {@link Field#orderedBy}
   * names.
   */
  List<Set<Object>> precedence(EStructuralFeature list, List<Object> members) {
    List<Set<Object>> runs = new ArrayList<>();
    List<Object> last = List.of();
    for (Object member : members) {
      Optional<Field> rival =
          new Field(list).orderedBy().filter(field -> field.appliesTo(get((String) member)));
      if (rival.isPresent()) {
        List<Object> value = value((String) member, rival.get().feature());
        if (runs.isEmpty() || !value.equals(last)) {
          runs.add(new HashSet<>());
        }
        runs.get(runs.size() - 1).add(member);
        last = value;
      }
    }
    return runs;
  }

  static boolean contains(EStructuralFeature feature) {
    return feature instanceof EReference reference && reference.isContainment();
  }

  static boolean refers(EStructuralFeature feature) {
    return feature instanceof EReference reference && !reference.isContainment();
  }
}
