package org.quietzone.share.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.quietzone.model.Field;
import org.quietzone.model.compare.Difference;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.StudyFactory;
import org.quietzone.model.study.StudyPackage;

/** Differences as a user reads them. */
class WordingTest {
  @Test
  void aDefaultThatWasKeptIsNamedAsInItsForm() {
    ReferenceModel before = StudyFactory.eINSTANCE.createReferenceModel();
    before.setName("Urban");
    ReferenceModel after = EcoreUtil.copy(before);
    new Field(StudyPackage.Literals.REFERENCE_MODEL__BLOCK_SIZE_KM).confirm(after);
    assertEquals(
        "Reference model Urban: default values kept on purpose: none → block size",
        Wording.sentence(
            new Difference(
                Optional.of(before),
                Optional.of(after),
                Optional.of(new Field(StudyPackage.Literals.PART__CHOSEN)))));
  }
}
