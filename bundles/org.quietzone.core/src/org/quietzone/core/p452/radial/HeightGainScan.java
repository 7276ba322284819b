package org.quietzone.core.p452.radial;

import java.util.function.Consumer;
import org.quietzone.core.p452.input.Conditions;
import org.quietzone.core.p452.input.Terminals;
import org.quietzone.core.p452.profile.ClutterCut;
import org.quietzone.core.p452.profile.PathGeometry;
import org.quietzone.core.p452.profile.Profile;

/** The scan for P.452-16 and -17, in which a terminal's clutter may cut its path short. */
final class HeightGainScan implements PathScan {
  private final ClutterCut cut;

  /** The scan of the uncut paths, which gives the climate and the distances to the coast. */
  private final RadialScan whole;

  /** The scan from the top of the clutter. */
  private final RadialScan shortened;

  private final Receivers moved = new Receivers();
  private final PathGeometry[] paths = new PathGeometry[Receivers.MOST];

  /** So many receivers come first whose paths are too short to cut. */
  private int tooShort;

  HeightGainScan(Conditions conditions, Consumer<SidePoints> ground) {
    cut = new ClutterCut(conditions);
    whole = new RadialScan(conditions, ground);
    shortened = new RadialScan(conditions, ground);
  }

  @Override
  public void start(Profile radial, Terminals terminals) {
    Terminals raised = cut.start(radial, terminals);
    whole.start(cut.whole(), terminals);
    shortened.start(cut.shortened(), raised, cut.txCutKm());
  }

  @Override
  public PathGeometry[] analyse(Receivers receivers) {
    moved.clear();
    for (int i = 0; i < receivers.size; i++) {
      int kept = cut.kept(receivers.points[i]);
      if (kept > 0) {
        moved.add(kept, receivers.stretches[i], receivers.turnsRad[i]);
      }
    }
    PathGeometry[] uncut = whole.analyse(receivers);
    PathGeometry[] cutShort = shortened.analyse(moved);

    tooShort = receivers.size - moved.size;
    for (int i = 0; i < receivers.size; i++) {
      paths[i] = i < tooShort ? uncut[i] : cut.complete(cutShort[i - tooShort], uncut[i]);
    }
    return paths;
  }

  @Override
  public boolean contested(Receivers receivers, int receiver) {
    return receiver < tooShort
        ? whole.contested(receivers, receiver)
        : shortened.contested(moved, receiver - tooShort);
  }
}
