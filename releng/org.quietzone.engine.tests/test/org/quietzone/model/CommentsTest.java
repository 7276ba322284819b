package org.quietzone.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.quietzone.model.compare.Merge;
import org.quietzone.model.study.Study;
import org.quietzone.testing.TestFiles;

class CommentsTest {
  private static final Path KEPT =
      TestFiles.project("bundles/org.quietzone.model/test/format-3.qzstudy");

  private static Study parse(String xml) {
    return StudyFile.parse(xml.getBytes(StandardCharsets.UTF_8), KEPT);
  }

  private static String xml(Study study) {
    StudyFile.locateData(study, KEPT, path -> DataPath.resolve(KEPT.getParent(), path));
    return new String(StudyFile.bytes(study, KEPT), StandardCharsets.UTF_8);
  }

  @Test
  void commentsAnywhereStayWhereTheyWere() throws IOException {
    Random random = new Random(41);
    for (int trial = 0; trial < 20; trial++) {
      StringBuilder text = new StringBuilder();
      for (String line : Files.readAllLines(KEPT)) {
        String indent = line.replaceAll("\\S.*", "") + (line.strip().startsWith("</") ? "  " : "");
        text.append(
                !line.startsWith("<?") && random.nextInt(9) == 0
                    ? indent + "<!-- <a> & é\n" + random.nextInt() + " -->\n"
                    : "")
            .append(line);
        text.append(
            line.matches(" *<\\w+>.*</\\w+>") && random.nextInt(9) == 0
                ? " <!-- " + random.nextInt() + " -->\n"
                : "\n");
      }
      text.append("<!-- The end. -->\n");
      assertEquals(text.toString(), xml(parse(text.toString())));
    }
  }

  @Test
  void bothSidesCommentsOutliveAMergeAndTheValueThatTheyWereOn() throws IOException {
    String base = Files.readString(KEPT);
    Study ours =
        parse(
            base.replace("<dryPressureHPa>", "<!-- Ours --><dryPressureHPa>")
                .replace("<!-- A comment on a part. -->", ""));
    Study theirs = parse(base.replace("<dryPressureHPa>", "<dryPressureHPa><!-- Theirs -->"));
    theirs.getPropagation().setDryPressureHPa(null);
    String merged = xml(new Merge(parse(base), ours, theirs).resolve(conflict -> fail()).study());
    assertTrue(
        merged.contains("<!-- Ours -->")
            && merged.contains("<!-- Theirs -->")
            && !merged.contains("on a part"),
        merged);
  }
}
