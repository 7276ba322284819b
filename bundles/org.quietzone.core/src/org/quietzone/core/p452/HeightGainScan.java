package org.quietzone.core.p452;

import static java.lang.Math.max;

import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The profile analysis of P.452-16 and -17. A terminal in clutter moves to the top of it, and the
 * path is cut short; the radio climate is still that of the whole path. A path too short to cut is
 * left as it is, with no clutter loss.
 */
final class HeightGainScan implements PathScan {
  private final Profile profile;
  private final PathScan whole;
  private final Optional<PathScan> shortened;
  private final int first;
  private final int fewestSteps;
  private final double rxCutKm;
  private final double lossDb;

  HeightGainScan(
      Profile profile,
      Terminals ends,
      Conditions conditions,
      BiFunction<Profile, Terminals, PathScan> scanner) {
    Edition edition = conditions.edition();
    this.profile = profile;
    fewestSteps = edition.number() == 16 ? 3 : 4;
    rxCutKm = edition.rx().cutKm(ends.rxHeightM());
    lossDb =
        edition.tx().lossDb(ends.txHeightM(), conditions.frequencyGHz())
            + edition.rx().lossDb(ends.rxHeightM(), conditions.frequencyGHz());
    int start = 0;
    while (start < profile.size() - 1 && profile.x[start] < edition.tx().cutKm(ends.txHeightM())) {
      start++;
    }
    first = start;
    whole = scanner.apply(bareFrom(0), ends);
    Terminals raised =
        new Terminals(
            max(ends.txHeightM(), edition.tx().heightM()),
            max(ends.rxHeightM(), edition.rx().heightM()),
            ends.latitudeDeg(),
            ends.azimuthDeg());
    shortened =
        raised.equals(ends)
            ? Optional.empty()
            : Optional.of(scanner.apply(bareFrom(first), raised));
  }

  private Profile bareFrom(int start) {
    Profile bare = new Profile();
    for (int i = start; i < profile.size(); i++) {
      bare.add(profile.x[i] - profile.x[start], profile.h[i], 0, profile.zone[i]);
    }
    return bare;
  }

  @Override
  public PathGeometry to(int point) {
    PathGeometry uncut = whole.to(point);
    int last = point;
    while (last > 0 && profile.x[last] > profile.x[point] - rxCutKm) {
      last--;
    }
    if (shortened.isEmpty() || last - first < fewestSteps) {
      return uncut;
    }
    return shortened
        .get()
        .to(last - first)
        .withCoastsAt(uncut.tx().coastKm(), uncut.rx().coastKm())
        .with(uncut.climate(), lossDb);
  }
}
