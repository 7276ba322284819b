package org.quietzone.analysis.zone.exhibits;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.quietzone.analysis.zone.model.HorizonModel;
import org.quietzone.analysis.zone.run.Shortfall;
import org.quietzone.analysis.zone.run.ZoneOutline;
import org.quietzone.analysis.zone.run.ZoneResult;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.Judgement;
import org.quietzone.core.stats.BinomialProportion;
import org.quietzone.report.chart.Plot;
import org.quietzone.report.spi.Exhibit;

/** How an outline did, and why its limit is not F.1766's. */
record OutlineWords(ZoneResult result) {
  private ZoneOutline.Trial trial() {
    return result.outline().trial();
  }

  private String limit(double value) {
    return new ZoneWords(result).limit(value);
  }

  /** The lines of its details. */
  List<String> evidence() {
    List<String> lines = new ArrayList<>();
    Judgement judgement = trial().judgement();
    String allowed = Text.number(result.allowedPercent());
    if (trial().judged()) {
      lines.add(
          Text.format(
              "Judged on %d fresh placements of the blocks: %d pass. Spoiled observations: %.2f %% on average, or %.2f %% without the ground beyond D_max.",
              judgement.placements(),
              judgement.passing(),
              judgement.meanPercent(),
              trial().within().meanPercent()));
    }
    if (!result.given()) {
      lines.add(
          result.latticeLimits().restriction() == 0
              ? "On the study's own lattice and a level horizon, F.1766 excludes no block."
              : "On the study's own lattice and a level horizon, F.1766's limit is "
                  + new ZoneWords(result).brief(result.latticeLimits())
                  + ".");
    }
    BinomialProportion pob = result.lattice().curve().at(result.limit());
    lines.add(
        Text.format(
            "On the study's own lattice%s: %.2f %% spoiled (95 %% interval %.2f to %.2f %%)%s.",
            result.limit() > 0 ? ", at " + limit(result.limit()) : "",
            pob.percent(),
            pob.lowPercent(),
            pob.highPercent(),
            trial().judged() ? "" : "; " + allowed + " % is allowed"));
    if (!trial().latticeLimits().isEmpty() && result.limitSpread().getMax() > 0) {
      lines.add(
          "Over other placements and the sampling error, F.1766's limit "
              + new ZoneWords(result).range(result.limitSpread())
              + ".");
    }
    lines.addAll(causes());
    return lines;
  }

  /** What raised the outline, or fails it. */
  private List<String> causes() {
    List<String> lines = new ArrayList<>();
    trial()
        .loneSpoiler()
        .ifPresent(
            place ->
                lines.add(
                    "One block at "
                        + place
                        + " would spoil too many observations by itself, as it does wherever the loss is below "
                        + singleBlockLoss()
                        + "."));
    if (raisedBySingleBlock()) {
      lines.add(
          "One block alone spoils too many observations wherever the loss is below "
              + singleBlockLoss()
              + ", so the outline takes in that ground.");
    }
    if (result.finding().shortfalls().contains(Shortfall.PLACEMENTS_FAIL)
        && result.lattice().layout().seeksRestriction()
        && !result.given()) {
      lines.add(
          "No restricted zone holds on other placements. Enlarge the exclusion zone, or restrict the network more.");
    }
    return lines;
  }

  private String singleBlockLoss() {
    return Text.format("%.1f dB", result.consequences().singleBlockLossDb());
  }

  private boolean raisedBySingleBlock() {
    return trial().singleBlock().exclusion() > result.latticeLimits().exclusion()
        || trial().singleBlock().restriction() > result.latticeLimits().restriction();
  }

  /** The two limits side by side, with the reason for having two. */
  Stream<Exhibit> comparison() {
    if (!result.verdict().hasLimit() || result.provisional()) {
      return Stream.empty();
    }
    ZoneWords words = new ZoneWords(result);
    ZoneOutline outline = result.outline();
    Judgement judgement = trial().judgement();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Limit", words.brief(result.latticeLimits()), words.brief(outline.limits())));
    rows.add(
        List.of(
            "Blocks excluded",
            Text.count(
                result.lattice().deployment().excludedAt(result.latticeLimits().exclusion())),
            Text.count(outline.blocks().excludedAt(outline.limits().exclusion()))));
    rows.add(
        List.of(
            "Spoiled here, %",
            Text.format("%.2f", result.lattice().curve().at(result.limit()).percent()),
            Text.format(
                "%.2f",
                100.0
                    * result.consequences().interference().spoiled()
                    / result.lattice().curve().samples())));
    if (trial().judged()) {
      rows.add(
          List.of(
              "Placements that pass",
              trial().latticeLimits().isEmpty()
                  ? ""
                  : trial().latticeLimits().stream()
                          .filter(limit -> limit <= result.limit())
                          .count()
                      + " of "
                      + trial().latticeLimits().size(),
              judgement.passing() + " of " + judgement.placements()));
    }
    return Exhibit.tableIfAny(
        "The limit and the outline",
        "F.1766 finds its limit on one lattice of blocks, but operators will build anywhere outside the published outline. So the outline "
            + (result.byLoss()
                ? "holds all the ground below its limit, including ridges between the blocks, and "
                : "")
            + (result.given()
                ? "is judged with the lattice shifted at random, and with the ground beyond D_max. "
                : "has its own limit, which can be higher: the least that still protects with the lattice shifted at random and with the ground beyond D_max, and that no single block gets past. ")
            + (result.analysis().getHorizon() == HorizonModel.LEVEL
                ? ""
                : "F.1766 takes the horizon as level, and the outline takes it as it is. ")
            + "One block alone spoils too many observations below a loss of "
            + singleBlockLoss()
            + ". Losses are those not exceeded for 10 % of the time. \"Here\" is on the study's own lattice.",
        List.of("", "F.1766's rule", "The outline"),
        rows.stream());
  }

  /** Each placement's P_ob against the allowed share. */
  Stream<Exhibit> placements() {
    return trial().judged()
        ? Stream.of(
            new Exhibit.Figure(
                trial().judgement().built() ? "Built networks" : "Placements",
                "The share of observations that are spoiled "
                    + (trial().judgement().built()
                        ? "by each network, built once"
                        : "on each random placement of the lattice")
                    + ", with only the blocks inside the outline removed. None of them had a part in choosing its limit.",
                this::chart))
        : Stream.empty();
  }

  private JFreeChart chart() {
    Judgement judgement = trial().judgement().ofNetworks();
    ValueAxis across =
        Plot.axis(
            trial().judgement().built() ? "Network" : "Placement",
            0.5,
            judgement.placements() + 0.5);
    across.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    return new Plot(
            across,
            Plot.axis(
                "Spoiled observations, %",
                0, 1.15 * max(result.allowedPercent(), judgement.worstPercent())))
        .dots(
            "With the outline",
            Plot.BLUE,
            IntStream.rangeClosed(1, judgement.placements()).asDoubleStream().toArray(),
            judgement.pobPercents().stream().mapToDouble(pob -> pob).toArray())
        .horizontal(
            "Allowed, " + Text.number(result.allowedPercent()) + " %",
            Plot.RED,
            result.allowedPercent())
        .chart();
  }
}
