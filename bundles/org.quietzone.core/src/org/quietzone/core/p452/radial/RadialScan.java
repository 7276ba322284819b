package org.quietzone.core.p452.radial;

import static java.lang.Math.min;

import java.util.Arrays;
import java.util.function.Consumer;
import org.quietzone.core.p452.input.Conditions;
import org.quietzone.core.p452.input.Terminals;
import org.quietzone.core.p452.profile.PathFit;
import org.quietzone.core.p452.profile.PathGeometry;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.p452.profile.ProfileHorizons;
import org.quietzone.core.p452.profile.Skyline;

/**
 * The profile analysis of P.452-18 for receivers beside a radial. The radial tells which few points
 * can be a receiver's horizons, and their heights are then read along the receiver's own path.
 */
final class RadialScan implements PathScan {
  private final Consumer<SidePoints> ground;
  private final HorizonCandidates open;
  private final HorizonCandidates cluttered;
  private final PathFit fit;
  private final RoughnessSearch roughness = new RoughnessSearch();
  private final ListedHorizons horizons;
  private final Skyline withClutter = new Skyline();

  /** The ground under each receiver. */
  private final SidePoints ends = new SidePoints();

  /** The candidates of all the receivers, one's after another's. */
  private final SidePoints listed = new SidePoints();

  private final Contest contest;

  /** Where each receiver's candidates start, and where the last one's end. */
  private final int[] starts = new int[Receivers.MOST + 1];

  /** The first point of each receiver's tail. */
  private final int[] tails = new int[Receivers.MOST];

  /** For each, the points of the radial that stand for its two horizons. */
  private final int[] txPoints = new int[Receivers.MOST];

  private final int[] rxPoints = new int[Receivers.MOST];

  /** The slope of each one's smooth earth for ducting. */
  private final double[] slopes = new double[Receivers.MOST];

  private final Skyline[] skylines = new Skyline[Receivers.MOST];
  private final PathGeometry[] paths = new PathGeometry[Receivers.MOST];
  private Profile radial = Profile.UNSET;
  private HorizonCandidates candidates;

  /** From the site to the radial's first point. */
  private double originKm;

  /** h<sub>ts</sub>. */
  private double txM;

  /** h<sub>rg</sub>. */
  private double rxHeightM;

  RadialScan(Conditions conditions, Consumer<SidePoints> ground) {
    this.ground = ground;
    double radiusKm = conditions.effectiveRadiusKm();
    open = new HorizonCandidates(radiusKm, false);
    cluttered = new HorizonCandidates(radiusKm, true);
    candidates = open;
    fit = new PathFit(conditions);
    contest = new Contest(listed, ground);
    horizons = new ListedHorizons(radiusKm);
    Arrays.setAll(skylines, i -> new Skyline());
    Arrays.setAll(paths, i -> new PathGeometry());
  }

  @Override
  public void start(Profile next, Terminals terminals) {
    start(next, terminals, 0);
  }

  /** The same for a profile that starts some way out from the site. */
  void start(Profile next, Terminals terminals, double fromKm) {
    radial = next;
    originKm = fromKm;
    txM = next.heightM(0) + terminals.txHeightM();
    rxHeightM = terminals.rxHeightM();
    candidates = next.cluttered() ? cluttered : open;
    candidates.start(next, txM);
    roughness.start(next);
    contest.start(next, fromKm);
    fit.start(next, terminals);
  }

  @Override
  public PathGeometry[] analyse(Receivers receivers) {
    listEnds(receivers);
    ground.accept(ends);
    listCandidates(receivers);
    ground.accept(listed);
    if (originKm > 0) {
      measureFromOrigin(receivers);
    }
    findHorizons(receivers.size);
    if (radial.cluttered()) {
      findEdgesOfClutter(receivers.size);
    }
    describe(receivers);
    findRoughness(receivers.size);
    findSmoothEdges(receivers);
    return paths;
  }

  @Override
  public boolean contested(Receivers receivers, int receiver) {
    contest.place(receivers, receiver, starts[receiver], starts[receiver + 1]);
    return contest.doubts(paths[receiver], txPoints[receiver], rxPoints[receiver]);
  }

  private void listEnds(Receivers receivers) {
    ends.clear(receivers.size);
    for (int i = 0; i < receivers.size; i++) {
      int point = receivers.points[i];
      ends.add(
          point,
          (originKm + radial.distanceKm(point)) * receivers.stretches[i],
          receivers.turnsRad[i]);
    }
  }

  private void listCandidates(Receivers receivers) {
    listed.clear(0);
    for (int i = 0; i < receivers.size; i++) {
      int count = candidates.select(receivers.points[i], ends.heightsM[i] + rxHeightM);
      int[] chosen = candidates.chosen();
      double stretch = receivers.stretches[i];
      double turnRad = receivers.turnsRad[i];
      listed.reserve(count);
      for (int k = 0; k < count; k++) {
        listed.add(chosen[k], (originKm + radial.distanceKm(chosen[k])) * stretch, turnRad);
      }
      tails[i] = candidates.tailStart();
      starts[i + 1] = listed.size();
    }
  }

  /** Once the ground is read, distances count from the profile's first point. */
  private void measureFromOrigin(Receivers receivers) {
    for (int i = 0; i < receivers.size; i++) {
      ends.km[i] = radial.distanceKm(ends.origins[i]) * receivers.stretches[i];
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        listed.km[k] = radial.distanceKm(listed.origins[k]) * receivers.stretches[i];
      }
    }
  }

  private void findHorizons(int count) {
    for (int i = 0; i < count; i++) {
      horizons.place(ends.km[i], txM, ends.heightsM[i] + rxHeightM);
      horizons.find(listed.km, listed.heightsM, starts[i], starts[i + 1], skylines[i]);
      txPoints[i] = listed.origins[horizons.txEdge];
      rxPoints[i] = listed.origins[horizons.rxEdge];
    }
  }

  /** Clutter counts for the knife edges alone. Its heights become those of its tops. */
  private void findEdgesOfClutter(int count) {
    double[] heightsM = listed.cluttersM;
    for (int i = 0; i < count; i++) {
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        heightsM[k] =
            listed.heightsM[k]
                + (ProfileHorizons.keepsClutter(listed.km[k], ends.km[i]) ? heightsM[k] : 0);
      }
      horizons.place(ends.km[i], txM, ends.heightsM[i] + rxHeightM);
      horizons.find(listed.km, heightsM, starts[i], starts[i + 1], withClutter);
      skylines[i].medianEdge = withClutter.medianEdge;
      skylines[i].betaEdge = withClutter.betaEdge;
    }
  }

  private void describe(Receivers receivers) {
    for (int i = 0; i < receivers.size; i++) {
      slopes[i] =
          fit.describe(paths[i], receivers.points[i], ends.km[i], ends.heightsM[i], skylines[i]);
    }
  }

  /** The highest point between the horizons may be a candidate, or any other of the radial. */
  private void findRoughness(int count) {
    for (int i = 0; i < count; i++) {
      int first = txPoints[i];
      int last = rxPoints[i];
      double slope = slopes[i];
      double highestM = roughness.highest(slope, first + 1, min(tails[i], last) - 1);
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        double aboveM = listed.heightsM[k] - slope * listed.km[k];
        if (aboveM > highestM && listed.origins[k] >= first && listed.origins[k] <= last) {
          highestM = aboveM;
        }
      }
      PathFit.setRoughness(paths[i], highestM);
    }
  }

  private void findSmoothEdges(Receivers receivers) {
    for (int i = 0; i < receivers.size; i++) {
      fit.setSmoothEdges(paths[i], receivers.points[i]);
    }
  }
}
