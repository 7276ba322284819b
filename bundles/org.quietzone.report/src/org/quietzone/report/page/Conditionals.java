package org.quietzone.report.page;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Analysis;
import org.quietzone.model.study.Observatory;
import org.quietzone.model.study.Propagation;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.SiteAnalysis;
import org.quietzone.model.study.TerrainSource;
import org.quietzone.report.file.ClaimWords;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.assume.Assumptions;
import org.quietzone.runner.input.Inputs;
import org.quietzone.runner.sensitivity.Assumption;
import org.quietzone.runner.site.Geography;
import org.quietzone.runner.spi.Result;

/** What an answer is conditional on, in a line for each subject. */
final class Conditionals {
  private static final int MOST_NAMED = 3;

  private final List<EObject> parts;

  private Conditionals(Analysis analysis) {
    parts = InputListing.parts(analysis);
  }

  /** By subject. */
  static Map<String, String> of(Presentation shown) {
    Result result = shown.result();
    Conditionals study = new Conditionals(result.analysis());
    Map<String, String> lines = new LinkedHashMap<>();
    if (result.analysis() instanceof SiteAnalysis) {
      lines.put("The telescope", some(study.all(Observatory.class).map(Conditionals::telescope)));
    }
    shown
        .claim()
        .map(ClaimWords::new)
        .ifPresent(
            claim ->
                claim.bySubject().forEach((subject, text) -> lines.put("The " + subject, text)));
    shown.conditions().forEach(line -> lines.put(line.getKey(), line.getValue()));
    if (shown.claim().isEmpty() && study.all(ReferenceModel.class).findAny().isPresent()) {
      lines.putIfAbsent(
          "The network", some(study.all(ReferenceModel.class).map(Conditionals::network)));
    }
    boolean shielded = shown.claim().filter(claim -> claim.restsOn(Claim.CLUTTER)).isPresent();
    study
        .all(Propagation.class)
        .forEach(propagation -> lines.put("The terrain", study.terrain(propagation, shielded)));
    lines.put(
        "Assumed values",
        AssumptionWords.capital(
            Assumptions.of(result.analysis()).stream()
                .filter(Assumption::prominent)
                .map(one -> one.name() + " " + one.value())
                .collect(Collectors.joining("; "))));
    lines.values().removeIf(String::isEmpty);
    lines.replaceAll((subject, line) -> line.endsWith(".") ? line : line + ".");
    return lines;
  }

  private <T> Stream<T> all(Class<T> type) {
    return parts.stream().filter(type::isInstance).map(type::cast);
  }

  private static String some(Stream<String> phrases) {
    List<String> all = phrases.toList();
    return all.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
        + (all.size() > MOST_NAMED ? "; and " + Text.count(all.size() - MOST_NAMED) + " more" : "");
  }

  private static String telescope(Observatory site) {
    String place = Inputs.position(site).toString();
    return (site.getName().equals(place) ? "At " : site.getName() + ", at ")
        + place
        + ", "
        + Text.number(site.getAntennaHeightM())
        + " m high, observing at "
        + Text.number(site.getFrequencyGHz())
        + " GHz";
  }

  private static String network(ReferenceModel model) {
    return model.getName()
        + ", with antennas "
        + Text.number(model.getAntennaHeightM())
        + " m high, in blocks of "
        + Text.number(model.getBlockSizeKm())
        + " km";
  }

  /** {@code shielded} tells that the claim has its own words for the clutter. */
  private String terrain(Propagation propagation, boolean shielded) {
    String files =
        some(all(TerrainSource.class).map(source -> new File(source.getPath()).getName()));
    return (Geography.madeUpHills(Parts.studyOf(propagation)).isPresent()
            ? "Made-up hills, which are no real place"
            : files.isEmpty() ? "None: a smooth Earth" : "Heights from " + files)
        + (shielded ? "" : ", with " + Inputs.pathClutter(propagation).orElse("no clutter added"));
  }
}
