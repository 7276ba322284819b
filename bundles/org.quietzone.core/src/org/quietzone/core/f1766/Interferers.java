package org.quietzone.core.f1766;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * All that reaches a telescope, in a form that is small enough to keep.
 *
 * @param loud the blocks that have draws of their own
 * @param faint the others, at their mean power
 */
public record Interferers(List<Block> loud, List<Background> faint) {
  public static Interferers of(List<Block> blocks) {
    return new Interferers(blocks, List.of());
  }

  /** The same, with the limits at which another zone takes the loud blocks in. */
  public Interferers ranked(ToDoubleFunction<Block> rank) {
    return new Interferers(
        loud.stream().map(block -> block.ranked(rank.applyAsDouble(block))).toList(), faint);
  }

  /** Those that an exclusion zone leaves. */
  public Interferers outside(double limit) {
    return new Interferers(loud.stream().filter(block -> block.activeAt(limit)).toList(), faint);
  }

  public Interferers and(Interferers more) {
    return new Interferers(
        Stream.concat(loud.stream(), more.loud.stream()).toList(),
        Stream.concat(faint.stream(), more.faint.stream()).toList());
  }
}
