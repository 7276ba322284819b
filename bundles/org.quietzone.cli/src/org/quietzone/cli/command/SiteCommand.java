package org.quietzone.cli.command;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.quietzone.cli.flags.DownloadFlags;
import org.quietzone.cli.flags.Overrides;
import org.quietzone.cli.flags.SiteFlags;
import org.quietzone.model.study.Study;
import org.quietzone.runner.Download;
import org.quietzone.runner.site.Geography;
import picocli.CommandLine.Mixin;

/** A command whose study has an observatory, and so ground and air. */
public abstract class SiteCommand extends StudyCommand {
  @Mixin SiteFlags site = new SiteFlags();
  @Mixin DownloadFlags download = new DownloadFlags();

  protected SiteCommand() {
    Geography.readAhead();
  }

  /** Applies the flags of the command's own kind of analysis. */
  protected abstract void applyOwn(Overrides overrides);

  @Override
  protected final void apply(Overrides overrides) {
    site.apply(overrides);
    applyOwn(overrides);
  }

  @Override
  protected final Optional<Download> plan(Study study) {
    return download.plan(study);
  }

  protected final Study newStudy(EClass kind) {
    return site.newStudy(kind);
  }
}
