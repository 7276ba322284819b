package org.quietzone.analysis.zone.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quietzone.analysis.zone.model.NetworkAnalysis;
import org.quietzone.core.Claim;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.Sites;
import org.quietzone.core.stats.Distribution;

/** What a zone asks of the type of a {@link NetworkAnalysis}. */
public interface NetworkType {
  /** What a zone's paths already hold of the buildings round a transmitter. */
  enum PathClutter {
    NONE,
    /** The terrain is, or may be, a surface with buildings in it. */
    IN_TERRAIN,
    /** Clutter is added to the profile, or at its end. */
    IN_PROFILE
  }

  /**
   * What the zone decides.
   *
   * @param selective whether population or drawn areas choose where the blocks stand
   * @param level whether every horizon is taken to be at 0°
   */
  record Setting(
      double frequencyGHz,
      double blockKm,
      double outOfBandDb,
      PathClutter clutter,
      boolean selective,
      boolean level) {}

  /** What a network's own values say of its blocks, with no calculation. */
  record Outline(double heightM, double blockKm, double frequencyGHz) {}

  /**
   * What every output of the zone must say of the network.
   *
   * @param clutterFromKm the distribution has a clutter loss that a nearer transmitter would not
   * @param aboveRoofs whether it is denied that loss for its height
   * @param conditions on its emission, density and clutter
   * @param restriction what it does in a restricted zone, as a clause, if it says
   */
  record Words(
      String summary,
      Map<String, Object> json,
      List<String> warnings,
      List<String> assumptions,
      double clutterFromKm,
      boolean aboveRoofs,
      List<Claim.Condition> conditions,
      Optional<String> restriction) {
    Words warning(List<String> more) {
      return new Words(
          summary,
          json,
          Stream.concat(warnings.stream(), more.stream()).toList(),
          assumptions,
          clutterFromKm,
          aboveRoofs,
          conditions,
          restriction);
    }
  }

  /**
   * A block's a.e.i.r.p. in dB(W/MHz). The restricted one is nowhere higher.
   *
   * @param sites the same network, to be built once
   */
  record Blocks(Distribution free, Optional<Distribution> restricted, Sites sites, Words words) {}

  Outline outline(NetworkAnalysis network);

  Blocks blocks(NetworkAnalysis network, Setting setting, Workers workers);

  /** Changes a network so that nothing round its sites shields them. */
  void removeClutter(NetworkAnalysis network);
}
