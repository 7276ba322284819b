package org.quietzone.runner;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.quietzone.core.rnss.PulseBaseline;
import org.quietzone.core.rnss.Receiver;
import org.quietzone.model.Field;
import org.quietzone.model.study.ZoneAnalysis;
import org.quietzone.runner.rnss.RnssInputs;
import org.quietzone.runner.zone.SweptInput;

/** The texts that a field of a special kind may hold, each with its label. */
public final class Choices {
  private Choices() {}

  /** Empty if the field is free text. */
  public static Optional<Map<String, String>> of(EObject owner, Field field) {
    Map<String, String> choices = new LinkedHashMap<>();
    switch (field.kind()) {
      case "input" ->
          SweptInput.all((ZoneAnalysis) owner)
              .forEach(input -> choices.put(input.key(), input.label()));
      case "receiver" -> {
        // A study may name a receiver by a short id.
        Optional.ofNullable((String) owner.eGet(field.feature()))
            .filter(
                id ->
                    !id.equals(RnssInputs.CUSTOM)
                        && Receiver.catalogue().stream().noneMatch(one -> one.id().equals(id)))
            .ifPresent(id -> choices.put(id, id));
        Receiver.catalogue().forEach(receiver -> choices.put(receiver.id(), receiver.name()));
        choices.put(RnssInputs.CUSTOM, "Custom");
      }
      case "baseline" -> {
        choices.put("own", "My own");
        PulseBaseline.tables().forEach(baseline -> choices.put(baseline.id(), baseline.name()));
      }
      default -> {
        return Optional.empty();
      }
    }
    return Optional.of(choices);
  }
}
