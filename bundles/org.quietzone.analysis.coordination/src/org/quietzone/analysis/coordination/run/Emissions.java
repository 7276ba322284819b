package org.quietzone.analysis.coordination.run;

import static java.lang.Math.rint;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.quietzone.analysis.coordination.model.CoordinationAnalysis;
import org.quietzone.analysis.coordination.table.Power;
import org.quietzone.analysis.coordination.table.Role;
import org.quietzone.analysis.coordination.table.TransmitterRow;
import org.quietzone.analysis.coordination.table.TransmitterTable;
import org.quietzone.core.Decibels;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;
import org.quietzone.core.coordination.Antenna;
import org.quietzone.core.coordination.FixedAntenna;
import org.quietzone.core.coordination.HorizontalPattern;
import org.quietzone.core.coordination.SteeredAntenna;
import org.quietzone.core.coordination.Transmitter;
import org.quietzone.core.imt.Parameter;
import org.quietzone.core.imt.Parameters;
import org.quietzone.core.imt.Preset;

/**
 * Makes transmitters of a table's rows. A value comes from the row, or else from the preset that
 * the row names, or else from the study. Each gap that the study fills is put on record.
 */
final class Emissions {
  private record Array(Preset preset, Optional<Double> tiltDeg) {}

  /**
   * Something that rows lack.
   *
   * @param doubtful whether what was done is worth a warning even if no row has the value
   */
  private record Gap(String lack, String outcome, boolean doubtful) {}

  private final CoordinationAnalysis analysis;
  private final TransmitterTable table;
  private final Defaults defaults;
  private final Optional<Preset> usualPreset;
  private final Optional<Double> usualPeak;
  private final double usualHeightM;
  private final Gap noHeight;
  private final Sitings sitings;
  private final boolean anyPattern;
  private final Map<Preset, Parameters> presets = new EnumMap<>(Preset.class);
  private final Map<Array, Antenna> arrays = new HashMap<>();
  private final Map<Gap, List<String>> gaps = new LinkedHashMap<>();
  private boolean anyFixedBeam;
  private int made;

  Emissions(CoordinationAnalysis analysis, TransmitterTable table) {
    this.analysis = analysis;
    this.table = table;
    defaults = new Defaults(analysis);
    usualPreset = defaults.preset();
    usualPeak = defaults.peakDbwPerMhz();
    usualHeightM = defaults.heightM();
    boolean assumed = !defaults.heightChosen() && usualPreset.isEmpty();
    noHeight =
        new Gap(
            "no height",
            Text.number(usualHeightM)
                + " m was taken"
                + (assumed
                    ? ", from F.1766's example. A mast is higher, and interferes more: give the height (--tx-height M)"
                    : ""),
            assumed);
    sitings = new Sitings(analysis);
    anyPattern = table.rows().stream().anyMatch(row -> row.pattern().isPresent());
  }

  Transmitter of(TransmitterRow row) {
    made++;
    Optional<Parameters> own = row.preset().map(this::parameters);
    double heightM =
        row.number(Role.HEIGHT)
            .or(() -> own.map(preset -> preset.get(Parameter.BASE_HEIGHT_M)))
            .orElseGet(() -> filled(row, noHeight, usualHeightM));
    double peak =
        row.power()
            .map(power -> density(row, power))
            .or(() -> own.map(SteeredAntenna::peakDbwPerMhz))
            .orElseGet(() -> usualPeak(row));
    Optional<Double> bearingDeg =
        row.pattern().filter(TransmitterRow.Pattern::fromNorth).isPresent()
            ? row.number(Role.BEARING).or(() -> Optional.of(0.0))
            : row.number(Role.BEARING);
    Antenna antenna = antenna(row);
    if (antenna != Antenna.UNKNOWN && bearingDeg.isEmpty()) {
      note(row, new Gap("no bearing", "the antenna was turned the worst way", false));
    }
    return new Transmitter(
        heightM,
        peak,
        antenna,
        bearingDeg.filter(any -> antenna != Antenna.UNKNOWN).stream()
            .mapToDouble(Double::doubleValue)
            .findFirst(),
        sitings.of(row.siting().orElse(analysis.getTransmitterSiting()), heightM));
  }

  Sitings sitings() {
    return sitings;
  }

  private Parameters parameters(Preset preset) {
    return presets.computeIfAbsent(preset, Preset::parameters);
  }

  private double usualPeak(TransmitterRow row) {
    double peak =
        usualPeak.orElseThrow(
            () ->
                fault(
                    row,
                    Role.POWER,
                    "the power is missing. Give the e.i.r.p. of such rows (--eirp DBW_PER_MHZ) or a preset (--tx-preset), or name the column that has it (--power-column)."));
    return filled(
        row,
        new Gap("no power", Text.number(rint(100 * peak) / 100) + " dB(W/MHz) was taken", false),
        peak);
  }

  private double density(TransmitterRow row, Power power) {
    if (power.density()) {
      return power.level();
    }
    return power.level()
        - Decibels.fromRatio(
            row.number(Role.BANDWIDTH)
                .or(
                    () ->
                        row.preset().map(preset -> parameters(preset).get(Parameter.BANDWIDTH_MHZ)))
                .or(
                    () ->
                        fromStudy(row, "bandwidth", analysis.getTransmitterBandwidthMhz(), " MHz"))
                .orElseThrow(
                    () ->
                        fault(
                            row,
                            Role.POWER,
                            "the power is a total, and the row has no bandwidth to spread it over. Give one (--tx-bandwidth MHZ), or name the column that has it (--bandwidth-column).")));
  }

  private Antenna antenna(TransmitterRow row) {
    Optional<Preset> preset =
        row.preset().or(() -> usualPreset.filter(any -> row.number(Role.BEAMWIDTH).isEmpty()));
    if (row.pattern().isEmpty() && preset.isPresent()) {
      return arrays.computeIfAbsent(
          new Array(preset.get(), row.number(Role.TILT)),
          array -> {
            Parameters station = parameters(array.preset);
            return new SteeredAntenna(
                array
                    .tiltDeg
                    .map(tiltDeg -> station.with(Parameter.TILT_DEG, tiltDeg))
                    .orElse(station),
                analysis.getOutOfBandAttenuationDb() == 0);
          });
    }
    Optional<HorizontalPattern> horizontal = horizontal(row);
    Optional<Double> verticalDeg = verticalBeamwidthDeg(row);
    return horizontal.isEmpty() && verticalDeg.isEmpty()
        ? Antenna.UNKNOWN
        : fixed(
            horizontal.orElse(HorizontalPattern.ROUND),
            row.number(Role.TILT).orElse(0.0),
            verticalDeg);
  }

  private Antenna fixed(
      HorizontalPattern horizontal, double tiltDeg, Optional<Double> verticalDeg) {
    anyFixedBeam |= verticalDeg.isPresent();
    return new FixedAntenna(
        horizontal,
        tiltDeg,
        verticalDeg.orElse(Double.POSITIVE_INFINITY),
        analysis.getFrontToBackDb());
  }

  private Optional<HorizontalPattern> horizontal(TransmitterRow row) {
    Optional<HorizontalPattern> found =
        row.pattern()
            .map(
                pattern ->
                    HorizontalPattern.tabulated(
                        pattern.lossesDb(),
                        pattern.fromNorth() ? -row.number(Role.BEARING).orElse(0.0) : 0))
            .or(
                () ->
                    row.number(Role.BEAMWIDTH)
                        .or(
                            () ->
                                fromStudy(
                                    row, "horizontal beamwidth", analysis.getBeamwidthDeg(), "°"))
                        .map(
                            widthDeg ->
                                HorizontalPattern.sector(widthDeg, analysis.getFrontToBackDb())));
    anyFixedBeam |= found.isPresent() && row.pattern().isEmpty();
    if (found.isEmpty() && row.number(Role.BEARING).isPresent()) {
      note(
          row,
          new Gap(
              "a bearing but no pattern, preset or beamwidth",
              "the peak e.i.r.p. was taken all round. Give a beamwidth (--tx-beamwidth)",
              true));
    } else if (found.isEmpty() && anyPattern) {
      note(row, new Gap("no pattern", "the peak e.i.r.p. was taken all round", false));
    }
    return found;
  }

  /** Empty unless the row has all that a vertical pattern needs. */
  private Optional<Double> verticalBeamwidthDeg(TransmitterRow row) {
    if (row.number(Role.TILT).isEmpty()) {
      return Optional.empty();
    }
    if (row.number(Role.BEARING).isEmpty()
        && row.pattern().filter(TransmitterRow.Pattern::fromNorth).isPresent()) {
      note(row, new Gap("a tilt but no bearing", "the tilt was not used", true));
      return Optional.empty();
    }
    Optional<Double> found =
        row.number(Role.VERTICAL_BEAMWIDTH)
            .or(
                () ->
                    fromStudy(row, "vertical beamwidth", analysis.getVerticalBeamwidthDeg(), "°"));
    if (found.isEmpty()) {
      note(
          row,
          new Gap(
              "a tilt but no vertical beamwidth",
              "the tilt was not used. Give that beamwidth (--tx-vertical-beamwidth)",
              true));
    }
    return found;
  }

  private Optional<Double> fromStudy(
      TransmitterRow row, String what, @Nullable Double value, String unit) {
    return value == null
        ? Optional.empty()
        : Optional.of(
            filled(
                row,
                new Gap("no " + what, Text.number(value) + unit + " was taken", false),
                value));
  }

  private double filled(TransmitterRow row, Gap gap, double value) {
    note(row, gap);
    return value;
  }

  private void note(TransmitterRow row, Gap gap) {
    gaps.computeIfAbsent(gap, any -> new ArrayList<>()).add(row.label());
  }

  private InputException fault(TransmitterRow row, Role role, String causeAndRemedy) {
    return new InputException(
        table.file()
            + ", line "
            + row.line()
            + ": "
            + table.columnOf(role).map(column -> "in column " + column + ", ").orElse("")
            + causeAndRemedy);
  }

  /**
   * The gaps that are warned of, or else the others: those of the whole table that the user chose
   * how to fill.
   */
  private Stream<String> gaps(boolean warned) {
    return gaps.entrySet().stream()
        .filter(entry -> warned == (entry.getKey().doubtful || entry.getValue().size() < made))
        .map(
            entry -> {
              List<String> rows = entry.getValue();
              return (rows.size() == made
                      ? "The table gives "
                      : Text.count(rows.size())
                          + " of the "
                          + Text.count(made)
                          + " rows "
                          + (rows.size() == 1 ? "has " : "have "))
                  + entry.getKey().lack
                  + ", so "
                  + entry.getKey().outcome
                  + "."
                  + (rows.size() == made
                      ? ""
                      : (rows.size() == 1 ? " It is " : " They are ") + Text.some(rows) + ".");
            });
  }

  /** What the study filled in for every row. Ask after the last. */
  List<String> filledIn() {
    return gaps(false).toList();
  }

  List<String> warnings() {
    return Stream.of(
            gaps(true),
            presets.keySet().stream().flatMap(preset -> defaults.bandWarning(preset).stream()),
            sitings.warnings().stream())
        .flatMap(lines -> lines)
        .toList();
  }

  List<String> assumptions() {
    List<String> lines = new ArrayList<>(sitings.assumptions());
    if (!presets.isEmpty()) {
      lines.add(Defaults.presetAssumption(presets.keySet()));
    }
    if (anyFixedBeam) {
      lines.add(
          "A beam that is known by its width is a parabola in decibels, at most 12 dB down vertically and "
              + Text.number(analysis.getFrontToBackDb())
              + " dB in all. A tilt is electrical or mechanical, whichever is worse.");
    }
    return lines;
  }
}
