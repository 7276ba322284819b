package org.quietzone.analysis.zone.cases;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.quietzone.analysis.zone.deployment.DensityBands;
import org.quietzone.analysis.zone.model.Comparison;
import org.quietzone.analysis.zone.model.ModelChoice;
import org.quietzone.analysis.zone.model.Sampling;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.model.ZoneBy;
import org.quietzone.analysis.zone.model.ZonePackage;
import org.quietzone.analysis.zone.network.Networks;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.Lattice;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Area;
import org.quietzone.model.study.AreaUse;
import org.quietzone.model.study.Study;
import org.quietzone.runner.input.ProposedSite;
import org.quietzone.runner.site.Sizes;

/** The checks of a zone analysis that no single value's range expresses. */
public final class ZoneRules {
  private ZoneRules() {}

  /** For each feature, a check that throws if it is at fault. The values must be present. */
  public static Map<EStructuralFeature, Runnable> of(ZoneAnalysis zone) {
    Map<EStructuralFeature, Runnable> rules = new LinkedHashMap<>();
    rules.put(
        ZonePackage.Literals.ZONE_ANALYSIS__PROPOSED_SITES,
        () -> zone.getProposedSites().forEach(ProposedSite::parse));
    if (zone.getModelChoice() == ModelChoice.DENSITY) {
      rules.put(
          ZonePackage.Literals.ZONE_ANALYSIS__MODEL_CHOICE,
          () -> DensityBands.banded(Parts.studyOf(zone)));
    }
    if (zone.getComparison() == Comparison.SWEEP) {
      rules.put(
          ZonePackage.Literals.ZONE_ANALYSIS__SWEPT_INPUT, () -> SweptInput.of(zone).values(zone));
    }
    if (zone.getComparison() == Comparison.BANDS && zone.getOutOfBandAttenuationDb() == 0) {
      rules.put(
          ZonePackage.Literals.ZONE_ANALYSIS__OUT_OF_BAND_ATTENUATION_DB,
          () -> {
            throw new InputException(
                "at 0 dB the two bands are the same. Give the adjacent band's attenuation.");
          });
    }
    rules.put(
        ZonePackage.Literals.ZONE_ANALYSIS__REFERENCE_MODEL, () -> Networks.requireUsable(zone));
    rules.putIfAbsent(
        ZonePackage.Literals.ZONE_ANALYSIS__OUT_OF_BAND_ATTENUATION_DB,
        () -> Networks.requireOwnAttenuation(zone));
    return rules;
  }

  /** A block's table of losses, and what refers to it. */
  private static final double BLOCK_BYTES = 1800;

  /** Checks the blocks, samples and map of one case of a zone analysis. */
  public static void requireWithinSize(ZoneAnalysis zone) {
    Study study = Parts.studyOf(zone);
    // Drawn areas or thin population can leave few of a lattice's cells, so only its hard limit
    // applies.
    boolean everywhere =
        zone.getMinDensityPerKm2() == null
            && zone.getModelChoice() == ModelChoice.ANALYSIS
            && study.getAreas().stream().noneMatch(area -> area.getUse() == AreaUse.DEPLOYMENT);
    study.getAreas().stream()
        .map(Area::getReferenceModel)
        .filter(Objects::nonNull)
        .forEach(model -> new Lattice(model.getBlockSizeKm()).countWithin(zone.getMaxDistanceKm()));
    study.getReferenceModels().stream()
        .filter(
            model ->
                zone.getModelChoice() == ModelChoice.DENSITY
                    && model.getDensityFromPerKm2() != null)
        .forEach(model -> new Lattice(model.getBlockSizeKm()).countWithin(zone.getMaxDistanceKm()));
    double blocks =
        new Lattice(zone.getReferenceModel().getBlockSizeKm()).countWithin(zone.getMaxDistanceKm());
    double samples =
        zone.getSampling() == Sampling.FIXED ? zone.getSamples() : zone.getMaxSamples();
    Sizes.requireMemory(
        (everywhere ? blocks * BLOCK_BYTES * (zone.getPlacements() > 0 ? 2 : 1) : 0)
            + samples * Double.BYTES * (3 * zone.getPlacements() + 4),
        "A study of about "
            + Text.count(blocks)
            + " blocks and "
            + Text.count(samples)
            + " samples",
        "Use larger blocks, a smaller D_max, or fewer samples or placements");
    if (zone.getZoneBy() == ZoneBy.LOSS) {
      Sizes.requireMap(zone.getMaxDistanceKm(), zone.getResolutionM());
    }
  }
}
