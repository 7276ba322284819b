package org.quietzone.core.p452;

import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quietzone.core.p452.input.Conditions;
import org.quietzone.core.p452.input.Edition;
import org.quietzone.core.p452.input.Terminals;
import org.quietzone.core.p452.profile.PathGeometry;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.p452.radial.PathScan;
import org.quietzone.core.p452.radial.Receivers;
import org.quietzone.core.p452.radial.SidePoints;
import org.quietzone.core.p676.Gases;
import org.quietzone.core.site.Landscapes;

/** Seeded checks of what must hold on any path. */
class PropertiesTest {
  private final Random random = new Random(452);

  private Conditions conditions() {
    Edition.TerminalClutter town = new Edition.TerminalClutter(20, 0.033);
    Edition edition =
        random.nextInt(4) == 0 ? new Edition(16 + random.nextInt(2), town, town) : Edition.CURRENT;
    return new Conditions(
        0.1 * pow(500, random.nextDouble()),
        true,
        1013,
        15,
        45,
        325,
        0,
        OptionalDouble.empty(),
        edition,
        false);
  }

  @Test
  void aScanOfOneRadialAfterAnotherEqualsSeparatePaths() {
    for (int trial = 0; trial < 50; trial++) {
      P452 model = new P452(conditions());
      Profile[] current = new Profile[1];
      PathScan scan = PathScan.of(model.conditions(), places -> readNearest(current[0], places));
      for (int radial = 0; radial < 4; radial++) {
        current[0] = Landscapes.random(random, 10 + random.nextInt(600));
        Terminals ends =
            radial == 0
                ? new Terminals(1 + 900 * pow(random.nextDouble(), 3), 5, 50, 20)
                : terminals();
        assertScansAsSeparatePaths(model, scan, current[0], ends);
      }
    }
  }

  /** The ground beside a radial, if that is the same as the radial's own. */
  private static void readNearest(Profile radial, SidePoints places) {
    double[] distancesKm =
        IntStream.range(0, radial.size()).mapToDouble(radial::distanceKm).toArray();
    for (int i = 0; i < places.size(); i++) {
      int point = ~Arrays.binarySearch(distancesKm, places.distanceKm(i) - 1e-9);
      places.setHeight(i, radial.heightM(point));
      places.setClutter(i, radial.clutterM(point));
    }
  }

  private void assertScansAsSeparatePaths(
      P452 model, PathScan scan, Profile whole, Terminals ends) {
    int[] points =
        IntStream.iterate(3, n -> n < whole.size(), n -> n + random.nextInt(9)).toArray();
    Receivers receivers = new Receivers();
    scan.start(whole, ends);
    for (int first = 0; first < points.length; first += Receivers.MOST) {
      int[] batch = Arrays.stream(points).skip(first).limit(Receivers.MOST).toArray();
      receivers.clear();
      Arrays.stream(batch).forEach(point -> receivers.add(point, 1, 0));
      PathGeometry[] paths = scan.analyse(receivers);
      for (int i = 0; i < batch.length; i++) {
        assertIsTheDirectPath(model, whole, ends, batch[i], paths[i]);
      }
    }
  }

  private void assertIsTheDirectPath(
      P452 model, Profile whole, Terminals ends, int n, PathGeometry scanned) {
    Profile part = new Profile();
    for (int i = 0; i <= n; i++) {
      part.add(whole.distanceKm(i), whole.heightM(i), whole.clutterM(i), whole.zone(i));
    }
    TimePercent time = time();
    assertEquals(
        model.analyse(part, ends).basicLossDb(time),
        model.analyse(scanned).basicLossDb(time),
        1e-6,
        "point " + n + " of " + whole.size());
  }

  private Terminals terminals() {
    return new Terminals(1 + 60 * random.nextDouble(), 1 + 30 * random.nextDouble(), 50, 90);
  }

  private TimePercent time() {
    return new TimePercent(0.001 * pow(50_000, random.nextDouble()));
  }

  @Test
  void theLossIsTheSameInBothDirections() {
    for (int trial = 0; trial < 300; trial++) {
      Profile out = Landscapes.random(random, 200);
      Profile forward = new Profile();
      Profile back = new Profile();
      // Stretched so that no point lies exactly on the 50 m edge of the clutter rule.
      for (int i = 0, j = out.size() - 1; j >= 0; i++, j--) {
        forward.add(1.01 * out.distanceKm(i), out.heightM(i), out.clutterM(i), out.zone(i));
        back.add(1.01 * out.distanceKm(i), out.heightM(j), out.clutterM(j), out.zone(j));
      }
      Terminals ends = terminals();
      Terminals swapped = new Terminals(ends.rxHeightM(), ends.txHeightM(), 50, 270);
      P452 model = new P452(conditions());
      PathLoss there = model.analyse(forward, ends);
      PathLoss home = model.analyse(back, swapped);
      TimePercent time = time();
      assertEquals(there.diffractionDb(time), home.diffractionDb(time), 1e-6);
      assertEquals(there.ductingDb(time), home.ductingDb(time), 1e-6);
      assertEquals(there.troposcatterDb(time), home.troposcatterDb(time), 1e-6);
    }
  }

  @Test
  void theLossIsFiniteAndRisesWithTime() {
    for (int trial = 0; trial < 300; trial++) {
      PathLoss path =
          new P452(conditions())
              .analyse(Landscapes.random(random, 4 + random.nextInt(400)), terminals());
      double last = 0;
      for (double percent = 0.001; percent < 50; percent *= 1.5) {
        double loss = path.basicLossDb(new TimePercent(percent));
        assertTrue(Double.isFinite(loss) && loss >= last - 1e-9, "trial " + trial);
        last = loss;
      }
    }
  }

  @Test
  void theGasSeriesMatchesTheLineSum() {
    for (int trial = 0; trial < 200; trial++) {
      double f = 0.1 + 300 * random.nextDouble();
      double omega = random.nextDouble();
      double exact = new Gases(f, 1013, 288.15).attenuationDbPerKm(7.5 + 2.5 * omega);
      assertEquals(
          exact,
          new GasRates(f, Air.fixed(Conditions.temperate(f))).alongPath(omega),
          1e-11 * exact);
    }
  }

  /** The values are those of the P.452 reference software's P.676-11 at 43 GHz. */
  @Test
  void aGivenVapourDensityReplacesTheStandardOne() {
    assertEquals(
        0.1622212450, new GasRates(43, Air.fixed(Conditions.temperate(43))).alongPath(0), 1e-9);
    GasRates dry = new GasRates(43, new Air(1013, 288.15, 3, 3));
    assertEquals(0.1059517808, dry.alongPath(0.6), 1e-9);
    assertEquals(0.1059517808, dry.troposcatter(), 1e-9);
  }
}
