package org.quietzone.analysis.zone.network;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.quietzone.analysis.zone.model.Comparison;
import org.quietzone.analysis.zone.model.ModelChoice;
import org.quietzone.analysis.zone.model.NetworkAnalysis;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.model.ZonePackage;
import org.quietzone.core.InputException;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Observatory;
import org.quietzone.model.study.Propagation;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.runner.registry.AnalysisTypes;

/**
 * Ties networks to reference models. A network fills its model at every run, so the study holds no
 * copy of its distribution that could go out of date.
 */
public final class Networks {
  /** The source of a model that has no distribution of its own. */
  static final String STAND_IN = "A stand-in: a network fills this model";

  /** A model must have some rows. These are so loud that no zone could rest on them unnoticed. */
  private static final List<String> STAND_IN_ROWS = List.of("100 0", "100 1");

  private static final Field ATTENUATION =
      new Field(ZonePackage.Literals.ZONE_ANALYSIS__OUT_OF_BAND_ATTENUATION_DB);
  private static final Field FREQUENCY =
      new Field(StudyPackage.Literals.OBSERVATORY__FREQUENCY_GHZ);
  private static final Field BLOCK =
      new Field(StudyPackage.Literals.REFERENCE_MODEL__BLOCK_SIZE_KM);
  private static final Field HEIGHT =
      new Field(StudyPackage.Literals.REFERENCE_MODEL__ANTENNA_HEIGHT_M);

  private Networks() {}

  static NetworkType type(NetworkAnalysis network) {
    return (NetworkType) AnalysisTypes.of(network);
  }

  /** The networks that fill a model. A valid study has at most one. */
  public static List<NetworkAnalysis> filling(ReferenceModel model) {
    return Parts.studyOf(model).getAnalyses().stream()
        .filter(NetworkAnalysis.class::isInstance)
        .map(NetworkAnalysis.class::cast)
        .filter(network -> network.getReferenceModel() == model)
        .toList();
  }

  /** The models that may stand somewhere in a zone, with its own first. */
  public static List<ReferenceModel> modelsOf(ZoneAnalysis zone) {
    Study study = Parts.studyOf(zone);
    boolean byDensity = zone.getModelChoice() == ModelChoice.DENSITY;
    return Stream.concat(
            Stream.ofNullable(byDensity ? null : zone.getReferenceModel()),
            study.getReferenceModels().stream()
                .filter(
                    model ->
                        zone.getComparison() == Comparison.MODELS
                            || byDensity && model.getDensityFromPerKm2() != null
                            || study.getAreas().stream()
                                .anyMatch(area -> area.getReferenceModel() == model)))
        .distinct()
        .toList();
  }

  public static List<NetworkAnalysis> usedBy(ZoneAnalysis zone) {
    return modelsOf(zone).stream().flatMap(model -> filling(model).stream()).toList();
  }

  /** Whether a zone passes over a value, since the network or the zone itself gives it. */
  public static boolean overrules(EObject owner, EStructuralFeature feature) {
    if (owner instanceof ReferenceModel model) {
      return !filling(model).isEmpty()
          && (feature == HEIGHT.feature()
              || feature == StudyPackage.Literals.REFERENCE_MODEL__AEIRP_AREA_KM2);
    }
    return feature.getEContainingClass() == ZonePackage.Literals.NETWORK_ANALYSIS;
  }

  /** Makes a model stand for a network, in place of all that it described. */
  public static void fill(ReferenceModel model, NetworkAnalysis network) {
    filling(model).forEach(other -> other.setReferenceModel(null));
    network.setReferenceModel(model);
    model.setName(network.getName());
    model.eSet(
        StudyPackage.Literals.REFERENCE_MODEL__AEIRP_DBW_PER_MHZ_AND_PROBABILITY, STAND_IN_ROWS);
    model.getRestrictedDbwPerMhzAndProbability().clear();
    model.setAeirpSource(STAND_IN);
    model.setAeirpAssumed(false);
    model.setAeirpAreaKm2(null);
    model.setRescaled(false);
    model.setBlockSizeKm(type(network).outline(network).blockKm());
    BLOCK.noteChoice(model);
    showHeight(network);
  }

  /** Puts a network's height into the form of its model, if it has one. */
  public static void showHeight(NetworkAnalysis network) {
    ReferenceModel model = network.getReferenceModel();
    if (model != null) {
      model.setAntennaHeightM(type(network).outline(network).heightM());
      HEIGHT.noteChoice(model);
    }
  }

  /**
   * Gives a zone a network that has a model. What the zone had only from F.1766's example gives way
   * to the network; what the user chose stays.
   */
  public static void useIn(ZoneAnalysis zone, NetworkAnalysis network) {
    zone.setReferenceModel(network.getReferenceModel());
    if (inherited(ATTENUATION, zone)) {
      zone.setOutOfBandAttenuationDb(0.0);
    }
    Observatory telescope = zone.getObservatory();
    if (inherited(FREQUENCY, telescope)) {
      telescope.setFrequencyGHz(type(network).outline(network).frequencyGHz());
      FREQUENCY.noteChoice(telescope);
    } else {
      network.setFrequencyGHz(telescope.getFrequencyGHz());
    }
  }

  private static boolean inherited(Field field, EObject owner) {
    return field.atInitial(owner) && !field.chosen(owner);
  }

  /** Stops if a zone with a network still has the attenuation of F.1766's example. */
  public static void requireOwnAttenuation(ZoneAnalysis zone) {
    if (inherited(ATTENUATION, zone) && !usedBy(zone).isEmpty()) {
      throw new InputException(
          ATTENUATION.textWithUnit(zone)
              + " belongs to F.1766's example, not to "
              + Parts.describe(usedBy(zone).get(0))
              + ", which sets its own emission. Give 0 (--oob 0).");
    }
  }

  /** Stops if one of a zone's models has lost its network, has two, or does not suit one. */
  public static void requireUsable(ZoneAnalysis zone) {
    for (ReferenceModel model : modelsOf(zone)) {
      int networks = filling(model).size();
      String name = Parts.describe(model);
      if (networks == 0 && STAND_IN_ROWS.equals(model.getAeirpDbwPerMhzAndProbability())) {
        throw new InputException(
            name
                + " has no distribution, and no network fills it. Choose it in a network's \"Fills the model\", or import a distribution (--aeirp FILE).");
      }
      if (networks > 1) {
        throw new InputException(
            name + " is filled by " + networks + " networks. Give each a model of its own.");
      }
      if (networks == 1 && model.getTdmaSlots() != null && model.getTdmaSlots() > 1) {
        throw new InputException(
            name
                + " has TDMA slots, which would average its network's sites and clutter as if they moved. Give it 1 slot, and average the network instead (--time averaged).");
      }
    }
  }

  /** Whether a zone's study has no other analyses than networks. */
  public static boolean areAllOtherAnalyses(ZoneAnalysis zone) {
    return Parts.studyOf(zone).getAnalyses().stream()
        .allMatch(other -> other == zone || other instanceof NetworkAnalysis);
  }

  /** Takes from a zone's study all that shields its transmitters. */
  public static void removeClutter(ZoneAnalysis zone) {
    usedBy(zone).forEach(network -> type(network).removeClutter(network));
    Propagation air = Parts.studyOf(zone).getPropagation();
    air.setClutterPath(null);
    air.setTransmitterClutterHeightM(null);
    air.setTransmitterClutterDistanceKm(null);
  }
}
