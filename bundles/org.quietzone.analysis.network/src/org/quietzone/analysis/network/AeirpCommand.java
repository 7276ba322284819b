package org.quietzone.analysis.network;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.quietzone.analysis.network.model.NetworkPackage;
import org.quietzone.cli.command.StudyCommand;
import org.quietzone.model.study.Study;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.Studies;
import picocli.CommandLine;

/** The command {@code aeirp}. */
@CommandLine.Command(
    name = "aeirp",
    description =
        "Make a network's a.e.i.r.p. distribution, in the manner of F.1760. Prints it as CSV.",
    footer = {
      "",
      "Example:",
      "  quietzone aeirp --links uplink --cells 2 --sectors 4 --avoid 30 --out network"
    })
public final class AeirpCommand extends StudyCommand {
  @Override
  protected List<EClass> flagKinds() {
    return List.of(NetworkPackage.Literals.AEIRP_ANALYSIS);
  }

  @Override
  protected Study study() {
    return Studies.of(NetworkPackage.Literals.AEIRP_ANALYSIS);
  }

  @Override
  protected String text(List<Presentation> results) {
    err().print(super.text(results) + super.details(results));
    return results.get(0).plainText().orElseThrow();
  }

  @Override
  protected String details(List<Presentation> results) {
    return "";
  }
}
