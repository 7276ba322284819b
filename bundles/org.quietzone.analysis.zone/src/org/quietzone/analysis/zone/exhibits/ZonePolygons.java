package org.quietzone.analysis.zone.exhibits;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quietzone.analysis.zone.run.ZoneOutline;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.core.f1766.Judgement;
import org.quietzone.core.stats.BinomialProportion;
import org.quietzone.gis.vector.Feature;
import org.quietzone.model.study.Observatory;
import org.quietzone.report.file.Json;
import org.quietzone.report.spi.Presentation;

/**
 * A zone's polygons for a GIS. Their attributes describe them: F.1766's own figures, which are
 * those of another limit, have names that start with {@code f1766}.
 *
 * @param suffix of their files' names
 */
record ZonePolygons(ZoneResult result, String suffix) {
  static Map<String, Object> about(ZoneResult result) {
    Observatory site = result.analysis().getObservatory();
    return Json.object(
        "observatory",
        site.getName(),
        "frequencyGHz",
        site.getFrequencyGHz(),
        "thresholdDbwPerMhz",
        Json.rounded(result.lattice().victim().thresholdDbwPerMhz(), 4));
  }

  Optional<LicenceFiles> licence() {
    return result
        .licence()
        .map(
            licence ->
                new LicenceFiles(
                    licence, LicenceFiles.STEM + suffix, about(result), result.credits()));
  }

  /** The exclusion zone comes first. */
  Stream<Presentation.Outlines> all() {
    ZoneOutline outline = result.outline();
    List<Presentation.Outlines> all = new ArrayList<>();
    all.add(
        new Presentation.Outlines(
            "zone" + suffix,
            new Feature(
                result.zone().polygons(), attributes("exclusion", outline.limits().exclusion()))));
    if (outline.limits().restricts()) {
      Map<String, Object> ring = attributes("restricted", outline.limits().restriction());
      ring.putAll(
          Json.object(
              "areaKm2", ring.get("restrictedAreaKm2"), "excludedBlocks", 0, "peopleExcluded", 0));
      all.add(
          new Presentation.Outlines(
              "restricted" + suffix,
              new Feature(ZoneLayers.ring(outline.restriction().contour(), result.zone()), ring)));
    }
    return Stream.concat(all.stream(), licence().stream().flatMap(LicenceFiles::outlines));
  }

  private Map<String, Object> attributes(String zone, double limit) {
    Map<String, Object> all =
        Json.object("summary", new ZoneAnswer(result).headline(), "zone", zone);
    all.putAll(about(result));
    all.putAll(new ZoneData(result).attributes());
    if (result.verdict().hasLimit()) {
      own(limit)
          .forEach(
              (name, value) -> {
                if (all.containsKey(name)) {
                  all.put(
                      "f1766" + Character.toUpperCase(name.charAt(0)) + name.substring(1),
                      all.put(name, value));
                }
              });
    }
    return all;
  }

  /** The polygon's own values, under the names that F.1766's have in the JSON. */
  private Map<String, Object> own(double limit) {
    ZoneOutline outline = result.outline();
    Judgement judgement = outline.trial().judgement();
    BinomialProportion here =
        new BinomialProportion(
            result.consequences().interference().spoiled(), result.lattice().curve().samples());
    DoubleSummaryStatistics tried =
        judgement.ofNetworks().pobPercents().stream().mapToDouble(pob -> pob).summaryStatistics();
    boolean judged = outline.trial().judged();
    return Json.object(
        result.byLoss() ? "minLossDb" : "minDistanceKm",
        limit,
        "limitLow",
        limit,
        "limitHigh",
        limit,
        result.byLoss() ? "restrictedLossDb" : "restrictedDistanceKm",
        outline.limits().restriction(),
        "excludedBlocks",
        outline.blocks().excludedAt(outline.limits().exclusion()),
        "pobPercent",
        Json.rounded(judged ? judgement.meanPercent() : here.percent(), 4),
        "pobLowPercent",
        Json.rounded(judged ? tried.getMin() : here.lowPercent(), 4),
        "pobHighPercent",
        Json.rounded(judged ? tried.getMax() : here.highPercent(), 4));
  }
}
