package org.quietzone.launcher;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Arguments that come in the environment, where they keep the letters that Windows' code page
 * lacks.
 */
final class WindowsArguments {
  private static final Pattern WORD =
      Pattern.compile("(?:\\\\[\\\\\"]|\"(?:\\\\[\\\\\"]|[^\"])*+\"?|[^\\s\"])++");

  /** Backslashes are special only before a quotation mark. */
  private static final Pattern QUOTE = Pattern.compile("(\\\\*+)\"");

  private WindowsArguments() {}

  /**
   * Git's driver joins its words with bars, which no file's name may have. The script hands its
   * line over whole, after a semicolon.
   */
  static String[] from(Map<String, String> environment) {
    return environment.containsKey("QZ_WORDS")
        ? environment.get("QZ_WORDS").split("\\|")
        : split(environment.getOrDefault("QZ_ARGUMENTS", ";").substring(1));
  }

  /** Splits a command line as Windows programs do. */
  private static String[] split(String line) {
    return WORD.matcher(line)
        .results()
        .map(
            word ->
                QUOTE
                    .matcher(word.group())
                    .replaceAll(
                        found ->
                            Matcher.quoteReplacement(
                                "\\".repeat(found.group(1).length() / 2)
                                    + (found.group(1).length() % 2 == 0 ? "" : "\""))))
        .toArray(String[]::new);
  }
}
