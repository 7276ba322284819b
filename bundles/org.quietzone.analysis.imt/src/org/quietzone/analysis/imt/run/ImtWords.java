package org.quietzone.analysis.imt.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quietzone.analysis.zone.network.NetworkConditions;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;
import org.quietzone.core.clutter.TerrestrialClutter;
import org.quietzone.core.imt.BaseStation;
import org.quietzone.core.imt.BuiltSites;
import org.quietzone.core.imt.Evidence;
import org.quietzone.core.imt.Layout;
import org.quietzone.core.imt.MobileNetwork;
import org.quietzone.core.imt.Parameter;
import org.quietzone.core.imt.Parameters;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.report.file.Json;

/** What must be said of a mobile network, by its own result and by a zone that uses it. */
public record ImtWords(ImtInputs inputs, MobileNetwork network) {
  /** With fewer draws, the top 0.1 % that makes an aggregate is less than a hundred of them. */
  private static final int ENOUGH_SAMPLES = 100_000;

  /** P.2108's measurements went no higher. */
  private static final double MEASURED_UP_TO_M = 6;

  public String transmitters() {
    return network.uplink() ? "terminals" : "base stations";
  }

  public String emission() {
    return network.radiation().inBand()
        ? "in band"
        : Text.format(
            "unwanted emission of %.1f dBm/MHz",
            network.radiation().unwantedDbmPerMhz().orElseThrow());
  }

  public String time() {
    return network.averaged() ? "averaged over the integration time" : "in snapshots";
  }

  String inZone() {
    return Text.format(
        "%s (preset %s): %s %s m high, %s, %s.",
        Parts.nameOf(inputs.analysis()),
        inputs.preset().key(),
        transmitters(),
        Text.number(network.heightM()),
        emission(),
        time());
  }

  /** How many values have each source. */
  public String sources() {
    List<ImtValue> values = inputs.values();
    return "Values: "
        + Stream.concat(
                Stream.of(ImtValue.GIVEN), Arrays.stream(Evidence.values()).map(Evidence::words))
            .map(
                source ->
                    values.stream().filter(value -> value.source().equals(source)).count()
                        + " "
                        + source)
            .filter(words -> !words.startsWith("0 "))
            .collect(Collectors.joining(", "))
            .replace("one source", "from one source")
        + ".";
  }

  /**
   * What could make a result misleading.
   *
   * @param unattenuated whether nothing else allows for the telescope being outside the band
   */
  List<String> warnings(boolean unattenuated) {
    List<String> warnings = new ArrayList<>();
    warnings.add(unconfirmed());
    Parameters in = network.values();
    double frequencyGHz = in.get(Parameter.FREQUENCY_GHZ);
    String band =
        Text.number(in.get(Parameter.BAND_FROM_GHZ))
            + " to "
            + Text.number(in.get(Parameter.BAND_TO_GHZ))
            + " GHz";
    boolean within =
        frequencyGHz >= in.get(Parameter.BAND_FROM_GHZ)
            && frequencyGHz <= in.get(Parameter.BAND_TO_GHZ);
    if (network.radiation().inBand() && !within && unattenuated) {
      warnings.add(
          Text.format(
              "%s GHz is outside the network's band, %s, yet its full in-band power is counted. Choose an unwanted emission (--emits spurious).",
              Text.number(frequencyGHz), band));
    } else if (!network.radiation().inBand() && within) {
      warnings.add(
          Text.format(
              "%s GHz is within the network's band, %s, yet only unwanted emission is counted. That holds only if no channel covers the telescope's frequency.",
              Text.number(frequencyGHz), band));
    }
    if (inputs.clearsRoofs()) {
      warnings.add(
          Text.format(
              "The antennas, %s m high, are not below the roofs, at %s m, so they get no clutter loss. If the roofs are higher, give their height (--roof-height M).",
              Text.number(network.heightM()), Text.number(inputs.roofHeightM())));
    }
    List<String> idle =
        inputs.values().stream()
            .filter(value -> !inputs.bears(value.parameter(), in))
            .map(value -> "\"" + value.field().label() + "\"")
            .toList();
    if (!idle.isEmpty()) {
      warnings.add(
          "Given, but not used with this preset and these settings: "
              + String.join(", ", idle)
              + ".");
    }
    if (inputs.analysis().getSamples() < ENOUGH_SAMPLES) {
      warnings.add(
          "The network's own result has only "
              + Text.count(inputs.analysis().getSamples())
              + " samples, which miss the upper tail that makes an aggregate. Give it a million.");
    }
    return warnings;
  }

  private String unconfirmed() {
    List<String> doubtful =
        Stream.of(Evidence.RECALLED, Evidence.ASSUMED)
            .flatMap(evidence -> inputs.values(evidence).stream())
            .filter(
                value ->
                    value.parameter() != Parameter.FREQUENCY_GHZ
                        && value.parameter() != Parameter.BLOCK_SIZE_KM)
            // The deployment, which is listed last, moves a result the most.
            .sorted(Comparator.comparing(ImtValue::parameter).reversed())
            .map(value -> Field.inSentence(value.field().label()))
            .toList();
    return "The preset "
        + inputs.preset().key()
        + " follows other programs, since the ITU's texts were not seen: it is not an agreed set."
        + (doubtful.isEmpty() ? "" : " Only recalled or assumed: " + Text.some(doubtful) + ".")
        + " Check its values before you rely on it.";
  }

  /** What a zone's claim rests on. */
  List<Claim.Condition> conditions() {
    String name = "\"" + Parts.nameOf(inputs.analysis()) + "\"";
    Parameters in = network.values();
    List<Claim.Condition> all = new ArrayList<>();
    all.add(
        NetworkConditions.emission(
            Text.format("The %s of %s radiate no more than %s.", transmitters(), name, level())));
    all.add(
        NetworkConditions.density(
            Text.format(
                "There are at most %s sectors of %s per km², each on for at most %s %% of the time.",
                Text.number(Json.rounded(network.sectorsPerKm2(), 6)),
                name,
                Text.number(100 * network.activity()))));
    if (network.shareInClutter() > 0) {
      all.add(
          NetworkConditions.clutter(
              Text.format(
                  "%s %s of %s stand below roofs of %s m, with P.2108's clutter loss, and none within %s km of the telescope.",
                  network.shareInClutter() < 1
                      ? "At least "
                          + Text.number(in.get(Parameter.BELOW_ROOFS_PERCENT))
                          + " % of the"
                      : "All",
                  transmitters(),
                  name,
                  Text.number(inputs.roofHeightM()),
                  Text.number(TerrestrialClutter.CAP_KM))));
    }
    return all;
  }

  private String level() {
    Parameters in = network.values();
    String antennas =
        network.uplink()
            ? ""
            : Text.format(
                ", from arrays of %d × %d tilted %s° down",
                in.count(Parameter.ROWS),
                in.count(Parameter.COLUMNS),
                Text.number(in.get(Parameter.TILT_DEG)));
    if (!network.radiation().inBand()) {
      return Text.format(
          "%.1f dBm/MHz of total radiated power in the telescope's band%s",
          network.radiation().unwantedDbmPerMhz().orElseThrow(), antennas);
    }
    return network.uplink()
        ? Text.number(in.get(Parameter.TERMINAL_POWER_DBM)) + " dBm each, under power control"
        : Text.format(
            "%.1f dBm e.i.r.p. in %s MHz%s",
            BaseStation.peakEirpDbm(in), Text.number(in.get(Parameter.BANDWIDTH_MHZ)), antennas);
  }

  /** What a restricted zone asks of the network, as a clause. */
  Optional<String> restriction(BuiltSites.Restraint restraint) {
    List<String> rules = new ArrayList<>();
    if (restraint.backOffDb() > 0) {
      rules.add("radiate at least " + Text.number(restraint.backOffDb()) + " dB less");
    }
    if (restraint.avoidanceDeg() > 0) {
      rules.add(
          "have no sector that faces within "
              + Text.number(restraint.avoidanceDeg())
              + "° of the telescope");
    }
    return rules.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the "
                + transmitters()
                + " of \""
                + Parts.nameOf(inputs.analysis())
                + "\" "
                + String.join(", and ", rules));
  }

  List<String> assumptions() {
    List<String> all = new ArrayList<>();
    all.add(
        network.averaged()
            ? "The network is averaged over the integration time: beams, users, load and TDD are averaged as powers. Only a site's place, bearing and clutter are drawn."
            : "The network is taken in snapshots, as other simulators do: one draw of beams, users, load and TDD stands for a whole observation, though they change within seconds.");
    all.add(
        Text.format(
            "Sites are scattered at random, with a random bearing. Each sector is on, at full power, %s %% of the time, whatever the others do. The distribution is for a telescope far away, at an elevation of 0°. There is no polarisation loss.",
            Text.number(100 * network.activity())));
    all.add(
        "Arrays are in the manner of ITU-R M.2101, and each beam points at a user, within its coverage. "
            + (network.values().layout() == Layout.MACRO
                ? "Users are spread evenly over the sector."
                : "Users have a Rayleigh distance and a normal azimuth."));
    if (!network.radiation().inBand()) {
      all.add(
          "Every transmitter that is on radiates the whole unwanted level as total radiated power, with a normalised pattern."
              + (network.uplink() && inputs.intoPassiveBand()
                  ? " WRC-19's limit for terminals is only recalled."
                  : ""));
    }
    if (network.uplink()) {
      all.add(
          "One terminal of a sector is on a frequency at a time. Its power control has TR 38.901's path loss. An indoor one has P.2109's entry loss, drawn apart for its base station and for the telescope.");
    }
    for (Parameter density : List.of(Parameter.URBAN_PER_KM2, Parameter.SUBURBAN_PER_KM2)) {
      if (network.values().get(density) == 0) {
        all.add(
            "No "
                + Field.inSentence(ImtInputs.field(density).label())
                + " are counted, though a whole network has both kinds.");
      }
    }
    all.add(clutter());
    return all;
  }

  private String clutter() {
    if (network.shareInClutter() == 0) {
      return "The network's distribution has no clutter loss.";
    }
    return Text.format(
            "%s %% of sites have P.2108-1's statistical clutter loss, drawn for each. It is that of a path of 2 km or more, and is too high for a site nearer than that.",
            Text.number(100 * network.shareInClutter()))
        + (network.heightM() > MEASURED_UP_TO_M
            ? " The model was measured with antennas up to 6 m high only."
            : "");
  }
}
