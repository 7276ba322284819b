package org.quietzone.report.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;

/** A claim as each output prints it. */
public record ClaimWords(Claim claim) {
  /**
   * Where there is little room, the conditions on a subject stop before they pass so many letters.
   */
  private static final int MOST_LETTERS = 330;

  /** What stands over the conditions. */
  public String heading() {
    return claim.shown()
        ? "Protection is shown, under these conditions"
        : "Protection is not shown. The study had these conditions";
  }

  /** One short line, which names what the conditions are about. */
  public String line() {
    return (claim.shown()
            ? "It holds only under conditions on: "
            : "It was studied under conditions on: ")
        + String.join(", ", bySubject().keySet())
        + ".";
  }

  public List<String> texts() {
    return claim.conditions().stream().map(Claim.Condition::text).toList();
  }

  /** The conditions on each subject. Those of many cases are cut short, and say so. */
  public Map<String, String> bySubject() {
    return claim.conditions().stream()
        .collect(
            Collectors.groupingBy(
                Claim.Condition::subject,
                LinkedHashMap::new,
                Collectors.mapping(
                    Claim.Condition::text,
                    Collectors.collectingAndThen(Collectors.toList(), ClaimWords::some))));
  }

  private static String some(List<String> texts) {
    int kept = 1;
    while (kept < texts.size()
        && String.join(" ", texts.subList(0, kept + 1)).length() <= MOST_LETTERS) {
      kept++;
    }
    return String.join(" ", texts.subList(0, kept))
        + (kept < texts.size()
            ? " The report and the exported files have "
                + Text.count(texts.size() - kept)
                + " more."
            : "");
  }

  /** Whether {@link #bySubject} leaves any out. */
  public boolean isCutShort() {
    return String.join(" ", bySubject().values()).length() != String.join(" ", texts()).length();
  }

  /** The heading and the conditions as one paragraph. */
  public String paragraph() {
    return heading() + ": " + String.join(" ", bySubject().values());
  }

  /** The JSON field {@code claim}. */
  public Map<String, Object> json() {
    return Json.object(
        "status",
        claim.status(),
        "reasons",
        claim.reasons().stream().map(Claim.Reason::code).distinct().toList(),
        "conditions",
        claim.conditions().stream()
            .map(one -> Json.object("code", one.code(), "text", one.text()))
            .toList());
  }

  /** The same for a polygon or a table, which has no nested objects. */
  public Map<String, Object> attributes() {
    return Json.object("claim", claim.status(), "conditions", String.join(" ", texts()));
  }
}
