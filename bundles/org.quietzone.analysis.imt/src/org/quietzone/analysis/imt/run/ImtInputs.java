package org.quietzone.analysis.imt.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.quietzone.analysis.imt.model.ClutterModel;
import org.quietzone.analysis.imt.model.Emitted;
import org.quietzone.analysis.imt.model.ImtAnalysis;
import org.quietzone.analysis.imt.model.ImtPackage;
import org.quietzone.analysis.imt.model.Links;
import org.quietzone.analysis.imt.model.TimeBasis;
import org.quietzone.analysis.zone.network.NetworkType;
import org.quietzone.core.clutter.TerrestrialClutter;
import org.quietzone.core.imt.Evidence;
import org.quietzone.core.imt.Layout;
import org.quietzone.core.imt.MobileNetwork;
import org.quietzone.core.imt.Parameter;
import org.quietzone.core.imt.Parameters;
import org.quietzone.core.imt.Preset;
import org.quietzone.core.imt.Radiation;
import org.quietzone.core.imt.UnwantedEmission;
import org.quietzone.model.Field;
import org.quietzone.runner.input.Inputs;

/** Turns a study's mobile network into the core's terms: its preset, with what it changes. */
public record ImtInputs(ImtAnalysis analysis) {
  /** The middle of the passive band that WRC-19's limits protect. */
  static final double PASSIVE_BAND_GHZ = 23.8;

  /** The roofs of P.2108's urban clutter. A preset's macro sites stand among higher ones. */
  private static final double HOTSPOT_ROOFS_M = 15;

  /** A parameter and its feature have the same name, but for case and underscores. */
  private static final Map<Parameter, Field> FIELDS =
      Arrays.stream(Parameter.values())
          .collect(Collectors.toMap(parameter -> parameter, ImtInputs::find));

  private static Field find(Parameter parameter) {
    return Field.of(ImtPackage.Literals.IMT_ANALYSIS).stream()
        .filter(
            field -> field.feature().getName().equalsIgnoreCase(parameter.name().replace("_", "")))
        .findFirst()
        .orElseThrow();
  }

  static Field field(Parameter parameter) {
    return FIELDS.get(parameter);
  }

  public Preset preset() {
    return Preset.named(analysis.getPreset());
  }

  boolean uplink() {
    return analysis.getDirection() == Links.UPLINK;
  }

  boolean intoPassiveBand() {
    return analysis.getEmission() == Emitted.WRC19
        || analysis.getEmission() == Emitted.WRC19_FROM2027;
  }

  /** Every parameter, whether or not it bears on the result. */
  List<ImtValue> all() {
    Preset preset = preset();
    Parameters usual = usual(preset);
    return Arrays.stream(Parameter.values())
        .map(
            parameter ->
                new ImtValue(
                    parameter,
                    field(parameter),
                    usual.get(parameter),
                    preset.evidence(parameter),
                    Optional.ofNullable((Number) analysis.eGet(field(parameter).feature()))
                        .filter(given -> field(parameter).appliesTo(analysis))
                        .map(Number::doubleValue)))
        .toList();
  }

  /** In a band of the user's own, the telescope observes at its middle unless told otherwise. */
  private Parameters usual(Preset preset) {
    Parameters usual = preset.parameters();
    double frequencyGHz = usual.get(Parameter.FREQUENCY_GHZ);
    double fromGHz =
        Optional.ofNullable(analysis.getBandFromGHz()).orElse(usual.get(Parameter.BAND_FROM_GHZ));
    double toGHz =
        Optional.ofNullable(analysis.getBandToGHz()).orElse(usual.get(Parameter.BAND_TO_GHZ));
    return usual.with(
        Parameter.FREQUENCY_GHZ,
        intoPassiveBand()
            ? PASSIVE_BAND_GHZ
            : frequencyGHz >= fromGHz && frequencyGHz <= toGHz
                ? frequencyGHz
                : (fromGHz + toGHz) / 2);
  }

  /** The parameters that bear on the result, or that the study gives all the same. */
  public List<ImtValue> values() {
    Parameters in = parameters();
    return all().stream()
        .filter(value -> value.own().isPresent() || bears(value.parameter(), in))
        .sorted(
            Comparator.comparing(
                value -> value.group().equals(field(Parameter.BLOCK_SIZE_KM).group())))
        .toList();
  }

  /** Those of them that come from the preset with some evidence. */
  List<ImtValue> values(Evidence evidence) {
    return values().stream()
        .filter(value -> value.own().isEmpty() && value.evidence() == evidence)
        .toList();
  }

  boolean bears(Parameter parameter, Parameters in) {
    return switch (parameter) {
      case USER_DISTANCE_M, USER_SPREAD_DEG -> in.layout() == Layout.HOTSPOT;
      case CELL_RADIUS_M -> in.layout() == Layout.MACRO;
      case SUB_ARRAY_SPACING, SUB_ARRAY_TILT_DEG -> in.count(Parameter.SUB_ARRAY_ELEMENTS) > 1;
      case UNWANTED_CORRELATION -> analysis.getEmission() != Emitted.IN_BAND;
      case MASK_ALLOWANCE_DB -> analysis.getEmission() == Emitted.ADJACENT && !uplink();
      case URBAN_SERVED_PERCENT -> in.get(Parameter.URBAN_PER_KM2) > 0;
      case SUBURBAN_SERVED_PERCENT -> in.get(Parameter.SUBURBAN_PER_KM2) > 0;
      case BELOW_ROOFS_PERCENT ->
          analysis.getClutterModel() == ClutterModel.STATISTICAL && !uplink();
      case TERMINAL_BEAMWIDTH_DEG -> uplink() && in.get(Parameter.TERMINAL_FRONT_TO_BACK_DB) > 0;
      default -> field(parameter).appliesTo(analysis);
    };
  }

  public Parameters parameters() {
    return new Parameters(
        preset().parameters().layout(),
        all().stream().collect(Collectors.toMap(ImtValue::parameter, ImtValue::value)));
  }

  public NetworkType.Outline outline() {
    Parameters in = parameters();
    return new NetworkType.Outline(
        in.get(heightParameter()),
        in.get(Parameter.BLOCK_SIZE_KM),
        in.get(Parameter.FREQUENCY_GHZ));
  }

  private Parameter heightParameter() {
    return uplink() ? Parameter.USER_HEIGHT_M : Parameter.BASE_HEIGHT_M;
  }

  /** The value that is the height of the transmitting antennas. */
  public Field heightField() {
    return field(heightParameter());
  }

  public MobileNetwork network() {
    Parameters in = parameters();
    return new MobileNetwork(
        in,
        uplink(),
        radiation(in),
        analysis.getTime() == TimeBasis.AVERAGED,
        analysis.getClutterModel() == ClutterModel.STATISTICAL
            && in.get(heightParameter()) < roofHeightM());
  }

  /** P.2108's loss has no height in it, so an antenna at or above this gets none. */
  public double roofHeightM() {
    return Inputs.optional(analysis.getRoofHeightM())
        .orElse(
            preset().parameters().layout() == Layout.MACRO
                ? TerrestrialClutter.HIGH_ROOFS_M
                : HOTSPOT_ROOFS_M);
  }

  /** Whether it would have clutter loss, were its antennas lower. */
  public boolean clearsRoofs() {
    return analysis.getClutterModel() == ClutterModel.STATISTICAL
        && !network().clutter()
        && (uplink() || parameters().get(Parameter.BELOW_ROOFS_PERCENT) > 0);
  }

  Radiation radiation(Parameters in) {
    return switch (analysis.getEmission()) {
      case IN_BAND -> new Radiation(OptionalDouble.empty(), analysis.getNormalised());
      case ADJACENT ->
          Radiation.unwanted(
              uplink()
                  ? UnwantedEmission.ofTerminal(in, analysis.getEdgeOffsetMHz())
                  : UnwantedEmission.ofBaseStation(in, analysis.getEdgeOffsetMHz()));
      case SPURIOUS -> Radiation.unwanted(UnwantedEmission.SPURIOUS_A);
      case SPURIOUS_B -> Radiation.unwanted(UnwantedEmission.SPURIOUS_B);
      case WRC19 -> Radiation.unwanted(UnwantedEmission.intoPassiveBand(uplink(), false));
      case WRC19_FROM2027 -> Radiation.unwanted(UnwantedEmission.intoPassiveBand(uplink(), true));
      case GIVEN -> Radiation.unwanted(analysis.getUnwantedDbmPerMhz());
    };
  }
}
