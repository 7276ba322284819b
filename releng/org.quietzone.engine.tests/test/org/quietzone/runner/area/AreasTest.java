package org.quietzone.runner.area;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.cli.Quietzone;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.core.Workers;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.Wkt;
import org.quietzone.gis.edit.Circle;
import org.quietzone.model.Parts;
import org.quietzone.model.StudyFile;
import org.quietzone.model.compare.Difference;
import org.quietzone.model.compare.Merge;
import org.quietzone.model.compare.Side;
import org.quietzone.model.edit.StudySession;
import org.quietzone.model.study.Area;
import org.quietzone.model.study.AreaShape;
import org.quietzone.model.study.AreaUse;
import org.quietzone.model.study.Study;
import org.quietzone.runner.Validation;
import org.quietzone.runner.data.Provenance;
import org.quietzone.share.merge.Wording;
import org.quietzone.share.pack.Pack;
import org.quietzone.testing.Session;
import org.quietzone.testing.TestFiles;

/** Circles, locks and groups from the file to the result, and the edits of areas. */
@NonNullByDefault({})
class AreasTest {
  private static final Circle ROUND = new Circle(new Position(53.6, -2.3), 20);

  @TempDir Path folder;
  private final Session commands = new Session(Quietzone::run);
  private Study study;

  @BeforeEach
  void open() {
    study = StudyFile.load(TestFiles.project("examples/jodrell-bank.qzstudy"));
    ZoneAnalysis zone = (ZoneAnalysis) study.getAnalyses().get(0);
    zone.setSamples(1000);
    zone.setPlacements(2);
    zone.setResolutionM(2000.0);
  }

  private Area circle() {
    Area area = Parts.create(Area.class, "Round");
    Areas.setCircle(area, ROUND);
    study.getAreas().add(area);
    return area;
  }

  private Area strip(String name, double west, double east) {
    Area area = Parts.create(Area.class, name);
    area.setOutlineWkt(Wkt.write(Shapes.FACTORY.toGeometry(new Envelope(west, east, 53, 54))));
    study.getAreas().add(area);
    return area;
  }

  private Path saved(String name) {
    StudyFile.save(study, folder.resolve(name + ".qzstudy"));
    return folder.resolve(name + ".qzstudy");
  }

  private JsonNode results(Path file) throws IOException {
    return commands
        .json("run {} --out {}", file, Files.createTempDirectory(folder, "out"))
        .path("results");
  }

  private static void assertRefused(String words, Executable edit) {
    String message = assertThrows(InputException.class, edit).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aCircleErrsTowardMoreDeployment() {
    Area area = circle();
    double exactKm2 = Math.PI * 20 * 20;
    double deployed = Shapes.areaKm2(Areas.outline(area));
    area.setUse(AreaUse.NO_DEPLOYMENT);
    double barred = Shapes.areaKm2(Areas.outline(area));
    assertTrue(barred < exactKm2 && exactKm2 < deployed && deployed - barred < 0.2);
  }

  @Test
  void aCircleGivesItsPolygonsResultAndLocksAndGroupsChangeNothing() throws IOException {
    Area area = circle();
    Study before = EcoreUtil.copy(study);
    JsonNode expected = results(saved("circle"));
    area.setLocked(true);
    area.setGroup("Towns");
    assertTrue(Parts.sameInputs(before, study));
    assertEquals(Provenance.checksum(before), Provenance.checksum(study));

    Path pack = folder.resolve("a.qzpack");
    assertEquals(
        0, commands.run("pack {} -o {} --with-results", saved("locked"), pack), commands::err);
    assertEquals(expected, results(pack));
    assertEquals(0, commands.run("verify {}", pack), commands::out);
    Area unpacked = StudyFile.load(Pack.unpack(pack, folder.resolve("open"))).getAreas().get(0);
    assertTrue(EcoreUtil.equals(area, unpacked));

    area.setLocked(null);
    Areas.convert(area, AreaShape.POLYGON);
    assertFalse(Parts.sameInputs(before, study));
    assertEquals(expected.at("/0/zones"), results(saved("polygon")).at("/0/zones"));
  }

  @Test
  void anAreaThatIsNamedAsOneIsNotCalledSoTwice() {
    Area area = circle();
    area.setName("Area 2");
    Study base = EcoreUtil.copy(study);
    area.setRadiusKm(23.5);
    assertEquals(
        "Area 2: radius 20 km → 23.5 km", Wording.sentence(Difference.between(base, study).get(0)));
  }

  @Test
  void editsOfACircleAreComparedAndMergedValueByValue() {
    Area area = circle();
    Study base = EcoreUtil.copy(study);
    Study theirs = EcoreUtil.copy(study);
    theirs.getAreas().get(0).setRadiusKm(25.0);
    area.setLocked(true);
    area.setGroup("Towns");
    Study merged = new Merge(base, study, theirs).resolve(conflict -> fail("a conflict")).study();
    assertEquals(
        List.of(
            "Area Round: radius 20 km → 25 km",
            "Area Round: locked none → Yes",
            "Area Round: group none → \"Towns\""),
        Difference.between(base, merged).stream().map(Wording::sentence).toList());

    area.setLocked(null);
    Areas.convert(area, AreaShape.POLYGON);
    Merge clash = new Merge(base, study, theirs);
    assertEquals(1, clash.conflicts().size());
    for (Side side : Side.values()) {
      Study settled = clash.resolve(conflict -> side).study();
      assertEquals(List.of(), Validation.problems(settled));
      assertTrue(
          Areas.outline(settled.getAreas().get(0))
              .equalsExact(Areas.outline((side == Side.OURS ? study : theirs).getAreas().get(0))));
    }
  }

  @Test
  void aBadCircleIsAProblemOfItsField() {
    Area area = circle();
    area.setCentreLatitudeDeg(88.9);
    assertTrue(Validation.problems(study).toString().contains("Radius: the circle comes within"));
    area.setRadiusKm(null);
    assertEquals(
        "[Area \"Round\", Radius: it is missing. Give 0.01 to 2000 km.]",
        Validation.problems(study).toString());
  }

  @Test
  void aLockedAreaIsNotMovedCombinedOrDeleted() {
    Area locked = circle();
    Area other = strip("Other", -3, -2);
    locked.setLocked(true);
    assertRefused("is locked", () -> Areas.move(locked, ROUND.centre(), new Position(50, 0)));
    assertRefused("is locked", () -> AreaEdit.union(List.of(other, locked)));
    assertRefused("is locked", () -> AreaEdit.buffer(List.of(locked), 1));
    assertRefused("is locked", () -> StudySession.untitled(study).delete(locked));
    assertEquals(Optional.of(ROUND), Areas.circle(locked));
    // It may cut another, which leaves it as it is.
    AreaEdit.subtraction(other, List.of(locked)).calculate(Workers.allCores()).apply();
    assertFalse(Shapes.containment(Areas.outline(other)).test(ROUND.centre()));
  }

  @Test
  void aUnionNeverChangesWhichNetworkStandsAtAPlace() {
    Area west = strip("West", -3, -2.5);
    Area between = strip("Between", -2.2, -1.8);
    Area east = strip("East", -2.5, -2);
    between.setReferenceModel(study.getReferenceModels().get(0));
    assertRefused("reference model", () -> AreaEdit.union(List.of(west, between)));
    assertRefused("\"East\" overrides \"Between\"", () -> AreaEdit.union(List.of(east, west)));
    between.setUse(AreaUse.NO_DEPLOYMENT);
    assertRefused("differ in their use", () -> AreaEdit.union(List.of(west, between)));
    AreaEdit.union(List.of(east, west)).calculate(Workers.allCores()).apply();
    assertEquals(List.of(west, between), study.getAreas());
    assertEquals(1, Areas.outline(west).getArea(), 1e-9);
  }

  @Test
  void aBufferKeepsACircleAndChangesNothingIfOneAreaWouldVanish() {
    Area round = circle();
    Area thin = strip("Thin", -3, -2.9);
    assertRefused(
        "Nothing would be left of \"Thin\"",
        () -> AreaEdit.buffer(List.of(round, thin), -5).calculate(Workers.allCores()));
    assertEquals(20, round.getRadiusKm());
    AreaEdit.buffer(List.of(round), 2.5).calculate(Workers.allCores()).apply();
    assertEquals(Optional.of(new Circle(ROUND.centre(), 22.5)), Areas.circle(round));
  }
}
