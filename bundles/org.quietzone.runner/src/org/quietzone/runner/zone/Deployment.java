package org.quietzone.runner.zone;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.core.Workers;
import org.quietzone.core.f1766.Block;
import org.quietzone.core.f1766.BlockPath;
import org.quietzone.core.f1766.Cell;
import org.quietzone.core.f1766.Emission;
import org.quietzone.core.f1766.Lattice;
import org.quietzone.model.Parts;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.Restriction;
import org.quietzone.model.study.ZoneAnalysis;
import org.quietzone.model.study.ZoneBy;
import org.quietzone.runner.Inputs;
import org.quietzone.runner.Site;

/**
 * The building blocks of a zone analysis, by reference model. Each model has its own lattice, and a
 * block stands where its centre is on land and belongs to that model.
 */
public record Deployment(Map<ReferenceModel, List<Block>> byModel, double highestAntennaM) {
  static Lattice lattice(ZoneAnalysis analysis, double sizeKm) {
    return new Lattice(
        sizeKm, analysis.getLatticeShiftEastBlocks(), analysis.getLatticeShiftNorthBlocks());
  }

  static Deployment of(
      ZoneAnalysis analysis, Site site, People people, Workers workers, Consumer<String> warnings) {
    AreaPlan plan = new AreaPlan(analysis, new DensityBands(analysis, people));
    Map<ReferenceModel, List<Cell>> cells = new LinkedHashMap<>();
    for (ReferenceModel model : plan.models()) {
      Lattice lattice = lattice(analysis, model.getBlockSizeKm());
      List<Cell> own =
          people.inhabited(
              lattice,
              lattice.within(analysis.getMaxDistanceKm()).stream()
                  .filter(
                      cell -> {
                        Position centre = site.plane().toPosition(cell.eastKm(), cell.northKm());
                        return site.ground().isLand(centre) && plan.deploys(model, cell, centre);
                      })
                  .toList());
      if (!own.isEmpty()) {
        cells.put(model, own);
      }
    }
    plan.warnings(site.plane()).forEach(warnings);

    double highest =
        cells.keySet().stream()
            .mapToDouble(ReferenceModel::getAntennaHeightM)
            .max()
            .orElse(analysis.getReferenceModel().getAntennaHeightM());
    Map<ReferenceModel, List<Block>> blocks = new LinkedHashMap<>();
    cells.forEach(
        (model, own) -> {
          Emission emission = new Emission(Inputs.aeirp(model), model.getTdmaSlots());
          Emission restricted =
              analysis.getRestriction() == Restriction.NONE ? emission : restricted(model);
          BlockPath[] paths = site.pathsTo(own, model.getAntennaHeightM(), workers);
          // One contour must serve every model, so all are ranked at the highest antenna.
          BlockPath[] ranking =
              analysis.getZoneBy() == ZoneBy.LOSS && model.getAntennaHeightM() < highest
                  ? site.pathsTo(own, highest, workers)
                  : paths;
          blocks.put(
              model,
              IntStream.range(0, paths.length)
                  .mapToObj(
                      i ->
                          new Block(
                              own.get(i),
                              analysis.getZoneBy() == ZoneBy.LOSS
                                  ? ranking[i].zoneLossDb()
                                  : own.get(i).distanceKm(),
                              paths[i],
                              emission,
                              restricted))
                  .toList());
        });
    return new Deployment(blocks, highest);
  }

  private static Emission restricted(ReferenceModel model) {
    if (model.getRestrictedDbwPerMhzAndProbability().isEmpty()) {
      throw new InputException(
          Parts.describe(model)
              + " has no distribution for the restricted zone. Import one, or give --restricted-aeirp FILE.");
    }
    return new Emission(Inputs.restrictedAeirp(model), model.getTdmaSlots());
  }

  public List<Block> blocks() {
    return byModel.values().stream().flatMap(List::stream).toList();
  }

  public int activeAt(double limit) {
    return (int) blocks().stream().filter(block -> block.activeAt(limit)).count();
  }
}
