package org.quietzone.core.rnss;

import static java.lang.Math.log10;
import static java.lang.Math.min;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quietzone.core.BundledTable;
import org.quietzone.core.Decibels;
import org.quietzone.core.InputException;
import org.quietzone.core.Interpolation;

/**
 * A satellite-navigation receiver. Levels are aggregates at the passive antenna's output.
 *
 * @param narrowUpToHz the widest interferer for which the narrowband thresholds are given
 * @param facts the catalogue's row as text, by column; empty for a custom receiver
 */
public record Receiver(
    String id,
    String name,
    double carrierMhz,
    double rfFilterMhz,
    double narrowUpToHz,
    Thresholds tracking,
    Thresholds acquisition,
    FrontEnd frontEnd,
    double lowerGainDbi,
    double lowerGainGsoDbi,
    Map<String, String> facts) {
  /** An interferer at least this wide is wideband. */
  public static final double WIDEBAND_HZ = 1e6;

  private static final String[] COLUMNS =
      "id name carrierMhz carriersMhz rfFilterMhz precorrelationMhz chipRateMchipS dataBitS modulation narrowUpToHz narrowTrackingDbw narrowAcquisitionDbw wideTrackingDbwPerMhz wideAcquisitionDbwPerMhz saturationDbw survivalDbw recoveryUs noiseTemperatureK upperGainDbi lowerGainDbi upperGainGsoDbi lowerGainGsoDbi notes"
          .split(" ");
  private static final List<Receiver> CATALOGUE =
      BundledTable.rows(Receiver.class, "receivers.csv").stream().map(Receiver::of).toList();

  /** The most continuous interference that is tolerated. Note the units. */
  public record Thresholds(double narrowbandDbw, double widebandDbwPerHz) {}

  /** What matters for pulses. */
  public record FrontEnd(
      double saturationDbw,
      double survivalDbw,
      double recoveryUs,
      double noiseTemperatureK,
      double bandwidthMhz) {}

  private static Receiver of(String[] row) {
    Map<String, String> facts = new LinkedHashMap<>();
    IntStream.range(0, COLUMNS.length)
        .forEach(
            i ->
                facts.put(
                    COLUMNS[i], row[i].replace("NaN", "").replaceAll("(?<=\\d)/(?=\\d)", ",")));
    IntToDoubleFunction at = column -> Double.parseDouble(row[column]);
    // M.1904 gives wideband thresholds per MHz; M.1318 works per Hz.
    return new Receiver(
        row[0],
        row[1],
        at.applyAsDouble(2),
        at.applyAsDouble(4),
        at.applyAsDouble(9),
        new Thresholds(at.applyAsDouble(10), at.applyAsDouble(12) - 60),
        new Thresholds(at.applyAsDouble(11), at.applyAsDouble(13) - 60),
        new FrontEnd(
            at.applyAsDouble(14),
            at.applyAsDouble(15),
            at.applyAsDouble(16),
            at.applyAsDouble(17),
            at.applyAsDouble(5)),
        at.applyAsDouble(19),
        at.applyAsDouble(21),
        Collections.unmodifiableMap(facts));
  }

  /** The spaceborne receivers of ITU-R M.1904-1. */
  public static List<Receiver> catalogue() {
    return CATALOGUE;
  }

  /** A receiver by its id. Without "fdma-", "-os" or "-cs", the id means that one. */
  public static Receiver named(String id) {
    return CATALOGUE.stream()
        .filter(
            one ->
                one.id.equalsIgnoreCase(id)
                    || one.id.replaceAll("fdma-|-os|-cs", "").equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "\""
                        + id
                        + "\" is not in M.1904. Choose one of: "
                        + CATALOGUE.stream().map(Receiver::id).collect(Collectors.joining(", "))
                        + "."));
  }

  /** Whether M.1904 gives a threshold for an interferer narrower than 1 MHz. */
  public boolean defines(double bandwidthHz) {
    return id.equals("gps-l1") || bandwidthHz <= narrowUpToHz;
  }

  /** The threshold for such an interferer: where none is given, the stricter of its neighbours. */
  public double narrowbandDbw(Thresholds mode, double bandwidthHz) {
    if (id.equals("gps-l1")) {
      return Interpolation.linear(
          new double[] {log10(700), 4, 5}, new double[] {-164, -157, -154}, log10(bandwidthHz));
    }
    return defines(bandwidthHz)
        ? mode.narrowbandDbw
        : min(mode.narrowbandDbw, mode.widebandDbwPerHz + Decibels.fromRatio(WIDEBAND_HZ));
  }
}
