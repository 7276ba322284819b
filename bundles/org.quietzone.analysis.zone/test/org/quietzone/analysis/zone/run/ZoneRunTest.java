package org.quietzone.analysis.zone.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.quietzone.analysis.zone.deployment.Deployment;
import org.quietzone.analysis.zone.model.Sampling;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.model.ZoneBy;
import org.quietzone.analysis.zone.model.ZonePackage;
import org.quietzone.core.InputException;
import org.quietzone.core.Progress;
import org.quietzone.core.Workers;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Area;
import org.quietzone.model.study.AreaUse;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.runner.Runner;
import org.quietzone.runner.Studies;

/** Small studies on smooth earth in central Germany, where all is land. */
class ZoneRunTest {
  private static final Runner RUNNER = new Runner();
  private static final String NEAR_BOX =
      "POLYGON ((10.05 50.95, 10.15 50.95, 10.15 51.05, 10.05 51.05, 10.05 50.95))";
  private static final String EAST = "POLYGON ((10 49, 13 49, 13 53, 10 53, 10 49))";

  private final Study study = Studies.at("51,10", ZonePackage.Literals.ZONE_ANALYSIS);
  private final ZoneAnalysis zone = (ZoneAnalysis) study.getAnalyses().get(0);

  ZoneRunTest() {
    zone.setMaxDistanceKm(60.0);
    zone.setResolutionM(1000.0);
    zone.setSamples(4000);
    zone.setPlacements(3);
  }

  private ZoneResult run() {
    return (ZoneResult) RUNNER.run(study, Workers.allCores()).get(0);
  }

  private Area area(AreaUse use, String wkt) {
    Area area = (Area) Studies.newPart(study, StudyPackage.Literals.AREA);
    area.setUse(use);
    area.setOutlineWkt(wkt);
    study.getAreas().add(area);
    return area;
  }

  private static boolean warns(ZoneResult result, String text) {
    return result.warnings().stream().anyMatch(warning -> warning.contains(text));
  }

  @Test
  void theZoneIsTheSmallestThatProtectsAndHoldsTheExcludedBlocks() {
    ZoneResult result = run();
    assertEquals(Verdict.ZONE_FOUND, result.verdict());
    assertTrue(
        result.lattice().curve().at(result.limit()).percent() <= 2
            && result.lattice().curve().at(result.limit() - 1).percent() > 2);
    assertTrue(result.zone().polygons().isValid());
    assertEquals(
        16.0 * result.outline().blocks().excludedAt(result.outline().limit()),
        result.zone().areaKm2(),
        0.1 * result.zone().areaKm2());
    assertTrue(warns(result, "Smooth earth") && warns(result, "assumption"));
  }

  @Test
  void aQuietNetworkNeedsNoZone() {
    zone.setOutOfBandAttenuationDb(130.0);
    assertEquals(Verdict.NO_ZONE_NEEDED, run().verdict());
    assertEquals(0, run().zone().areaKm2());
  }

  @Test
  void aDeploymentBesideTheSiteHasNoSufficientZone() {
    area(AreaUse.DEPLOYMENT, NEAR_BOX);
    zone.setOutOfBandAttenuationDb(0.0);
    assertEquals(Verdict.NONE_SUFFICES, run().verdict());
  }

  @Test
  void aRadiusThatLeavesOutGroundThatMattersIsFlagged() {
    zone.setMaxDistanceKm(70.0);
    assertFalse(warns(run(), "--widen"));
    zone.setMaxDistanceKm(36.0);
    assertTrue(warns(run(), "--widen"));
  }

  @Test
  void anEmptyDeploymentIsNeverProtected() {
    zone.setJudgedLossDb(900.0);
    assertEquals(Verdict.EMPTY_DEPLOYMENT, run().verdict());
    zone.setJudgedLossDb(null);
    area(AreaUse.DEPLOYMENT, "POLYGON ((10 51, 10.001 51, 10 51.001, 10 51))");
    assertEquals(Verdict.EMPTY_DEPLOYMENT, run().verdict());
    assertTrue(warns(run(), "No block stands"));
  }

  @Test
  void aGivenZoneIsJudged() {
    zone.setZoneBy(ZoneBy.DISTANCE);
    zone.setJudgedDistanceKm(10.0);
    assertEquals(Verdict.NOT_PROTECTED, run().verdict());
    zone.setJudgedDistanceKm(45.0);
    assertEquals(Verdict.PROTECTED, run().verdict());
    assertEquals(Math.PI * 45 * 45, run().zone().areaKm2(), 1);
  }

  @Test
  void areasChooseTheBlocksAndTheirModel() {
    int all = run().lattice().deployment().blocks().size();
    area(AreaUse.DEPLOYMENT, EAST);
    assertEquals(all / 2, run().lattice().deployment().blocks().size());

    ReferenceModel masts = Parts.create(ReferenceModel.class, "Masts");
    masts.setAntennaHeightM(20.0);
    study.getReferenceModels().add(masts);
    Area near = area(AreaUse.DEPLOYMENT, NEAR_BOX);
    near.setReferenceModel(masts);
    Deployment mixed = run().lattice().deployment();
    assertEquals(all / 2, mixed.blocks().size());
    assertEquals(20, mixed.highestAntennaM());

    near.setUse(AreaUse.NO_DEPLOYMENT);
    assertEquals(
        all / 2 - mixed.byModel().get(masts).size(), run().lattice().deployment().blocks().size());
  }

  @Test
  void theTTestDrawsWholeBatches() {
    zone.setSampling(Sampling.TTEST);
    int samples = run().lattice().curve().samples();
    assertTrue(samples >= 5000 && samples % 1000 == 0);
  }

  @Test
  void aKeptRunnerGivesWhatAFreshOneDoes() {
    run();
    study.getPropagation().setWaterVapourGPerM3(1.0);
    zone.getReferenceModel().setAntennaHeightM(9.0);
    assertArrayEquals(
        ((ZoneResult) new Runner().run(study, new Workers(1, Progress.NONE)).get(0))
            .consequences()
            .interference()
            .levelsDbwPerMhz(),
        run().consequences().interference().levelsDbwPerMhz());
  }

  @Test
  void allProblemsAreListedAtOnce() {
    area(AreaUse.DEPLOYMENT, "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))");
    zone.setSamples(1);
    zone.getReferenceModel().getAeirpDbwPerMhzAndProbability().remove(0);
    study.getTerrainSources().add(Studies.terrain(Path.of("absent")));
    assertTrue(assertThrows(InputException.class, this::run).getMessage().contains("4 problems"));
  }
}
