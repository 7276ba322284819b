package org.quietzone.runner.assume;

import static java.lang.Math.hypot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.quietzone.core.Text;
import org.quietzone.core.ras.Places;
import org.quietzone.core.ras.Telescope;
import org.quietzone.core.stats.Distribution;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.model.Rows;
import org.quietzone.model.study.Analysis;
import org.quietzone.model.study.Atmosphere;
import org.quietzone.model.study.Observatory;
import org.quietzone.model.study.Propagation;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.SiteAnalysis;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.runner.input.Inputs;
import org.quietzone.runner.registry.AnalysisTypes;
import org.quietzone.runner.sensitivity.Assumption;
import org.quietzone.runner.spi.AnalysisType;

/** Finds the values of an analysis that are inherited from an example or a default. */
public final class Assumptions {

  /** An analysis that does not use the telescope uses only these of its observatory. */
  private static final Set<String> OF_ANY_ANTENNA = Set.of("antennaHeightM", "frequencyGHz");

  /** Above this, polarisation moves no loss by a noticeable amount. */
  private static final double POLARISATION_MATTERS_BELOW_GHZ = 1;

  /** The bundled distribution is tried this much lower and higher: its own standard deviation. */
  private static final double LEVEL_DOUBT_DB = 6;

  /** Degrees within which an observatory is the listed one. */
  private static final double SAME_PLACE_DEG = 1e-4;

  private Assumptions() {}

  /** Those of an analysis, the prominent ones first. None unless it has an observatory. */
  public static List<Assumption> of(Analysis analysis) {
    if (!(analysis instanceof SiteAnalysis sited)) {
      return List.of();
    }
    List<Assumption> all = new ArrayList<>();
    for (EObject owner : parts(sited)) {
      Field.of(owner.eClass()).stream()
          .filter(
              field -> field.appliesTo(owner) && bears(field, owner, sited) && !field.chosen(owner))
          .forEach(field -> of(field, owner, sited).ifPresent(all::add));
      if (owner instanceof Analysis part) {
        AnalysisTypes.of(part).assumptions(part).stream()
            .filter(one -> bears(one.field(), owner, sited) && !one.field().chosen(owner))
            .forEach(all::add);
      }
    }
    all.sort(Comparator.comparingInt(one -> one.field().prominence().orElse(Integer.MAX_VALUE)));
    return all;
  }

  private static List<EObject> parts(SiteAnalysis analysis) {
    return Stream.of(
            List.of(analysis, analysis.getObservatory()),
            AnalysisTypes.of(analysis).otherParts(analysis),
            List.of(Parts.studyOf(analysis).getPropagation()))
        .<EObject>flatMap(List::stream)
        .distinct()
        .toList();
  }

  private static boolean bears(Field field, EObject owner, SiteAnalysis analysis) {
    String name = field.feature().getName();
    AnalysisType<Analysis> type = AnalysisTypes.of(analysis);
    if (!type.announces(analysis, owner, field.feature())
        || owner instanceof Observatory
            && !type.usesTelescope()
            && !OF_ANY_ANTENNA.contains(name)) {
      return false;
    }
    return switch (name) {
      case "polarisation" ->
          analysis.getObservatory().getFrequencyGHz() < POLARISATION_MATTERS_BELOW_GHZ;
      case "lapseRateNUnitsPerKm", "seaLevelRefractivityNUnits" ->
          Objects.toString(((Propagation) owner).getClimateMapsFolder(), "").isBlank();
      default -> true;
    };
  }

  private static Optional<Assumption> of(Field field, EObject owner, SiteAnalysis analysis) {
    String name = name(field, owner, analysis);
    if (owner instanceof Propagation air
        && field.feature() == StudyPackage.Literals.PROPAGATION__WATER_VAPOUR_GPER_M3
        && !air.eIsSet(field.feature())) {
      return Optional.of(vapour(air, field, name));
    }
    if (owner instanceof ReferenceModel model
        && field.feature()
            == StudyPackage.Literals.REFERENCE_MODEL__AEIRP_DBW_PER_MHZ_AND_PROBABILITY
        && model.getAeirpAssumed()) {
      return Optional.of(emission(model, field, name));
    }
    return inherited(field, owner, name);
  }

  private static Optional<Assumption> inherited(Field field, EObject owner, String name) {
    Optional<Telescope> listed =
        owner instanceof Observatory site ? listed(site) : Optional.empty();
    if (field.feature() == StudyPackage.Literals.OBSERVATORY__DISH_DIAMETER_M
        && listed
            .filter(
                one ->
                    one.diameterM()
                        .equals(Inputs.optional(((Observatory) owner).getDishDiameterM())))
            .isPresent()) {
      return Optional.of(
          new Assumption(
              owner,
              field,
              name,
              field.textWithUnit(owner),
              "The list of observatories",
              List.of(),
              false));
    }
    if (field.origin().isEmpty() || !field.atInitial(owner)) {
      return Optional.empty();
    }
    String known =
        field.feature() == StudyPackage.Literals.OBSERVATORY__ANTENNA_HEIGHT_M
            ? listed.stream()
                .flatMapToDouble(one -> one.feedHeightM().stream())
                .mapToObj(
                    heightM -> "; the list of observatories has " + Text.number(heightM) + " m")
                .findFirst()
                .orElse("")
            : "";
    return Optional.of(
        new Assumption(
            owner,
            field,
            name,
            field.textWithUnit(owner),
            field.origin() + known,
            trials(field, owner, field.plausibleValues()),
            field.prominence().isPresent()));
  }

  private static Assumption vapour(Propagation air, Field field, String name) {
    return air.getAtmosphere() == Atmosphere.FIXED
        ? new Assumption(
            air,
            field,
            name,
            "7.5 g/m³ over land",
            "P.452, at sea level",
            trials(field, air, List.of(2.0, 15.0)),
            false)
        : new Assumption(
            air,
            field,
            name,
            "7.5 g/m³ at sea level, less higher up",
            "P.835's reference atmosphere",
            trials(field, air, List.of(1.0, 10.0)),
            false);
  }

  private static Assumption emission(ReferenceModel model, Field field, String name) {
    Distribution levels = Inputs.aeirp(model);
    return new Assumption(
        model,
        field,
        name,
        Text.format("median %.1f dB(W/MHz)", levels.quantile(0.5)),
        field.atInitial(model) ? "Made up for Quietzone's example" : "Marked as assumed",
        DoubleStream.of(-LEVEL_DOUBT_DB, LEVEL_DOUBT_DB)
            .mapToObj(
                shift ->
                    new Assumption.Trial(
                        new Rows(levels.shifted(shift).levels(), levels.probabilities()).texts(),
                        Text.format("%+.0f dB", shift)))
            .toList(),
        false);
  }

  private static String name(Field field, EObject owner, SiteAnalysis analysis) {
    String name = field.phrase();
    return parts(analysis).stream().filter(part -> part.eClass() == owner.eClass()).count() > 1
        ? name + " (" + Parts.nameOf(owner) + ")"
        : name;
  }

  private static List<Assumption.Trial> trials(Field field, EObject owner, List<Object> values) {
    EObject scratch = EcoreUtil.create(owner.eClass());
    return values.stream()
        .map(
            value -> {
              scratch.eSet(field.feature(), value);
              return new Assumption.Trial(value, field.textWithUnit(scratch));
            })
        .toList();
  }

  private static Optional<Telescope> listed(Observatory site) {
    return Telescope.all().stream().filter(telescope -> isAt(site, telescope)).findFirst();
  }

  private static boolean isAt(Observatory site, Telescope telescope) {
    return hypot(
            site.getLatitudeDeg() - telescope.position().latitudeDeg(),
            site.getLongitudeDeg() - telescope.position().longitudeDeg())
        < SAME_PLACE_DEG;
  }

  /**
   * One warning, if a study that has left F.1766's example still leans on the values that were
   * particular to it.
   */
  public static Optional<String> warning(Analysis analysis) {
    if (!(analysis instanceof SiteAnalysis sited)) {
      return Optional.empty();
    }
    Observatory site = sited.getObservatory();
    boolean otherSite = !isAt(site, Places.EXAMPLE);
    boolean otherBand =
        !new Field(StudyPackage.Literals.OBSERVATORY__FREQUENCY_GHZ).atInitial(site);
    List<String> doubts = new ArrayList<>();
    for (Assumption one : of(analysis)) {
      Optional<String> doubt =
          AnalysisTypes.of(analysis).doubt(analysis, one.field().feature(), otherSite || otherBand);
      if (doubt.isPresent()) {
        doubts.add(one.name() + " " + one.value() + ", " + doubt.get());
      } else if (otherSite && one.prominent() && one.owner() == site) {
        doubts.add(one.name() + " " + one.value());
      }
    }
    return doubts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Not given, and so taken from F.1766's example: "
                + String.join("; ", doubts)
                + ". Give your own, and see the other assumptions.");
  }
}
