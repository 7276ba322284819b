package org.quietzone.share.merge;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;
import org.quietzone.gis.Wkt;
import org.quietzone.gis.edit.ShapeOperations;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.model.compare.Conflict;
import org.quietzone.model.compare.Difference;
import org.quietzone.model.study.StudyPackage;

/** Differences and conflicts in an engineer's words. */
public final class Wording {
  private static final int MAX_ROWS = 3;
  private static final int MAX_LETTERS = 300;

  /** What differs, and how it stands in each version. */
  public record Line(String part, String field, List<String> values) {
    public String subject() {
      return field.isEmpty() ? part : part + ": " + field;
    }
  }

  private Wording() {}

  /** As in: Reference model Urban: antenna height 5 m → 8 m. */
  public static String sentence(Difference difference) {
    Line line = line(difference);
    if (difference.field().filter(Field::listsNames).isPresent()) {
      return line.part
          + ": default values kept on purpose: "
          + chosen(difference.before().orElseThrow())
          + " → "
          + chosen(difference.after().orElseThrow());
    }
    return line.field.isEmpty()
        ? line.part + ": " + (difference.after().isPresent() ? "added" : "removed")
        : line.subject() + " " + String.join(" → ", line.values);
  }

  /** The file lists these values by their names in the model, which no user has seen. */
  private static String chosen(EObject owner) {
    List<String> labels =
        Field.of(owner.eClass()).stream()
            .filter(field -> field.chosen(owner))
            .map(field -> Field.inSentence(field.fullLabel()))
            .toList();
    return labels.isEmpty() ? "none" : String.join(", ", labels);
  }

  /** With the values before and after. */
  public static Line line(Difference difference) {
    List<Optional<EObject>> versions = List.of(difference.before(), difference.after());
    return line(
        difference.subject(),
        difference.field(),
        difference
            .field()
            .map(field -> values(field, versions))
            .orElseGet(
                () ->
                    versions.stream()
                        .map(version -> version.isPresent() ? "present" : "absent")
                        .toList()));
  }

  /** With the values of base, ours and theirs. */
  public static Line line(Conflict conflict) {
    List<Optional<EObject>> versions = List.of(conflict.base(), conflict.ours(), conflict.theirs());
    return line(
        conflict.subject(),
        conflict.field(),
        conflict.rows().isEmpty()
            ? conflict
                .field()
                .map(field -> values(conflict, versions))
                .orElseGet(() -> fates(conflict))
            : conflict.rows().stream()
                .map(row -> row.isEmpty() ? "no such row" : "\"" + row + "\"")
                .toList());
  }

  private static Line line(EObject subject, Optional<Field> field, List<String> values) {
    String kind = Field.labelOf(subject.eClass());
    String name = Parts.nameOf(subject);
    return new Line(
        plain(name.equals(kind) || name.startsWith(kind + " ") ? name : kind + " " + name),
        field
            .map(
                one ->
                    (one.orderedBy().isPresent() ? "order of " : "")
                        + Field.inSentence(one.fullLabel()))
            .orElse(""),
        values.stream().map(Wording::plain).toList());
  }

  private static List<String> fates(Conflict conflict) {
    List<String> edits = new ArrayList<>();
    Difference.between(
            Parts.studyOf(conflict.base().orElseThrow()), Parts.studyOf(conflict.subject()))
        .stream()
        .filter(difference -> difference.subject() == conflict.subject())
        .map(Wording::line)
        .forEach(line -> edits.add(line.field + " " + String.join(" → ", line.values)));
    conflict.users().forEach(user -> edits.add("now used by " + Parts.describe(user)));
    String kept = "kept" + (edits.isEmpty() ? " and changed" : ": " + String.join("; ", edits));
    return List.of(
        "present",
        conflict.ours().isPresent() ? kept : "deleted",
        conflict.theirs().isPresent() ? kept : "deleted");
  }

  /** The clashing value of each version, and what that version says of it. */
  private static List<String> values(Conflict conflict, List<Optional<EObject>> versions) {
    if (conflict.fields().size() == 1) {
      return values(conflict.fields().get(0), versions);
    }
    List<EObject> owners = versions.stream().flatMap(Optional::stream).toList();
    return versions.stream()
        .map(
            version ->
                version
                    .map(
                        owner ->
                            conflict.fields().stream()
                                .map(
                                    field ->
                                        (field == conflict.fields().get(0)
                                                ? ""
                                                : Field.inSentence(field.label()) + ": ")
                                            + value(field, owner, owners))
                                .collect(Collectors.joining("; ")))
                    .orElse("absent"))
        .toList();
  }

  private static List<String> values(Field field, List<Optional<EObject>> versions) {
    List<EObject> owners = versions.stream().flatMap(Optional::stream).toList();
    List<String> texts = new ArrayList<>();
    for (Optional<EObject> version : versions) {
      texts.add(version.map(owner -> value(field, owner, owners)).orElse("absent"));
    }
    // Two outlines, or two parts of one name, can differ though they read alike.
    for (int i = texts.size() - 1; i > 0; i--) {
      if (texts.subList(0, i).contains(texts.get(i)) && versions.get(i).isPresent()) {
        texts.set(i, texts.get(i) + (i == 1 ? " (another)" : " (yet another)"));
      }
    }
    return texts;
  }

  private static String value(Field field, EObject owner, List<EObject> rivals) {
    if (!owner.eIsSet(field.feature())) {
      // A file leaves the usual shape unsaid.
      return field.feature() == StudyPackage.Literals.AREA__SHAPE ? "Polygon" : "none";
    }
    if (owner.eGet(field.feature()) instanceof List<?> rows) {
      return field.feature() instanceof EReference
          ? rows.stream()
              .map(part -> Parts.nameOf((EObject) part))
              .collect(Collectors.joining(", "))
          : table(field, rows, rivals);
    }
    if (field.kind().equals("outline")) {
      return outline(field.text(owner));
    }
    return field.feature().getEType() == EcorePackage.Literals.ESTRING
        ? "\"" + excerpt(field, owner, rivals) + "\""
        : field.textWithUnit(owner);
  }

  /** A long text from a little before the place where its versions part. */
  private static String excerpt(Field field, EObject owner, List<EObject> rivals) {
    String text = field.text(owner);
    int same =
        rivals.stream()
            .mapToInt(rival -> Arrays.mismatch(text.toCharArray(), field.text(rival).toCharArray()))
            .filter(at -> at >= 0)
            .min()
            .orElse(0);
    int from = text.length() <= MAX_LETTERS ? 0 : max(0, same - 30);
    int to = min(text.length(), from + MAX_LETTERS);
    return (from > 0 ? "…" : "") + text.substring(from, to) + (to < text.length() ? "…" : "");
  }

  /** The size of a table, and the rows that not all its versions have. */
  private static String table(Field field, List<?> rows, List<EObject> rivals) {
    Set<Object> shared = new HashSet<>(rows);
    rivals.forEach(rival -> shared.retainAll(new HashSet<>((List<?>) rival.eGet(field.feature()))));
    List<String> own =
        rows.stream().filter(row -> !shared.contains(row)).map(row -> "\"" + row + "\"").toList();
    return rows.size()
        + (rows.size() == 1 ? " row" : " rows")
        + (own.isEmpty()
            ? ""
            : ", with " + String.join(", ", own.subList(0, min(MAX_ROWS, own.size()))))
        + (own.size() > MAX_ROWS ? " and " + (own.size() - MAX_ROWS) + " more that differ" : "");
  }

  private static String outline(String wkt) {
    try {
      Geometry shape = Wkt.read(wkt);
      double km2 = ShapeOperations.sizeKm2(shape);
      return Text.format(
          "%s km² round %.3f, %.3f",
          km2 < 100 ? Text.format("%.2f", km2) : Text.count(km2),
          shape.getCentroid().getY(),
          shape.getCentroid().getX());
    } catch (InputException invalid) {
      return "an outline that is not valid";
    }
  }

  private static String plain(String text) {
    return text.replaceAll("\\p{Cc}+", " ");
  }
}
