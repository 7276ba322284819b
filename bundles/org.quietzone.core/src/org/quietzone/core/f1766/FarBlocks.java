package org.quietzone.core.f1766;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.quietzone.core.stats.Uniforms;

/**
 * The blocks beyond the radius of a study, in groups that each share a path. No zone takes them in.
 * They are many and faint, so most count at their mean power; the loudest have draws of their own.
 */
public final class FarBlocks {
  private static final int MOST_DRAWN = 400;

  private final List<Background.Group> drawn = new ArrayList<>();
  private final List<Background> rest;

  public FarBlocks(List<Background.Group> groups, Victim victim) {
    FaintBlocks faint = new FaintBlocks(victim);
    List<Background.Group> others = new ArrayList<>();
    double count = 0;
    for (Background.Group group :
        groups.stream()
            .sorted(Comparator.comparingDouble(one -> -faint.meanShare(one.block())))
            .toList()) {
      count += group.count();
      (count <= MOST_DRAWN && !faint.isFaint(group.block()) ? drawn : others).add(group);
    }
    rest = List.of(new Background(others, SectorGains.narrow(victim.gain())));
  }

  /** As they stand on one placement. A fraction of a block is there with that probability. */
  public Interferers at(long seed) {
    DoubleSupplier random = new Uniforms(seed, -2);
    return new Interferers(
        drawn.stream()
            .flatMap(
                group ->
                    Collections.nCopies(
                        (int) (group.count() + random.getAsDouble()),
                        group.block().ranked(Double.POSITIVE_INFINITY))
                        .stream())
            .toList(),
        rest);
  }
}
