package org.quietzone.core.p452.radial;

import java.util.function.Consumer;
import org.quietzone.core.p452.input.Conditions;
import org.quietzone.core.p452.input.Terminals;
import org.quietzone.core.p452.profile.PathGeometry;
import org.quietzone.core.p452.profile.Profile;

/** One thread's analysis of the paths along one radial after another, in the same memory. */
public interface PathScan {
  /** A scan that has {@code ground} give the heights beside each radial. */
  static PathScan of(Conditions conditions, Consumer<SidePoints> ground) {
    return conditions.edition().hasHeightGainModel()
        ? new HeightGainScan(conditions, ground)
        : new RadialScan(conditions, ground);
  }

  void start(Profile radial, Terminals terminals);

  /**
   * The path to each receiver, which holds until the next call. Receivers must not come nearer than
   * those before.
   */
  PathGeometry[] analyse(Receivers receivers);

  /** Whether ridges compete to be a horizon of one of those, so that its path may be wrong. */
  boolean contested(Receivers receivers, int receiver);
}
