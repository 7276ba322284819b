package org.quietzone.analysis.imt.run;

import static java.lang.Math.log10;
import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import org.quietzone.analysis.imt.model.ClutterModel;
import org.quietzone.analysis.imt.model.ImtAnalysis;
import org.quietzone.analysis.zone.network.NetworkType;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.core.clutter.TerrestrialClutter;
import org.quietzone.core.imt.BuiltSites;
import org.quietzone.core.imt.MobileNetwork;
import org.quietzone.core.imt.Parameter;
import org.quietzone.model.Parts;
import org.quietzone.report.file.Json;
import org.quietzone.runner.cache.Memo;
import org.quietzone.runner.input.Inputs;

/** A mobile network as a zone takes it: at its frequency, for its blocks, and with its clutter. */
public final class ZoneBlocks {
  /** A zone rests on the upper tail, so it never takes fewer draws of a site. */
  private static final int LEAST_SAMPLES = 1_000_000;

  /** Their tables take a moment to make, and a zone asks again at every edit, case and widening. */
  private static final Memo<Key, BuiltSites> SITES = new Memo<>(4);

  private record Key(MobileNetwork network, BuiltSites.Restraint restraint, boolean level) {}

  private ZoneBlocks() {}

  public static NetworkType.Blocks of(
      ImtAnalysis given, NetworkType.Setting setting, Workers workers) {
    ImtAnalysis in = Parts.copyWithStudy(given);
    in.setFrequencyGHz(setting.frequencyGHz());
    in.setBlockSizeKm(setting.blockKm());
    in.setSamples(max(LEAST_SAMPLES, in.getSamples()));
    ImtRules.require(in);
    ImtInputs inputs = new ImtInputs(in);
    boolean twice =
        setting.clutter() == NetworkType.PathClutter.IN_PROFILE
            && inputs.network().shareInClutter() > 0;
    if (twice) {
      in.setClutterModel(ClutterModel.NONE);
    }
    MobileNetwork network = inputs.network();
    ImtWords own = new ImtWords(new ImtInputs(given), network);
    List<String> warnings = new ArrayList<>(own.warnings(setting.outOfBandDb() == 0));
    if (twice) {
      warnings.add(
          "The paths have clutter of their own, so the zone leaves P.2108's loss out of "
              + Parts.describe(in)
              + ". Both would count the same buildings.");
    }
    warnings.addAll(doubts(network, setting));
    BlockLevels levels = BlockLevels.of(in, workers);
    BuiltSites.Restraint restraint =
        new BuiltSites.Restraint(
            network.uplink() ? 0 : Inputs.optional(in.getAvoidanceDeg()).orElse(0),
            Inputs.optional(in.getBackOffDb()).orElse(0));
    return new NetworkType.Blocks(
        levels.free().distribution(),
        levels.restricted(),
        SITES.get(
            new Key(network, restraint, setting.level()),
            () -> new BuiltSites(network, restraint, setting.level())),
        new NetworkType.Words(
            own.inZone(),
            Json.object(
                "name",
                in.getName(),
                "preset",
                inputs.preset().key(),
                "time",
                in.getTime().getLiteral(),
                "antennaHeightM",
                network.heightM(),
                "meanDbwPerMhz",
                levels.free().meanDb()),
            warnings,
            own.assumptions(),
            network.shareInClutter() > 0 ? TerrestrialClutter.CAP_KM : 0,
            inputs.clearsRoofs(),
            own.conditions(),
            own.restriction(restraint)));
  }

  /** The ways in which a zone could count a loss twice, and so come out too small. */
  private static List<String> doubts(MobileNetwork network, NetworkType.Setting setting) {
    List<String> doubts = new ArrayList<>();
    if (setting.clutter() == NetworkType.PathClutter.IN_TERRAIN && network.shareInClutter() > 0) {
      doubts.add(
          "The terrain is not known to be bare earth. A surface model, such as Copernicus or SRTM, holds some buildings already, and antennas stand on top of them, so P.2108's clutter loss may make the zone too small. Use bare earth, or leave that loss out (--clutter-model none).");
    }
    if (!network.radiation().inBand() && setting.outOfBandDb() > 0) {
      doubts.add(
          Text.format(
              "The network's emission is already its unwanted one, and the zone takes %s dB more off it. Unless that is a further filter, make the attenuation 0 (--oob 0).",
              Text.number(setting.outOfBandDb())));
    }
    double builtUpPercent = network.values().get(Parameter.BUILT_UP_PERCENT);
    if (setting.selective() && builtUpPercent < 100) {
      doubts.add(
          Text.format(
              "Population or drawn areas choose where blocks stand, yet only %s %% of each block counts as built up (Rb), as for a whole country. If those blocks are towns, the network is up to %.0f dB too weak: give their own share (--built-up PERCENT).",
              Text.number(builtUpPercent), 10 * log10(100 / builtUpPercent)));
    }
    return doubts;
  }
}
