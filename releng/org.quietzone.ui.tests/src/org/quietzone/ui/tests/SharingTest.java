package org.quietzone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.Workers;
import org.quietzone.model.StudyFile;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.Study;
import org.quietzone.runner.Studies;
import org.quietzone.share.pack.Packer;
import org.quietzone.ui.share.Merging;
import org.quietzone.ui.share.Sharing;

/** Two teams' versions of the example, in the real workbench. */
class SharingTest extends OnTheExample {
  private Path base;

  @BeforeEach
  void keepTheBase() throws IOException {
    base = Files.copy(file, folder.resolve("base.qzstudy"));
  }

  private Path theirs(Path target, Consumer<Study> edit) {
    Study study = StudyFile.load(base);
    edit.accept(study);
    StudyFile.save(study, target);
    return target;
  }

  private static ZoneAnalysis zone(Study study) {
    return (ZoneAnalysis) study.getAnalyses().get(0);
  }

  @Test
  void aComparisonListsTheDifferencesAndBothResults() {
    Sharing.compareWith(
        openStudy,
        theirs(
            folder.resolve("theirs.qzstudy"),
            study -> {
              study.getReferenceModels().get(0).setAntennaHeightM(8.0);
              ReferenceModel spare = EcoreUtil.copy(study.getReferenceModels().get(0));
              spare.setId("spare");
              spare.setName("Spare");
              study.getReferenceModels().add(spare);
            }));
    user.waitUntil(() -> openStudy.compared().result().isPresent());
    String other = openStudy.compared().result().orElseThrow().presentation().headline();
    assertTrue(user.sees("antenna height 8 m → 5 m") && user.sees(other));
    assertTrue(user.sees("Spare: only in the other"));
    assertTrue(user.sees(openStudy.live().current().orElseThrow().presentation().headline()));
  }

  @Test
  void aMergeAsksAboutEachClashAndIsOneStepOfUndo() {
    user.type("outOfBandAttenuationDb", "50");
    Path theirs =
        theirs(
            folder.resolve("theirs.qzstudy"),
            study -> {
              zone(study).setOutOfBandAttenuationDb(55.0);
              zone(study).setSamples(2000);
            });
    String words =
        user.answer(List.of("Take theirs", "Merge"), () -> Merging.with(openStudy, theirs, base));
    assertTrue(words.contains("46.79 dB\n50 dB\n55 dB"), words);
    assertEquals(
        List.of(55.0, 2000),
        List.of(
            zone(openStudy.study()).getOutOfBandAttenuationDb(),
            zone(openStudy.study()).getSamples()));
    user.menu("Edit", "Undo");
    assertEquals(50, zone(openStudy.study()).getOutOfBandAttenuationDb());
    assertSame(
        openStudy.study().getObservatories().get(0), zone(openStudy.study()).getObservatory());
  }

  @Test
  void anEditSavedByAnotherOnASharedDriveIsMergedIn() {
    user.type("outOfBandAttenuationDb", "50");
    user.answer(
        List.of("Merge", "Merge"), () -> theirs(file, study -> zone(study).setSamples(2000)));
    user.waitUntil(() -> zone(openStudy.study()).getSamples() == 2000);
    user.menu("File", "Save");
    ZoneAnalysis saved = zone(StudyFile.load(file));
    assertEquals(
        List.of(50.0, 2000), List.of(saved.getOutOfBandAttenuationDb(), saved.getSamples()));
  }

  @Test
  void aPackOpensRunsAndVerifies() {
    Path pack = folder.resolve("a.qzpack");
    new Packer(openStudy.study()).write(pack, data -> true, true, Workers.allCores());
    String headline = openStudy.live().current().orElseThrow().presentation().headline();
    reopen(pack);
    user.waitUntil(() -> !openStudy.live().stale() && user.sees(headline));
    assertTrue(openStudy.session().file().isEmpty());
    assertTrue(
        user.answer("OK", () -> Sharing.verify(pack, List.of())).contains("The results reproduce"));
  }

  @Test
  void missingDataIsNamedOnOpeningAndPartsCanBeImported() {
    Path moved =
        theirs(
            folder.resolve("moved.qzstudy"),
            study -> {
              study.getTerrainSources().add(Studies.terrain(folder.resolve("srtm")));
              study.getObservatories().get(0).setName("Another");
            });
    assertTrue(user.answer("Not Now", () -> reopen(moved)).contains("srtm does not exist"));
    user.answer(List.of("Jodrell Bank", "Import", "OK"), () -> Sharing.importFrom(openStudy, base));
    assertEquals(2, openStudy.study().getObservatories().size());
  }
}
