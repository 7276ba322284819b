package org.quietzone.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.gis.io.Feature;
import org.quietzone.model.Parts;
import org.quietzone.runner.zone.ZoneResult;

/** Presents an exclusion zone. */
record ZonePresentation(ZoneResult result) implements Presentation {
  @Override
  public String headline() {
    return new ZoneWords(result).headline();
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
    return new ZoneWords(result).summary();
  }

  @Override
  public Map<String, Object> fields() {
    ZoneData data = new ZoneData(result);
    return data.around(List.of(data.zone()));
  }

  @Override
  public List<Exhibit> exhibits() {
    return new ZoneExhibits(result).all();
  }

  @Override
  public Optional<Envelope> draw(MapContent map) {
    ZoneLayers layers = new ZoneLayers(result);
    map.addGeography(result.site().geography());
    map.addObservatory(result.analysis().getObservatory());
    map.addAreas(Parts.studyOf(result.analysis()));
    layers.draw(map);
    return Optional.of(layers.bounds());
  }

  @Override
  public List<Outlines> outlines() {
    Map<String, Object> figures = new ZoneData(result).figures();
    Outlines zone = new Outlines("zone", new Feature(result.zone().polygons(), figures));
    return result.hasRestrictedZone()
        ? List.of(
            zone,
            new Outlines(
                "restricted",
                new Feature(
                    ZoneLayers.ring(result.restriction().contour(), result.zone()), figures)))
        : List.of(zone);
  }

  @Override
  public List<ExportFormat> formats() {
    ZoneData data = new ZoneData(result);
    List<ExportFormat> formats =
        GisFormats.ofOutlines(this, result.analysis().getObservatory())
            .collect(Collectors.toCollection(ArrayList::new));
    formats.add(GisFormats.lossTiff(this, result.site(), "L452(10 %)", result.ground()::lossMap));
    formats.add(GisFormats.csv(this, "CSV of the blocks", "blocks", data::blocks));
    if (!result.causes().isEmpty()) {
      formats.add(GisFormats.csv(this, "CSV of the causes", "causes", data::causes));
    }
    if (!result.checks().isEmpty()) {
      formats.add(GisFormats.csv(this, "CSV of the proposed sites", "sites", data::sites));
    }
    return formats;
  }

  @Override
  public void export(OutputFolder folder) {
    if (!result.checks().isEmpty()) {
      folder.write("sites.csv", Csv.text(new ZoneData(result).sites().toList()));
    }
  }
}
