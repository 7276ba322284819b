package org.quietzone.core.f1766;

/**
 * One building block of a deployment.
 *
 * @param rank what a zone's limit is compared with, L452(10 %) in dB or the distance in km: the
 *     block may transmit if its rank is at least the limit
 */
public record Block(Cell cell, double rank, BlockPath path, Emission emission) {
  public boolean activeAt(double limit) {
    return rank >= limit;
  }
}
