package org.quietzone.report.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.gis.Basemap;
import org.quietzone.gis.Outline;
import org.quietzone.map.Layer;
import org.quietzone.map.LayerGroup;
import org.quietzone.map.LegendEntry;
import org.quietzone.map.MapImage;
import org.quietzone.map.Style;
import org.quietzone.map.layer.CoastLayer;
import org.quietzone.map.layer.CrowdedArea;
import org.quietzone.map.layer.GraticuleLayer;
import org.quietzone.map.layer.MarkerLayer;
import org.quietzone.map.layer.ReliefLayer;
import org.quietzone.map.layer.ShapeLayer;
import org.quietzone.map.layer.TownLayer;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Area;
import org.quietzone.model.study.AreaUse;
import org.quietzone.model.study.Observatory;
import org.quietzone.model.study.Study;
import org.quietzone.runner.area.Areas;
import org.quietzone.runner.input.Inputs;
import org.quietzone.runner.site.Contour;
import org.quietzone.runner.site.Geography;
import org.quietzone.terrain.Terrain;

/** The layers of a study's map, by theme. map.png and the workbench draw the same ones. */
public final class MapContent {
  private static final int FEW_AREAS = 20;
  private static final Style LAND = Style.area(0xffeef0e4, 0, 0);
  private static final Style COAST = Style.line(0xff4f7187, 0.8);
  private static final Style LAKE = Style.area(0xc0cfe2ee, 0xff4f7187, 0.6);
  private static final Style BORDER = Style.line(0xc0806a8c, 1.2);
  private static final Style DEPLOYMENT = Style.area(0x221f6fb2, 0xff1f6fb2, 2);
  private static final Style NO_DEPLOYMENT = Style.area(0x3850565c, 0xff50565c, 2).withDashes();
  private static final Style ZONE = Style.area(0x70e0452f, 0xffa82315, 0.5);
  private static final Style CONTOUR = Style.line(0xffc0200c, 1);
  private static final Style PROVISIONAL_ZONE =
      Style.area(0x38e0452f, 0xffa82315, 0.9).withDashes();

  private final Map<Theme, List<Layer>> layers = new EnumMap<>(Theme.class);

  private final Set<String> credits = new LinkedHashSet<>();

  /** Whose data the map shows. A picture of it must say so. */
  public String credits() {
    return Stream.concat(credits.stream(), Stream.of(Basemap.CREDIT))
        .collect(Collectors.joining(". "));
  }

  public void credit(String notice) {
    credits.add(notice);
  }

  public void add(Theme theme, Layer layer) {
    layers.computeIfAbsent(theme, key -> new ArrayList<>()).add(layer);
  }

  public boolean has(Theme theme) {
    return layers.containsKey(theme);
  }

  public void clear(Theme theme) {
    layers.remove(theme);
  }

  public void addAll(MapContent other) {
    credits.addAll(other.credits);
    other.layers.forEach((theme, list) -> list.forEach(layer -> add(theme, layer)));
  }

  /** Adds land, relief, borders, a graticule and towns. */
  public void addGeography(Geography geography) {
    List<Outline> land = geography.land().rings();
    add(Theme.LAND, new CoastLayer(land, LAND));
    add(Theme.BORDERS, new CoastLayer(land, COAST));
    add(Theme.BORDERS, new ShapeLayer("", Basemap.lakes(), LAKE));
    add(Theme.BORDERS, new ShapeLayer("", Basemap.borders(), BORDER));
    add(Theme.GRATICULE, new GraticuleLayer(false));
    add(Theme.TOWNS, new TownLayer());
    Terrain terrain = geography.terrain();
    credits.addAll(terrain.credits());
    if (!terrain.smooth()) {
      add(
          Theme.RELIEF,
          new ReliefLayer(terrain::heightM, place -> terrain.resolutionM(place) / 1000, land));
    }
  }

  public void addObservatory(Observatory observatory) {
    add(
        Theme.STATIONS,
        new MarkerLayer(
            "Observatory", Parts.nameOf(observatory), Inputs.position(observatory), 0xff14202b));
  }

  public void addArea(Area area, Geometry outline) {
    boolean deployed = area.getUse() == AreaUse.DEPLOYMENT;
    ShapeLayer layer =
        new ShapeLayer(
            deployed ? "Deployment area" : "No-deployment area",
            Outline.rings(outline),
            deployed ? DEPLOYMENT : NO_DEPLOYMENT,
            Parts.nameOf(area));
    boolean crowded =
        area.eContainer() instanceof Study study && study.getAreas().size() > FEW_AREAS;
    add(Theme.AREAS, crowded ? new CrowdedArea(layer, outline.getEnvelopeInternal()) : layer);
  }

  public void addAreas(Study study) {
    study.getAreas().forEach(area -> addArea(area, Areas.outline(area)));
  }

  public void addZone(String label, Contour contour, boolean provisional) {
    add(
        Theme.ZONE,
        new ShapeLayer(
            provisional ? label + " (provisional)" : label,
            Outline.rings(contour.polygons()),
            provisional ? PROVISIONAL_ZONE : ZONE));
  }

  /** A zone as a line alone, which leaves the colours under it as the legend has them. */
  public void addContour(String label, Contour contour, boolean provisional) {
    add(
        Theme.ZONE,
        new ShapeLayer(
            provisional ? label + " (provisional)" : label,
            Outline.rings(contour.polygons()),
            provisional ? CONTOUR.withDashes() : CONTOUR));
  }

  public Layer layer(Theme theme) {
    return new LayerGroup(List.copyOf(layers.getOrDefault(theme, List.of())));
  }

  /** Draws each theme with an opacity from 0 to 1. Their labels are left for the sheet to write. */
  public void paint(MapImage sheet, ToDoubleFunction<Theme> opacity) {
    for (Theme theme : Theme.values()) {
      if (opacity.applyAsDouble(theme) > 0) {
        sheet.paint(layer(theme), opacity.applyAsDouble(theme));
      }
    }
  }

  /** The legend of the themes that show, from the top down. */
  public List<LegendEntry> legend(ToDoubleFunction<Theme> opacity) {
    return Arrays.stream(Theme.values())
        .sorted(Comparator.reverseOrder())
        .filter(theme -> opacity.applyAsDouble(theme) > 0)
        .flatMap(theme -> layer(theme).legend().stream())
        .toList();
  }
}
