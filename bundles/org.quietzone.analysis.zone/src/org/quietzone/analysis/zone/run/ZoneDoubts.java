package org.quietzone.analysis.zone.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quietzone.analysis.zone.model.HorizonModel;
import org.quietzone.analysis.zone.model.Sampling;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.Text;
import org.quietzone.model.study.ReferenceModel;

/** The warnings that a zone's own answer calls for. */
final class ZoneDoubts {
  private ZoneDoubts() {}

  /** {@code decisive} are the limits whose P_ob F.1766's answer rests on. */
  static List<String> of(ZoneResult result, double[] decisive) {
    List<String> doubts = new ArrayList<>();
    if (!result.analysis().getWidening()) {
      result
          .finding()
          .widerKm()
          .ifPresent(
              km ->
                  doubts.add(
                      Text.format(
                          result.claim().shown()
                              ? "Ground beyond the study's radius takes much of what the telescope can bear, so the zone may be larger than it need be. Raise the radius to %s km (--widen)."
                              : "The study's radius is too small. Raise it to %s km (--widen).",
                          Text.number(km))));
    }
    if (result.verdict().hasLimit()) {
      doubts.addAll(ofLimit(result, decisive));
    }
    if (result.analysis().getLicenceVertices() != null
        && !result.claim().shown()
        && !result.provisional()) {
      doubts.add("There is no licence outline, since protection is not shown.");
    }
    result.lattice().deployment().byModel().keySet().stream()
        .filter(ReferenceModel::getAeirpAssumed)
        .forEach(
            model ->
                doubts.add(
                    "The a.e.i.r.p. distribution of \""
                        + model.getName()
                        + "\" is an assumption, not a real network's. Import your own into the reference model (--aeirp FILE)."));
    return doubts;
  }

  private static List<String> ofLimit(ZoneResult result, double[] decisive) {
    ZoneAnalysis analysis = result.analysis();
    List<String> doubts = new ArrayList<>();
    if (analysis.getHorizon() == HorizonModel.LEVEL
        && !result.site().geography().terrain().smooth()) {
      doubts.add(
          "The horizon is taken as level. A wave that comes over a ridge is nearer to the dish's axis, so among hills the zone may be too small. Use the terrain's horizon (--horizon terrain).");
    }
    if (analysis.getPlacements() == 0) {
      doubts.add(
          "The outline was not judged on other placements of the lattice, so it is not known to protect the site. Give 20 placements before you publish it.");
    }
    // A judged outline allows for the luck of the samples.
    double allowed = result.allowedPercent();
    boolean close =
        (result.given() || analysis.getPlacements() == 0)
            && Arrays.stream(decisive)
                .mapToObj(result.lattice().curve()::at)
                .anyMatch(pob -> pob.lowPercent() <= allowed && allowed < pob.highPercent());
    if (close && analysis.getSampling() == Sampling.FIXED) {
      doubts.add(
          "P_ob is within sampling error of the allowed share at the edge of the zone, so another seed could change the answer. Use more samples.");
    }
    return doubts;
  }
}
