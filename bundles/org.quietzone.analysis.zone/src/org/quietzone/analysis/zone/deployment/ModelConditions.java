package org.quietzone.analysis.zone.deployment;

import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.quietzone.analysis.zone.network.FilledZone;
import org.quietzone.analysis.zone.network.NetworkConditions;
import org.quietzone.core.Claim;
import org.quietzone.core.Decibels;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.Emission;
import org.quietzone.model.Parts;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.runner.input.Inputs;

/** What a zone takes for granted of its transmitters, as the conditions of its claim. */
public record ModelConditions(FilledZone zone, Siting siting) {
  /** Their height, emission, density and clutter. */
  public List<Claim.Condition> all() {
    List<Claim.Condition> all = new ArrayList<>();
    List<ReferenceModel> models = siting.models();
    for (ReferenceModel model : models) {
      all.add(
          new Claim.Condition(
              "antenna-height",
              "antenna height",
              "No antenna"
                  + (models.size() > 1 ? " of " + name(model) : "")
                  + " is more than "
                  + Text.number(model.getAntennaHeightM())
                  + " m above the ground."));
      all.addAll(
          zone.networkOf(model)
              .map(network -> network.words().conditions())
              .orElseGet(() -> supplied(model)));
    }
    double outOfBandDb = zone.analysis().getOutOfBandAttenuationDb();
    if (outOfBandDb > 0) {
      all.add(
          new Claim.Condition(
              "out-of-band",
              "emission",
              "In the telescope's band, that emission is at least "
                  + Text.number(outOfBandDb)
                  + " dB weaker."));
    }
    Inputs.pathClutter(Parts.studyOf(zone.analysis()).getPropagation())
        .ifPresent(
            clutter ->
                all.add(NetworkConditions.clutter("The " + clutter + " stays as it was studied.")));
    return all;
  }

  private List<Claim.Condition> supplied(ReferenceModel model) {
    return List.of(
        NetworkConditions.emission(
            Text.format(
                "The e.i.r.p. of a %s km square is no higher than the distribution %s, whose mean is %s. It varies independently from one observation to the next.",
                Text.number(model.getBlockSizeKm()), name(model), mean(siting.emission(model)))),
        NetworkConditions.density(
            "No more than one such emission of "
                + name(model)
                + " comes from each "
                + Text.number(pow(model.getBlockSizeKm(), 2))
                + " km²."));
  }

  /**
   * The rule of a restricted zone.
   *
   * @param where it lies, as in "within 40 km"
   */
  public Claim.Condition restriction(String where) {
    return new Claim.Condition(
        "restricted-zone",
        "restricted zone",
        siting.models().stream()
            .map(
                model ->
                    zone.networkOf(model)
                        .flatMap(network -> network.words().restriction())
                        .orElseGet(
                            () ->
                                "the e.i.r.p. of a square is no higher than the restricted distribution of "
                                    + name(model)
                                    + ", whose mean is "
                                    + mean(siting.restrictedEmission(model))))
            .collect(Collectors.joining("; ", "In the restricted zone, " + where + ", ", ".")));
  }

  private static String name(ReferenceModel model) {
    return "\"" + model.getName() + "\"";
  }

  private static String mean(Emission emission) {
    return Text.format("%.1f dB(W/MHz)", Decibels.fromRatio(emission.meanPower()));
  }
}
