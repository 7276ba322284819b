package org.quietzone.core.p452.profile;

import static java.lang.Math.max;

import org.quietzone.core.p452.input.Conditions;
import org.quietzone.core.p452.input.Edition;
import org.quietzone.core.p452.input.Terminals;

/**
 * The height-gain model of P.452-16 and -17. A terminal in clutter moves to the top of it, and the
 * path is cut short; the radio climate is still that of the whole path. A path too short to cut is
 * left as it is, with no clutter loss. One object serves profile after profile.
 */
public final class ClutterCut {
  private final Conditions conditions;

  /** The whole profile, without the clutter that these editions do not stand on it. */
  private final Profile whole = new Profile();

  /** The same from the first point that is kept at the transmitter's end. */
  private final Profile shortened = new Profile();

  private int first;
  private boolean inClutter;

  /** How much is cut off at the receiver's end. */
  private double rxCutKm;

  /** A<sub>ht</sub> + A<sub>hr</sub>, equation (57). */
  private double lossDb;

  public ClutterCut(Conditions conditions) {
    this.conditions = conditions;
  }

  /** Takes in a profile, and gives the terminals of the shortened one. */
  public Terminals start(Profile profile, Terminals ends) {
    Edition edition = conditions.edition();
    rxCutKm = edition.rx().cutKm(ends.rxHeightM());
    lossDb =
        edition.tx().lossDb(ends.txHeightM(), conditions.frequencyGHz())
            + edition.rx().lossDb(ends.rxHeightM(), conditions.frequencyGHz());
    first = 0;
    while (first < profile.size() - 1 && profile.x[first] < edition.tx().cutKm(ends.txHeightM())) {
      first++;
    }
    Terminals raised =
        new Terminals(
            max(ends.txHeightM(), edition.tx().heightM()),
            max(ends.rxHeightM(), edition.rx().heightM()),
            ends.latitudeDeg(),
            ends.azimuthDeg());
    inClutter = !raised.equals(ends);
    copyBare(profile, 0, whole);
    copyBare(profile, first, shortened);
    return raised;
  }

  private static void copyBare(Profile profile, int start, Profile into) {
    into.clear();
    for (int i = start; i < profile.size(); i++) {
      into.add(profile.x[i] - profile.x[start], profile.h[i], 0, profile.zone(i));
    }
  }

  public Profile whole() {
    return whole;
  }

  public Profile shortened() {
    return shortened;
  }

  /** How much is cut off at the transmitter's end. */
  public double txCutKm() {
    return whole.x[first];
  }

  /** The point of the shortened profile that stands for a receiver; 0 if its path is not cut. */
  public int kept(int point) {
    int last = point;
    while (last > 0 && whole.x[last] > whole.x[point] - rxCutKm) {
      last--;
    }
    int fewestSteps = conditions.edition().number() == 16 ? 3 : 4;
    return inClutter && last - first >= fewestSteps ? last - first : 0;
  }

  /** Gives a shortened path its clutter loss, and the climate and coasts of the uncut one. */
  public PathGeometry complete(PathGeometry path, PathGeometry uncut) {
    path.climate.seaFraction = uncut.climate.seaFraction;
    path.climate.longestLandKm = uncut.climate.longestLandKm;
    path.climate.longestInlandKm = uncut.climate.longestInlandKm;
    path.terminalClutterDb = lossDb;
    return path.withCentreAt(uncut.climate.centreLatitudeDeg)
        .withCoastsAt(uncut.tx.coastKm, uncut.rx.coastKm);
  }
}
