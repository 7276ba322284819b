package org.quietzone.core.p452.profile;

import static java.lang.Math.max;
import static java.lang.Math.sqrt;

/**
 * Everything that P.452 takes from a profile. None of it depends on the time percentage. A scan
 * refills the same one for each receiver, so that a map allocates nothing for a pixel.
 */
public final class PathGeometry {
  /**
   * Bullington's equivalent knife edges on an Earth of one radius. Each is kept as ν√λ, in √m,
   * which does not depend on the frequency.
   */
  public static final class KnifeEdges {
    /** Stands for an edge so far below the ray that its ν was not worked out. */
    static final double CLEAR = Double.NEGATIVE_INFINITY;

    // Set by the scan; the accessors say what they are.
    double actual;
    double smooth;

    private KnifeEdges() {}

    /**
     * The edge of an obstacle that rises above the direct ray at {@code x} km of {@code d},
     * equation (16).
     */
    public static double ofPoint(double d, double x, double aboveRayM) {
      return aboveRayM * sqrt(0.002 * d / (x * (d - x)));
    }

    /**
     * The edge where the horizon rays cross: (19) and (20) combined, which avoids 0/0 at grazing.
     */
    public static double whereRaysCross(double d, double txExcessSlope, double rxExcessSlope) {
      return sqrt(max(0, 0.002 * d * txExcessSlope * rxExcessSlope));
    }

    /** That of the actual profile, with its clutter. */
    public double actual() {
      return actual;
    }

    /** That of a profile of zero heights. */
    public double smooth() {
      return smooth;
    }

    /**
     * Whether the ray clears the smooth earth by so much that L<sub>bulls</sub> and
     * L<sub>dsph</sub> are both 0.
     */
    public boolean smoothEarthIsClear() {
      return smooth == CLEAR;
    }
  }

  // Set by the scan; the accessors say what they are.
  final Horizon tx = new Horizon();
  final Horizon rx = new Horizon();
  final KnifeEdges medianEdges = new KnifeEdges();
  final KnifeEdges betaEdges = new KnifeEdges();
  final PathClimate climate = new PathClimate();
  double lengthKm;
  double radiusKm;
  double roughnessM;
  double obstructionSlope;
  double terminalClutterDb;

  /** A buffer, for a scan to fill. */
  public PathGeometry() {}

  /** d. */
  public double lengthKm() {
    return lengthKm;
  }

  /** The median effective radius of the Earth, a<sub>e</sub>: equation (6a). */
  public double radiusKm() {
    return radiusKm;
  }

  /** S<sub>tim</sub> − S<sub>tr</sub> of equations (14) and (15) on bare terrain, in m/km. */
  public double obstructionSlope() {
    return obstructionSlope;
  }

  /** The test of equation (136), made on the slopes in place of their angles. */
  public boolean transHorizon() {
    return obstructionSlope > 0;
  }

  /** The end at the profile's first point. */
  public Horizon tx() {
    return tx;
  }

  /** The other end. */
  public Horizon rx() {
    return rx;
  }

  /** d<sub>lt</sub> + d<sub>lr</sub>. */
  public double horizonsKm() {
    return tx.distanceKm + rx.distanceKm;
  }

  /** The knife edges on the Earth of radius a<sub>e</sub>. */
  public KnifeEdges medianEdges() {
    return medianEdges;
  }

  /**
   * The knife edges on the Earth of radius a<sub>β</sub>, which is exceeded for β<sub>0</sub> % of
   * the time.
   */
  public KnifeEdges betaEdges() {
    return betaEdges;
  }

  /** The terrain's roughness h<sub>m</sub>, equation (157). */
  public double roughnessM() {
    return roughnessM;
  }

  /** How the path divides among the radio-climatic zones. */
  public PathClimate climate() {
    return climate;
  }

  /** A<sub>ht</sub> + A<sub>hr</sub>, equation (57) of editions 16 and 17. */
  public double terminalClutterDb() {
    return terminalClutterDb;
  }

  /** θ, the angle between the two horizon rays: equation (145). */
  public double angularDistanceMrad() {
    return 1000 * lengthKm / radiusKm + tx.angleMrad + rx.angleMrad;
  }

  /** Takes given distances to the coast, in place of those read off the profile. */
  public PathGeometry withCoastsAt(double txKm, double rxKm) {
    tx.coastKm = txKm;
    rx.coastKm = rxKm;
    return this;
  }

  /** Takes a given latitude for the path's centre, as editions 16 and 17 do. */
  public PathGeometry withCentreAt(double latitudeDeg) {
    climate.centreLatitudeDeg = latitudeDeg;
    return this;
  }

  /** The mean height of the two antennas above sea level. */
  public double meanHeightM() {
    return (tx.antennaM + rx.antennaM) / 2;
  }
}
