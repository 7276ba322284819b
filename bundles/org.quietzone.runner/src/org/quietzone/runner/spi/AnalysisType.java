package org.quietzone.runner.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNull;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.io.table.Table;
import org.quietzone.model.spi.AnalysisClass;
import org.quietzone.model.study.Analysis;
import org.quietzone.runner.sensitivity.Assumption;
import org.quietzone.runner.site.Contour;
import org.quietzone.runner.site.SiteCache;

/**
 * How one kind of analysis is checked and run. One instance serves all studies and threads, so it
 * keeps no state. Provisional.
 *
 * @param <A> the class of its inputs
 */
public interface AnalysisType<A extends Analysis> extends AnalysisClass {
  /** Calculates. The analysis has passed its checks, and must not be changed. */
  Result run(@NonNull A analysis, RunContext context);

  /** The ground whose terrain it needs, in longitude and latitude. It must all be there. */
  default Geometry footprint(@NonNull A analysis) {
    return Contour.NONE.polygons();
  }

  /** That ground, and any whose terrain it reads where there is some. Packs take this too. */
  default Geometry groundRead(@NonNull A analysis) {
    return footprint(analysis);
  }

  /** Whether a run may read beyond the {@link #groundRead}. */
  default boolean mayOutgrowFootprint(@NonNull A analysis) {
    return false;
  }

  /**
   * For a feature, a check beyond its range, which throws if it is at fault. All values are
   * present.
   */
  default Map<EStructuralFeature, Runnable> rules(@NonNull A analysis) {
    return Map.of();
  }

  /**
   * Likewise, the checks that it is not too large to calculate. The whole study is valid by then.
   */
  default Map<EStructuralFeature, Runnable> sizeRules(@NonNull A analysis) {
    return Map.of();
  }

  /** Stops unless the files that it names are of the kind that they are named as. */
  default void requireReadable(@NonNull A analysis, SiteCache sites) {}

  /** The parts of the study that it uses, other than its observatory. */
  default List<EObject> otherParts(@NonNull A analysis) {
    return List.of();
  }

  /**
   * Whether it uses the observatory's pattern and threshold, and not only its place and frequency.
   */
  default boolean usesTelescope() {
    return false;
  }

  /** Whether it uses the observatory's threshold, with or without its pattern. */
  default boolean usesThreshold() {
    return usesTelescope();
  }

  /** Whether a value that the user did not choose is to be announced. */
  default boolean announces(@NonNull A analysis, EObject owner, EStructuralFeature feature) {
    return true;
  }

  /** What it takes for granted that the model's annotations cannot tell, as from a preset. */
  default List<Assumption> assumptions(@NonNull A analysis) {
    return List.of();
  }

  /** Why a value of its own that was inherited from F.1766's example is doubtful, as a clause. */
  default Optional<String> doubt(
      @NonNull A analysis, EStructuralFeature feature, boolean otherSiteOrBand) {
    return Optional.empty();
  }

  /** The texts that one of its features may hold, each with its label. Empty if it is free text. */
  default Optional<Map<String, String>> choices(@NonNull A analysis, EStructuralFeature feature) {
    return Optional.empty();
  }

  /** The rows for one of its tables from a user's file, if they need a reader of their own. */
  default Optional<List<String>> readRows(EStructuralFeature feature, Table table) {
    return Optional.empty();
  }
}
