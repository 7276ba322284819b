package org.quietzone.core.imt;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.quietzone.core.Decibels;
import org.quietzone.core.Interpolation;
import org.quietzone.core.m2101.ArrayAntenna;
import org.quietzone.core.m2101.Direction;
import org.quietzone.core.m2101.Element;
import org.quietzone.core.m2101.LinearArray;
import org.quietzone.core.m2101.Tilt;

/**
 * One sector of a base station, whose beam follows its users. Directions are in the level frame,
 * with azimuths from the sector's bearing. Any thread may use it.
 */
public final class BaseStation implements Transmitter {
  /** Two Fibonacci numbers make a lattice of users that fills a sector more evenly than chance. */
  private static final int LATTICE_USERS = 2584;

  private static final int LATTICE_STRIDE = 1597;
  private static final int MEAN_STEPS = 360;

  /** The search for the worst beam halves its window this often, on a grid of so many steps. */
  private static final int ZOOMS = 6;

  private static final int FIRST_STEPS = 64;
  private static final int LATER_STEPS = 4;

  private final Parameters in;
  private final Radiation.Shape shape;
  private final Tilt tilt;
  private final Users users;
  private final double power;

  public BaseStation(Parameters in, Radiation radiation) {
    this.in = in;
    shape = radiation.shape(antenna(in), in);
    tilt = Tilt.down(in.get(Parameter.TILT_DEG));
    users = new Users(in);
    power =
        radiation.power(
            conductedDbm(in)
                - in.get(Parameter.OHMIC_LOSS_DB)
                - Decibels.fromRatio(in.get(Parameter.BANDWIDTH_MHZ)));
  }

  /** The array, in band. */
  public static ArrayAntenna antenna(Parameters in) {
    return new ArrayAntenna(
        new Element(
            in.get(Parameter.ELEMENT_GAIN_DBI),
            in.get(Parameter.HORIZONTAL_BEAMWIDTH_DEG),
            in.get(Parameter.VERTICAL_BEAMWIDTH_DEG),
            in.get(Parameter.FRONT_TO_BACK_DB),
            in.get(Parameter.SIDE_LOBE_DB),
            Element.USUAL_ROLL_OFF),
        new LinearArray(in.count(Parameter.ROWS), in.get(Parameter.ROW_SPACING)),
        new LinearArray(in.count(Parameter.COLUMNS), in.get(Parameter.COLUMN_SPACING)),
        new LinearArray(
            in.count(Parameter.SUB_ARRAY_ELEMENTS), in.get(Parameter.SUB_ARRAY_SPACING)),
        in.get(Parameter.SUB_ARRAY_TILT_DEG),
        in.get(Parameter.CORRELATION));
  }

  /** The power fed to the whole array, before its ohmic loss. */
  public static double conductedDbm(Parameters in) {
    return in.get(Parameter.ELEMENT_POWER_DBM)
        + Decibels.fromRatio(antenna(in).positions() * in.get(Parameter.POLARISATIONS));
  }

  /** The e.i.r.p. in band, over the whole channel, at the array's highest possible gain. */
  public static double peakEirpDbm(Parameters in) {
    return conductedDbm(in) - in.get(Parameter.OHMIC_LOSS_DB) + antenna(in).peakDbi();
  }

  /** The power density that the gain is added to. */
  public double powerDbmPerMhz() {
    return Decibels.fromRatio(power);
  }

  /** The gain towards a direction, with the beam steered to another. */
  public double gainDbi(Direction to, Direction beam) {
    return Decibels.fromRatio(shape.gain(tilt.toPanel(to), tilt.toPanel(beam)));
  }

  /** Whether the pattern depends on the beam, as it does unless the elements are uncorrelated. */
  public boolean formsBeams() {
    return shape.antenna().correlation() > 0;
  }

  /** The beam for a user. */
  public Direction beam(double azimuthDeg, double distanceM) {
    return users.beam(new Users.User(azimuthDeg, distanceM));
  }

  @Override
  public double draw(double azimuthDeg, DoubleSupplier random) {
    return draw(azimuthDeg, 0, random);
  }

  @Override
  public double draw(double azimuthDeg, double elevationDeg, DoubleSupplier random) {
    Direction beam = users.beam(users.at(random.getAsDouble(), random.getAsDouble()));
    return power
        * shape.gain(tilt.toPanel(Direction.of(azimuthDeg, elevationDeg)), tilt.toPanel(beam));
  }

  /** The e.i.r.p. towards a direction, as a mean of powers over the users. */
  public double meanDbmPerMhz(Direction to) {
    return Decibels.fromRatio(mean(to, latticeBeams()));
  }

  @Override
  public DoubleUnaryOperator meanByAzimuth() {
    Direction[] beams = latticeBeams();
    double[] azimuths =
        IntStream.rangeClosed(0, MEAN_STEPS).mapToDouble(i -> 180.0 * i / MEAN_STEPS).toArray();
    double[] means = new double[azimuths.length];
    for (int i = 0; i < means.length; i++) {
      means[i] = mean(Direction.of(azimuths[i], 0), beams);
    }
    return azimuthDeg ->
        Interpolation.linear(azimuths, means, abs(Math.IEEEremainder(azimuthDeg, 360)));
  }

  /** In the panel's frame. */
  private Direction[] latticeBeams() {
    return IntStream.range(0, LATTICE_USERS)
        .mapToObj(
            i ->
                users.at(
                    (i + 0.5) / LATTICE_USERS,
                    (i * LATTICE_STRIDE % LATTICE_USERS + 0.5) / LATTICE_USERS))
        .map(user -> tilt.toPanel(users.beam(user)))
        .toArray(Direction[]::new);
  }

  private double mean(Direction to, Direction[] beams) {
    Direction seen = tilt.toPanel(to);
    double sum = 0;
    for (Direction beam : beams) {
      sum += shape.gain(seen, beam);
    }
    return power * sum / beams.length;
  }

  /** The e.i.r.p. towards a direction with the worst beam for a user within the cell's radius. */
  public double worstDbmPerMhz(Direction to) {
    Direction seen = tilt.toPanel(to);
    Span allAzimuths = new Span(-in.get(Parameter.COVERAGE_DEG), in.get(Parameter.COVERAGE_DEG));
    double near = users.beamSine(in.get(Parameter.NEAREST_USER_M));
    double far = users.beamSine(in.get(Parameter.CELL_RADIUS_M));
    Span azimuths = allAzimuths;
    Span sines = new Span(min(near, far), max(near, far));
    double worst = 0;
    for (int zoom = 0; zoom <= ZOOMS; zoom++) {
      int steps = zoom == 0 ? FIRST_STEPS : LATER_STEPS;
      double best = -1;
      int bestAcross = 0;
      int bestUp = 0;
      for (int across = 0; across <= steps; across++) {
        for (int up = 0; up <= steps; up++) {
          Direction beam = Direction.withSine(azimuths.at(across, steps), sines.at(up, steps));
          double gain = shape.gain(seen, tilt.toPanel(beam));
          if (gain > best) {
            best = gain;
            bestAcross = across;
            bestUp = up;
          }
        }
      }
      worst = max(worst, best);
      azimuths = azimuths.around(bestAcross, steps);
      sines = sines.around(bestUp, steps);
    }
    return Decibels.fromRatio(power * worst);
  }

  private record Span(double from, double to) {
    double at(int step, int steps) {
      return from + (to - from) * step / steps;
    }

    Span around(int step, int steps) {
      return new Span(at(max(0, step - 1), steps), at(min(steps, step + 1), steps));
    }
  }
}
