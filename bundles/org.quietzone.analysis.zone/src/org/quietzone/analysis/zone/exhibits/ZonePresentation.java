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
import org.quietzone.analysis.zone.run.Verdict;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.core.Claim;
import org.quietzone.core.Workers;
import org.quietzone.core.site.SiteGrid;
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
    return new ZoneAnswer(result).headline();
  }

  @Override
  public Tone tone() {
    if (!result.verdict().protects()) {
      return Tone.BAD;
    }
    return result.claim().shown() && result.verdict() != Verdict.ZONE_FOUND
        ? Tone.GOOD
        : Tone.NEUTRAL;
  }

  @Override
  public List<String> summary() {
    return new ZoneAnswer(result).first();
  }

  @Override
  public Optional<Claim> claim() {
    return Optional.of(result.claim());
  }

  @Override
  public List<String> details() {
    return new ZoneWords(result).details();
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
    return polygons().flatMap(ZonePolygons::all).toList();
  }

  /** Its own, and those that hold wherever the network stands. */
  private Stream<ZonePolygons> polygons() {
    return Stream.concat(
        Stream.of(new ZonePolygons(result, "")),
        result
            .caveats()
            .alternatives()
            .anywhere()
            .filter(other -> other.claim().shown())
            .map(other -> new ZonePolygons(other, "-anywhere"))
            .stream());
  }

  private Stream<LicenceFiles> licences() {
    return polygons().flatMap(zone -> zone.licence().stream());
  }

  @Override
  public List<ExportFormat> formats() {
    ZoneData data = new ZoneData(result);
    List<ExportFormat> formats =
        GisFormats.ofOutlines(this, result.analysis().getObservatory())
            .collect(Collectors.toCollection(ArrayList::new));
    formats.add(GisFormats.lossTiff(this, result.site(), "L452(10 %)", result.ground()::lossMap));
    formats.add(GisFormats.csv(this, "CSV of the blocks", "blocks", data::blocks));
    licences().flatMap(LicenceFiles::formats).forEach(formats::add);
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
    licences().forEach(licence -> licence.export(folder));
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
    return new ZonePolygons(result, "").licence().map(LicenceFiles::text);
  }

  @Override
  public List<Correction> corrections() {
    return ZoneCorrections.of(List.of(result), false);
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
  public List<String> answer() {
    return Stream.concat(Stream.of(headline()), new ZoneAnswer(result).lines().stream()).toList();
  }
}
