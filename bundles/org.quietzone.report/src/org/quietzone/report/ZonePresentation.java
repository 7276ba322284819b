package org.quietzone.report;

import static java.lang.Math.round;

import com.fasterxml.jackson.databind.node.NullNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.core.Text;
import org.quietzone.core.stats.Share;
import org.quietzone.gis.Wkt;
import org.quietzone.gis.io.Feature;
import org.quietzone.model.Parts;
import org.quietzone.runner.zone.Verdict;
import org.quietzone.runner.zone.ZoneResult;

/** Presents an exclusion zone. */
record ZonePresentation(ZoneResult result) implements Presentation {
  @Override
  public String headline() {
    String site = result.analysis().getObservatory().getName();
    String allowed = Text.number(result.allowedPercent()) + " %";
    return switch (result.verdict()) {
      case ZONE_FOUND -> site + " is protected if no transmitter stands " + condition() + ".";
      case NO_ZONE_NEEDED ->
          "No zone is needed: " + site + " is protected with every block transmitting.";
      case NONE_SUFFICES ->
          "No zone within D_max suffices: "
              + site
              + " loses more than "
              + allowed
              + " of its observations unless every block is excluded.";
      case EMPTY_DEPLOYMENT ->
          result.deployment().blocks().isEmpty()
              ? "Nothing was tested: the deployment has no blocks."
              : "Nothing was tested: the given zone leaves no block transmitting.";
      case PROTECTED ->
          site + " is protected by the given zone, with no transmitter " + condition() + ".";
      case NOT_PROTECTED ->
          site + " is not protected by the given zone, with no transmitter " + condition() + ".";
    };
  }

  private String condition() {
    return (result.byLoss() ? "where L452(10 %) < " : "within ")
        + Text.number(result.limit())
        + " "
        + result.unit();
  }

  @Override
  public Tone tone() {
    return switch (result.verdict()) {
      case ZONE_FOUND -> Tone.NEUTRAL;
      case NO_ZONE_NEEDED, PROTECTED -> Tone.GOOD;
      case NONE_SUFFICES, EMPTY_DEPLOYMENT, NOT_PROTECTED -> Tone.BAD;
    };
  }

  @Override
  public List<String> summary() {
    int blocks = result.deployment().blocks().size();
    if (result.verdict() == Verdict.EMPTY_DEPLOYMENT) {
      return List.of("Check the areas, the land mask, the block size and D_max.");
    }
    if (result.verdict() == Verdict.NONE_SUFFICES) {
      return List.of(
          Text.format(
              "With all %s blocks transmitting, %.2f %% of observations are spoiled.",
              Text.count(blocks), result.curve().at(0).percent()),
          "Raise D_max, move the deployment farther away, or lower its emission.");
    }
    Share pob = result.curve().at(result.limit());
    List<String> lines = new ArrayList<>();
    lines.add(
        Text.format(
            "Spoiled observations: %.2f %% (95 %% interval %.2f to %.2f %%); %s %% is allowed.",
            pob.percent(),
            pob.lowPercent(),
            pob.highPercent(),
            Text.number(result.allowedPercent())));
    if (result.limit() > 0) {
      lines.add(
          Text.format(
              "Zone: %s km², reaching %.0f km; %s of %s blocks excluded.",
              Text.count(result.zone().areaKm2()),
              result.zone().reachKm(),
              Text.count(excluded()),
              Text.count(blocks)));
      lines.add(
          "People in the zone: "
              + (result.people().rough()
                  ? "roughly "
                      + Text.count(
                          new BigDecimal(result.peopleExcluded())
                              .round(new MathContext(2))
                              .doubleValue())
                      + ", by the bundled towns."
                  : Text.count(result.peopleExcluded()) + "."));
    }
    lines.add(
        Text.format(
            "Threshold %.1f dB(W/MHz) at %s GHz; %s samples, by ITU-R F.1766.",
            result.thresholdDbwPerMhz(),
            Text.number(result.analysis().getObservatory().getFrequencyGHz()),
            Text.count(result.curve().samples())));
    return lines;
  }

  private int excluded() {
    return result.deployment().blocks().size() - result.deployment().activeAt(result.limit());
  }

  /** Without a limit the figures are null, so that no script takes them for a result. */
  private Map<String, Object> zoneFields() {
    Share pob = result.curve().at(result.limit());
    Map<String, Object> zone =
        Json.object(
            result.byLoss() ? "minLossDb" : "minDistanceKm",
            result.limit(),
            "pobPercent",
            pob.percent(),
            "pobLowPercent",
            Json.rounded(pob.lowPercent(), 4),
            "pobHighPercent",
            Json.rounded(pob.highPercent(), 4),
            "areaKm2",
            Json.rounded(result.zone().areaKm2(), 2),
            "excludedBlocks",
            excluded(),
            "peopleExcluded",
            round(result.peopleExcluded()));
    if (!result.verdict().hasLimit()) {
      zone.replaceAll((name, value) -> NullNode.getInstance());
    }
    zone.put("verdict", result.verdict().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    zone.put("peopleSource", result.people().rough() ? "towns" : "file");
    zone.put("maxAntennaHeightM", result.deployment().highestAntennaM());
    return zone;
  }

  @Override
  public Map<String, Object> fields() {
    Map<String, Object> zone = zoneFields();
    zone.put(
        "iterations",
        result.iterations().stream()
            .map(step -> Json.object("limit", step.limit(), "pobPercent", step.pobPercent()))
            .toList());
    zone.put(
        "curve",
        Arrays.stream(result.wholeLimits())
            .mapToObj(
                limit ->
                    Json.object("limit", limit, "pobPercent", result.curve().at(limit).percent()))
            .toList());
    return Json.object(
        "blocks",
        result.deployment().blocks().size(),
        "samples",
        result.curve().samples(),
        "seed",
        result.analysis().getSeed(),
        "thresholdDbwPerMhz",
        Json.rounded(result.thresholdDbwPerMhz(), 4),
        "smoothEarth",
        result.site().geography().terrain().smooth(),
        "zones",
        List.of(zone));
  }

  @Override
  public List<Exhibit> exhibits() {
    return new ZoneExhibits(result).all();
  }

  @Override
  public Envelope draw(MapContent map) {
    ZoneLayers layers = new ZoneLayers(result);
    map.addGeography(result.site().geography());
    map.addObservatory(result.analysis().getObservatory());
    Parts.studyOf(result.analysis())
        .getAreas()
        .forEach(area -> map.addArea(area, Wkt.read(area.getOutlineWkt())));
    layers.draw(map, result.verdict().hasLimit() ? result.limit() : 0, result.zone());
    return layers.bounds();
  }

  @Override
  public Optional<Outlines> outlines() {
    return Optional.of(new Outlines("zone", new Feature(result.zone().polygons(), zoneFields())));
  }

  @Override
  public List<ExportFormat> formats() {
    return Stream.concat(
            GisFormats.ofOutlines(this, result.analysis().getObservatory()),
            Stream.of(
                GisFormats.lossTiff(this, result.site(), "L452(10 %)", result::lossMap),
                GisFormats.csv(this, "CSV of the blocks", "blocks", this::blocks)))
        .toList();
  }

  private Stream<Map<String, Object>> blocks() {
    return result.deployment().byModel().entrySet().stream()
        .flatMap(
            model ->
                model.getValue().stream()
                    .map(
                        block ->
                            GisFormats.row(
                                result
                                    .site()
                                    .plane()
                                    .toPosition(block.cell().eastKm(), block.cell().northKm()),
                                "model",
                                model.getKey().getName(),
                                "size_km",
                                block.cell().sizeKm(),
                                "distance_km",
                                Json.rounded(block.cell().distanceKm(), 3),
                                "loss_10_percent_db",
                                Json.rounded(block.path().zoneLossDb(), 2),
                                "excluded",
                                block.activeAt(result.limit()) ? 0 : 1)));
  }
}
