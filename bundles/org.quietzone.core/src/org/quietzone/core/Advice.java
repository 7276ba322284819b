package org.quietzone.core;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** The engine's messages name a flag, in brackets, wherever the command line has a remedy. */
public final class Advice {
  private static final Pattern BRACKET =
      Pattern.compile(" \\((?:name it with )?--([a-z0-9-]+)(?: ([a-z]+))?[^()]*\\)");

  /**
   * A last sentence or clause that tells the study's author what to change. One that is not known
   * here stays, and so does any with a quotation mark, which may be inside a user's own name. The
   * way to real terrain stays too, since every output without it must tell of that.
   */
  private static final Pattern REMEDY =
      Pattern.compile(
          "(\\. (Choose|Give|Import|Install|Let|Raise|Search|Use)"
              + "|\\. (To|If) [^,.\"]+, (add|confirm|give|rescale)"
              + "|: (give|mark)) [^.\"]+\\.$");

  /**
   * A remedy that a message names.
   *
   * @param value the choice that goes with the flag; empty if there is none
   */
  public record Flag(String name, String value) {}

  private Advice() {}

  /** The message for a user of the workbench. */
  public static String withoutFlags(String message) {
    return BRACKET.matcher(message).replaceAll("");
  }

  /** A warning for the reader of a report or a map, who cannot change the study. */
  public static String withoutRemedy(String warning) {
    return REMEDY.matcher(withoutFlags(warning)).replaceFirst(".");
  }

  public static List<Flag> flags(String message) {
    return BRACKET
        .matcher(message)
        .results()
        .map(found -> new Flag(found.group(1), Objects.toString(found.group(2), "")))
        .toList();
  }
}
