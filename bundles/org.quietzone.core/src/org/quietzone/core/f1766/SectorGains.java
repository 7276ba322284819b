package org.quietzone.core.f1766;

import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.max;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A telescope's gain between sectors of azimuth: one that it faces, and one that a block is in. */
final class SectorGains {
  /** A wave's elevation is rounded up to this. */
  private static final double ARRIVAL_STEP_DEG = 0.25;

  /** The gains, as ratios, towards one sector and elevation, by the sector that is faced. */
  record Gains(double[] byFacing, double mean, double highest) {}

  private record Direction(int sector, int arrival) {}

  private final DishGain gain;
  private final int sectors;

  /** So many steps of azimuth are searched to either side of a sector's middle. */
  private final int spread;

  private final Map<Direction, Gains> known = new ConcurrentHashMap<>();

  private SectorGains(DishGain gain, int sectors, int spread) {
    this.gain = gain;
    this.sectors = sectors;
    this.spread = spread;
  }

  /** Wide sectors, with the highest gain for a telescope and a block anywhere in theirs. */
  static SectorGains highest(DishGain gain) {
    return new SectorGains(gain, 64, DishGain.AZIMUTHS / 128);
  }

  /** Sectors that are much narrower than the gain's peak, with the gain between their middles. */
  static SectorGains narrow(DishGain gain) {
    return new SectorGains(gain, 256, 0);
  }

  int sectors() {
    return sectors;
  }

  /** Blocks in the same direction get the same object. */
  Gains towards(Block block) {
    return known.computeIfAbsent(
        new Direction(
            (int) floor(block.cell().azimuthDeg() / 360 * sectors) & sectors - 1,
            (int) ceil(block.path().arrivalDeg() / ARRIVAL_STEP_DEG)),
        this::gains);
  }

  private Gains gains(Direction from) {
    float[] table = gain.towards(from.arrival * ARRIVAL_STEP_DEG);
    int width = DishGain.AZIMUTHS / sectors;
    int reach = spread == 0 ? 0 : 2;
    double[] byFacing = new double[sectors];
    for (int facing = 0; facing < sectors; facing++) {
      for (int dish = -reach; dish <= reach; dish++) {
        for (int block = -reach; block <= reach; block++) {
          byFacing[facing] =
              max(
                  byFacing[facing],
                  gain.ratio(
                      table,
                      from.sector * width + (width + block * spread) / 2,
                      facing * width + (width + dish * spread) / 2));
        }
      }
    }
    DoubleSummaryStatistics all = Arrays.stream(byFacing).summaryStatistics();
    return new Gains(byFacing, all.getAverage(), all.getMax());
  }
}
