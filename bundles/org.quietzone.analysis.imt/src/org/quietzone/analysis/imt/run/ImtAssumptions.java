package org.quietzone.analysis.imt.run;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quietzone.analysis.imt.model.ClutterModel;
import org.quietzone.analysis.imt.model.ImtAnalysis;
import org.quietzone.analysis.imt.model.ImtPackage;
import org.quietzone.core.Text;
import org.quietzone.core.imt.Parameter;
import org.quietzone.model.Field;
import org.quietzone.runner.sensitivity.Assumption;

/** The values of a mobile network that move a zone the most, where the user has not chosen them. */
public final class ImtAssumptions {
  private static final String OURS = "Quietzone's choice";

  /** A value is tried at so many times less, and more, than the preset's. */
  private static final double DOUBT = 2.5;

  private ImtAssumptions() {}

  public static List<Assumption> of(ImtAnalysis network) {
    ImtInputs inputs = new ImtInputs(network);
    List<Assumption> all = new ArrayList<>();
    if (inputs.network().shareInClutter() > 0) {
      all.add(
          assumption(
              network,
              new Field(ImtPackage.Literals.IMT_ANALYSIS__CLUTTER_MODEL),
              "P.2108",
              OURS,
              List.of(
                  new Assumption.Trial(ClutterModel.NONE, "none"),
                  new Assumption.Trial(ClutterModel.STATISTICAL, "P.2108"))));
    }
    if (network.getRoofHeightM() == null
        && (inputs.network().shareInClutter() > 0 || inputs.clearsRoofs())) {
      // 9 and 35 m are P.452's suburban and high-rise clutter.
      all.add(
          assumption(
              network,
              new Field(ImtPackage.Literals.IMT_ANALYSIS__ROOF_HEIGHT_M),
              Text.number(inputs.roofHeightM()) + " m",
              OURS,
              trials("m", 9, 35)));
    }
    for (ImtValue value : inputs.values()) {
      if (value.own().isEmpty()
          && value.value() > 0
          && List.of(
                  Parameter.BELOW_ROOFS_PERCENT, Parameter.BUILT_UP_PERCENT, Parameter.LOAD_PERCENT)
              .contains(value.parameter())) {
        all.add(
            assumption(
                network,
                value.field(),
                value.textWithUnit(),
                "The preset " + inputs.preset().key() + " (" + value.source() + ")",
                trials("%", value.value() / DOUBT, min(100, value.value() * DOUBT))));
      }
    }
    return all;
  }

  private static List<Assumption.Trial> trials(String unit, double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> new Assumption.Trial(value, Text.number(value) + " " + unit))
        .toList();
  }

  private static Assumption assumption(
      ImtAnalysis network,
      Field field,
      String value,
      String origin,
      List<Assumption.Trial> trials) {
    return new Assumption(network, field, field.phrase(), value, origin, trials, false);
  }
}
