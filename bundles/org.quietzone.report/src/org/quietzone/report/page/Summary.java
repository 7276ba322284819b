package org.quietzone.report.page;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.quietzone.report.file.ClaimWords;
import org.quietzone.report.spi.Presentation;

/** A result in lines, for a terminal or a window: those before its warnings, and those after. */
public record Summary(Presentation shown) {
  /** What stands under the headline. */
  public List<String> lead() {
    return Stream.concat(
            shown.summary().stream(),
            shown.claim().map(ClaimWords::new).map(ClaimWords::line).stream())
        .toList();
  }

  /** The rest of the result, and what it assumes. */
  public List<String> details() {
    return Stream.concat(
            shown.details().stream(), new AssumptionWords(shown.result()).summary().stream())
        .toList();
  }

  /** What a terminal, which shows no exhibits, prints before the warnings. */
  public String answerForTerminal() {
    return shown.headline() + "\n" + indented(lead()) + indented(shown.terminalLines());
  }

  /** What it prints after them. */
  public String detailsForTerminal() {
    List<String> details =
        Stream.of(
                details(),
                new AssumptionWords(shown.result()).forTerminal(),
                shown.result().credits())
            .flatMap(List::stream)
            .toList();
    return shown
            .claim()
            .map(ClaimWords::new)
            .map(claim -> claim.heading() + ":\n" + indented(claim.bySubject().values()))
            .orElse("")
        + (details.isEmpty() ? "" : "Details:\n" + indented(details));
  }

  private static String indented(Collection<String> lines) {
    return String.join("\n", lines).indent(2);
  }
}
