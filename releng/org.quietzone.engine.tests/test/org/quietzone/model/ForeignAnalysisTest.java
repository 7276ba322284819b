package org.quietzone.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.quietzone.model.compare.Merge;
import org.quietzone.model.edit.StudySession;
import org.quietzone.model.study.Study;
import org.quietzone.runner.registry.AnalysisTypes;
import org.quietzone.share.merge.Versions;
import org.quietzone.testing.TestFiles;

/** An analysis whose plug-in is not installed. */
class ForeignAnalysisTest {
  private static final Path EXAMPLE =
      TestFiles.project("bundles/org.quietzone.model/test/format-3.qzstudy");

  private static String withForeign(String observatoryId) throws IOException {
    return Files.readString(EXAMPLE)
        .replace(
            "</qz:Study>",
            String.join(
                "\n",
                "  <analysis xsi:type=\"qz:Radar\" id=\"radar\">",
                "    <name>Radar &amp; co</name>",
                "    <observatory>" + observatoryId + "</observatory>",
                "    <!-- Measured. -->",
                "    <note>a &lt; b &amp;amp; &quot;c&quot; $1",
                "d</note>",
                "    <pulse kind=\"long\">",
                "      <widthUs>1.50</widthUs>",
                "    </pulse>",
                "  </analysis>",
                "</qz:Study>"));
  }

  @Test
  void itIsWrittenAsItWasReadAndWhatItUsesCannotBeDeleted() throws IOException {
    String text = withForeign(StudyFile.load(EXAMPLE).getObservatories().get(0).getId());
    Study study = Versions.asIfAt(EXAMPLE, text.getBytes(StandardCharsets.UTF_8));
    assertEquals(
        text,
        new String(
            StudyFile.bytes(
                new Merge(study, study, study).resolve(conflict -> fail()).study(), EXAMPLE),
            StandardCharsets.UTF_8));
    assertTrue(AnalysisTypes.absences(study).get(0).contains("of the kind Radar"));
    assertTrue(
        assertThrows(
                StudyException.class,
                () -> StudySession.untitled(study).delete(study.getObservatories().get(0)))
            .getMessage()
            .contains("Radar & co"));
  }
}
