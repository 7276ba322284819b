package org.quietzone.share.verify;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.model.StudyFile;
import org.quietzone.model.study.Study;
import org.quietzone.report.file.Product;
import org.quietzone.report.spi.Correction;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.data.Provenance;

/** The release that made some results, and how they differ from today's for that reason alone. */
record Maker(String version) {
  /** The earlier releases, in order. */
  private static final List<String> EARLIER = List.of("0.1.0", "0.2.0", "0.2.1");

  /** The JSON fields, CSV columns and files that the first did not write. */
  private static final String FIRST_LACKS =
      "outline([A-Z]\\w*)?|assumptions|climateRange|annualPercent|reason|aeirp\\.area";

  /** Those that none of them wrote. */
  private static final String ALL_LACK = "claim|conditions|withoutClutter|anywhere";

  /**
   * The list of the data that was read. A zone now reads more; each recorded file is checked apart.
   */
  private static final String FILES_READ = "files";

  /** The fields that the first worded otherwise, or that name the release. */
  private static final String FIRST_WORDS = "warnings|generator|version|studySha256";

  /**
   * Results that name an earlier release, but have a study that it could not read, are held to
   * today's.
   */
  static Maker of(String version, int studyFormat) {
    Maker named = new Maker(version);
    return named.studyFormat() == studyFormat ? named : new Maker(Product.VERSION);
  }

  boolean earlier() {
    return EARLIER.contains(version);
  }

  boolean first() {
    return EARLIER.indexOf(version) == 0;
  }

  private int studyFormat() {
    return first() ? 1 : earlier() ? 2 : StudyFile.FORMAT_VERSION;
  }

  /** Whether a field, column or file may differ, or be absent if it was not {@code recorded}. */
  boolean accountsFor(String name, boolean recorded) {
    return first() && (name.matches(FIRST_WORDS) || !recorded && name.matches(FIRST_LACKS))
        || earlier() && name.matches(recorded ? FILES_READ : ALL_LACK);
  }

  /** What has been corrected in a result since. */
  Stream<Correction> correctionsOf(Presentation shown) {
    return shown.corrections().stream()
        .filter(one -> earlier() && EARLIER.indexOf(version) <= EARLIER.indexOf(one.lastRelease()));
  }

  /** Its checksum of a study: that of a file of its format, which lacks what migrating adds. */
  String checksum(Study study) {
    Study old = EcoreUtil.copy(study);
    old.setFormatVersion(studyFormat());
    Parts.all(old)
        .forEach(
            part ->
                Field.of(part.eClass()).stream()
                    .filter(field -> field.since() > studyFormat() && field.atInitial(part))
                    .forEach(field -> part.eUnset(field.feature())));
    return Provenance.checksum(old);
  }
}
