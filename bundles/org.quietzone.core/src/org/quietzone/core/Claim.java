package org.quietzone.core;

import java.util.List;

/**
 * What a result claims: that a telescope is protected under some conditions, or that this is not
 * shown. Every output prints this one record.
 *
 * @param reasons why protection is not shown; none if it is
 */
public record Claim(List<Reason> reasons, List<Condition> conditions) {
  /** The code of a condition that something shields the transmitters. */
  public static final String CLUTTER = "clutter";

  /** Why protection is not shown. Scripts may rely on the code; the text is a sentence. */
  public record Reason(String code, String text) {}

  /**
   * What must be so for the claim to hold. Scripts may rely on the code.
   *
   * @param subject what it is about, in a word or two for mid-sentence
   * @param text whole sentences, which need nothing else to be understood
   */
  public record Condition(String code, String subject, String text) {}

  public Claim {
    reasons = List.copyOf(reasons);
    conditions = List.copyOf(conditions);
  }

  public boolean shown() {
    return reasons.isEmpty();
  }

  /** As scripts and GIS files have it. */
  public String status() {
    return shown() ? "shown" : "not-shown";
  }

  /** Whether one of its conditions has a code. */
  public boolean restsOn(String code) {
    return conditions.stream().anyMatch(condition -> condition.code.equals(code));
  }
}
