package org.quietzone.analysis.zone;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.analysis.zone.cases.ComparisonResult;
import org.quietzone.analysis.zone.cases.SweptInput;
import org.quietzone.analysis.zone.cases.ZoneRules;
import org.quietzone.analysis.zone.cases.Zones;
import org.quietzone.analysis.zone.deployment.People;
import org.quietzone.analysis.zone.exhibits.ComparisonPresentation;
import org.quietzone.analysis.zone.exhibits.ZonePresentation;
import org.quietzone.analysis.zone.model.Comparison;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.model.ZonePackage;
import org.quietzone.analysis.zone.network.Networks;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.gis.SitePlane;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.report.spi.Presentation;
import org.quietzone.report.spi.PresentedAnalysis;
import org.quietzone.runner.input.Inputs;
import org.quietzone.runner.site.Site;
import org.quietzone.runner.site.SiteCache;
import org.quietzone.runner.spi.Result;
import org.quietzone.runner.spi.RunContext;

/** The exclusion zone round a radio telescope: ITU-R F.1766. */
public final class ZoneType implements PresentedAnalysis<ZoneAnalysis> {
  @Override
  public EClass eClass() {
    return ZonePackage.Literals.ZONE_ANALYSIS;
  }

  @Override
  public Result run(ZoneAnalysis zone, RunContext context) {
    return Zones.run(zone, context.sites(), context.effort(), context.workers());
  }

  @Override
  public Presentation present(Result result) {
    return result instanceof ComparisonResult cases
        ? new ComparisonPresentation(cases)
        : new ZonePresentation((ZoneResult) result);
  }

  @Override
  public Geometry footprint(ZoneAnalysis zone) {
    return Zones.footprint(zone);
  }

  @Override
  public Geometry groundRead(ZoneAnalysis zone) {
    return Zones.groundRead(zone);
  }

  @Override
  public boolean mayOutgrowFootprint(ZoneAnalysis zone) {
    return zone.getWidening();
  }

  @Override
  public Map<EStructuralFeature, Runnable> rules(ZoneAnalysis zone) {
    return ZoneRules.of(zone);
  }

  @Override
  public Map<EStructuralFeature, Runnable> sizeRules(ZoneAnalysis zone) {
    return Map.of(
        ZonePackage.Literals.ZONE_ANALYSIS__MAX_DISTANCE_KM,
        () ->
            Zones.cases(zone)
                .forEach(
                    one -> {
                      ZoneRules.requireWithinSize(one);
                      Site.requireClearOfPoles(
                          new SitePlane(Inputs.position(one.getObservatory())),
                          one.getMaxDistanceKm());
                    }));
  }

  @Override
  public void requireReadable(ZoneAnalysis zone, SiteCache sites) {
    People.given(zone, sites);
  }

  @Override
  public List<EObject> otherParts(ZoneAnalysis zone) {
    Study study = Parts.studyOf(zone);
    List<EObject> parts =
        new ArrayList<>(
            zone.getComparison() == Comparison.OBSERVATORIES
                ? study.getObservatories()
                : List.of());
    parts.addAll(Networks.modelsOf(zone));
    parts.addAll(Networks.usedBy(zone));
    return parts;
  }

  @Override
  public boolean usesTelescope() {
    return true;
  }

  @Override
  public boolean announces(ZoneAnalysis zone, EObject owner, EStructuralFeature feature) {
    boolean swept =
        zone.getComparison() == Comparison.SWEEP
            && new SweptInput(owner, new Field(feature)).key().equals(zone.getSweptInput());
    return !swept
        && !(feature == ZonePackage.Literals.ZONE_ANALYSIS__MAX_DISTANCE_KM && zone.getWidening());
  }

  @Override
  public Optional<String> doubt(
      ZoneAnalysis zone, EStructuralFeature feature, boolean otherSiteOrBand) {
    boolean otherNetwork =
        !new Field(StudyPackage.Literals.REFERENCE_MODEL__AEIRP_DBW_PER_MHZ_AND_PROBABILITY)
            .atInitial(zone.getReferenceModel());
    return feature == ZonePackage.Literals.ZONE_ANALYSIS__OUT_OF_BAND_ATTENUATION_DB
            && (otherSiteOrBand || otherNetwork)
        ? Optional.of(
            "which belongs to that example's two bands (a network in the telescope's own band has 0 dB)")
        : Optional.empty();
  }

  @Override
  public Optional<Map<String, String>> choices(ZoneAnalysis zone, EStructuralFeature feature) {
    if (feature != ZonePackage.Literals.ZONE_ANALYSIS__SWEPT_INPUT) {
      return Optional.empty();
    }
    Map<String, String> choices = new LinkedHashMap<>();
    SweptInput.all(zone).forEach(input -> choices.put(input.key(), input.label()));
    return Optional.of(choices);
  }
}
