package org.quietzone.terrain;

import static java.lang.Math.abs;
import static java.lang.Math.toDegrees;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.core.p452.P452;
import org.quietzone.core.p452.TimePercent;
import org.quietzone.core.p452.TimeShare;
import org.quietzone.core.p452.input.Conditions;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.p452.radial.SidePoints;
import org.quietzone.core.site.LossMapper;
import org.quietzone.core.site.SiteGrid;
import org.quietzone.core.site.SitePaths;
import org.quietzone.core.site.Swath;
import org.quietzone.terrain.source.HeightPatch;
import org.quietzone.terrain.water.LandMask;
import org.quietzone.testing.TestFiles;

/** Loss maps of real terrain against a direct path to each of many random pixels. */
class MapAccuracyTest {
  private static final int PIXELS = 20_000;
  private static final TimePercent TIME = new TimePercent(10);

  private final Ground ground =
      new Ground(
          new Position(53.2336, -2.3025),
          Terrain.open(List.of(TestFiles.shared("data/terrain/jodrell-hgt3"))),
          LandMask.world());

  /**
   * The bounds are pycraf 2.1's own errors on this map, as the project's founders measured them.
   */
  @Test
  void theMapBeatsPycrafsErrors() {
    SitePaths paths = new SitePaths(ground, new P452(Conditions.temperate(43)), 30);
    double[] errors = errors(paths, TIME, 122, 0.09);
    assertTrue(
        errors[PIXELS / 2] < 0.02 && errors[PIXELS * 95 / 100] < 0.47 && errors[PIXELS - 1] < 5.1);
  }

  @Test
  void legsAndPointsBesideThemAgreeWithSinglePlaces() {
    Random random = new Random(2);
    Swath swath = ground.swath();
    Profile radial = new Profile();
    SidePoints beside = new SidePoints();
    for (int trial = 0; trial < 60; trial++) {
      double azimuth = random.nextDouble(360);
      double turn = random.nextDouble(-4e-4, 4e-4);
      swath.sample(azimuth, 0.09, 1300, radial);
      int far = 0;
      for (int i = 1; i < radial.size(); i += 7) {
        beside.clear(1);
        beside.add(i, radial.distanceKm(i), turn);
        swath.beside(beside);
        // Legs are straight, and stray up to 0.2 m from the geodesic; slopes reach 45°.
        far +=
            abs(beside.heightM(0) - surfaceM(azimuth + toDegrees(turn), radial.distanceKm(i)))
                        > 0.25
                    || abs(radial.heightM(i) - surfaceM(azimuth, radial.distanceKm(i))) > 0.25
                ? 1
                : 0;
      }
      assertEquals(0, far, "azimuth " + azimuth);
    }
  }

  private double surfaceM(double azimuthDeg, double km) {
    Position place = ground.plane().ray(azimuthDeg).apply(km);
    return ground.surfaceM(place.latitudeDeg(), place.longitudeDeg());
  }

  @ParameterizedTest
  @CsvSource({
    "terrain/jodrell-hgt3, 53.2336, -2.3025, 80, 6.65, 0.5",
    "terrain/jodrell-hgt3, 53.2336, -2.3025, 60, 0.611, 1",
    "terrain/jodrell-hgt3, 53.10, -3.95, 45, 6.65, 0.5",
    "terrain/jodrell-hgt3, 53.0685, -4.0763, 45, 1.41, 0.25",
    "terrain/jodrell-os50-bng.tif, 53.10, -3.85, 30, 23.8, 0.5",
    "terrain/jodrell-os50-bng.tif, 53.10, -3.85, 15, 3.5, 0.03",
    "formats/zion_srtm.tif, 37.32, -113.04, 15, 43, 0.09",
    "formats/elev_vinschgau.tif, 46.68, 10.7, 17, 43, 0.09"
  })
  void inMountainsAndWithAnyPixelsItIsNearDirectPaths(
      String terrain,
      double latitude,
      double longitude,
      double radiusKm,
      double frequencyGHz,
      double pixelKm) {
    Ground there =
        new Ground(
            new Position(latitude, longitude),
            Terrain.open(List.of(TestFiles.shared("data/" + terrain))),
            LandMask.world());
    double[] errors =
        errors(
            new SitePaths(there, new P452(Conditions.temperate(frequencyGHz)), 30),
            new TimePercent(2),
            radiusKm,
            pixelKm);
    assertTrue(errors[PIXELS * 95 / 100] < 0.3, terrain);
    // Large pixels have a direct path where ridges compete. Without that, up to 0.34 dB is found.
    assertTrue(pixelKm < 0.2 || errors[PIXELS * 99 / 100] < 0.2, terrain);
  }

  /** The errors of random pixels in rising order, which it also prints. */
  private static double[] errors(
      SitePaths paths, TimePercent time, double radiusKm, double pixelKm) {
    SiteGrid map =
        LossMapper.map(
            paths, 5, TimeShare.ofYear(time.percent()), radiusKm, pixelKm, Workers.allCores());
    Random random = new Random(1);
    Profile scratch = new Profile();
    double[] errors =
        DoubleStream.generate(
                () -> {
                  int east = random.nextInt(map.width()) - map.half();
                  int north = random.nextInt(map.width()) - map.half();
                  return Float.isNaN(map.pixel(east, north))
                      ? Double.NaN
                      : abs(
                          map.pixel(east, north)
                              - paths
                                  .toPoint(pixelKm * east, pixelKm * north, 5, scratch)
                                  .basicLossDb(time));
                })
            .filter(Double::isFinite)
            .limit(PIXELS)
            .sorted()
            .toArray();
    System.out.println(
        Text.format(
            "%s GHz, %s km pixels. Map error in dB: median %.4f, 95 %% %.3f, 99 %% %.2f, largest %.1f",
            paths.model().conditions().frequencyGHz(),
            pixelKm,
            errors[PIXELS / 2],
            errors[PIXELS * 95 / 100],
            errors[PIXELS * 99 / 100],
            errors[PIXELS - 1]));
    return errors;
  }

  @ParameterizedTest
  @CsvSource({
    "terrain/jodrell-os50-bng.tif, 53.1, -3.9",
    "formats/os50_N53W003_in_glo90_layout.tif, 53.03, -2.07",
    "terrain/jodrell-os50-asc, 53.23, -2.3"
  })
  void theQuickWayIntoARasterGivesItsOwnHeights(String file, double latitude, double longitude) {
    Terrain terrain = Terrain.open(List.of(TestFiles.shared("data/" + file)));
    Random random = new Random(3);
    int quick = 0;
    for (int trial = 0; trial < 500; trial++) {
      double south = latitude + random.nextDouble(-0.1, 0.1);
      double west = longitude + random.nextDouble(-0.1, 0.1);
      HeightPatch patch = terrain.patch(new Envelope(west, west + 0.03, south, south + 0.02));
      for (int i = 0; i < 20; i++) {
        double north = south + random.nextDouble(0.02);
        double east = west + random.nextDouble(0.03);
        if (!Double.isNaN(patch.heightM(north, east))) {
          quick++;
          assertEquals(terrain.heightM(north, east), patch.heightM(north, east), 1e-6);
        }
      }
    }
    assertTrue(quick > 2000, "only " + quick);
  }
}
