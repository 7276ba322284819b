package org.quietzone.analysis.zone.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.analysis.zone.network.Networks;
import org.quietzone.analysis.zone.run.ZoneOutline;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.core.Workers;
import org.quietzone.core.site.SiteGrid;
import org.quietzone.gis.vector.Feature;
import org.quietzone.map.Layer;
import org.quietzone.map.layer.LossLayer;
import org.quietzone.model.Parts;
import org.quietzone.report.export.GisFormats;
import org.quietzone.report.file.Csv;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.map.MapContent;
import org.quietzone.report.map.Theme;
import org.quietzone.report.spi.Correction;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.cache.Memo;

/** Presents an exclusion zone. */
public record ZonePresentation(ZoneResult result) implements Presentation {
  private static final Memo<SiteGrid, Layer> LOSS_LAYERS = new Memo<>(3);

  @Override
  public String headline() {
    return new ZoneWords(result).headline();
  }

  @Override
  public Tone tone() {
    return switch (result.verdict()) {
      case ZONE_FOUND -> Tone.NEUTRAL;
      case NO_ZONE_NEEDED, PROTECTED ->
          result.outline().trial().judged() ? Tone.GOOD : Tone.NEUTRAL;
      case NONE_SUFFICES, EMPTY_DEPLOYMENT, PROTECTED_ON_LATTICE_ONLY, NOT_PROTECTED -> Tone.BAD;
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
    Map<String, Object> figures = new ZoneData(result).attributes();
    ZoneOutline outline = result.outline();
    List<Outlines> all =
        new ArrayList<>(
            List.of(new Outlines("zone", new Feature(result.zone().polygons(), figures))));
    if (outline.limits().restricts()) {
      all.add(
          new Outlines(
              "restricted",
              new Feature(
                  ZoneLayers.ring(outline.restriction().contour(), result.zone()), figures)));
    }
    outline.licence().map(LicenceFiles::outlines).ifPresent(all::add);
    return all;
  }

  @Override
  public List<ExportFormat> formats() {
    ZoneData data = new ZoneData(result);
    List<ExportFormat> formats =
        GisFormats.ofOutlines(this, result.analysis().getObservatory())
            .collect(Collectors.toCollection(ArrayList::new));
    formats.add(GisFormats.lossTiff(this, result.site(), "L452(10 %)", result.ground()::lossMap));
    formats.add(GisFormats.csv(this, "CSV of the blocks", "blocks", data::blocks));
    result.outline().licence().stream().flatMap(LicenceFiles::formats).forEach(formats::add);
    if (!result.consequences().interference().causes().isEmpty()) {
      formats.add(GisFormats.csv(this, "CSV of the causes", "causes", data::causes));
    }
    if (!result.consequences().checks().isEmpty()) {
      formats.add(GisFormats.csv(this, "CSV of the proposed sites", "sites", data::sites));
    }
    return formats;
  }

  @Override
  public void export(OutputFolder folder) {
    result.outline().licence().ifPresent(licence -> LicenceFiles.export(licence, folder));
    if (!result.consequences().checks().isEmpty()) {
      folder.write("sites.csv", Csv.text(new ZoneData(result).sites().toList()));
    }
  }

  @Override
  public boolean isMainResult() {
    return Networks.areAllOtherAnalyses(result.analysis());
  }

  @Override
  public Optional<String> licenceTable() {
    return result.outline().licence().map(LicenceFiles::text);
  }

  @Override
  public Optional<Correction> correction() {
    return Optional.of(
        Correction.ofOutlines(
            "|restrictedAreaKm2|people(Excluded|Restricted)|verdict|causes(\\.csv)?|status|margin(Db|Km)|excluded|restricted(-\\d+\\.geojson|\\.geojson)?"));
  }

  @Override
  public void drawOptional(MapContent map, Workers workers) {
    SiteGrid losses = result.ground().lossMap(workers);
    map.add(
        Theme.LOSS, LOSS_LAYERS.get(losses, () -> new LossLayer(losses, result.site().plane())));
  }

  @Override
  public OptionalDouble transmitterHeightM() {
    return OptionalDouble.of(result.lattice().deployment().highestAntennaM());
  }

  @Override
  public Optional<String> deployment() {
    return ZoneWords.byPopulation(result.analysis());
  }

  /** Whoever proposes a site asks about that site. */
  @Override
  public List<String> answer() {
    return Stream.concat(
            Presentation.super.answer().stream(), new ZoneWords(result).proposedSites())
        .toList();
  }
}
