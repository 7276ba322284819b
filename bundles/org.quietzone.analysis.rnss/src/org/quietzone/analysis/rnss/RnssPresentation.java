package org.quietzone.analysis.rnss;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.analysis.propagation.exhibits.LossMapPresentation;
import org.quietzone.analysis.rnss.model.Placement;
import org.quietzone.analysis.rnss.model.RnssAnalysis;
import org.quietzone.core.Text;
import org.quietzone.core.p452.TimeShare;
import org.quietzone.core.rnss.Budget;
import org.quietzone.map.layer.MarkerLayer;
import org.quietzone.report.export.GisFormats;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.Json;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.map.MapContent;
import org.quietzone.report.map.Theme;
import org.quietzone.report.spi.Correction;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.report.spi.Presentation;

/** Presents a check of a satellite-navigation receiver. */
record RnssPresentation(RnssResult result) implements Presentation {
  private RnssInputs inputs() {
    return result.inputs();
  }

  private String level(double value) {
    return Text.format("%.1f %s", value, inputs().unit());
  }

  static String distance(double metres) {
    return metres < 1000
        ? Text.format(metres < 10 ? "%.2f m" : "%.0f m", metres)
        : metres < 1e5 ? Text.format("%.1f km", metres / 1000) : Text.count(metres / 1000) + " km";
  }

  private boolean fits() {
    return !result.budget().exhausted()
        && inputs().emission().stream()
            .allMatch(emission -> emission <= result.budget().maxEmission());
  }

  @Override
  public String headline() {
    String receiver = inputs().receiver().name();
    if (result.budget().exhausted()) {
      return "No budget is left: other interference already takes all that "
          + receiver
          + " allows.";
    }
    if (result.pulses().filter(pulses -> !pulses.acceptable()).isPresent()) {
      return "The pulses call for a closer study: they "
          + (result.pulses().get().survives()
              ? "degrade " + receiver + " more than is allowed."
              : "are above the survival level of " + receiver + ".");
    }
    return result
        .ground()
        .map(
            map ->
                Text.format(
                    "A source of %s calls for a closer study where %s to %s is below %s dB.",
                    level(inputs().emission().orElseThrow()),
                    new TimeShare(
                            result.analysis().getTimePercent(), result.analysis().getWorstMonth())
                        .lossName(),
                    receiver,
                    Text.number(map.analysis().getContourDb())))
        .orElseGet(
            () ->
                (result.analysis().getSources() == 1
                        ? "A source"
                        : "Each of " + Text.count(result.analysis().getSources()) + " sources")
                    + " may emit "
                    + level(result.budget().maxEmission())
                    + (result.analysis().getPlacement() == Placement.OVER_SPREAD
                        ? " from the ground below "
                        : " at " + distance(inputs().distanceM()) + " from ")
                    + receiver
                    + ".");
  }

  @Override
  public Tone tone() {
    return result.ground().isEmpty() && !fits()
            || result.pulses().filter(pulses -> !pulses.acceptable()).isPresent()
        ? Tone.BAD
        : Tone.NEUTRAL;
  }

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    Budget budget = result.budget();
    if (result.ground().isEmpty() && !budget.exhausted()) {
      inputs()
          .emission()
          .ifPresent(
              emission ->
                  lines.add(
                      Text.format(
                          "At %s it is %.1f dB %s. The least separation is %s.",
                          level(emission),
                          abs(emission - budget.maxEmission()),
                          fits() ? "within that" : "above that, which calls for a closer study",
                          distance(budget.separationM(emission, inputs().frequencyMhz())))));
    }
    result.ground().ifPresent(map -> lines.addAll(new LossMapPresentation(map).summary()));
    result
        .pulses()
        .ifPresent(
            pulses ->
                lines.add(
                    Text.format(
                        "Pulses peak at %.1f dBW (saturation %s dBW, survival %s dBW), and %s; %s dB is allowed.",
                        pulses.peakDbw(),
                        Text.number(pulses.frontEnd().saturationDbw()),
                        Text.number(pulses.frontEnd().survivalDbw()),
                        Double.isFinite(pulses.degradationDb())
                            ? Text.format("raise the noise by %.3f dB", pulses.degradationDb())
                            : "block the receiver all the time",
                        Text.number(pulses.baseline().allowedDb()))));
    return lines;
  }

  @Override
  public List<String> terminalLines() {
    return new RnssExhibits(result)
        .rows().stream().map(row -> row.get(0) + " " + row.get(1) + ": " + row.get(2)).toList();
  }

  @Override
  public Map<String, Object> fields() {
    Budget budget = result.budget();
    boolean ground = result.analysis().getPlacement() == Placement.GROUND;
    Map<String, Object> fields =
        Json.object(
            "receiver",
            inputs().receiver().id(),
            "frequencyMhz",
            inputs().frequencyMhz(),
            "budgetLeft",
            !budget.exhausted(),
            "pathLossDb",
            Json.orNull(ground ? Double.NaN : budget.pathLossDb(), 4),
            "gainDbi",
            budget.gainDbi(),
            inputs().narrowband() ? "thresholdDbw" : "thresholdDbwPerHz",
            Json.rounded(budget.threshold(), 4),
            inputs().narrowband() ? "maxEmissionDbw" : "maxEmissionDbwPerHz",
            Json.orNull(ground || budget.exhausted() ? Double.NaN : budget.maxEmission(), 4));
    result
        .ground()
        .ifPresent(map -> fields.put("annualPercent", Json.rounded(map.annualPercent(0), 8)));
    if (!ground) {
      fields.put("distanceM", Json.rounded(inputs().distanceM(), 3));
      inputs()
          .emission()
          .ifPresent(
              emission ->
                  fields.put(
                      "leastSeparationM",
                      Json.orNull(
                          budget.exhausted()
                              ? Double.NaN
                              : budget.separationM(emission, inputs().frequencyMhz()),
                          3)));
    }
    result.ground().ifPresent(map -> fields.putAll(new LossMapPresentation(map).fields()));
    result
        .pulses()
        .ifPresent(
            pulses ->
                fields.put(
                    "pulses",
                    Json.object(
                        "peakDbw",
                        Json.rounded(pulses.peakDbw(), 4),
                        "survives",
                        pulses.survives(),
                        "saturates",
                        pulses.strong(),
                        "duty",
                        pulses.duty(),
                        "weakRatio",
                        pulses.weakRatio(),
                        "degradationDb",
                        Json.orNull(pulses.degradationDb(), 5),
                        "acceptable",
                        pulses.acceptable())));
    return fields;
  }

  @Override
  public List<Exhibit> exhibits() {
    return new RnssExhibits(result).all();
  }

  @Override
  public Optional<Envelope> draw(MapContent map) {
    return result
        .ground()
        .flatMap(ground -> new LossMapPresentation(ground).draw(map))
        .map(
            box -> {
              map.clear(Theme.STATIONS);
              map.add(
                  Theme.PLACES,
                  new MarkerLayer(
                      "RNSS receiver",
                      "Receiver",
                      result.ground().orElseThrow().site().plane().site(),
                      0xff14202b));
              return box;
            });
  }

  @Override
  public List<Outlines> outlines() {
    return result.ground().map(map -> new LossMapPresentation(map).outlines()).orElse(List.of());
  }

  private ExportFormat table() {
    return GisFormats.csv(
        this,
        "CSV of the budget",
        "budget",
        () ->
            new RnssExhibits(result)
                .budget().stream()
                    .map(
                        row ->
                            Json.object(
                                "row",
                                row.letter(),
                                "meaning",
                                row.meaning(),
                                "value",
                                Json.orNull(row.value(), 4),
                                "unit",
                                row.unit())));
  }

  @Override
  public List<ExportFormat> formats() {
    return Stream.concat(
            Stream.of(table()),
            result.ground().stream()
                .flatMap(map -> GisFormats.ofOutlines(this, map.analysis().getObservatory())))
        .toList();
  }

  @Override
  public void export(OutputFolder folder) {
    folder.writeAll(List.of(table()));
  }

  @Override
  public List<Correction> corrections() {
    return result.ground().map(map -> new LossMapPresentation(map).corrections()).orElse(List.of());
  }

  @Override
  public List<Map.Entry<String, String>> conditions() {
    Budget budget = result.budget();
    RnssAnalysis in = result.analysis();
    return List.of(
        Map.entry(
            "The receiver",
            Text.format(
                "A threshold of %s, a protection margin of %s dB, and a gain of %.1f dBi towards the source",
                level(budget.threshold()), Text.number(budget.marginDb()), budget.gainDbi())),
        Map.entry(
            "The source",
            Text.format(
                "%s, at %s MHz%s",
                inputs().narrowband() ? "Narrowband" : "Wideband",
                Text.number(inputs().frequencyMhz()),
                in.getSources() == 1
                    ? ""
                    : ", and one of " + Text.count(in.getSources()) + " alike")),
        Map.entry(
            "Other interference",
            in.getOtherDbwPerHz() == null
                ? "None is counted"
                : Text.number(in.getOtherDbwPerHz()) + " dB(W/Hz)"),
        Map.entry(
            "The path",
            switch (in.getPlacement()) {
              case DISTANCE -> "Free space";
              case ORBIT, OVER_SPREAD ->
                  "Free space, to an orbit " + Text.count(in.getOrbitHeightKm()) + " km high";
              case GROUND ->
                  Text.format(
                      "Over the ground, from a source %s m high to a receiver %s m high",
                      Text.number(in.getTransmitterHeightM()),
                      Text.number(in.getReceiverHeightM()));
            }));
  }
}
