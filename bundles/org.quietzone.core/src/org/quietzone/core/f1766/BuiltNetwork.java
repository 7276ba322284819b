package org.quietzone.core.f1766;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.quietzone.core.stats.Uniforms;

/**
 * One way in which a network comes to be built: each loud block becomes the sites that it holds.
 */
public final class BuiltNetwork {
  private BuiltNetwork() {}

  /** A block without {@link Sites} stays as it is, and is drawn afresh in each observation. */
  public static Interferers of(Interferers blocks, FaintBlocks faint, long seed) {
    List<Block> built = new ArrayList<>();
    Cell last = new Cell(0, 0, 0, 0, 0);
    DoubleSupplier random = new Uniforms(seed);
    for (Block block : blocks.loud()) {
      Cell cell = block.cell();
      // The numbers belong to the cell, so that a zone changes no site outside it.
      if (!cell.equals(last)) {
        random =
            new Uniforms(
                seed, -1, cell.column(), cell.row(), Double.doubleToLongBits(cell.sizeKm()));
        last = cell;
      }
      Optional<Sites> sites = block.emission().sites();
      if (sites.isPresent()) {
        add(
            block,
            sites.get().build(block.path().departureDeg(), random),
            faint.faintPower(block),
            built);
      } else {
        built.add(block);
      }
    }
    return new Interferers(built, blocks.faint());
  }

  /** The sites that are faint, or steady, become one steady source. */
  private static void add(
      Block block, List<Sites.Site> sites, double faintPower, List<Block> built) {
    // A restricted distribution that the user supplies stands for all the block's sites.
    boolean supplied = block.restricted().sites().isEmpty();
    double free = 0;
    double restricted = 0;
    for (Sites.Site site : sites) {
      Emission whenRestricted = supplied ? Emission.steady(0) : site.restricted();
      if (site.free().peakPower() > max(faintPower, site.free().meanPower())) {
        built.add(block.emitting(site.free(), whenRestricted));
      } else {
        free += site.free().meanPower();
        restricted += whenRestricted.meanPower();
      }
    }
    if (free > 0 || supplied) {
      built.add(
          block.emitting(
              Emission.steady(free), supplied ? block.restricted() : Emission.steady(restricted)));
    }
  }
}
