package org.quietzone.analysis.zone.exhibits;

import static java.lang.Math.round;

import com.fasterxml.jackson.databind.node.NullNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.analysis.zone.cases.ComparisonResult;
import org.quietzone.analysis.zone.model.Comparison;
import org.quietzone.analysis.zone.network.Networks;
import org.quietzone.analysis.zone.run.Extent;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.core.Claim;
import org.quietzone.gis.Outline;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.vector.Feature;
import org.quietzone.map.Style;
import org.quietzone.map.layer.ShapeLayer;
import org.quietzone.model.Parts;
import org.quietzone.report.export.GisFormats;
import org.quietzone.report.file.ClaimWords;
import org.quietzone.report.file.Csv;
import org.quietzone.report.file.ExportFormat;
import org.quietzone.report.file.Json;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.map.MapContent;
import org.quietzone.report.map.Theme;
import org.quietzone.report.spi.Correction;
import org.quietzone.report.spi.Exhibit;
import org.quietzone.report.spi.Explanation;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.site.Contour;

/** Presents the zones of several cases side by side. */
public record ComparisonPresentation(ComparisonResult result) implements Presentation {
  /** More outlines than this could not be told apart on a map, nor lines read on a terminal. */
  private static final int MAX_DRAWN = ZoneLayers.COLOURS.length;

  private ComparisonWords words() {
    return new ComparisonWords(result, drawn());
  }

  @Override
  public String headline() {
    return words().headline();
  }

  @Override
  public Tone tone() {
    return result.zones().anyMatch(zone -> new ZonePresentation(zone).tone() == Tone.BAD)
        ? Tone.BAD
        : Tone.NEUTRAL;
  }

  /** The cases that are drawn and named: all, or some evenly chosen. */
  private List<ComparisonResult.Case> drawn() {
    int last = result.cases().size() - 1;
    return IntStream.range(0, MAX_DRAWN)
        .map(i -> (int) round((double) i * last / (MAX_DRAWN - 1)))
        .distinct()
        .mapToObj(result.cases()::get)
        .toList();
  }

  @Override
  public List<String> summary() {
    return words().summary();
  }

  @Override
  public Optional<Claim> claim() {
    return Optional.of(result.claim());
  }

  @Override
  public List<String> details() {
    return words().details();
  }

  @Override
  public List<String> answer() {
    return words().answer();
  }

  @Override
  public List<Map.Entry<String, String>> conditions() {
    return words().conditions();
  }

  private static Map<String, Object> labelled(
      ComparisonResult.Case one, Map<String, Object> fields) {
    Map<String, Object> all = Json.object("case", one.label());
    if (!Double.isNaN(one.value())) {
      all.put("value", one.value());
    }
    all.put("blocks", one.result().lattice().deployment().blocks().size());
    all.putAll(fields);
    return all;
  }

  private Map<String, Object> unionFields(Extent union) {
    return Json.object(
        "areaKm2",
        Json.area(union.contour().areaKm2()),
        "peopleExcluded",
        result.first().ground().people().rounded(union.people()));
  }

  @Override
  public Map<String, Object> fields() {
    Map<String, Object> fields =
        new ZoneData(result.first())
            .around(
                result.cases().stream()
                    .map(one -> labelled(one, new ZoneData(one.result()).zone()))
                    .toList());
    fields.put(
        "union", result.union().<Object>map(this::unionFields).orElse(NullNode.getInstance()));
    fields.put("claim", new ClaimWords(result.claim()).json());
    result.licence().ifPresent(licence -> fields.put("licence", LicenceFiles.fields(licence)));
    return fields;
  }

  @Override
  public List<Exhibit> exhibits() {
    return new ComparisonExhibits(result, drawn()).all();
  }

  @Override
  public Optional<Envelope> draw(MapContent map) {
    map.addGeography(result.first().site().geography());
    map.addAreas(Parts.studyOf(result.analysis()));
    Envelope box = new Envelope();
    for (ZoneResult zone :
        result.kind() == Comparison.OBSERVATORIES
            ? result.zones().toList()
            : List.of(
                result
                    .zones()
                    .max(Comparator.comparing(one -> one.analysis().getMaxDistanceKm()))
                    .orElseThrow())) {
      map.addObservatory(zone.analysis().getObservatory());
      map.add(Theme.MAX_DISTANCE, ZoneLayers.maxDistance(zone, "Radius of the study"));
      Shapes.include(box, zone.site().plane().box(zone.analysis().getMaxDistanceKm()));
    }
    result
        .union()
        .ifPresent(
            union ->
                map.add(
                    Theme.ZONE,
                    new ShapeLayer(
                        result.provisional()
                            ? "Union of the zones (provisional)"
                            : "Union of the zones",
                        Outline.rings(union.contour().polygons()),
                        Style.area(0x30e0452f, 0, 0))));
    List<ComparisonResult.Case> cases = drawn();
    IntStream.range(0, cases.size())
        .boxed()
        .sorted(Comparator.comparing(i -> -cases.get(i).result().zone().areaKm2()))
        .forEach(
            i -> {
              ZoneResult zone = cases.get(i).result();
              map.add(
                  Theme.ZONE,
                  new ShapeLayer(
                      cases.get(i).label() + ": " + new ZoneWords(zone).brief(),
                      Outline.rings(zone.zone().polygons()),
                      Style.area(
                          0x14000000 | ZoneLayers.COLOURS[i],
                          0xff000000 | ZoneLayers.COLOURS[i],
                          0.9)));
            });
    result.licence().ifPresent(licence -> LicenceFiles.draw(licence, map));
    return Optional.of(box);
  }

  /** The file "zone" is the union if there is one, and else the first case, if that has a zone. */
  @Override
  public List<Outlines> outlines() {
    List<Outlines> all = new ArrayList<>();
    for (ComparisonResult.Case one : result.cases()) {
      for (Outlines own : new ZonePolygons(one.result(), "").all().toList()) {
        all.add(
            new Outlines(
                own.name() + "-" + (result.cases().indexOf(one) + 1),
                new Feature(own.feature().geometry(), labelled(one, own.feature().properties()))));
      }
    }
    Feature fallback =
        result.kind() == Comparison.BANDS || result.kind() == Comparison.CRITERIA
            ? all.get(0).feature()
            : new Feature(Contour.NONE.polygons(), Map.of());
    all.add(
        0,
        new Outlines(
            "zone",
            result
                .union()
                .map(
                    union ->
                        new Feature(union.contour().polygons(), attributes(unionFields(union))))
                .orElse(fallback)));
    licence().stream().flatMap(LicenceFiles::outlines).forEach(all::add);
    return all;
  }

  /** Some attributes of the union, after each observatory and frequency that it is for. */
  private Map<String, Object> attributes(Map<String, Object> own) {
    Map<String, Object> all = new LinkedHashMap<>();
    for (String name : ZonePolygons.about(result.first()).keySet()) {
      List<Object> values =
          result.zones().map(zone -> ZonePolygons.about(zone).get(name)).distinct().toList();
      all.put(
          name,
          values.size() == 1
              ? values.get(0)
              : values.stream().map(String::valueOf).collect(Collectors.joining("; ")));
    }
    all.putAll(own);
    return all;
  }

  /** The licence outline of the file "zone". */
  private Optional<LicenceFiles> licence() {
    return result.kind() == Comparison.BANDS || result.kind() == Comparison.CRITERIA
        ? new ZonePolygons(result.first(), "").licence()
        : result
            .licence()
            .map(
                licence ->
                    new LicenceFiles(
                        licence, LicenceFiles.STEM, attributes(Map.of()), result.credits()));
  }

  private String csv() {
    List<Map<String, Object>> rows =
        result.cases().stream()
            .map(one -> labelled(one, new ZoneData(one.result()).attributes()))
            .toList();
    Set<String> columns =
        rows.stream()
            .flatMap(row -> row.keySet().stream())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    return Csv.line(columns)
        + rows.stream()
            .map(
                row ->
                    Csv.line(columns.stream().map(column -> row.getOrDefault(column, "")).toList()))
            .collect(Collectors.joining());
  }

  @Override
  public List<ExportFormat> formats() {
    return Stream.concat(
            Stream.concat(
                Stream.of(
                    ExportFormat.ofText("CSV of the cases", "cases", "csv", workers -> csv())),
                licence().stream().flatMap(LicenceFiles::formats)),
            GisFormats.ofOutlines(this, result.analysis().getObservatory()))
        .toList();
  }

  @Override
  public void export(OutputFolder folder) {
    folder.write("cases.csv", csv());
    licence().ifPresent(licence -> licence.export(folder));
  }

  @Override
  public boolean isMainResult() {
    return Networks.areAllOtherAnalyses(result.analysis());
  }

  @Override
  public Optional<String> licenceTable() {
    return licence().map(LicenceFiles::text);
  }

  @Override
  public List<Correction> corrections() {
    return ZoneCorrections.of(result.zones().toList(), result.kind() == Comparison.LATTICES);
  }

  @Override
  public OptionalDouble transmitterHeightM() {
    return OptionalDouble.of(result.analysis().getReferenceModel().getAntennaHeightM());
  }

  @Override
  public Explanation explanation() {
    return new Explanation(words().question(), Explanation.beside(ZonePresentation.class).method());
  }
}
