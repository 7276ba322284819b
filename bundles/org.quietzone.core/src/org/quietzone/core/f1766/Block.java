package org.quietzone.core.f1766;

/**
 * One building block of a deployment.
 *
 * @param rank what a zone's limit is compared with: L452(10 %) in dB, or the distance in km
 * @param restricted its emission in a restricted zone; never more than {@code emission}
 */
public record Block(
    Cell cell, double rank, BlockPath path, Emission emission, Emission restricted) {
  /** A block that no restriction changes. */
  public Block(Cell cell, double rank, BlockPath path, Emission emission) {
    this(cell, rank, path, emission, emission);
  }

  /** Whether the block is outside the zone of a limit. */
  public boolean activeAt(double limit) {
    return rank >= limit;
  }

  /** The same block, for a zone that takes it in at another limit. */
  public Block ranked(double otherRank) {
    return new Block(cell, otherRank, path, emission, restricted);
  }

  /** The same block, with what it emits along its own path, and not towards 0°. */
  public Block alongPath() {
    return emitting(emission.towards(path.departureDeg()), restricted.towards(path.departureDeg()));
  }

  /** Another source in the same place. */
  Block emitting(Emission free, Emission whenRestricted) {
    return new Block(cell, rank, path, free, whenRestricted);
  }
}
