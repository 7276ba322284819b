package org.quietzone.analysis.zone.run;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quietzone.analysis.zone.model.HorizonModel;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.model.ZoneBy;
import org.quietzone.analysis.zone.network.NetworkType;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.Block;
import org.quietzone.core.stats.BinomialProportion;
import org.quietzone.model.Parts;
import org.quietzone.runner.sensitivity.Sensitivity;
import org.quietzone.runner.site.Contour;
import org.quietzone.runner.site.Site;
import org.quietzone.runner.spi.Result;

/**
 * An F.1766 exclusion zone, or the judgement of a given one.
 *
 * @param lattice F.1766's own answer
 * @param outline what is published, and how it did on other lattices
 * @param earlier the results at smaller D_max
 */
public record ZoneResult(
    ZoneGround ground,
    LatticeAnswer lattice,
    Finding finding,
    ZoneOutline outline,
    Consequences consequences,
    List<Widening> earlier,
    Caveats caveats)
    implements Result {

  /** The answer at one D_max; the limit is NaN if there is none. */
  public record Widening(double maxDistanceKm, int blocks, double limit, double reachKm) {}

  @Override
  public ZoneAnalysis analysis() {
    return ground.analysis();
  }

  /** What a reader must know before relying on the result. */
  public record Caveats(
      boolean provisional,
      Sensitivity sensitivity,
      List<String> warnings,
      List<NetworkType.Words> networks,
      Alternatives alternatives) {
    public Caveats {
      warnings = List.copyOf(warnings);
    }
  }

  public Verdict verdict() {
    return finding.verdict();
  }

  public Claim claim() {
    return finding.claim();
  }

  public Optional<Licence> licence() {
    return consequences.licence();
  }

  public ZoneResult with(Sensitivity tried) {
    return with(
        new Caveats(provisional(), tried, warnings(), caveats.networks, caveats.alternatives));
  }

  public ZoneResult with(Alternatives others) {
    return with(new Caveats(provisional(), sensitivity(), warnings(), caveats.networks, others));
  }

  /** The same, with further warnings after its own. */
  public ZoneResult warning(List<String> more) {
    return with(
        new Caveats(
            provisional(),
            sensitivity(),
            Stream.concat(warnings().stream(), more.stream()).toList(),
            caveats.networks,
            caveats.alternatives));
  }

  /** The same, with the warnings of the networks that filled its reference models. */
  public ZoneResult withNetworksWarnings() {
    return warning(
            caveats.networks.stream()
                .flatMap(words -> words.warnings().stream())
                .distinct()
                .toList())
        .warning(tooNearForClutter(caveats.networks));
  }

  private List<String> tooNearForClutter(List<NetworkType.Words> networks) {
    double fromKm = networks.stream().mapToDouble(NetworkType.Words::clutterFromKm).max().orElse(0);
    return verdict().hasLimit() && outline.reachKm() < fromKm
        ? List.of(
            "The zone lets transmitters stand within "
                + Text.number(fromKm)
                + " km, where they have less clutter loss than their network allows for, so it may be too small. Keep that distance, or run again without that loss.")
        : List.of();
  }

  private ZoneResult with(Caveats others) {
    return new ZoneResult(ground, lattice, finding, outline, consequences, earlier, others);
  }

  @Override
  public boolean provisional() {
    return caveats.provisional();
  }

  @Override
  public Sensitivity sensitivity() {
    return caveats.sensitivity();
  }

  @Override
  public List<String> warnings() {
    return caveats.warnings();
  }

  /** F.1766's limit: see {@link LatticeAnswer}. */
  public double limit() {
    return lattice.limit();
  }

  public Site site() {
    return ground.site();
  }

  public boolean byLoss() {
    return analysis().getZoneBy() == ZoneBy.LOSS;
  }

  /** The unit of a limit. */
  public String unit() {
    return byLoss() ? "dB" : "km";
  }

  public double allowedPercent() {
    return analysis().getObservatory().getAllowedSpoiledPercent();
  }

  /** The excluded ground. */
  public Contour zone() {
    return outline.exclusion().contour();
  }

  /** The limits on the study's own lattice; 0 if the verdict has none. */
  public ZoneLimits latticeLimits() {
    return verdict().hasLimit() ? ZoneLimits.of(lattice.layout(), limit()) : ZoneLimits.NONE;
  }

  /** Whether the zone was given, to be judged. */
  public boolean given() {
    return (byLoss() ? analysis().getJudgedLossDb() : analysis().getJudgedDistanceKm()) != null;
  }

  /** Where a limit's zone lies, as in "within 40 km". */
  public String where(double limit) {
    return ground.where(limit);
  }

  /** The results at each D_max, ending with this one. */
  public List<Widening> widening() {
    return Stream.concat(
            earlier.stream(),
            Stream.of(
                new Widening(
                    analysis().getMaxDistanceKm(),
                    lattice.deployment().blocks().size(),
                    verdict().hasLimit() ? limit() : Double.NaN,
                    outline.reachKm())))
        .toList();
  }

  /**
   * An end of the 95 % interval of the limit: the answer if P_ob were at that end of its own.
   * Infinite if no zone would then do.
   */
  public double limitIf(ToDoubleFunction<BinomialProportion> pobPercent) {
    return ZoneRun.limitOf(lattice.curve(), pobPercent, analysis(), lattice.layout());
  }

  /** The span of F.1766's limit over its sampling interval and the placements that were tried. */
  public DoubleSummaryStatistics limitSpread() {
    return DoubleStream.concat(
            DoubleStream.of(
                limitIf(BinomialProportion::lowPercent), limitIf(BinomialProportion::highPercent)),
            outline.trial().latticeLimits().stream().mapToDouble(one -> one))
        .summaryStatistics();
  }

  /** The whole limits from one that excludes no block to one that excludes all. */
  public int[] wholeLimits() {
    DoubleSummaryStatistics ranks =
        lattice.deployment().blocks().stream().mapToDouble(Block::rank).summaryStatistics();
    if (ranks.getCount() == 0) {
      return new int[0];
    }
    return IntStream.rangeClosed(byLoss() ? (int) ranks.getMin() : 0, (int) ranks.getMax() + 1)
        .toArray();
  }

  @Override
  public List<String> assumptions() {
    List<String> assumptions = new ArrayList<>(site().assumptions());
    assumptions.add(
        "Blocks stand on a square lattice round the site, wherever a block's centre is on land and within D_max"
            + (Parts.studyOf(analysis()).getAreas().isEmpty()
                ? "."
                : ", as the study's areas allow. The zone protects against that deployment only."));
    assumptions.add(
        "Each observation has one telescope azimuth and one time percentage, clamped to 0.001–50 %, for all blocks. Each block's a.e.i.r.p. is drawn independently.");
    if (outline.trial().judgement().built()) {
      assumptions.add(
          "To judge the outline, the network is built many times. Each build keeps its sites, bearings and clutter in all its observations"
              + (analysis().getHorizon() == HorizonModel.LEVEL
                  ? "."
                  : ", and a base station's gain is taken towards its own horizon."));
    }
    assumptions.add(
        "The zone holds for antennas up to "
            + Text.number(lattice.deployment().highestAntennaM())
            + " m above the ground. Its area includes any sea within it.");
    assumptions.add(ground.people().assumption());
    caveats.networks().stream()
        .flatMap(words -> words.assumptions().stream())
        .distinct()
        .forEach(assumptions::add);
    return assumptions;
  }

  @Override
  public List<String> credits() {
    return site().credits();
  }
}
