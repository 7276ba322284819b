package org.quietzone.analysis.zone.network;

import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quietzone.analysis.zone.model.Comparison;
import org.quietzone.analysis.zone.model.HorizonModel;
import org.quietzone.analysis.zone.model.ModelChoice;
import org.quietzone.analysis.zone.model.NetworkAnalysis;
import org.quietzone.analysis.zone.model.Restriction;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.model.study.AreaUse;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.model.study.TerrainHeights;
import org.quietzone.runner.Studies;
import org.quietzone.runner.input.Inputs;

/**
 * A zone analysis in a copy of its study, where the networks have filled their models.
 *
 * @param networks by the id of the model that each fills
 */
public record FilledZone(ZoneAnalysis analysis, Map<String, NetworkType.Blocks> networks) {
  /** A zone that uses no network stays as it is. */
  public static FilledZone of(ZoneAnalysis given, Workers workers) {
    if (Networks.usedBy(given).isEmpty()) {
      return new FilledZone(given, Map.of());
    }
    ZoneAnalysis zone = Parts.copyWithStudy(given);
    if (zone.getComparison() == Comparison.MODELS) {
      zone.setComparison(Comparison.NONE); // Each case has just its own model.
    }
    Map<String, NetworkType.Blocks> networks = new LinkedHashMap<>();
    Networks.usedBy(zone)
        .forEach(
            network ->
                networks.put(network.getReferenceModel().getId(), fill(network, zone, workers)));
    zone.setComparison(given.getComparison());
    return new FilledZone(zone, networks);
  }

  /** The network that fills a model, if one does. */
  public Optional<NetworkType.Blocks> networkOf(ReferenceModel model) {
    return Optional.ofNullable(networks.get(model.getId()));
  }

  public List<NetworkType.Words> words() {
    return networks.values().stream().map(NetworkType.Blocks::words).toList();
  }

  /** The same zone with another D_max. */
  public FilledZone outTo(double radiusKm) {
    ZoneAnalysis wider = Parts.copyWithStudy(analysis);
    wider.setMaxDistanceKm(radiusKm);
    return new FilledZone(wider, networks);
  }

  private static NetworkType.Blocks fill(
      NetworkAnalysis network, ZoneAnalysis zone, Workers workers) {
    ReferenceModel model = network.getReferenceModel();
    NetworkType.Blocks blocks =
        Networks.type(network).blocks(network, setting(zone, model), workers);
    NetworkType.Words words = blocks.words().warning(passedOver(network, zone, blocks));
    if (zone.getRestriction() != Restriction.NONE
        && blocks.restricted().isEmpty()
        && model.getRestrictedDbwPerMhzAndProbability().isEmpty()) {
      throw new InputException(
          Parts.describe(network)
              + " does not say how it is restricted. Give it a pointing avoidance (--avoid DEG) or a power reduction (--back-off DB).");
    }
    model.eSet(
        StudyPackage.Literals.REFERENCE_MODEL__AEIRP_DBW_PER_MHZ_AND_PROBABILITY,
        Studies.rows(blocks.free()));
    blocks
        .restricted()
        .ifPresent(
            levels ->
                model.eSet(
                    StudyPackage.Literals.REFERENCE_MODEL__RESTRICTED_DBW_PER_MHZ_AND_PROBABILITY,
                    Studies.rows(levels)));
    model.setAeirpSource("Calculated from " + Parts.describe(network));
    model.setAeirpAssumed(false);
    model.setAeirpAreaKm2(pow(model.getBlockSizeKm(), 2));
    // A trial of another block size must keep the network's density.
    model.setRescaled(true);
    Networks.showHeight(network);
    new Field(StudyPackage.Literals.REFERENCE_MODEL__TDMA_SLOTS).confirm(model);
    return new NetworkType.Blocks(blocks.free(), blocks.restricted(), blocks.sites(), words);
  }

  /** Tells of the model's own values that the network's replace. */
  private static List<String> passedOver(
      NetworkAnalysis network, ZoneAnalysis zone, NetworkType.Blocks blocks) {
    ReferenceModel model = network.getReferenceModel();
    List<String> warnings = new ArrayList<>();
    double heightM = Networks.type(network).outline(network).heightM();
    boolean swept =
        zone.getComparison() == Comparison.SWEEP
            && zone.getSweptInput().startsWith(network.getId() + "/");
    if (heightM != model.getAntennaHeightM() && !swept) {
      warnings.add(
          Text.format(
              "The transmitters are %s m high, as %s has them. The %s m in its reference model is not used.",
              Text.number(heightM),
              Parts.describe(network),
              Text.number(model.getAntennaHeightM())));
    }
    if (!Networks.STAND_IN.equals(model.getAeirpSource())
        || blocks.restricted().isPresent()
            && !model.getRestrictedDbwPerMhzAndProbability().isEmpty()) {
      warnings.add(
          Parts.describe(model)
              + " has a distribution of its own, which is not used, since "
              + Parts.describe(network)
              + " fills it.");
    }
    return warnings;
  }

  private static NetworkType.Setting setting(ZoneAnalysis zone, ReferenceModel model) {
    Study study = Parts.studyOf(zone);
    return new NetworkType.Setting(
        zone.getObservatory().getFrequencyGHz(),
        model.getBlockSizeKm(),
        zone.getOutOfBandAttenuationDb(),
        clutter(study),
        zone.getModelChoice() == ModelChoice.DENSITY
            || Stream.ofNullable(zone.getMinDensityPerKm2()).anyMatch(least -> least > 0)
            || study.getAreas().stream().anyMatch(area -> area.getUse() == AreaUse.DEPLOYMENT),
        zone.getHorizon() == HorizonModel.LEVEL);
  }

  private static NetworkType.PathClutter clutter(Study study) {
    if (Inputs.pathClutter(study.getPropagation()).isPresent()) {
      return NetworkType.PathClutter.IN_PROFILE;
    }
    return study.getTerrainSources().stream()
            .allMatch(source -> source.getHeights() == TerrainHeights.BARE_EARTH)
        ? NetworkType.PathClutter.NONE
        : NetworkType.PathClutter.IN_TERRAIN;
  }
}
