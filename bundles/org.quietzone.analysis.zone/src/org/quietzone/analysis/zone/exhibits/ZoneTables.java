package org.quietzone.analysis.zone.exhibits;

import static java.lang.Math.min;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.Block;
import org.quietzone.report.spi.Exhibit;

/** The tables that answer further questions about a zone. Each is there only if it has rows. */
record ZoneTables(ZoneResult result) {
  Stream<Exhibit> sites() {
    ZoneWords words = new ZoneWords(result);
    return Exhibit.tableIfAny(
        "Proposed sites",
        "Each is judged by the outline, and by its own path and height.",
        List.of("Site", "Answer", "Height, m", "Distance, km", "L452(10 %), dB"),
        result.consequences().checks().stream()
            .map(
                check ->
                    List.of(
                        check.site().name(),
                        words.answer(check),
                        Text.number(check.site().heightM()),
                        Text.format("%.1f", check.distanceKm()),
                        Text.format("%.1f", check.lossDb()))));
  }

  Stream<Exhibit> causes() {
    return Exhibit.tableIfAny(
        "Who causes it",
        "Each block's mean share of the interference from within D_max, in the "
            + (result.consequences().interference().spoiled() == 0
                ? "worst 1 % of observations, since none is spoiled"
                : Text.count(result.consequences().interference().spoiled())
                    + " observations that are spoiled")
            + ". The map numbers them.",
        List.of("Rank", "Share, %", "Distance, km", "Bearing, °", "L452(10 %), dB", "Place"),
        IntStream.range(
                0,
                min(ZoneLayers.CAUSES_SHOWN, result.consequences().interference().causes().size()))
            .mapToObj(
                i -> {
                  Block block = result.consequences().interference().causes().get(i).block();
                  return List.of(
                      String.valueOf(i + 1),
                      Text.format(
                          "%.1f",
                          100 * result.consequences().interference().causes().get(i).share()),
                      Text.format("%.1f", block.cell().distanceKm()),
                      Text.format("%.0f", (block.cell().azimuthDeg() + 360) % 360),
                      Text.format("%.1f", block.path().zoneLossDb()),
                      new ZoneData(result).centre(block).toString());
                }));
  }

  Stream<Exhibit> models() {
    return Exhibit.tableIfAny(
        "Deployment",
        "The blocks of each reference model.",
        List.of("Model", "Blocks", "Excluded", "Block size, km", "Antenna, m"),
        result.outline().blocks().byModel().entrySet().stream()
            .filter(any -> result.lattice().deployment().byModel().size() > 1)
            .map(
                model ->
                    List.of(
                        model.getKey().getName(),
                        Text.count(model.getValue().size()),
                        Text.count(
                            model.getValue().stream()
                                .filter(
                                    block -> !block.activeAt(result.outline().limits().exclusion()))
                                .count()),
                        Text.number(model.getKey().getBlockSizeKm()),
                        Text.number(model.getKey().getAntennaHeightM()))));
  }

  Stream<Exhibit> widening() {
    return Exhibit.tableIfAny(
        "Widening D_max",
        "It stops when the ground beyond no longer matters.",
        List.of("D_max, km", "Blocks", "Limit, " + result.unit(), "Reach, km"),
        result.widening().stream()
            .filter(any -> !result.earlier().isEmpty())
            .map(
                step ->
                    List.of(
                        Text.number(step.maxDistanceKm()),
                        Text.count(step.blocks()),
                        Double.isNaN(step.limit()) ? "none" : Text.number(step.limit()),
                        Double.isNaN(step.limit()) ? "" : Text.format("%.0f", step.reachKm()))));
  }
}
