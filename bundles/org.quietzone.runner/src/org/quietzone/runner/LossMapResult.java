package org.quietzone.runner;

import java.util.List;
import java.util.Optional;
import org.quietzone.core.Workers;
import org.quietzone.core.site.SiteGrid;
import org.quietzone.model.study.LossMapAnalysis;
import org.quietzone.terrain.Coverage;

/** The P.452 loss to every pixel round an observatory. */
public record LossMapResult(
    LossMapAnalysis analysis,
    Site site,
    SiteGrid losses,
    Optional<Contour> contour,
    List<String> warnings)
    implements Result {
  public static LossMapResult of(LossMapAnalysis analysis, Runner runner, Workers workers) {
    Site site = runner.site(analysis.getObservatory());
    Coverage coverage = site.requireCircle(analysis.getRadiusKm());
    SiteGrid losses =
        site.lossMap(
            analysis.getTransmitterHeightM(),
            analysis.getTimePercent(),
            analysis.getRadiusKm(),
            analysis.getResolutionM(),
            workers);
    Optional<Contour> contour =
        Optional.ofNullable(analysis.getContourDb())
            .map(level -> Contour.below(losses, level, site.plane()));
    List<String> warnings = site.warnings(coverage);
    if (contour.orElse(Contour.NONE).reachKm() > analysis.getRadiusKm() - losses.pixelKm()) {
      warnings.add("The contour is cut off by the edge of the map. Use a larger radius.");
    }
    return new LossMapResult(analysis, site, losses, contour, warnings);
  }

  @Override
  public List<String> assumptions() {
    return site.assumptions();
  }

  @Override
  public List<String> credits() {
    return site.credits();
  }
}
