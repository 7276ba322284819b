package org.quietzone.analysis.zone.exhibits;

import com.fasterxml.jackson.databind.node.NullNode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.quietzone.analysis.zone.deployment.People;
import org.quietzone.analysis.zone.model.Restriction;
import org.quietzone.analysis.zone.network.NetworkType;
import org.quietzone.analysis.zone.run.Alternatives;
import org.quietzone.analysis.zone.run.Extent;
import org.quietzone.analysis.zone.run.ZoneLimits;
import org.quietzone.analysis.zone.run.ZoneOutline;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.core.Position;
import org.quietzone.core.f1766.Block;
import org.quietzone.core.f1766.Judgement;
import org.quietzone.core.stats.BinomialProportion;
import org.quietzone.report.export.GisFormats;
import org.quietzone.report.file.ClaimWords;
import org.quietzone.report.file.Json;

/** A zone result as JSON fields and CSV rows. */
record ZoneData(ZoneResult result) {
  private static final int CAUSES_IN_JSON = 20;

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Without a limit the figures are null, so that no script takes them for a result. */
  Map<String, Object> figures() {
    BinomialProportion pob = result.lattice().curve().at(result.limit());
    ZoneLimits limits = result.latticeLimits();
    Extent inner = result.outline().exclusion();
    People people = result.ground().people();
    Map<String, Object> zone =
        Json.object(
            result.byLoss() ? "minLossDb" : "minDistanceKm",
            limits.exclusion(),
            "pobPercent",
            pob.percent(),
            "pobLowPercent",
            Json.rounded(pob.lowPercent(), 4),
            "pobHighPercent",
            Json.rounded(pob.highPercent(), 4),
            "limitLow",
            Json.orNull(result.limitIf(BinomialProportion::lowPercent), 6),
            "limitHigh",
            Json.orNull(result.limitIf(BinomialProportion::highPercent), 6),
            "areaKm2",
            Json.area(inner.contour().areaKm2()),
            "excludedBlocks",
            result.lattice().deployment().excludedAt(limits.exclusion()),
            "peopleExcluded",
            people.rounded(inner.people()));
    if (result.analysis().getRestriction() != Restriction.NONE) {
      Extent outer = result.outline().limits().restricts() ? result.outline().restriction() : inner;
      zone.putAll(
          Json.object(
              result.byLoss() ? "restrictedLossDb" : "restrictedDistanceKm",
              limits.restriction(),
              "restrictedAreaKm2",
              Json.area(outer.contour().areaKm2() - inner.contour().areaKm2()),
              "peopleRestricted",
              people.rounded(outer.people() - inner.people())));
    }
    if (!result.verdict().hasLimit()) {
      zone.replaceAll((name, value) -> NullNode.getInstance());
    }
    zone.putAll(
        Json.object(
            "verdict",
            word(result.verdict()),
            "peopleSource",
            result.ground().people().rough() ? "towns" : "file",
            "maxAntennaHeightM",
            result.lattice().deployment().highestAntennaM(),
            "maxDistanceKm",
            result.analysis().getMaxDistanceKm()));
    return zone;
  }

  /** The outline's limits and how it did. Without an outline they are null. */
  private Map<String, Object> outline() {
    ZoneOutline outline = result.outline();
    Judgement judgement = outline.trial().judgement();
    DoubleSummaryStatistics spread = result.limitSpread();
    Map<String, Object> fields =
        Json.object(result.byLoss() ? "lossDb" : "distanceKm", outline.limits().exclusion());
    if (result.analysis().getRestriction() != Restriction.NONE) {
      fields.put(
          result.byLoss() ? "restrictedLossDb" : "restrictedDistanceKm",
          outline.limits().restriction());
    }
    boolean spreadKnown = !outline.trial().latticeLimits().isEmpty();
    fields.putAll(
        Json.object(
            "reachKm",
            Json.rounded(outline.reachKm(), 3),
            "placements",
            judgement.placements(),
            "passing",
            judgement.passing(),
            "meanPobPercent",
            Json.orNull(outline.trial().within().meanPercent(), 4),
            "farPobPercent",
            Json.orNull(judgement.meanPercent(), 4),
            "worstPobPercent",
            Json.orNull(judgement.worstPercent(), 4),
            "singleBlockLossDb",
            Json.rounded(result.consequences().singleBlockLossDb(), 2),
            "latticeLimitLow",
            Json.orNull(spreadKnown ? spread.getMin() : Double.NaN, 6),
            "latticeLimitHigh",
            Json.orNull(spreadKnown ? spread.getMax() : Double.NaN, 6),
            "excludedBlocks",
            outline.blocks().excludedAt(outline.limits().exclusion())));
    if (judgement.built()) {
      fields.putAll(
          Json.object(
              "builtNetworks",
              judgement.ofNetworks().placements(),
              "builtPassing",
              judgement.ofNetworks().passing()));
    }
    if (!result.verdict().hasLimit()) {
      fields.replaceAll((name, value) -> NullNode.getInstance());
    }
    return fields;
  }

  /** The figures with the outline's among them, for a table, which has no nested objects. */
  Map<String, Object> attributes() {
    Map<String, Object> all = figures();
    outline()
        .forEach(
            (name, value) ->
                all.put(
                    "outline" + Character.toUpperCase(name.charAt(0)) + name.substring(1), value));
    all.putAll(new ClaimWords(result.claim()).attributes());
    return all;
  }

  /** An entry of {@code zones}. */
  Map<String, Object> zone() {
    Map<String, Object> zone = figures();
    zone.put("claim", new ClaimWords(result.claim()).json());
    zone.put("outline", outline());
    Alternatives others = result.caveats().alternatives();
    others
        .withoutClutter()
        .ifPresent(other -> zone.put("withoutClutter", new ZoneData(other).brief()));
    others.anywhere().ifPresent(other -> zone.put("anywhere", new ZoneData(other).brief()));
    result.licence().ifPresent(licence -> zone.put("licence", LicenceFiles.fields(licence)));
    if (!result.caveats().networks().isEmpty()) {
      zone.put(
          "networks", result.caveats().networks().stream().map(NetworkType.Words::json).toList());
    }
    zone.put(
        "models",
        result.lattice().deployment().byModel().entrySet().stream()
            .map(
                model ->
                    Json.object(
                        "name", model.getKey().getName(), "blocks", model.getValue().size()))
            .toList());
    zone.put("sites", sites().toList());
    zone.put("causes", causes().limit(CAUSES_IN_JSON).toList());
    zone.put(
        "iterations",
        result.lattice().iterations().stream()
            .map(step -> Json.object("limit", step.limit(), "pobPercent", step.pobPercent()))
            .toList());
    zone.put(
        "curve",
        Arrays.stream(result.wholeLimits())
            .mapToObj(
                limit ->
                    Json.object(
                        "limit", limit, "pobPercent", result.lattice().curve().at(limit).percent()))
            .toList());
    return zone;
  }

  /** As the alternative to another zone. */
  private Map<String, Object> brief() {
    return Json.object(
        "areaKm2",
        figures().get("areaKm2"),
        "claim",
        new ClaimWords(result.claim()).json(),
        "outline",
        outline());
  }

  /** The top of the JSON object, round some zones. */
  Map<String, Object> around(List<Map<String, Object>> zones) {
    return Json.object(
        "blocks",
        result.lattice().deployment().blocks().size(),
        "samples",
        result.lattice().curve().samples(),
        "seed",
        result.analysis().getSeed(),
        "thresholdDbwPerMhz",
        Json.rounded(result.lattice().victim().thresholdDbwPerMhz(), 4),
        "smoothEarth",
        result.site().geography().terrain().smooth(),
        "zones",
        zones);
  }

  Position centre(Block block) {
    return result.site().plane().toPosition(block.cell().eastKm(), block.cell().northKm());
  }

  Stream<Map<String, Object>> sites() {
    return result.consequences().checks().stream()
        .map(
            check ->
                GisFormats.row(
                    check.site().position(),
                    "name",
                    check.site().name(),
                    "heightM",
                    check.site().heightM(),
                    "status",
                    word(check.status()),
                    result.byLoss() ? "marginDb" : "marginKm",
                    Json.orNull(check.margin(), 2),
                    "lossDb",
                    Json.rounded(check.lossDb(), 2),
                    "distanceKm",
                    Json.rounded(check.distanceKm(), 3),
                    "reason",
                    word(check.reason())));
  }

  Stream<Map<String, Object>> causes() {
    return result.consequences().interference().causes().stream()
        .map(
            cause ->
                GisFormats.row(
                    centre(cause.block()),
                    "sharePercent",
                    Json.rounded(100 * cause.share(), 4),
                    "distanceKm",
                    Json.rounded(cause.block().cell().distanceKm(), 3),
                    "lossDb",
                    Json.rounded(cause.block().path().zoneLossDb(), 2)));
  }

  Stream<Map<String, Object>> blocks() {
    ZoneLimits limits = result.outline().limits();
    double exclusion =
        result.verdict().hasLimit()
            ? limits.exclusion()
            : result.lattice().layout().exclusion(result.limit());
    return result.outline().blocks().byModel().entrySet().stream()
        .flatMap(
            model ->
                model.getValue().stream()
                    .map(
                        block ->
                            GisFormats.row(
                                centre(block),
                                "model",
                                model.getKey().getName(),
                                "size_km",
                                block.cell().sizeKm(),
                                "distance_km",
                                Json.rounded(block.cell().distanceKm(), 3),
                                "loss_10_percent_db",
                                Json.rounded(block.path().zoneLossDb(), 2),
                                "excluded",
                                block.activeAt(exclusion) ? 0 : 1,
                                "restricted",
                                block.activeAt(exclusion) && !block.activeAt(limits.restriction())
                                    ? 1
                                    : 0)));
  }
}
