package org.quietzone.analysis.coordination.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.quietzone.analysis.coordination.model.CoordinationAnalysis;
import org.quietzone.analysis.coordination.table.TransmitterTable;
import org.quietzone.analysis.propagation.model.PathAnalysis;
import org.quietzone.analysis.propagation.run.PathResult;
import org.quietzone.core.Claim;
import org.quietzone.core.Decibels;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.core.coordination.LinkBudget;
import org.quietzone.core.coordination.Protection;
import org.quietzone.core.coordination.SingleEntry;
import org.quietzone.core.p452.profile.PathGeometry;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.model.Parts;
import org.quietzone.runner.sensitivity.Sensitivity;
import org.quietzone.runner.site.Site;
import org.quietzone.runner.spi.Result;

/**
 * The margins of a table of transmitters.
 *
 * @param assessed in the table's order
 * @param leftOut the rows beyond the farthest distance
 * @param filledIn what the study gave to every row, since the table has none of it
 */
public record TableResult(
    CoordinationAnalysis analysis,
    Site site,
    Protection protection,
    TransmitterTable table,
    List<Assessed> assessed,
    List<Placed> leftOut,
    List<String> filledIn,
    Sitings sitings,
    List<String> warnings,
    List<String> assumptions)
    implements Result {
  @Override
  public List<String> credits() {
    return site.credits();
  }

  /** That the whole table passes is shown only if all of it was judged. */
  public Claim claim() {
    List<Claim.Reason> reasons = new ArrayList<>();
    if (aggregateMarginDb() < 0) {
      reasons.add(new Claim.Reason("threshold-exceeded", "The threshold is exceeded."));
    }
    if (!leftOut.isEmpty()) {
      reasons.add(
          new Claim.Reason(
              "rows-left-out",
              Text.format(
                  "That leaves out %s more beyond %s km, so the whole list is not shown to pass.",
                  Text.count(leftOut.size()), Text.number(analysis.getMaxDistanceKm()))));
    }
    Claim.Condition transmitters =
        new Claim.Condition(
            "emission",
            "transmitters",
            "Only the transmitters of "
                + table.file().getFileName()
                + " are counted, each always on and "
                + Criterion.band(protection)
                + ".");
    return new Claim(
        reasons,
        Stream.concat(
                Stream.of(transmitters, Criterion.condition(analysis.getObservatory(), protection)),
                sitings.conditions())
            .toList());
  }

  /** The margin against the sum of all their powers. */
  public double aggregateMarginDb() {
    return LinkBudget.aggregateMarginDb(assessed.stream().mapToDouble(Assessed::marginDb));
  }

  /** From the least margin up. */
  public List<Assessed> worstFirst() {
    return assessed.stream().sorted(Comparator.comparingDouble(Assessed::marginDb)).toList();
  }

  public int failing() {
    return (int) assessed.stream().filter(one -> one.budget().fails()).count();
  }

  /** How many, from the worst down, must be silent for the sum of the rest to pass. */
  public int toSilence() {
    List<Assessed> ranked = worstFirst();
    double shareOfThreshold = 0;
    for (int i = ranked.size() - 1; i >= 0; i--) {
      shareOfThreshold += Decibels.toRatio(-ranked.get(i).marginDb());
      if (shareOfThreshold > 1) {
        return i + 1;
      }
    }
    return 0;
  }

  /** One of its transmitters as it would be at another place. It may read terrain. */
  public Assessed movedTo(Assessed one, Position place) {
    return TableRun.assess(
        site,
        protection,
        Placed.at(one.row(), place, site.plane()),
        one.transmitter(),
        new Profile());
  }

  /** The path that a transmitter was judged on. It may read terrain. */
  public PathResult pathOf(Assessed one) {
    Profile profile = new Profile();
    PathGeometry geometry =
        new SingleEntry(site.paths(), protection, one.transmitter(), one.placed().line(), profile)
            .geometry();
    PathAnalysis path = Parts.create(PathAnalysis.class, one.row().name());
    path.setObservatory(analysis.getObservatory());
    path.setTransmitterLatitudeDeg(one.placed().position().latitudeDeg());
    path.setTransmitterLongitudeDeg(one.placed().position().longitudeDeg());
    path.setTransmitterHeightM(one.transmitter().heightM());
    path.setTimePercent(analysis.getTimePercent());
    path.setWorstMonth(analysis.getWorstMonth());
    return new PathResult(
        path,
        site,
        one.placed().bearing(),
        profile,
        geometry,
        site.paths().model().analyse(geometry),
        protection.time().on(geometry),
        Sensitivity.NONE,
        List.of());
  }
}
