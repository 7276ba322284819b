package org.quietzone.analysis.zone.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quietzone.analysis.network.AeirpResult;
import org.quietzone.analysis.network.model.NetworkPackage;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.model.ZonePackage;
import org.quietzone.core.Workers;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Study;
import org.quietzone.runner.Runner;
import org.quietzone.runner.Studies;
import org.quietzone.runner.spi.Result;

/**
 * Each input moves the result the way that physics says. The measure is the margin to the threshold
 * of the interference's upper tail, round a fixed zone by distance on smooth earth.
 */
class DirectionsTest {
  private static final Runner RUNNER = new Runner();

  /** Those of a zone analysis that say how to search, draw or ask, not what happens. */
  private static final String NOT_PHYSICS =
      "search.*|sweep.*|judged.*|lattice.*|seed|samples|maxSamples|confidencePercent|resolutionM|profileStepM|hillsSeed|placements|licenceVertices|l..?.itudeDeg|densityFromPerKm2|givenLossDb";

  private static final String TESTED_APART = "allowedSpoiledPercent|tdmaSlots|horizonClearanceDeg";

  /** Class.feature, a low and a high value, +1 if the high one is worse, and other settings. */
  private static List<String> zoneInputs() {
    return List.of(
        "Observatory.antennaHeightM 10 60 +1",
        "Observatory.frequencyGHz 31 48 -1 Observatory.mode=given",
        "Observatory.thresholdDbwPerMhz -225 -215 -1 Observatory.mode=given",
        "Observatory.integrationTimeS 500 2000 +1 Observatory.minElevationDeg=40",
        "Observatory.minElevationDeg 3 15 -1",
        "Observatory.dishDiameterM 0.15 25 -1",
        "Observatory.mode continuum line -1",
        "Observatory.mode line vlbi -1",
        "Observatory.pattern sa509Multiple sa509Single +1",
        "ReferenceModel.antennaHeightM 3 20 +1",
        "ReferenceModel.blockSizeKm 3 6 -1",
        "ReferenceModel.aeirpAreaKm2 5 30 -1 ReferenceModel.rescaled=true",
        "ZoneAnalysis.outOfBandAttenuationDb 40 50 -1",
        "ZoneAnalysis.maxDistanceKm 38 60 +1",
        "ZoneAnalysis.judgedDistanceKm 30 40 -1",
        "ZoneAnalysis.minDensityPerKm2 0 200 -1",
        "ZoneAnalysis.givenDistanceKm 36 45 -1 ZoneAnalysis.restriction=outerGiven",
        "Propagation.lapseRateNUnitsPerKm 30 70 +1",
        "Propagation.seaLevelRefractivityNUnits 300 380 +1",
        "Propagation.dryPressureHPa 700 1050 -1",
        "Propagation.temperatureC -10 35 +1",
        "Propagation.waterVapourGPerM3 2 12 -1",
        "Propagation.transmitterClutterHeightM 0 12 -1 Propagation.edition=17",
        "Propagation.transmitterClutterDistanceKm 0.02 0.5 +1 Propagation.edition=17",
        "Propagation.siteClutterHeightM 0 60 -1 Propagation.edition=17 ZoneAnalysis.judgedDistanceKm=5",
        "Propagation.siteClutterDistanceKm 0.02 0.5 +1 Propagation.edition=17 Propagation.siteClutterHeightM=60");
  }

  private static List<String> networkInputs() {
    return Stream.of(
            "frequencyGHz 28 43 +1",
            "blockSizeKm 1 4 +1",
            "cellsPerSide 1 3 +1 powerControl=off",
            "sectors 3 6 +1 powerControl=off",
            "linksPerSector 1 3 +1",
            "nodes 4 16 +1 direction=mesh powerControl=off",
            "baseHeightM 20 900 -1 powerControl=off",
            "terminalHeightM 5 900 +1 powerControl=off baseHeightM=900",
            "baseGainDbi 10 18 -1",
            "terminalGainDbi 28 42 -1",
            "terminalPattern f1245 f699 +1",
            "avoidanceDeg 5 40 -1",
            "minPowerDbwPerMhz -70 -30 +1",
            "maxPowerDbwPerMhz -50 -25 +1",
            "targetDbwPerMhz -125 -118 +1",
            "linkLossDb 0 6 +1",
            "clutterLossDb 0 6 -1")
        .toList();
  }

  private static void set(Study study, String name, String value) {
    for (EObject part : Parts.all(study)) {
      EStructuralFeature feature =
          part.eClass().getEStructuralFeature(name.replace(part.eClass().getName() + ".", ""));
      if (feature != null) {
        part.eSet(feature, EcoreUtil.createFromString((EDataType) feature.getEType(), value));
      }
    }
  }

  private static void check(String line, Supplier<Study> fresh, ToDoubleFunction<Result> measure) {
    String[] words = line.split(" ");
    double[] results =
        Stream.of(words[1], words[2])
            .mapToDouble(
                value -> {
                  Study study = fresh.get();
                  Arrays.stream(words)
                      .skip(4)
                      .map(setting -> setting.split("="))
                      .forEach(setting -> set(study, setting[0], setting[1]));
                  set(study, words[0], value);
                  return measure.applyAsDouble(RUNNER.run(study, Workers.allCores()).get(0));
                })
            .toArray();
    assertEquals(
        Double.parseDouble(words[3]),
        Math.signum(results[1] - results[0]),
        Arrays.toString(results));
  }

  private static Study zoneStudy() {
    Study study = Studies.at("51,10", ZonePackage.Literals.ZONE_ANALYSIS);
    Map.of(
            "zoneBy",
            "distance",
            "judgedDistanceKm",
            "33",
            "maxDistanceKm",
            "50",
            "samples",
            "4000",
            "siteClutterHeightM",
            "0",
            "siteClutterDistanceKm",
            "0.02",
            "transmitterClutterHeightM",
            "12",
            "transmitterClutterDistanceKm",
            "0.02")
        .forEach((name, value) -> set(study, name, value));
    set(study, "placements", "0");
    study
        .getReferenceModels()
        .get(0)
        .getRestrictedDbwPerMhzAndProbability()
        .addAll(List.of("-60 0", "-50 1"));
    return study;
  }

  @ParameterizedTest
  @MethodSource("zoneInputs")
  void aZone(String line) {
    check(
        line,
        DirectionsTest::zoneStudy,
        result ->
            ((ZoneResult) result).consequences().interference().levelsDbwPerMhz()[3920]
                - ((ZoneResult) result).lattice().victim().thresholdDbwPerMhz());
  }

  @ParameterizedTest
  @MethodSource("networkInputs")
  void aNetwork(String line) {
    check(
        line,
        () -> {
          Study study = Studies.of(NetworkPackage.Literals.AEIRP_ANALYSIS);
          set(study, "samples", "3000");
          return study;
        },
        result ->
            ((AeirpResult) result)
                .restricted()
                .orElse(((AeirpResult) result).unrestricted())
                .quantile(0.5));
  }

  @Test
  void aLargerAllowedShareGivesASmallerZone() {
    check(
        "Observatory.allowedSpoiledPercent 1 20 -1",
        () -> {
          Study study = zoneStudy();
          ((ZoneAnalysis) study.getAnalyses().get(0)).setJudgedDistanceKm(null);
          return study;
        },
        result -> ((ZoneResult) result).limit());
  }

  /** On smooth ground the skyline is near 0°, so a clearance above 5° raises the dish. */
  @Test
  void moreClearanceLowersTheInterference() {
    check(
        "ZoneAnalysis.horizonClearanceDeg 2 13 -1",
        DirectionsTest::zoneStudy,
        result -> ((ZoneResult) result).consequences().interference().levelsDbwPerMhz()[3920]);
  }

  @Test
  void noNumberOfTheModelIsLeftOut() {
    Set<String> tested =
        Stream.concat(
                zoneInputs().stream(),
                networkInputs().stream().map(line -> "AeirpAnalysis." + line))
            .map(line -> line.split(" ")[0])
            .collect(Collectors.toSet());
    assertEquals(
        List.of(),
        Stream.concat(
                Parts.all(zoneStudy()).stream().map(EObject::eClass),
                Stream.of(NetworkPackage.Literals.AEIRP_ANALYSIS))
            .flatMap(
                kind ->
                    Field.of(kind).stream()
                        .filter(
                            field ->
                                field.isNumber()
                                    && !field
                                        .feature()
                                        .getName()
                                        .matches(NOT_PHYSICS + "|" + TESTED_APART))
                        .map(field -> kind.getName() + "." + field.feature().getName()))
            .filter(name -> !tested.contains(name))
            .toList());
  }

  /** Averaging keeps the mean power, so it is the spread that falls. */
  @Test
  void moreSlotsNarrowTheInterference() {
    check(
        "ReferenceModel.tdmaSlots 1 8 -1",
        DirectionsTest::zoneStudy,
        result ->
            ((ZoneResult) result).consequences().interference().levelsDbwPerMhz()[3920]
                - ((ZoneResult) result).consequences().interference().levelsDbwPerMhz()[80]);
  }
}
