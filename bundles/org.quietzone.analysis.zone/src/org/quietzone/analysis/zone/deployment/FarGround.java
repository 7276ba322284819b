package org.quietzone.analysis.zone.deployment;

import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.Background;
import org.quietzone.core.f1766.Block;
import org.quietzone.core.f1766.BlockPath;
import org.quietzone.core.f1766.Cell;
import org.quietzone.core.f1766.Emission;
import org.quietzone.core.f1766.FaintBlocks;
import org.quietzone.core.f1766.Lattice;
import org.quietzone.core.f1766.Victim;
import org.quietzone.gis.SitePlane;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.runner.site.BlockPaths;
import org.quietzone.runner.site.Site;

/**
 * An estimate of the network beyond D_max: rings that are added until the rest cannot matter. In
 * each sector of a ring, the path to the nearest place where a block may stand serves them all.
 *
 * @param complete false if the rings had to end while they still mattered
 */
public record FarGround(List<Ring> rings, boolean complete) {
  /** That of a provisional outline. */
  public static final FarGround UNSURVEYED = new FarGround(List.of(), false);

  private static final int SECTORS = 120;

  /** So many paths tell what a ring could give, whether or not blocks stand at their ends. */
  private static final int PROBES = 24;

  /**
   * Rings start thin, where the loss changes fastest, and widen. These are shares of their radius.
   */
  private static final double FIRST_WIDTH = 0.04;

  private static final double MOST_WIDTH = 0.12;
  private static final double WIDENING = 1.25;

  /**
   * A ring is surveyed in squares of its radius over this: no coarser than blocks, within reason.
   */
  private static final double FEWEST_SQUARES = 60;

  private static final double MOST_SQUARES = 150;

  /** The last ring could give no more than this share of the threshold, in rare weather. */
  private static final double NEGLIGIBLE_SHARE = 0.002;

  /** No mountain is in sight from farther than this. */
  public static final double SIGHT_KM = 300;

  private static final double FARTHEST_KM = 2500;

  /** The blocks out to a radius, from that of the ring before. */
  public record Ring(double outerKm, List<Background.Group> groups) {}

  /**
   * Surveys it.
   *
   * @param leastKm the rings go at least this far, since a summit there could matter by itself
   */
  public static FarGround of(
      Siting siting, Site site, Victim victim, double radiusKm, double leastKm, Workers workers) {
    Site.Beyond beyond = site.beyond(radiusKm);
    Survey survey =
        new Survey(siting, beyond.paths(), workers.partOf("Estimating the far ground", 0, 1));
    FaintBlocks faint = new FaintBlocks(victim);
    double lastKm = siting.reachKm();
    List<Ring> rings = new ArrayList<>();
    Map<ReferenceModel, Predicate<Cell>> rules = Map.of();
    double ruledKm = 0;
    double width = FIRST_WIDTH;
    double share = NEGLIGIBLE_SHARE;
    for (double innerKm = radiusKm; innerKm < lastKm; width = min(MOST_WIDTH, width * WIDENING)) {
      double outerKm = innerKm * (1 + width);
      if (outerKm > FARTHEST_KM || site.plane().nearsPole(outerKm)) {
        return new FarGround(rings, share < NEGLIGIBLE_SHARE);
      }
      if (outerKm > ruledKm) {
        ruledKm = 2 * outerKm;
        rules = siting.rulesBeyond(beyond.ground(), ruledKm);
      }
      Ring ring = survey.ring(rules, innerKm, outerKm);
      rings.add(ring);
      share = share(ring.groups, faint);
      if (outerKm >= leastKm
          && share < NEGLIGIBLE_SHARE
          && share(survey.probes(innerKm, outerKm), faint) < NEGLIGIBLE_SHARE) {
        break;
      }
      innerKm = outerKm;
    }
    return new FarGround(rings, true);
  }

  private static double share(List<Background.Group> groups, FaintBlocks faint) {
    return groups.stream()
        .mapToDouble(group -> group.count() * faint.meanShare(group.block()))
        .sum();
  }

  private record Survey(Siting siting, BlockPaths paths, Workers workers) {
    Ring ring(Map<ReferenceModel, Predicate<Cell>> rules, double innerKm, double outerKm) {
      List<Background.Group> groups = new ArrayList<>();
      rules.forEach(
          (model, stands) -> {
            double squareKm =
                min(innerKm / FEWEST_SQUARES, max(model.getBlockSizeKm(), innerKm / MOST_SQUARES));
            Map<Integer, List<Cell>> sectors =
                new Lattice(squareKm)
                    .between(innerKm, outerKm).stream()
                        .filter(stands)
                        .collect(
                            Collectors.groupingBy(
                                cell -> (int) floor(cell.azimuthDeg() / 360 * SECTORS),
                                TreeMap::new,
                                Collectors.toList()));
            groups.addAll(
                groups(
                    model,
                    sectors.values().stream()
                        .map(
                            cells ->
                                Collections.min(
                                    cells, Comparator.comparingDouble(Cell::distanceKm)))
                        .toList(),
                    sectors.values().stream()
                        .mapToDouble(cells -> cells.size() * squareKm * squareKm)
                        .toArray()));
          });
      return new Ring(outerKm, groups);
    }

    /** A ring as it would be if every model stood all over it, the sea included. */
    List<Background.Group> probes(double innerKm, double outerKm) {
      List<Cell> places =
          IntStream.range(0, PROBES)
              .mapToObj(i -> new SitePlane.Bearing(360 * (i + 0.5) / PROBES, outerKm))
              .map(to -> new Cell(0, 0, 0, to.eastKm(), to.northKm()))
              .toList();
      double[] areasKm2 = new double[PROBES];
      Arrays.fill(areasKm2, Math.PI * (outerKm * outerKm - innerKm * innerKm) / PROBES);
      return siting.models().stream()
          .flatMap(model -> groups(model, places, areasKm2).stream())
          .toList();
    }

    private List<Background.Group> groups(
        ReferenceModel model, List<Cell> places, double[] areasKm2) {
      BlockPath[] found = paths.to(places, model.getAntennaHeightM(), workers);
      Emission emission = siting.emission(model);
      return IntStream.range(0, found.length)
          .mapToObj(
              i ->
                  new Background.Group(
                      new Block(places.get(i), 0, found[i], emission),
                      areasKm2[i] / pow(model.getBlockSizeKm(), 2)))
          .toList();
    }
  }

  /** The blocks of all the rings from one outwards. */
  public List<Background.Group> from(int ring) {
    return rings.stream().skip(ring).flatMap(one -> one.groups.stream()).toList();
  }

  /** The ground that a claim is for. */
  public Claim.Condition condition(Site site, double radiusKm) {
    String radius = Text.number(radiusKm) + " km";
    return new Claim.Condition(
        "ground",
        "ground",
        "It applies to transmitters on land. "
            + (site.geography().terrain().smooth()
                ? "The ground is taken as smooth, without hills, and was studied out to "
                : "The terrain was studied out to ")
            + radius
            + (rings.isEmpty()
                ? (complete ? "." : ". Nothing farther was counted.")
                : ". From there to "
                    + Text.count(rings.get(rings.size() - 1).outerKm)
                    + " km it is an estimate"
                    + (site.geography().terrain().smooth()
                        ? ""
                        : ", on smooth ground where the terrain ends")
                    + (complete ? "; farther ground is too faint to count." : ".")));
  }
}
