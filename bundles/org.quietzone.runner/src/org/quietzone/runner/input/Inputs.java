package org.quietzone.runner.input;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.core.antenna.Pattern;
import org.quietzone.core.antenna.Patterns;
import org.quietzone.core.p452.TimePercent;
import org.quietzone.core.p452.TimeShare;
import org.quietzone.core.p452.input.Conditions;
import org.quietzone.core.p452.input.Edition;
import org.quietzone.core.ras.Ra769Band;
import org.quietzone.core.stats.Distribution;
import org.quietzone.model.Rows;
import org.quietzone.model.study.Atmosphere;
import org.quietzone.model.study.Observatory;
import org.quietzone.model.study.ObservingMode;
import org.quietzone.model.study.Polarisation;
import org.quietzone.model.study.Propagation;
import org.quietzone.model.study.RecommendationEdition;
import org.quietzone.model.study.ReferenceModel;

/** Turns the parts of a study into the core's terms. */
public final class Inputs {
  private Inputs() {}

  public static Position position(Observatory observatory) {
    return new Position(observatory.getLatitudeDeg(), observatory.getLongitudeDeg());
  }

  public static Conditions conditions(Propagation air, double frequencyGHz) {
    boolean byHeight = air.getAtmosphere() == Atmosphere.ALTITUDE;
    return new Conditions(
        frequencyGHz,
        air.getPolarisation() == Polarisation.VERTICAL,
        byHeight ? Double.NaN : air.getDryPressureHPa(),
        byHeight ? Double.NaN : air.getTemperatureC(),
        air.getLapseRateNUnitsPerKm(),
        air.getSeaLevelRefractivityNUnits(),
        0,
        optional(air.getWaterVapourGPerM3()),
        edition(air),
        byHeight);
  }

  public static Edition edition(Propagation air) {
    return air.getEdition() == RecommendationEdition.EDITION18
        ? Edition.CURRENT
        : new Edition(
            Integer.parseInt(air.getEdition().getLiteral()),
            clutter(air.getSiteClutterHeightM(), air.getSiteClutterDistanceKm()),
            clutter(air.getTransmitterClutterHeightM(), air.getTransmitterClutterDistanceKm()));
  }

  /** The clutter that a study's paths hold round their transmitters, in a few words, if any. */
  public static Optional<String> pathClutter(Propagation air) {
    String raster = Objects.toString(air.getClutterPath(), "");
    if (air.getEdition() != RecommendationEdition.EDITION18
        && air.getTransmitterClutterHeightM() != null) {
      return Optional.of(
          "clutter "
              + Text.number(air.getTransmitterClutterHeightM())
              + " m high round every transmitter");
    }
    return raster.isBlank()
        ? Optional.empty()
        : Optional.of("clutter from " + new File(raster).getName());
  }

  private static Edition.TerminalClutter clutter(
      @Nullable Double heightM, @Nullable Double distanceKm) {
    if (heightM != null && distanceKm != null) {
      return new Edition.TerminalClutter(heightM, distanceKm);
    }
    if (heightM != null || distanceKm != null) {
      throw new InputException(
          "a terminal's clutter has a height or a distance, but not both. Give both, or neither.");
    }
    return Edition.TerminalClutter.NONE;
  }

  public static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  public static Distribution aeirp(ReferenceModel model) {
    return levels(model.getAeirpDbwPerMhzAndProbability());
  }

  /** The search relies on a restriction never raising the interference. */
  public static Distribution restrictedAeirp(ReferenceModel model) {
    Distribution free = aeirp(model);
    Distribution restricted = levels(model.getRestrictedDbwPerMhzAndProbability());
    DoubleStream.concat(
            Arrays.stream(free.probabilities()), Arrays.stream(restricted.probabilities()))
        .filter(p -> restricted.quantile(p) > free.quantile(p) + 1e-6)
        .findFirst()
        .ifPresent(
            p -> {
              throw new InputException(
                  "it is above the unrestricted distribution at the probability "
                      + Text.number(p)
                      + ". A restriction can only lower the emission: check that the two are not swapped.");
            });
    return restricted;
  }

  public static Distribution levels(List<String> table) {
    Rows rows = Rows.parse(table);
    if (Arrays.stream(rows.first()).anyMatch(level -> level < -400 || level > 200)) {
      throw new InputException(
          "a level is outside -400 to 200 dB(W/MHz). Check the unit and the order of the columns.");
    }
    return new Distribution(rows.first(), rows.second());
  }

  public static Pattern pattern(Observatory observatory) {
    DoubleSupplier size =
        () -> Patterns.wavelengths(observatory.getDishDiameterM(), observatory.getFrequencyGHz());
    return switch (observatory.getPattern()) {
      case S1428 -> Patterns.s1428(size.getAsDouble());
      case RA1631 -> Patterns.ra1631(size.getAsDouble());
      case SA509_SINGLE -> Patterns.sa509(size.getAsDouble(), false);
      case SA509_MULTIPLE -> Patterns.sa509(size.getAsDouble(), true);
      case MEASURED -> {
        Rows rows = Rows.parse(observatory.getAngleDegAndGainDbi());
        yield Patterns.measured(rows.first(), rows.second());
      }
    };
  }

  /** The interference threshold in dB(W/MHz). Warns if RA.769 has no row for the frequency. */
  public static double threshold(Observatory observatory, Consumer<String> warnings) {
    if (observatory.getMode() == ObservingMode.GIVEN) {
      return observatory.getThresholdDbwPerMhz();
    }
    Ra769Band band =
        Ra769Band.nearest(
            observatory.getFrequencyGHz(), observatory.getMode() == ObservingMode.LINE);
    if (!band.covers(observatory.getFrequencyGHz())) {
      warnings.accept(
          Text.format(
              "RA.769 has no row for %s GHz, so the threshold is that of its nearest, %s GHz. Give a threshold if another applies.",
              Text.number(observatory.getFrequencyGHz()), Text.number(band.frequencyGHz())));
    }
    return observatory.getMode() == ObservingMode.VLBI
        ? band.vlbiThresholdDbwPerMhz()
        : band.thresholdDbwPerMhz(observatory.getIntegrationTimeS());
  }

  /** A share of time as P.452 takes it, which must be within its range. */
  public static TimePercent requireAnnual(TimeShare time, double latitudeDeg, double seaFraction) {
    double annual = time.annualPercent(latitudeDeg, seaFraction);
    if (annual < TimePercent.MIN) {
      throw new InputException(
          Text.format(
              "%s %% of the worst month is %.5f %% of the year, and P.452 ends at %s %%. Give a larger time percentage.",
              Text.number(time.percent()), annual, Text.number(TimePercent.MIN)));
    }
    return TimePercent.clamped(annual);
  }
}
