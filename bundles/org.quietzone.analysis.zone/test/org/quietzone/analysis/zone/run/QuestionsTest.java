package org.quietzone.analysis.zone.run;

import static java.lang.Math.acos;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quietzone.analysis.zone.cases.ComparisonResult;
import org.quietzone.analysis.zone.model.Comparison;
import org.quietzone.analysis.zone.model.ModelChoice;
import org.quietzone.analysis.zone.model.Restriction;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.model.ZoneBy;
import org.quietzone.analysis.zone.model.ZonePackage;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.core.Workers;
import org.quietzone.core.stats.BinomialProportion;
import org.quietzone.core.stats.Distribution;
import org.quietzone.gis.SitePlane;
import org.quietzone.gis.Wkt;
import org.quietzone.model.Parts;
import org.quietzone.model.Rows;
import org.quietzone.model.study.Area;
import org.quietzone.model.study.Observatory;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.runner.Runner;
import org.quietzone.runner.Studies;
import org.quietzone.runner.input.Inputs;

/** Comparisons, restricted zones and the other questions, on smooth earth in central Germany. */
class QuestionsTest {
  private static final Runner RUNNER = new Runner();

  private final Study study = Studies.at("51,10", ZonePackage.Literals.ZONE_ANALYSIS);
  private final ZoneAnalysis zone = (ZoneAnalysis) study.getAnalyses().get(0);
  private final ReferenceModel model = zone.getReferenceModel();

  QuestionsTest() {
    zone.setMaxDistanceKm(60.0);
    zone.setResolutionM(1000.0);
    zone.setSamples(4000);
    zone.setPlacements(2);
  }

  private ZoneResult single() {
    return (ZoneResult) RUNNER.run(study, Workers.allCores()).get(0);
  }

  private ComparisonResult compare(Comparison kind) {
    zone.setComparison(kind);
    ComparisonResult result = (ComparisonResult) RUNNER.run(study, Workers.allCores()).get(0);
    zone.setComparison(Comparison.NONE);
    return result;
  }

  private static ZoneResult at(ComparisonResult result, int index) {
    return result.cases().get(index).result();
  }

  private List<String> shifted(double db) {
    Distribution usual = Inputs.aeirp(model);
    return new Rows(
            Arrays.stream(usual.levels()).map(level -> level + db).toArray(), usual.probabilities())
        .texts();
  }

  private ReferenceModel addModel(double louderDb) {
    ReferenceModel other = Parts.duplicate(model);
    other.eSet(
        StudyPackage.Literals.REFERENCE_MODEL__AEIRP_DBW_PER_MHZ_AND_PROBABILITY,
        shifted(louderDb));
    study.getReferenceModels().add(other);
    return other;
  }

  @Test
  void eachModelHasItsOwnZoneAndTheLargestServesAll() {
    double alone = single().limit();
    ReferenceModel loud = addModel(6);
    ComparisonResult table = compare(Comparison.MODELS);
    zone.setReferenceModel(loud);
    assertEquals(
        List.of(alone, single().limit()), List.of(at(table, 0).limit(), at(table, 1).limit()));
    assertEquals(single().zone().areaKm2(), table.union().orElseThrow().contour().areaKm2(), 0.5);
    assertEquals(
        single().outline().exclusion().people(),
        table.union().orElseThrow().people(),
        0.03 * single().outline().exclusion().people());
  }

  @Test
  void modelsFollowTheDensityWithAreasOverThem() throws IOException {
    // Two points in neighbouring 4 km squares, of 1000 and 100 people per km², and one of 1.
    SitePlane plane = new SitePlane(new Position(51, 10));
    StringBuilder census = new StringBuilder("latitude,longitude,population\n");
    Map.of(42, 16_000, 46, 1600, 50, 16)
        .forEach(
            (east, people) ->
                census.append(
                    plane.toPosition(east, 2).latitudeDeg()
                        + ","
                        + plane.toPosition(east, 2).longitudeDeg()
                        + ","
                        + people
                        + "\n"));
    zone.setPopulationFile(Files.writeString(folder.resolve("census.csv"), census).toString());
    ReferenceModel urban = addModel(0);
    urban.setBlockSizeKm(2.0);
    urban.setDensityFromPerKm2(500.0);
    model.setDensityFromPerKm2(50.0);
    zone.setModelChoice(ModelChoice.DENSITY);
    assertEquals(
        List.of(1, 4),
        single().lattice().deployment().byModel().values().stream().map(List::size).toList());

    Area area = (Area) Studies.newPart(study, StudyPackage.Literals.AREA);
    area.setOutlineWkt(Wkt.write(new SitePlane(plane.toPosition(46, 2)).circle(2.2, 16)));
    area.setReferenceModel(urban);
    study.getAreas().add(area);
    assertEquals(
        List.of(8),
        single().lattice().deployment().byModel().values().stream().map(List::size).toList());
    area.setReferenceModel(null);
    assertEquals(Set.of(model), single().lattice().deployment().byModel().keySet());
  }

  @TempDir Path folder;

  @Test
  void eitherBoundaryOfARestrictedZoneGivesBackTheOther() {
    double plain = single().limit();
    model.getRestrictedDbwPerMhzAndProbability().addAll(shifted(-10));
    zone.setRestriction(Restriction.OUTER_GIVEN);
    zone.setGivenLossDb(plain + 10);
    ZoneResult inner = single();
    assertTrue(inner.latticeLimits().restricts() && inner.latticeLimits().exclusion() < plain - 5);

    zone.setRestriction(Restriction.INNER_GIVEN);
    zone.setGivenLossDb(inner.latticeLimits().exclusion());
    ZoneResult outer = single();
    assertTrue(
        outer.latticeLimits().restriction() >= plain
            && outer.latticeLimits().restriction() <= plain + 10);
    zone.setGivenLossDb(plain);
    assertFalse(single().latticeLimits().restricts());
    zone.setGivenLossDb(130.0);
    assertEquals(Verdict.NONE_SUFFICES, single().verdict());

    model.eSet(
        StudyPackage.Literals.REFERENCE_MODEL__RESTRICTED_DBW_PER_MHZ_AND_PROBABILITY, shifted(1));
    assertTrue(
        assertThrows(InputException.class, this::single).getMessage().contains("can only lower"));
  }

  @Test
  void bandsAndCriteriaStandSideBySide() {
    zone.setOutOfBandAttenuationDb(10.0);
    model.eSet(
        StudyPackage.Literals.REFERENCE_MODEL__AEIRP_DBW_PER_MHZ_AND_PROBABILITY, shifted(-45));
    ComparisonResult bands = compare(Comparison.BANDS);
    assertTrue(at(bands, 1).limit() > at(bands, 0).limit() + 5);
    // On smooth inland earth the loss depends on distance alone, so the two zones are one.
    zone.setPlacements(0);
    ComparisonResult criteria = compare(Comparison.CRITERIA);
    assertEquals(at(criteria, 0).zone().reachKm(), at(criteria, 1).limit(), 1.5);
  }

  @Test
  void wideningEndsAtTheAnswerOfALargeCircle() {
    zone.setMaxDistanceKm(120.0);
    double settled = single().limit();
    zone.setMaxDistanceKm(20.0);
    zone.setWidening(true);
    ZoneResult widened = single();
    assertEquals(settled, widened.limit(), 1);
    assertTrue(widened.widening().size() > 1 && widened.finding().widerKm().isEmpty());
  }

  @Test
  void theIntervalUsuallyHoldsTheLimitOfManyMoreSamples() {
    zone.setSearchResolutionDb(0.1);
    zone.setPlacements(0);
    zone.setSamples(200_000);
    ZoneResult many = single();
    double truth = many.limit();
    double width =
        many.limitIf(BinomialProportion::highPercent)
            - many.limitIf(BinomialProportion::lowPercent);
    zone.setSamples(2000);
    int held = 0;
    double widths = 0;
    for (long seed = 100; seed < 130; seed++) {
      zone.setSeed(seed);
      ZoneResult few = single();
      held +=
          few.limitIf(BinomialProportion::lowPercent) <= truth
                  && truth <= few.limitIf(BinomialProportion::highPercent)
              ? 1
              : 0;
      widths +=
          few.limitIf(BinomialProportion::highPercent)
              - few.limitIf(BinomialProportion::lowPercent);
    }
    assertTrue(held >= 26, held + " of 30");
    assertTrue(Double.isFinite(widths) && widths / 30 > width, widths / 30 + " against " + width);
  }

  @Test
  void shiftedLatticesHaveOtherBlocksAndMuchTheSameZone() {
    ComparisonResult shifts = compare(Comparison.LATTICES);
    assertEquals(
        6,
        shifts.cases().stream()
            .map(one -> one.result().lattice().deployment().blocks().get(0).cell())
            .distinct()
            .count());
    shifts.cases().forEach(one -> assertEquals(at(shifts, 0).limit(), one.result().limit(), 2));
  }

  @Test
  void aProposedSiteIsJudgedAtItsOwnHeight() {
    zone.getProposedSites()
        .addAll(List.of("51.1 10 5 Near", "51.45 10 5 Far", "51.45 10 150 Far mast"));
    List<SiteCheck> checks = single().consequences().checks();
    assertEquals(
        List.of(SiteCheck.Status.EXCLUDED, SiteCheck.Status.OUTSIDE, SiteCheck.Status.EXCLUDED),
        checks.stream().map(SiteCheck::status).toList());
    // Free space and gases over 11.1 km at 43 GHz.
    assertEquals(147.8 - single().outline().limit(), checks.get(0).margin(), 1.5);
    zone.setZoneBy(ZoneBy.DISTANCE);
    zone.getProposedSites().set(2, "51.45 10 8 Far, a little higher");
    assertEquals(SiteCheck.Reason.TOO_HIGH, single().consequences().checks().get(2).reason());
  }

  @Test
  void aSweepGivesWhatSeparateRunsDo() {
    zone.setSweptInput(model.getId() + "/tdmaSlots");
    zone.setSweepFrom(1.0);
    zone.setSweepTo(5.0);
    zone.setSweepStep(2.0);
    ComparisonResult sweep = compare(Comparison.SWEEP);
    assertEquals(
        List.of(1.0, 3.0, 5.0), sweep.cases().stream().map(ComparisonResult.Case::value).toList());
    model.setTdmaSlots(3);
    assertArrayEquals(
        single().consequences().interference().levelsDbwPerMhz(),
        at(sweep, 1).consequences().interference().levelsDbwPerMhz());
  }

  /** Two circles of radius r, d apart, overlap by 2r² acos(d/2r) − (d/2)√(4r² − d²). */
  @Test
  void theUnionOfTwoObservatoriesCountsTheirOverlapOnce() {
    Observatory second = Parts.duplicate(zone.getObservatory());
    Studies.setPosition(second, new SitePlane(new Position(51, 10)).toPosition(45, 0));
    study.getObservatories().add(second);
    zone.setZoneBy(ZoneBy.DISTANCE);
    zone.setJudgedDistanceKm(45.0);
    ComparisonResult both = compare(Comparison.OBSERVATORIES);
    assertEquals(
        45 * 45 * (2 * Math.PI - 2 * acos(0.5) + sqrt(3) / 2),
        both.union().orElseThrow().contour().areaKm2(),
        2);
    assertTrue(
        both.union().orElseThrow().people()
            < at(both, 0).outline().exclusion().people()
                + at(both, 1).outline().exclusion().people());
  }
}
