package org.quietzone.analysis.coordination.exhibits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.analysis.coordination.run.Assessed;
import org.quietzone.analysis.coordination.run.TableResult;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;
import org.quietzone.core.coordination.Remedies;
import org.quietzone.model.Field;
import org.quietzone.report.file.ClaimWords;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.Json;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.map.MapContent;
import org.quietzone.report.spi.Correction;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.report.spi.Presentation;

/** Presents the margins of a table of transmitters. */
public record TablePresentation(TableResult result) implements Presentation {
  private static final int TERMINAL_ROWS = 10;

  @Override
  public String headline() {
    return margins()
        + result.claim().reasons().stream()
            .filter(any -> result.aggregateMarginDb() >= 0)
            .map(reason -> " " + reason.text())
            .collect(Collectors.joining());
  }

  private String margins() {
    int count = result.assessed().size();
    int failing = result.failing();
    double aggregateDb = result.aggregateMarginDb();
    String threshold = " the threshold at " + result.analysis().getObservatory().getName();
    if (count == 1) {
      return MarginWords.verdict(result.assessed().get(0));
    }
    String margin = "aggregate margin is " + MarginWords.margin(aggregateDb) + " dB.";
    if (failing > 0) {
      return Text.count(failing)
          + " of "
          + Text.count(count)
          + " transmitters "
          + (failing == 1 ? "exceeds" : "exceed")
          + threshold
          + ". The "
          + margin;
    }
    return aggregateDb < 0
        ? "Each of the "
            + Text.count(count)
            + " transmitters passes alone, but together they exceed"
            + threshold
            + ". The "
            + margin
        : (result.leftOut().isEmpty() ? "All " : "The nearest ")
            + Text.count(count)
            + " transmitters together stay below"
            + threshold
            + ". The "
            + margin;
  }

  @Override
  public Tone tone() {
    return result.aggregateMarginDb() < 0
        ? Tone.BAD
        : result.claim().shown() ? Tone.GOOD : Tone.NEUTRAL;
  }

  @Override
  public Optional<Claim> claim() {
    return Optional.of(result.claim());
  }

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    Assessed worst =
        Collections.min(result.assessed(), Comparator.comparingDouble(Assessed::marginDb));
    if (result.assessed().size() == 1) {
      lines.add(MarginWords.place(worst));
      worst
          .remedies()
          .ifPresent(remedies -> lines.add("To pass: " + MarginWords.remedies(remedies) + "."));
    } else {
      lines.add(
          Text.format(
              "The worst is %s, %.1f km away, with a margin of %s dB.",
              worst.row().label(),
              worst.placed().line().distanceKm(),
              MarginWords.margin(worst.marginDb())));
      double aggregateDb = result.aggregateMarginDb();
      if (aggregateDb < 0) {
        int silent = result.toSilence();
        lines.add(
            Text.format(
                "For the aggregate to pass, all must cut their power by %.1f dB%s.",
                Remedies.powerCutDb(aggregateDb),
                silent == result.assessed().size()
                    ? ""
                    : ", or the worst "
                        + (silent == 1 ? "one" : Text.count(silent))
                        + " must be silent"));
      }
    }
    lines.addAll(result.filledIn());
    return lines;
  }

  @Override
  public List<String> terminalLines() {
    List<String> lines = new ArrayList<>(List.of("Margin, dB      km  Transmitter"));
    result.worstFirst().stream()
        .limit(TERMINAL_ROWS)
        .forEach(
            one ->
                lines.add(
                    Text.format(
                        "%10s %7.1f  %s%s",
                        MarginWords.margin(one.marginDb()),
                        one.placed().line().distanceKm(),
                        one.row().label(),
                        one.remedies()
                            .map(remedies -> ": " + MarginWords.remedies(remedies))
                            .orElse(""))));
    if (result.assessed().size() > TERMINAL_ROWS) {
      lines.add("These are the worst " + TERMINAL_ROWS + ". With --out, margins.csv has them all.");
    }
    lines.add(
        "Columns read: "
            + result.table().reading().stream()
                .map(
                    one ->
                        Field.inSentence(one.get(0))
                            + " from "
                            + one.get(1)
                            + (one.get(2).isEmpty() ? "" : " (" + one.get(2) + ")"))
                .collect(Collectors.joining("; "))
            + ".");
    if (!result.table().unused().isEmpty()) {
      lines.add("Columns not read: " + String.join(", ", result.table().unused()) + ".");
    }
    return lines;
  }

  @Override
  public Map<String, Object> fields() {
    return Json.object(
        "thresholdDbwPerMhz",
        Json.rounded(result.protection().thresholdDbwPerMhz(), 4),
        "percent",
        result.analysis().getTimePercent(),
        "aggregateMarginDb",
        Json.rounded(result.aggregateMarginDb(), 4),
        "failing",
        result.failing(),
        "leftOut",
        result.leftOut().size(),
        "claim",
        new ClaimWords(result.claim()).json(),
        "smoothEarth",
        result.site().geography().terrain().smooth(),
        "transmitters",
        new MarginData(result).rows());
  }

  @Override
  public List<Exhibit> exhibits() {
    return new TableExhibits(result).all();
  }

  @Override
  public Optional<Envelope> draw(MapContent map) {
    return Optional.of(MarginLayers.draw(result, map));
  }

  @Override
  public List<ExportFormat> formats() {
    return new MarginData(result).formats(this);
  }

  @Override
  public void export(OutputFolder folder) {
    folder.writeAll(formats());
  }

  @Override
  public List<Correction> corrections() {
    List<Correction> all = new ArrayList<>();
    if (!result.leftOut().isEmpty() && result.aggregateMarginDb() >= 0) {
      all.add(
          new Correction(
              "0.2.1",
              "summary|description|.*\\.(kmz|gpkg)",
              "Quietzone 0.2 said that all transmitters pass, though some rows were left out. The margins are the same."));
    }
    if (result.sitings().anyAboveRoofs()) {
      all.add(Correction.ofClutterAboveRoofs());
    }
    return all;
  }
}
