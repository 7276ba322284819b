package org.quietzone.core.p452;

/**
 * Everything that P.452 takes from a profile. None of it depends on the time percentage.
 *
 * @param roughnessM h<sub>m</sub>
 * @param obstructionSlope S<sub>tim</sub> − S<sub>tr</sub> on bare terrain, in m/km
 * @param median the Bullington edges for the median Earth radius
 * @param beta those for the radius exceeded for β<sub>0</sub> % of the time
 * @param terminalClutterDb A<sub>ht</sub> + A<sub>hr</sub>, in editions 16 and 17
 */
public record PathGeometry(
    double lengthKm,
    boolean transHorizon,
    Horizon tx,
    Horizon rx,
    double roughnessM,
    double obstructionSlope,
    PathClimate climate,
    Edges median,
    Edges beta,
    double terminalClutterDb) {
  /** The equivalent knife edges, as ν√λ, of the actual and the smooth profile for one radius. */
  public record Edges(double radiusKm, double actual, double smooth) {}

  /** θ, the angle between the two horizon rays. */
  public double angularDistanceMrad() {
    return 1000 * lengthKm / median.radiusKm() + tx.angleMrad() + rx.angleMrad();
  }

  /** The same path with given distances to the coast, in place of those read off the profile. */
  public PathGeometry withCoastsAt(double txKm, double rxKm) {
    return new PathGeometry(
        lengthKm,
        transHorizon,
        tx.withCoastAt(txKm),
        rx.withCoastAt(rxKm),
        roughnessM,
        obstructionSlope,
        climate,
        median,
        beta,
        terminalClutterDb);
  }

  /** The same path with a given latitude at its centre, as editions 16 and 17 take it. */
  public PathGeometry withCentreAt(double latitudeDeg) {
    return with(
        new PathClimate(
            climate.seaFraction(), climate.longestLandKm(), climate.longestInlandKm(), latitudeDeg),
        terminalClutterDb);
  }

  PathGeometry with(PathClimate otherClimate, double clutterDb) {
    return new PathGeometry(
        lengthKm,
        transHorizon,
        tx,
        rx,
        roughnessM,
        obstructionSlope,
        otherClimate,
        median,
        beta,
        clutterDb);
  }
}
