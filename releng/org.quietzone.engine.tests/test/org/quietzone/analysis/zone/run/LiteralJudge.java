package org.quietzone.analysis.zone.run;

import static java.lang.Math.abs;
import static java.lang.Math.acos;
import static java.lang.Math.atan;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.round;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quietzone.analysis.imt.model.ImtAnalysis;
import org.quietzone.analysis.imt.run.ImtInputs;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.Position;
import org.quietzone.core.antenna.Pattern;
import org.quietzone.core.clutter.TerrestrialClutter;
import org.quietzone.core.imt.BaseStation;
import org.quietzone.core.imt.MobileNetwork;
import org.quietzone.core.imt.Parameter;
import org.quietzone.core.m2101.Direction;
import org.quietzone.core.p452.PathLoss;
import org.quietzone.core.p452.TimePercent;
import org.quietzone.core.p452.profile.PathGeometry;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.stats.Distribution;
import org.quietzone.model.StudyFile;
import org.quietzone.model.study.Observatory;
import org.quietzone.model.study.Study;
import org.quietzone.runner.input.Inputs;
import org.quietzone.runner.site.Site;
import org.quietzone.runner.site.SiteCache;

/**
 * Judges exported polygons by the letter of the method, with nothing of the search: no tables, no
 * faint blocks and no groups. Every block out to a radius has a direct path, and a mobile network
 * has its sites one by one. It shares P.452 and the antenna patterns, which have outside checks.
 */
final class LiteralJudge {
  private static final int AZIMUTHS_PER_TIME = 48;
  private static final int QUANTILES = 1 << 14;

  /** Time percentages: fine steps up to 5 %, and whole ones from there. */
  private static final double[] TIMES =
      DoubleStream.concat(
              IntStream.range(0, 100).mapToDouble(i -> 0.05 * i),
              IntStream.rangeClosed(5, 100).asDoubleStream())
          .toArray();

  private static final int SAMPLES = (TIMES.length - 1) * AZIMUTHS_PER_TIME;

  /** A block, with the share of the threshold that 1 W/MHz from it gives in each observation. */
  private record Place(float[] shares, double departureDeg, boolean restricted) {}

  private final ZoneAnalysis zone;
  private final Observatory dish;
  private final Pattern pattern;
  private final Site site;
  private final Optional<ImtAnalysis> mobile;
  private final Path2D excluded;
  private final Path2D restricted;
  private final double[] powers = new double[QUANTILES];
  private final double[] pointingDeg = new double[SAMPLES];
  private final double[] startDeg = new double[SAMPLES];
  private final Map<Long, float[]> gains = new ConcurrentHashMap<>();

  /**
   * Takes a folder of results, and the names of the files with its two zones. The second may be
   * absent.
   */
  LiteralJudge(Path results, String exclusionFile, String restrictionFile) throws IOException {
    Study study = StudyFile.load(results.resolve("as-run.qzstudy"));
    zone = (ZoneAnalysis) study.getAnalyses().get(0);
    mobile = study.getAnalyses().stream().skip(1).map(ImtAnalysis.class::cast).findFirst();
    dish = zone.getObservatory();
    pattern = Inputs.pattern(dish);
    site = new SiteCache().site(dish);
    excluded = polygon(results.resolve(exclusionFile));
    restricted = polygon(results.resolve(restrictionFile));
    Distribution levels = Inputs.aeirp(zone.getReferenceModel());
    Arrays.setAll(powers, i -> pow(10, levels.quantile((i + 0.5) / QUANTILES) / 10));
    Arrays.setAll(pointingDeg, i -> 360 * (i * (sqrt(5) - 1) / 2 % 1));
    Arrays.parallelSetAll(
        startDeg,
        i ->
            max(
                dish.getMinElevationDeg(),
                skylineDeg(pointingDeg[i]) + zone.getHorizonClearanceDeg()));
  }

  private static Path2D polygon(Path geoJson) throws IOException {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    if (Files.exists(geoJson)) {
      for (JsonNode polygon :
          new ObjectMapper().readTree(geoJson.toFile()).at("/features/0/geometry/coordinates")) {
        for (JsonNode ring : polygon) {
          path.moveTo(ring.at("/0/0").asDouble(), ring.at("/0/1").asDouble());
          ring.forEach(point -> path.lineTo(point.get(0).asDouble(), point.get(1).asDouble()));
        }
      }
    }
    return path;
  }

  private double skylineDeg(double azimuthDeg) {
    Profile profile = new Profile();
    site.ground().sample(azimuthDeg, 0.09, 300, profile);
    double eyeM = profile.heightM(0) + dish.getAntennaHeightM();
    return IntStream.rangeClosed(1, 300)
        .mapToDouble(
            i -> toDegrees(atan((profile.heightM(i) - eyeM) / (90.0 * i) - 0.09 * i / (2 * 8500))))
        .max()
        .orElseThrow();
  }

  /** P_ob in % for each network that is built on some random lattices, out to a radius. */
  List<Double> pobPercents(double radiusKm, int lattices, int networksOnEach) {
    List<Double> all = new ArrayList<>();
    Random random = new Random(77_031);
    for (int lattice = 0; lattice < lattices; lattice++) {
      List<Place> places = places(radiusKm, random.nextDouble(), random.nextDouble());
      all.addAll(
          Arrays.stream(random.longs(networksOnEach).toArray())
              .parallel()
              .mapToObj(seed -> pobPercent(places, new SplittableRandom(seed)))
              .toList());
    }
    return all;
  }

  private List<Place> places(double radiusKm, double shiftEast, double shiftNorth) {
    double blockKm = zone.getReferenceModel().getBlockSizeKm();
    int across = 2 * (int) (radiusKm / blockKm + 2);
    return IntStream.range(0, across * across)
        .parallel()
        .mapToObj(
            i ->
                new double[] {
                  (i % across - across / 2 + shiftEast) * blockKm,
                  (i / across - across / 2 + shiftNorth) * blockKm
                })
        .filter(at -> hypot(at[0], at[1]) <= radiusKm)
        .flatMap(at -> place(at[0], at[1]).stream())
        .toList();
  }

  private Optional<Place> place(double eastKm, double northKm) {
    Position at = site.plane().toPosition(eastKm, northKm);
    if (!site.ground().isDry(at) || excluded.contains(at.longitudeDeg(), at.latitudeDeg())) {
      return Optional.empty();
    }
    double azimuthDeg = toDegrees(atan2(eastKm, northKm));
    PathGeometry path =
        site.paths()
            .geometry(
                azimuthDeg,
                hypot(eastKm, northKm),
                zone.getReferenceModel().getAntennaHeightM(),
                new Profile());
    PathLoss loss = site.paths().model().analyse(path);
    double budgetDb = -zone.getOutOfBandAttenuationDb() - Inputs.threshold(dish, warning -> {});
    // With so much loss in the rarest weather, a kilowatt in each MHz would not be noticed.
    if (loss.basicLossDb(new TimePercent(0.025)) > budgetDb + 60) {
      return Optional.empty();
    }
    double arrivalDeg = toDegrees(path.tx().angleMrad() / 1000);
    float[] shares = new float[SAMPLES];
    for (int time = 0; time + 1 < TIMES.length; time++) {
      double share =
          pow(
              10,
              (budgetDb
                      - loss.basicLossDb(TimePercent.clamped((TIMES[time] + TIMES[time + 1]) / 2)))
                  / 10);
      for (int i = time * AZIMUTHS_PER_TIME; i < (time + 1) * AZIMUTHS_PER_TIME; i++) {
        shares[i] =
            (float)
                (share
                    * gain(
                        arrivalDeg,
                        startDeg[i],
                        abs(Math.IEEEremainder(azimuthDeg - pointingDeg[i], 360))));
      }
    }
    return Optional.of(
        new Place(
            shares,
            toDegrees(path.rx().angleMrad() / 1000),
            restricted.contains(at.longitudeDeg(), at.latitudeDeg())));
  }

  /**
   * The mean over the rise. Each is worked out once, to the nearest tenth of a degree of elevation.
   */
  private float gain(double arrivalDeg, double fromDeg, double apartDeg) {
    float[] known =
        gains.computeIfAbsent(
            round(10 * fromDeg) * 10_007 + round(10 * arrivalDeg), any -> new float[700]);
    int step = (int) (apartDeg < 30 ? 10 * apartDeg : 270 + apartDeg);
    if (known[step] == 0) {
      double arrival = toRadians(round(10 * arrivalDeg) / 10.0);
      double apart = toRadians(step < 300 ? (step + 0.5) / 10 : step - 269.5);
      double sum = 0;
      for (int instant = 0; instant < 20; instant++) {
        double elevation =
            toRadians(
                round(10 * fromDeg) / 10.0
                    + dish.getIntegrationTimeS() / 240 * (instant + 0.5) / 20);
        sum +=
            pow(
                10,
                pattern.gainDbi(
                        toDegrees(
                            acos(
                                sin(elevation) * sin(arrival)
                                    + cos(elevation) * cos(arrival) * cos(apart))))
                    / 10);
      }
      known[step] = (float) (sum / 20);
    }
    return known[step];
  }

  private double pobPercent(List<Place> places, SplittableRandom random) {
    double[] sums = new double[SAMPLES];
    if (mobile.isPresent()) {
      addSites(places, mobile.get(), random, sums);
    } else {
      places.forEach(
          place ->
              Arrays.setAll(
                  sums, i -> sums[i] + place.shares[i] * powers[random.nextInt(QUANTILES)]));
    }
    return IntStream.range(0, SAMPLES)
        .filter(i -> sums[i] > 1)
        .map(i -> i / AZIMUTHS_PER_TIME)
        .mapToDouble(time -> (TIMES[time + 1] - TIMES[time]) / AZIMUTHS_PER_TIME)
        .sum();
  }

  /** For unwanted emission, which no beam changes. */
  private void addSites(
      List<Place> places, ImtAnalysis given, SplittableRandom random, double[] sums) {
    MobileNetwork network = new ImtInputs(given).network();
    BaseStation station = new BaseStation(network.values(), network.radiation());
    assertFalse(station.formsBeams());
    TerrestrialClutter clutter = new TerrestrialClutter(dish.getFrequencyGHz(), 2);
    int sectors = network.values().count(Parameter.SECTORS);
    double meanSites =
        network.sectorsPerKm2() / sectors * pow(zone.getReferenceModel().getBlockSizeKm(), 2);
    for (Place place : places) {
      // The events of a Poisson process are exponential steps apart.
      for (double at = random.nextExponential(); at < meanSites; at += random.nextExponential()) {
        double lossDb =
            (random.nextDouble() < network.shareInClutter()
                    ? clutter.lossDb(random.nextDouble(1e-9, 100))
                    : 0)
                + (place.restricted ? given.getBackOffDb() : 0);
        double bearingDeg = random.nextDouble(360);
        for (int sector = 0; sector < sectors; sector++) {
          double dbm =
              station.powerDbmPerMhz()
                  + station.gainDbi(
                      Direction.of(bearingDeg + 360.0 * sector / sectors, place.departureDeg),
                      Direction.of(0, 0));
          addSector(place.shares, pow(10, (dbm - 30 - lossDb) / 10), network, random, sums);
        }
      }
    }
  }

  private static void addSector(
      float[] shares, double power, MobileNetwork network, SplittableRandom random, double[] sums) {
    double activity = network.activity();
    if (network.averaged()) {
      Arrays.setAll(sums, i -> sums[i] + activity * power * shares[i]);
      return;
    }
    // The observations in which it is on are geometric steps apart.
    double step = -1 / log(1 - activity);
    for (int i = (int) (step * random.nextExponential());
        i < SAMPLES;
        i += 1 + (int) (step * random.nextExponential())) {
      sums[i] += power * shares[i];
    }
  }
}
