package org.quietzone.analysis.rnss;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.analysis.rnss.model.Placement;
import org.quietzone.analysis.rnss.model.RnssAnalysis;
import org.quietzone.analysis.rnss.model.RnssPackage;
import org.quietzone.core.rnss.PulseBaseline;
import org.quietzone.core.rnss.Receiver;
import org.quietzone.model.Parts;
import org.quietzone.report.spi.Presentation;
import org.quietzone.report.spi.PresentedAnalysis;
import org.quietzone.runner.site.Sizes;
import org.quietzone.runner.spi.Result;
import org.quietzone.runner.spi.RunContext;

/** Interference to a satellite-navigation receiver: ITU-R M.1318, M.1904 and M.2030. */
public final class RnssType implements PresentedAnalysis<RnssAnalysis> {
  @Override
  public EClass eClass() {
    return RnssPackage.Literals.RNSS_ANALYSIS;
  }

  @Override
  public Result run(RnssAnalysis rnss, RunContext context) {
    return RnssResult.of(rnss, context.sites(), context.workers());
  }

  @Override
  public Presentation present(Result result) {
    return new RnssPresentation((RnssResult) result);
  }

  @Override
  public Geometry footprint(RnssAnalysis rnss) {
    return RnssInputs.footprint(rnss);
  }

  @Override
  public Map<EStructuralFeature, Runnable> rules(RnssAnalysis rnss) {
    return RnssInputs.rules(rnss);
  }

  @Override
  public Map<EStructuralFeature, Runnable> sizeRules(RnssAnalysis rnss) {
    return rnss.getPlacement() == Placement.GROUND
        ? Map.of(
            RnssPackage.Literals.RNSS_ANALYSIS__RADIUS_KM,
            () -> Sizes.requireMap(rnss.getRadiusKm(), rnss.getResolutionM()))
        : Map.of();
  }

  @Override
  public List<EObject> otherParts(RnssAnalysis rnss) {
    return rnss.getPlacement() == Placement.GROUND
        ? List.of(Parts.studyOf(rnss).getPropagation())
        : List.of();
  }

  @Override
  public Optional<Map<String, String>> choices(RnssAnalysis rnss, EStructuralFeature feature) {
    Map<String, String> choices = new LinkedHashMap<>();
    if (feature == RnssPackage.Literals.RNSS_ANALYSIS__RECEIVER) {
      // A study may name a receiver by a short id.
      Optional.ofNullable(rnss.getReceiver())
          .filter(
              id ->
                  !id.equals(RnssInputs.CUSTOM)
                      && Receiver.catalogue().stream().noneMatch(one -> one.id().equals(id)))
          .ifPresent(id -> choices.put(id, id));
      Receiver.catalogue().forEach(receiver -> choices.put(receiver.id(), receiver.name()));
      choices.put(RnssInputs.CUSTOM, "Custom");
    } else if (feature == RnssPackage.Literals.RNSS_ANALYSIS__BASELINE) {
      choices.put("own", "One with given limits");
      PulseBaseline.tables().forEach(baseline -> choices.put(baseline.id(), baseline.name()));
    }
    return Optional.of(choices).filter(any -> !choices.isEmpty());
  }
}
