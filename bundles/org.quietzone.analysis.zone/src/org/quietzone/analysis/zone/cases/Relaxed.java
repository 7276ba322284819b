package org.quietzone.analysis.zone.cases;

import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quietzone.analysis.zone.deployment.Siting;
import org.quietzone.analysis.zone.model.ModelChoice;
import org.quietzone.analysis.zone.model.Restriction;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.network.Networks;
import org.quietzone.analysis.zone.run.Alternatives;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.core.Claim;
import org.quietzone.core.InputException;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.Block;
import org.quietzone.model.Parts;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.Study;
import org.quietzone.runner.input.Inputs;
import org.quietzone.runner.site.SiteCache;
import org.quietzone.runner.spi.Effort;

/** Finds a zone again without a condition that much depends on. */
final class Relaxed {
  private Relaxed() {}

  /** A result with its {@link Alternatives}. A zone that was given has none. */
  static ZoneResult addTo(
      ZoneResult result, ZoneAnalysis analysis, SiteCache sites, Workers workers) {
    if (result.given()) {
      return result;
    }
    Claim claim = result.claim();
    List<String> warnings = new ArrayList<>();
    Optional<ZoneResult> withoutClutter = Optional.empty();
    Optional<ZoneResult> anywhere = Optional.empty();
    if (claim.restsOn(Claim.CLUTTER)) {
      ZoneAnalysis bare = copy(result, analysis);
      bare.setLicenceVertices(null);
      if (bare.getRestriction() == Restriction.INNER_GIVEN) {
        bare.setRestriction(
            Restriction.NONE); // The given exclusion zone was chosen with the clutter.
      }
      // Other ground would crowd the study's own out of its cache.
      SiteCache cache =
          Inputs.pathClutter(Parts.studyOf(bare).getPropagation()).isPresent()
              ? new SiteCache()
              : sites;
      Networks.removeClutter(bare);
      withoutClutter = find(bare, cache, workers, "without clutter", warnings);
    }
    if (analysis.getLicenceVertices() != null
        && (claim.restsOn(Siting.AREAS) || claim.restsOn(Siting.POPULATION))) {
      anywhere =
          find(unconfined(result, analysis), sites, workers, "for a network on all land", warnings);
    }
    return result.with(new Alternatives(withoutClutter, anywhere)).warning(warnings);
  }

  private static ZoneAnalysis copy(ZoneResult result, ZoneAnalysis analysis) {
    ZoneAnalysis copy = Parts.copyWithStudy(analysis);
    copy.setMaxDistanceKm(result.analysis().getMaxDistanceKm());
    copy.getProposedSites().clear();
    return copy;
  }

  /** The study with its loudest model on all land. */
  private static ZoneAnalysis unconfined(ZoneResult result, ZoneAnalysis analysis) {
    ZoneAnalysis copy = copy(result, analysis);
    Map<ReferenceModel, List<Block>> blocks = result.lattice().deployment().byModel();
    ReferenceModel loudest =
        Collections.max(
            blocks.keySet(),
            Comparator.comparingDouble(
                model ->
                    blocks.get(model).get(0).emission().meanPower()
                        / pow(model.getBlockSizeKm(), 2)));
    Study study = Parts.studyOf(copy);
    copy.setReferenceModel(
        study
            .getReferenceModels()
            .get(Parts.studyOf(loudest).getReferenceModels().indexOf(loudest)));
    copy.setModelChoice(ModelChoice.ANALYSIS);
    copy.setMinDensityPerKm2(null);
    study.getAreas().clear();
    return copy;
  }

  private static Optional<ZoneResult> find(
      ZoneAnalysis zone, SiteCache sites, Workers workers, String which, List<String> warnings) {
    try {
      ZoneRules.requireWithinSize(zone);
      return Optional.of(
          Zones.single(
              zone, sites, Effort.FULL, workers.partOf("Finding the zone " + which, 0, 1)));
    } catch (InputException e) {
      warnings.add("The zone " + which + " could not be found. " + e.getMessage());
      return Optional.empty();
    }
  }
}
