package org.quietzone.analysis.coordination.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quietzone.analysis.coordination.model.CoordinationAnalysis;
import org.quietzone.analysis.coordination.model.TransmitterSiting;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;
import org.quietzone.core.clutter.BuildingEntry;
import org.quietzone.core.clutter.TerrestrialClutter;
import org.quietzone.core.coordination.Shielding;
import org.quietzone.model.Parts;
import org.quietzone.model.study.TerrainHeights;
import org.quietzone.runner.input.Inputs;

/** Gives transmitters the loss of their roofs or walls, and never counts clutter twice. */
public final class Sitings {
  private final CoordinationAnalysis analysis;

  private final Map<TransmitterSiting, Shielding> used = new EnumMap<>(TransmitterSiting.class);

  private int aboveRoofs;

  Sitings(CoordinationAnalysis analysis) {
    this.analysis = analysis;
  }

  Shielding of(TransmitterSiting siting, double heightM) {
    if (siting == TransmitterSiting.CLUTTER && heightM >= roofHeightM() && !pathsHaveClutter()) {
      aboveRoofs++;
      return Shielding.NONE;
    }
    double frequencyGHz = analysis.getObservatory().getFrequencyGHz();
    double percent = analysis.getLocationPercent();
    return used.computeIfAbsent(
        siting,
        any ->
            switch (siting) {
              case OPEN -> Shielding.NONE;
              case CLUTTER ->
                  pathsHaveClutter() ? Shielding.NONE : Shielding.belowRoofs(frequencyGHz, percent);
              case INDOORS ->
                  Shielding.indoors(BuildingEntry.Building.TRADITIONAL, frequencyGHz, percent);
              case EFFICIENT ->
                  Shielding.indoors(BuildingEntry.Building.EFFICIENT, frequencyGHz, percent);
            });
  }

  private double roofHeightM() {
    return Inputs.optional(analysis.getRoofHeightM()).orElse(TerrestrialClutter.HIGH_ROOFS_M);
  }

  private boolean pathsHaveClutter() {
    return Inputs.pathClutter(Parts.studyOf(analysis).getPropagation()).isPresent();
  }

  /** Whether any transmitter was denied clutter loss for its height. */
  public boolean anyAboveRoofs() {
    return aboveRoofs > 0;
  }

  /** The losses that a claim rests on. */
  public Stream<Claim.Condition> conditions() {
    return Stream.concat(
            assumptions().stream(),
            Inputs.pathClutter(Parts.studyOf(analysis).getPropagation())
                .map(clutter -> "The " + clutter + " stays as it was studied.")
                .stream())
        .map(text -> new Claim.Condition(Claim.CLUTTER, "clutter", text));
  }

  /** Of the sitings that were asked for. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>(countedTwice());
    if (anyAboveRoofs()) {
      warnings.add(
          Text.format(
              "%s not below the roofs, at %s m, and so without clutter loss. If the roofs are higher, give their height (--roof-height M).",
              aboveRoofs == 1 ? "One transmitter is" : Text.count(aboveRoofs) + " transmitters are",
              Text.number(roofHeightM())));
    }
    return warnings;
  }

  private List<String> countedTwice() {
    if (!used.containsKey(TransmitterSiting.CLUTTER)) {
      return List.of();
    }
    if (pathsHaveClutter()) {
      return List.of(
          "P.2108's clutter loss was left out, since the paths have the study's own clutter and it would be counted twice.");
    }
    return Parts.studyOf(analysis).getTerrainSources().stream()
            .anyMatch(source -> source.getHeights() != TerrainHeights.BARE_EARTH)
        ? List.of(
            "P.2108's clutter loss was added to terrain that is not marked as bare earth. A surface model, such as SRTM, holds some of that clutter already, and margins are then too high.")
        : List.of();
  }

  List<String> assumptions() {
    String share =
        " that is not exceeded at "
            + Text.number(analysis.getLocationPercent())
            + " % of locations";
    List<String> lines = new ArrayList<>();
    if (used.getOrDefault(TransmitterSiting.CLUTTER, Shielding.NONE) != Shielding.NONE) {
      lines.add(
          "A transmitter below the roofs has P.2108-1's clutter loss"
              + share
              + ". That holds only in towns, well below the roofs, which are taken to be "
              + Text.number(roofHeightM())
              + " m high.");
    }
    if (used.containsKey(TransmitterSiting.INDOORS)
        || used.containsKey(TransmitterSiting.EFFICIENT)) {
      lines.add("A transmitter indoors has P.2109's entry loss" + share + ", and no clutter loss.");
    }
    return lines;
  }
}
