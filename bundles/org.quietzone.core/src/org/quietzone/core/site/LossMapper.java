package org.quietzone.core.site;

import static java.lang.Math.atan2;
import static java.lang.Math.ceil;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import org.quietzone.core.FastMath;
import org.quietzone.core.InputException;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.core.p452.PathLoss;
import org.quietzone.core.p452.TimePercent;
import org.quietzone.core.p452.TimeShare;
import org.quietzone.core.p452.profile.PathGeometry;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.p452.radial.PathScan;
import org.quietzone.core.p452.radial.Receivers;

/**
 * Maps the P.452 loss round a site. Radials are at most a pixel apart at the rim; each is scanned
 * once, and tells which points can be a pixel's horizons; their heights are then read along the
 * pixel's own path. A pixel gets a whole path of its own near the site and, if pixels are large,
 * where ridges compete.
 */
public final class LossMapper {
  /** The most pixels across a map: 1.6 GB of values. */
  public static final int MAX_WIDTH = 20_001;

  /** A pixel within so many profile steps of the site gets a whole path of its own. */
  private static final int DIRECT_STEPS = 50;

  /** Neighbouring radials share terrain and rows of pixels, so one thread takes several. */
  private static final int RADIALS_PER_PIECE = 32;

  /** Chooses pixels, by their column and row from the site. */
  interface PixelFilter {
    boolean wants(int east, int north);
  }

  /**
   * How finely the ground is read.
   *
   * @param radialsKm between neighbouring radials at the rim
   * @param stepKm between the points of a radial
   */
  record Spacing(double radialsKm, double stepKm) {
    /** Radials closer than this gain little, as a pixel's horizons are read along its own path. */
    private static final double CLOSE_ENOUGH_KM = 0.09;

    /** For a map that agrees with direct paths, however large or small its pixels are. */
    static Spacing ofPaths(Surroundings ground, double pixelKm) {
      return new Spacing(min(pixelKm, max(CLOSE_ENOUGH_KM, ground.stepKm())), ground.stepKm());
    }

    /** For a map that is to see all that its pixels can. */
    static Spacing ofPixels(Surroundings ground, double pixelKm) {
      return new Spacing(pixelKm, min(ground.stepKm(), pixelKm));
    }
  }

  private final PixelFilter filter;
  private final SitePaths paths;
  private final double heightM;
  private final TimeShare time;

  /**
   * The time percentage of every pixel, unless that is of the worst month and so varies with the
   * path.
   */
  private final TimePercent annualTime;

  private final double radiusKm;
  private final SiteGrid grid;
  private final int radialsPerQuadrant;

  /** The spacing of the points of a radial. */
  private final double stepKm;

  /**
   * Whether pixels are so much larger than the gaps between radials, and so few, that each whose
   * horizons are contested can have a direct path.
   */
  private final boolean sparse;

  LossMapper(
      SitePaths paths,
      double heightM,
      TimeShare time,
      double radiusKm,
      SiteGrid grid,
      Spacing spacing,
      PixelFilter filter) {
    this.filter = filter;
    this.paths = paths;
    this.heightM = heightM;
    this.time = time;
    annualTime = time.least();
    this.radiusKm = radiusKm;
    this.grid = grid;

    radialsPerQuadrant = (int) ceil(Math.PI / 2 * max(1, radiusKm / spacing.radialsKm));
    stepKm = spacing.stepKm;
    sparse = grid.pixelKm() >= 2 * spacing.radialsKm;
  }

  /** The loss to an antenna {@code heightM} above each pixel within the radius, in dB. */
  public static SiteGrid map(
      SitePaths paths,
      double heightM,
      TimeShare time,
      double radiusKm,
      double pixelKm,
      Workers workers) {
    requireWithinLimit(radiusKm, pixelKm);
    return new LossMapper(
            paths,
            heightM,
            time,
            radiusKm,
            SiteGrid.covering(radiusKm, pixelKm),
            Spacing.ofPaths(paths.ground(), pixelKm),
            (east, north) -> true)
        .fill(workers);
  }

  /** Gives a loss to the site's pixel, and to those within the radius that a filter wants. */
  SiteGrid fill(Workers workers) {
    fillDirectly(0, 0, new Profile(), new PathLoss(paths.model()));
    workers.forEachWithScratch(
        "Mapping the loss",
        (4 * radialsPerQuadrant - 1) / RADIALS_PER_PIECE + 1,
        () -> new Radial()::fillPiece);
    return grid;
  }

  /**
   * A pixel as one long, so that a list of them needs no objects: 32 bits for the nearest point of
   * its radial, and 16 each for its column and row from the site.
   */
  private static long pack(long step, int east, int north) {
    return step << 32 | (east & 0xffffL) << 16 | north & 0xffff;
  }

  private static int stepOf(long pixel) {
    return (int) (pixel >> 32);
  }

  private static int eastOf(long pixel) {
    return (short) (pixel >> 16);
  }

  private static int northOf(long pixel) {
    return (short) pixel;
  }

  /** Gives a pixel the loss of a whole path of its own. */
  private void fillDirectly(int east, int north, Profile scratch, PathLoss buffer) {
    PathGeometry path =
        paths.geometry(
            toDegrees(atan2(east, north)), hypot(east, north) * grid.pixelKm(), heightM, scratch);
    grid.values()[grid.index(east, north)] = lossDb(buffer, path);
  }

  private float lossDb(PathLoss buffer, PathGeometry path) {
    return (float) buffer.analyse(path).basicLossDb(time.worstMonth() ? time.on(path) : annualTime);
  }

  /**
   * The slope, across over along, at which a wedge of a quadrant begins. The diagonals are exact,
   * so that neighbouring quadrants share out their pixels without a gap.
   */
  private double wedgeEdgeSlope(int wedge) {
    if (wedge == 0 || wedge == radialsPerQuadrant) {
      return wedge == 0 ? -1 : 1;
    }
    return tan(Math.PI / 2 * wedge / radialsPerQuadrant - Math.PI / 4);
  }

  /** One thread's work on the wedge of pixels round a radial. Nothing is allocated for a pixel. */
  private final class Radial {
    private final Swath swath = paths.ground().swath();
    private final Receivers receivers = new Receivers();
    private final Profile profile = new Profile();
    private final Profile direct = new Profile();

    /** The pixels of the wedge, nearest first, each {@link #pack packed} into a long. */
    private final long[] pixels = new long[3 * grid.half() + 3];

    private final PathScan scan = PathScan.of(paths.model().conditions(), swath::beside);
    private final PathLoss loss = new PathLoss(paths.model());

    void fillPiece(int piece) {
      for (int radial = piece * RADIALS_PER_PIECE;
          radial < min(4 * radialsPerQuadrant, (piece + 1) * RADIALS_PER_PIECE);
          radial++) {
        fill(radial);
      }
    }

    private void fill(int radial) {
      int quadrant = radial / radialsPerQuadrant;
      int wedge = radial % radialsPerQuadrant;
      int count = collect(quadrant, wedgeEdgeSlope(wedge), wedgeEdgeSlope(wedge + 1));
      if (count == 0) {
        return;
      }

      double azimuthDeg = 90.0 * quadrant - 45 + 90 * (wedge + 0.5) / radialsPerQuadrant;
      swath.sample(azimuthDeg, stepKm, stepOf(pixels[count - 1]), profile);
      scan.start(profile, paths.terminals(azimuthDeg, heightM));
      double eastward = sin(toRadians(azimuthDeg));
      double northward = cos(toRadians(azimuthDeg));
      for (int first = 0; first < count; first += Receivers.MOST) {
        int end = min(count, first + Receivers.MOST);
        place(first, end, eastward, northward);
        store(first, end, scan.analyse(receivers));
      }
    }

    /** Makes receivers of some pixels, beside a radial that heads in a direction. */
    private void place(int first, int end, double eastward, double northward) {
      receivers.clear();
      for (int i = first; i < end; i++) {
        int step = stepOf(pixels[i]);
        int east = eastOf(pixels[i]);
        int north = northOf(pixels[i]);
        double distancePixels = sqrt(east * east + north * north);
        receivers.add(
            step,
            distancePixels * grid.pixelKm() / profile.distanceKm(step),
            FastMath.asin((east * northward - north * eastward) / distancePixels));
      }
    }

    private void store(int first, int end, PathGeometry[] found) {
      for (int i = first; i < end; i++) {
        int east = eastOf(pixels[i]);
        int north = northOf(pixels[i]);
        if (sparse && scan.contested(receivers, i - first)) {
          fillDirectly(east, north, direct, loss);
        } else {
          grid.values()[grid.index(east, north)] = lossDb(loss, found[i - first]);
        }
      }
    }

    /**
     * Lists the wanted pixels of a wedge and gives their number. Those near the site are filled at
     * once instead. Quadrants are centred on north, east, south and west.
     */
    private int collect(int quadrant, double fromSlope, double toSlope) {
      int sign = quadrant < 2 ? 1 : -1;
      boolean northOrSouth = quadrant % 2 == 0;
      int count = 0;
      for (int along = 1; along <= grid.half(); along++) {
        for (int across = (int) ceil(along * fromSlope); across < along * toSlope; across++) {
          double km = grid.pixelKm() * sqrt((double) along * along + (double) across * across);
          int east = sign * (northOrSouth ? across : along);
          int north = sign * (northOrSouth ? along : -across);
          if (km > radiusKm + 1e-9 || !filter.wants(east, north)) {
            continue;
          }
          if (km < DIRECT_STEPS * stepKm) {
            fillDirectly(east, north, direct, loss);
          } else {
            insert(pack((long) (km / stepKm + 0.5), east, north), count++);
          }
        }
      }
      return count;
    }

    /** Adds a pixel to so many. They come almost in order of distance, so it seldom moves back. */
    private void insert(long pixel, int count) {
      int slot = count;
      for (; slot > 0 && stepOf(pixels[slot - 1]) > stepOf(pixel); slot--) {
        pixels[slot] = pixels[slot - 1];
      }
      pixels[slot] = pixel;
    }
  }

  /** Stops if a map would have too many pixels. */
  public static void requireWithinLimit(double radiusKm, double pixelKm) {
    if (2 * radiusKm / pixelKm + 1 > MAX_WIDTH) {
      throw new InputException(
          Text.format(
              "A map of radius %s km at %s m would be more than %d pixels across. Use a coarser resolution or a smaller radius.",
              Text.number(radiusKm), Text.number(1000 * pixelKm), MAX_WIDTH));
    }
  }
}
