package org.quietzone.analysis.zone.run;

import static java.lang.Math.min;
import static java.lang.Math.toDegrees;

import java.util.Arrays;
import org.quietzone.analysis.zone.model.HorizonModel;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.SkylineGain;
import org.quietzone.core.f1766.Victim;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.model.study.Observatory;
import org.quietzone.runner.input.Inputs;
import org.quietzone.runner.site.Site;

/**
 * The telescope as an outline is judged with it: on its skyline, unless the study keeps the horizon
 * level.
 *
 * @param skylineDeg the elevation of the ground round the dish, at evenly spaced azimuths from
 *     north
 */
record RealHorizon(ZoneAnalysis analysis, Victim victim, double[] skylineDeg) {
  private static final int AZIMUTHS = 720;

  /** A farther ridge is left out, which lets the dish start lower. */
  private static final double SKYLINE_KM = 60;

  /** Takes the telescope as F.1766 has it. */
  static RealHorizon of(ZoneAnalysis analysis, Site site, Victim level) {
    double[] skylineDeg = new double[AZIMUTHS];
    if (analysis.getHorizon() == HorizonModel.LEVEL) {
      return new RealHorizon(analysis, level, skylineDeg);
    }
    double rangeKm = min(SKYLINE_KM, analysis.getMaxDistanceKm());
    Profile scratch = new Profile();
    Arrays.setAll(
        skylineDeg,
        i ->
            toDegrees(
                site.paths().geometry(360.0 * i / AZIMUTHS, rangeKm, 1, scratch).tx().angleMrad()
                    / 1000));
    Observatory dish = analysis.getObservatory();
    SkylineGain gain =
        new SkylineGain(
            Inputs.pattern(dish),
            dish.getMinElevationDeg(),
            dish.getIntegrationTimeS(),
            Arrays.stream(skylineDeg)
                .map(ridge -> ridge + analysis.getHorizonClearanceDeg())
                .toArray());
    return new RealHorizon(
        analysis,
        new Victim(gain, level.outOfBandDb(), level.thresholdDbwPerMhz(), level.allowedPercent()),
        skylineDeg);
  }

  /** Takes an azimuth from 0 up to 360. */
  double skylineDeg(double azimuthDeg) {
    return skylineDeg[(int) (azimuthDeg / 360 * AZIMUTHS)];
  }

  Claim.Condition condition() {
    return new Claim.Condition(
        "horizon",
        "horizon",
        "The dish observes no lower than "
            + Text.number(analysis.getObservatory().getMinElevationDeg())
            + (analysis.getHorizon() == HorizonModel.LEVEL
                ? "°. Every horizon is taken as level, whatever the hills."
                : "°, and at least "
                    + Text.number(analysis.getHorizonClearanceDeg())
                    + "° above its skyline."));
  }
}
