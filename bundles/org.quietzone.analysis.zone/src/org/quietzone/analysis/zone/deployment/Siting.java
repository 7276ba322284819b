package org.quietzone.analysis.zone.deployment;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quietzone.analysis.zone.model.Restriction;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.model.ZoneBy;
import org.quietzone.analysis.zone.network.FilledZone;
import org.quietzone.analysis.zone.network.NetworkType;
import org.quietzone.core.Claim;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.Block;
import org.quietzone.core.f1766.BlockPath;
import org.quietzone.core.f1766.Cell;
import org.quietzone.core.f1766.Emission;
import org.quietzone.core.f1766.Placement;
import org.quietzone.core.stats.Distribution;
import org.quietzone.model.Parts;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.runner.input.BlockArea;
import org.quietzone.runner.input.Inputs;
import org.quietzone.runner.site.BlockPaths;
import org.quietzone.runner.site.Site;
import org.quietzone.terrain.WiderGround;

/** Where the blocks of a zone analysis stand, on its own lattice or on any other placement. */
public final class Siting {
  /** The codes of the conditions that keep the network from some of the land. */
  public static final String AREAS = "areas";

  public static final String POPULATION = "population";

  private final FilledZone zone;
  private final ZoneAnalysis analysis;
  private final Site site;
  private final People people;
  private final AreaPlan plan;
  private final Placement own;
  private final DensityBands ownBands;
  private final Map<ReferenceModel, Predicate<Cell>> ownInhabited = new HashMap<>();
  private final Map<ReferenceModel, Emission> free = new HashMap<>();
  private final Map<ReferenceModel, Emission> restricted = new HashMap<>();

  public Siting(FilledZone zone, Site site, People people) {
    this.zone = zone;
    analysis = zone.analysis();
    this.site = site;
    this.people = people;
    plan = new AreaPlan(analysis);
    own =
        new Placement(
            analysis.getLatticeShiftEastBlocks(),
            analysis.getLatticeShiftNorthBlocks(),
            analysis.getSeed());
    ownBands = new DensityBands(analysis, people, own, analysis.getMaxDistanceKm());
  }

  /** The blocks of the study's own lattice. */
  public Deployment own(Workers workers, Consumer<String> warnings) {
    Map<ReferenceModel, List<Cell>> possible = cells(own, ownBands);
    Map<ReferenceModel, List<Cell>> cells = inhabited(possible, this::ownInhabited);
    plan.warnings(site.plane()).forEach(warnings);
    cells.keySet().forEach(model -> BlockArea.warning(model).ifPresent(warnings));
    people.warnings(possible.values().stream().flatMap(List::stream)).forEach(warnings);
    double highest =
        cells.keySet().stream()
            .mapToDouble(ReferenceModel::getAntennaHeightM)
            .max()
            .orElse(analysis.getReferenceModel().getAntennaHeightM());
    return deploy(cells, highest, site.blockPaths(), workers);
  }

  /** The blocks of another placement, ranked for antennas of a given height. */
  public Deployment at(Placement placement, double highestM, BlockPaths paths, Workers workers) {
    return deploy(
        inhabited(
            cells(
                placement,
                new DensityBands(analysis, people, placement, analysis.getMaxDistanceKm())),
            model ->
                people.inhabited(
                    placement.lattice(model.getBlockSizeKm()), analysis.getMaxDistanceKm())),
        highestM,
        paths,
        workers);
  }

  /** The models that may stand somewhere. */
  public List<ReferenceModel> models() {
    return plan.models(ownBands);
  }

  /** How far from the site a block can stand; infinite unless areas confine the deployment. */
  double reachKm() {
    return plan.reachKm(site.plane());
  }

  /** The study's own rule for where a model stands, beyond D_max and out to a radius. */
  Map<ReferenceModel, Predicate<Cell>> rulesBeyond(WiderGround ground, double radiusKm) {
    DensityBands bands = new DensityBands(analysis, people, own, radiusKm);
    Map<ReferenceModel, Predicate<Cell>> rules = new LinkedHashMap<>();
    for (ReferenceModel model : models()) {
      rules.put(
          model,
          people
              .inhabited(own.lattice(model.getBlockSizeKm()), radiusKm)
              .and(
                  cell -> {
                    Position centre = site.plane().toPosition(cell.eastKm(), cell.northKm());
                    return plan.deploys(model, cell, centre, bands)
                        && ground.isDry(centre, cell.distanceKm());
                  }));
    }
    return rules;
  }

  /** The conditions that keep the network from some of the land. */
  public List<Claim.Condition> conditions() {
    return Stream.concat(plan.condition().stream(), people.condition(ownBands).stream()).toList();
  }

  /** The model that the study puts at a point, if any. Population is judged on its own lattice. */
  public Optional<ReferenceModel> modelAt(double eastKm, double northKm) {
    Cell point = new Cell(0, 0, 0, eastKm, northKm);
    return models().stream()
        .filter(
            model ->
                point.distanceKm() <= analysis.getMaxDistanceKm()
                    && stands(model, point, ownBands)
                    && ownInhabited(model).test(point))
        .findFirst();
  }

  private Predicate<Cell> ownInhabited(ReferenceModel model) {
    return ownInhabited.computeIfAbsent(
        model,
        key -> people.inhabited(own.lattice(key.getBlockSizeKm()), analysis.getMaxDistanceKm()));
  }

  private Map<ReferenceModel, List<Cell>> cells(Placement placement, DensityBands bands) {
    Map<ReferenceModel, List<Cell>> cells = new LinkedHashMap<>();
    for (ReferenceModel model : plan.models(bands)) {
      cells.put(
          model,
          placement.lattice(model.getBlockSizeKm()).within(analysis.getMaxDistanceKm()).stream()
              .filter(cell -> stands(model, cell, bands))
              .toList());
    }
    return cells;
  }

  private boolean stands(ReferenceModel model, Cell cell, DensityBands bands) {
    Position centre = site.plane().toPosition(cell.eastKm(), cell.northKm());
    return site.ground().isDry(centre) && plan.deploys(model, cell, centre, bands);
  }

  /** Leaves out the cells where too few live, and the models that then have none. */
  private static Map<ReferenceModel, List<Cell>> inhabited(
      Map<ReferenceModel, List<Cell>> cells, Function<ReferenceModel, Predicate<Cell>> test) {
    Map<ReferenceModel, List<Cell>> kept = new LinkedHashMap<>();
    cells.forEach((model, all) -> kept.put(model, all.stream().filter(test.apply(model)).toList()));
    kept.values().removeIf(List::isEmpty);
    return kept;
  }

  private Deployment deploy(
      Map<ReferenceModel, List<Cell>> cells, double highestM, BlockPaths known, Workers workers) {
    boolean byLoss = analysis.getZoneBy() == ZoneBy.LOSS;
    Map<ReferenceModel, List<Block>> blocks = new LinkedHashMap<>();
    cells.forEach(
        (model, places) -> {
          BlockPath[] paths = known.to(places, model.getAntennaHeightM(), workers);
          // One outline must serve every model, so all are ranked at the highest antenna.
          BlockPath[] ranking =
              byLoss && model.getAntennaHeightM() < highestM
                  ? known.to(places, highestM, workers)
                  : paths;
          blocks.put(
              model,
              IntStream.range(0, paths.length)
                  .mapToObj(
                      i ->
                          new Block(
                              places.get(i),
                              byLoss ? ranking[i].zoneLossDb() : places.get(i).distanceKm(),
                              paths[i],
                              emission(model),
                              restrictedEmission(model)))
                  .toList());
        });
    return new Deployment(blocks, highestM);
  }

  public Emission emission(ReferenceModel model) {
    return free.computeIfAbsent(
        model, key -> emission(key, Inputs.aeirp(key), zone.networkOf(key)));
  }

  private static Emission emission(
      ReferenceModel model, Distribution levels, Optional<NetworkType.Blocks> network) {
    Emission drawn = new Emission(BlockArea.ofBlock(model, levels), model.getTdmaSlots());
    return network.map(blocks -> drawn.ofSites(blocks.sites())).orElse(drawn);
  }

  /** What a block emits in a restricted zone; its usual emission if the analysis has none. */
  public Emission restrictedEmission(ReferenceModel model) {
    if (analysis.getRestriction() == Restriction.NONE) {
      return emission(model);
    }
    if (model.getRestrictedDbwPerMhzAndProbability().isEmpty()) {
      throw new InputException(
          Parts.describe(model)
              + " has no distribution for the restricted zone. Import one (--restricted-aeirp FILE).");
    }
    return restricted.computeIfAbsent(
        model,
        key ->
            emission(
                key,
                Inputs.restrictedAeirp(key),
                zone.networkOf(key).filter(network -> network.restricted().isPresent())));
  }
}
