package org.quietzone.analysis.imt.exhibits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quietzone.analysis.imt.run.ImtInputs;
import org.quietzone.analysis.imt.run.ImtResult;
import org.quietzone.analysis.imt.run.ImtWords;
import org.quietzone.core.Text;
import org.quietzone.core.imt.BaseStation;
import org.quietzone.core.imt.BlockAeirp;
import org.quietzone.core.imt.MobileNetwork;
import org.quietzone.core.imt.Parameter;
import org.quietzone.core.stats.Distribution;
import org.quietzone.core.stats.SampledLevels;
import org.quietzone.io.input.DistributionArea;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.Json;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.spi.Correction;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.report.spi.Presentation;

/** Presents a mobile network. */
public record ImtPresentation(ImtResult result) implements Presentation {
  private static final double RARE = 0.98;

  private BlockAeirp.Levels block() {
    return result.block().free();
  }

  @Override
  public String headline() {
    return Text.format(
        "A block's a.e.i.r.p., %s, has a mean of %.1f dB(W/MHz), and %s.",
        result.words().time(),
        block().meanDb(),
        block().chanceSilent() >= RARE
            ? "is there in fewer than 2 % of cases"
            : Text.format(
                "exceeds %.1f dB(W/MHz) in 2 %% of cases", block().distribution().quantile(RARE)));
  }

  @Override
  public List<String> summary() {
    MobileNetwork network = result.network();
    ImtWords words = result.words();
    List<String> lines = new ArrayList<>();
    lines.add(
        Text.format(
            "%s: %s %s m high, %s, at %s GHz.",
            words.inputs().preset().title(),
            words.transmitters(),
            Text.number(network.heightM()),
            words.emission(),
            Text.number(network.values().get(Parameter.FREQUENCY_GHZ))));
    double sectors = network.sectorsPerKm2() * network.blockKm2();
    lines.add(
        Text.format(
                "A block of %s km² has %s sectors on average, of which %s transmit at a time.",
                Text.number(network.blockKm2()),
                Text.size(sectors),
                Text.size(sectors * network.activity()))
            + (block().chanceSilent() < 0.005
                ? ""
                : Text.format(" It is silent in %.0f %% of cases.", 100 * block().chanceSilent())));
    lines.add(sector("One base station sector in band", result.station()));
    if (!result.studiesStation()) {
      lines.add(
          sector(network.uplink() ? "One terminal" : "Its unwanted emission", result.studied()));
    }
    lines.add(words.sources());
    return lines;
  }

  private static String sector(String subject, SampledLevels levels) {
    return Text.format(
        "%s, towards the horizon: mean %.1f, median %.1f, and %.1f dBm/MHz in 2 %% of snapshots.",
        subject,
        levels.meanDb(),
        levels.distribution().quantile(0.5),
        levels.distribution().quantile(RARE));
  }

  private Map<String, Distribution> distributions() {
    Map<String, Distribution> all = new LinkedHashMap<>(Map.of("aeirp", block().distribution()));
    result.block().restricted().ifPresent(levels -> all.put("restricted", levels));
    return all;
  }

  @Override
  public Map<String, Object> fields() {
    MobileNetwork network = result.network();
    ImtInputs inputs = result.words().inputs();
    Map<String, Object> fields =
        Json.object(
            "preset", inputs.preset().key(),
            "time", result.analysis().getTime().getLiteral(),
            "frequencyGHz", network.values().get(Parameter.FREQUENCY_GHZ),
            "peakGainDbi", BaseStation.antenna(network.values()).peakDbi(),
            "peakEirpDbm", BaseStation.peakEirpDbm(network.values()),
            "station", statistics(result.station()),
            "transmitter", statistics(result.studied()),
            "sectorsPerKm2", network.sectorsPerKm2(),
            "silentPercent", 100 * block().chanceSilent(),
            "meanDbwPerMhz", block().meanDb(),
            "medianDbwPerMhz", block().distribution().quantile(0.5),
            "blockKm", network.values().get(Parameter.BLOCK_SIZE_KM),
            "antennaHeightM", network.heightM());
    distributions().forEach((key, levels) -> fields.put(key, DistributionRows.json(levels)));
    fields.put(
        "parameters",
        inputs.values().stream()
            .map(
                value ->
                    Json.object(
                        "name",
                        value.field().feature().getName(),
                        "value",
                        value.value(),
                        "source",
                        value.source()))
            .toList());
    return fields;
  }

  private static Map<String, Object> statistics(SampledLevels levels) {
    Distribution all = levels.distribution();
    return Json.object(
        "meanDbmPerMhz", levels.meanDb(),
        "medianDbmPerMhz", all.quantile(0.5),
        "p90DbmPerMhz", all.quantile(0.9),
        "p98DbmPerMhz", all.quantile(RARE));
  }

  @Override
  public List<Exhibit> exhibits() {
    return new ImtExhibits(result).all();
  }

  @Override
  public List<ExportFormat> formats() {
    List<ExportFormat> formats = new ArrayList<>();
    distributions()
        .forEach(
            (key, levels) ->
                formats.add(
                    ExportFormat.ofText(
                        key.equals("aeirp")
                            ? "CSV of the distribution"
                            : "CSV of the restricted distribution",
                        key,
                        "csv",
                        workers -> DistributionRows.csv(levels))));
    return formats;
  }

  @Override
  public void export(OutputFolder folder) {
    folder.writeAll(formats());
    folder.write(
        "aeirp." + DistributionArea.EXTENSION, DistributionArea.text(result.network().blockKm2()));
  }

  @Override
  public List<Map.Entry<String, String>> conditions() {
    MobileNetwork network = result.network();
    return List.of(
        Map.entry(
            "The base stations",
            Text.format(
                "A peak e.i.r.p. of %.1f dBm in band, with %s sectors on a km²",
                BaseStation.peakEirpDbm(network.values()), Text.size(network.sectorsPerKm2()))),
        Map.entry("The telescope", "Far away on each station's horizon, in a random direction"),
        Map.entry(
            "The clutter",
            network.shareInClutter() == 0
                ? "None"
                : "Buildings shield "
                    + Text.number(100 * network.shareInClutter())
                    + " % of the sites"));
  }

  @Override
  public List<Correction> corrections() {
    return new ImtInputs(result.analysis()).clearsRoofs()
        ? List.of(Correction.ofClutterAboveRoofs())
        : List.of();
  }
}
