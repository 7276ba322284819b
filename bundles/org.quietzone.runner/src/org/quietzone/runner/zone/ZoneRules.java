package org.quietzone.runner.zone;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.quietzone.core.InputException;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Comparison;
import org.quietzone.model.study.ModelChoice;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.model.study.ZoneAnalysis;

/** The checks of a zone analysis that no single value's range expresses. */
public final class ZoneRules {
  private ZoneRules() {}

  /** For each feature, a check that throws if it is at fault. The values must be present. */
  public static Map<EStructuralFeature, Runnable> of(ZoneAnalysis zone) {
    Map<EStructuralFeature, Runnable> rules = new LinkedHashMap<>();
    rules.put(
        StudyPackage.Literals.ZONE_ANALYSIS__PROPOSED_SITES,
        () -> zone.getProposedSites().forEach(ProposedSite::parse));
    if (zone.getModelChoice() == ModelChoice.DENSITY) {
      rules.put(
          StudyPackage.Literals.ZONE_ANALYSIS__MODEL_CHOICE,
          () -> DensityBands.banded(Parts.studyOf(zone)));
    }
    if (zone.getComparison() == Comparison.SWEEP) {
      rules.put(
          StudyPackage.Literals.ZONE_ANALYSIS__SWEPT_INPUT, () -> SweptInput.of(zone).values(zone));
    }
    if (zone.getComparison() == Comparison.BANDS && zone.getOutOfBandAttenuationDb() == 0) {
      rules.put(
          StudyPackage.Literals.ZONE_ANALYSIS__OUT_OF_BAND_ATTENUATION_DB,
          () -> {
            throw new InputException(
                "at 0 dB the two bands are the same. Give the adjacent band's attenuation.");
          });
    }
    return rules;
  }
}
