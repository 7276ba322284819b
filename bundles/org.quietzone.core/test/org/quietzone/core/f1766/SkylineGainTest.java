package org.quietzone.core.f1766;

import static java.lang.Math.acos;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.toDegrees;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quietzone.core.antenna.Pattern;
import org.quietzone.core.antenna.Patterns;
import org.quietzone.core.m2101.Direction;

class SkylineGainTest {
  private static final Pattern DISH = Patterns.s1428(3586);

  private static double gainDbi(
      DishGain gain, double arrivalDeg, double azimuthDeg, double pointingDeg) {
    return 10
        * log10(
            gain.ratio(
                gain.towards(arrivalDeg), DishGain.step(azimuthDeg), DishGain.step(pointingDeg)));
  }

  /** The values are those of the methods' page on claims, for a dish that starts at 5°. */
  @ParameterizedTest
  @CsvSource({"0, 6.4", "2.999, 13.2"})
  void aRidgeRaisesTheGainStraightAhead(double arrivalDeg, double expectedDbi) {
    assertEquals(
        expectedDbi,
        gainDbi(new SkylineGain(DISH, 5, 2000, new double[] {0}), arrivalDeg, 71, 71),
        0.1);
  }

  @Test
  void itIsNearTheAngleBetweenTwoVectorsAndNotBelowIt() {
    Random random = new Random(41);
    for (int trial = 0; trial < 60; trial++) {
      double clearDeg = random.nextDouble(0, 24);
      double startDeg = max(4.3, clearDeg);
      double arrivalDeg = random.nextDouble(-3, startDeg - 2);
      double apartDeg = random.nextDouble(-25, 25);
      double seconds = random.nextDouble(5, 6000);
      double sum = 0;
      for (int i = 0; i < 2000; i++) {
        Direction axis = Direction.of(0, startDeg + seconds / 240 * (i + 0.5) / 2000);
        Direction wave = Direction.of(apartDeg, arrivalDeg);
        sum +=
            pow(
                    10,
                    DISH.gainDbi(
                            toDegrees(acos(axis.ahead() * wave.ahead() + axis.up() * wave.up())))
                        / 10)
                / 2000;
      }
      double errorDb =
          gainDbi(
                  new SkylineGain(DISH, 4.3, seconds, new double[] {clearDeg}),
                  arrivalDeg,
                  203.7 + apartDeg,
                  203.7)
              - 10 * log10(sum);
      // Rounding the elevations adds up to 0.3° at 2°, and half a column of azimuth goes either
      // way.
      assertTrue(errorDb > -0.35 && errorDb < 1.5, trial + ": " + errorDb);
    }
  }

  @Test
  void theDishStartsHigherOnlyWhereTheSkylineIs() {
    DishGain gain = new SkylineGain(DISH, 5, 2000, new double[] {17, 17, 0, 0, 0, 0, 0, 0});
    assertEquals(6.4, gainDbi(gain, 0, 200, 200), 0.1);
    assertEquals(new MeanGain(DISH, 17, 2000).gainDbi(0), gainDbi(gain, 0, 21, 21), 0.15);
  }
}
