package org.quietzone.analysis.coordination;

import static org.quietzone.analysis.coordination.model.CoordinationPackage.Literals.COORDINATION_ANALYSIS;
import static org.quietzone.analysis.coordination.model.CoordinationPackage.Literals.COORDINATION_ANALYSIS__EIRP_DBW_PER_MHZ;
import static org.quietzone.analysis.coordination.model.CoordinationPackage.Literals.COORDINATION_ANALYSIS__MAX_DISTANCE_KM;
import static org.quietzone.analysis.coordination.model.CoordinationPackage.Literals.COORDINATION_ANALYSIS__POWER_UNIT;
import static org.quietzone.analysis.coordination.model.CoordinationPackage.Literals.COORDINATION_ANALYSIS__TABLE_ENCODING;
import static org.quietzone.analysis.coordination.model.CoordinationPackage.Literals.COORDINATION_ANALYSIS__TRANSMITTERS_FILE;
import static org.quietzone.analysis.coordination.model.CoordinationPackage.Literals.COORDINATION_ANALYSIS__TRANSMITTER_HEIGHT_M;
import static org.quietzone.analysis.coordination.model.CoordinationPackage.Literals.COORDINATION_ANALYSIS__TRANSMITTER_PRESET;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.locationtech.jts.geom.Geometry;
import org.quietzone.analysis.coordination.exhibits.SeparationPresentation;
import org.quietzone.analysis.coordination.exhibits.TablePresentation;
import org.quietzone.analysis.coordination.model.CoordinationAnalysis;
import org.quietzone.analysis.coordination.run.Defaults;
import org.quietzone.analysis.coordination.run.SeparationResult;
import org.quietzone.analysis.coordination.run.Survey;
import org.quietzone.analysis.coordination.run.TableResult;
import org.quietzone.analysis.coordination.run.TableRun;
import org.quietzone.analysis.coordination.table.Mapping;
import org.quietzone.analysis.coordination.table.PowerUnit;
import org.quietzone.analysis.coordination.table.TransmitterTable;
import org.quietzone.core.InputException;
import org.quietzone.core.imt.Preset;
import org.quietzone.io.table.Table;
import org.quietzone.report.spi.Presentation;
import org.quietzone.report.spi.PresentedAnalysis;
import org.quietzone.runner.site.Site;
import org.quietzone.runner.site.SiteCache;
import org.quietzone.runner.spi.Result;
import org.quietzone.runner.spi.RunContext;

/** One transmitter's separation, or the margins of a table of them. */
public final class CoordinationType implements PresentedAnalysis<CoordinationAnalysis> {
  @Override
  public EClass eClass() {
    return COORDINATION_ANALYSIS;
  }

  @Override
  public Result run(CoordinationAnalysis analysis, RunContext context) {
    return TransmitterTable.of(analysis)
        .<Result>map(table -> TableRun.of(analysis, table, context.sites(), context.workers()))
        .orElseGet(() -> SeparationResult.of(analysis, context));
  }

  @Override
  public Presentation present(Result result) {
    return result instanceof TableResult table
        ? new TablePresentation(table)
        : new SeparationPresentation((SeparationResult) result);
  }

  private static boolean hasTable(CoordinationAnalysis analysis) {
    return Mapping.given(analysis.getTransmittersFile()).isPresent();
  }

  @Override
  public Geometry footprint(CoordinationAnalysis analysis) {
    return TransmitterTable.of(analysis)
        .map(table -> TableRun.footprint(analysis, table))
        .orElseGet(() -> Site.circle(analysis, SeparationResult.radiusKm(analysis)));
  }

  @Override
  public Map<EStructuralFeature, Runnable> rules(CoordinationAnalysis analysis) {
    Map<EStructuralFeature, Runnable> rules = new LinkedHashMap<>();
    rules.put(COORDINATION_ANALYSIS__TRANSMITTER_PRESET, () -> new Defaults(analysis).preset());
    rules.put(
        COORDINATION_ANALYSIS__POWER_UNIT,
        () -> Mapping.given(analysis.getPowerUnit()).ifPresent(PowerUnit::typed));
    rules.put(COORDINATION_ANALYSIS__TABLE_ENCODING, () -> Mapping.of(analysis));
    rules.put(
        COORDINATION_ANALYSIS__EIRP_DBW_PER_MHZ,
        () -> {
          if (!hasTable(analysis)
              && analysis.getEirpDbwPerMhz() == null
              && Mapping.given(analysis.getTransmitterPreset()).isEmpty()) {
            throw new InputException(
                "it is missing. Give it (--eirp DBW_PER_MHZ), or a preset (--tx-preset), or a table of transmitters (--transmitters TABLE).");
          }
        });
    return rules;
  }

  @Override
  public Map<EStructuralFeature, Runnable> sizeRules(CoordinationAnalysis analysis) {
    return hasTable(analysis)
        ? Map.of(
            COORDINATION_ANALYSIS__TRANSMITTERS_FILE,
            () -> Survey.of(analysis, TransmitterTable.of(analysis).orElseThrow()))
        : Map.of(COORDINATION_ANALYSIS__MAX_DISTANCE_KM, () -> footprint(analysis));
  }

  @Override
  public void requireReadable(CoordinationAnalysis analysis, SiteCache sites) {
    TransmitterTable.of(analysis);
  }

  @Override
  public boolean usesThreshold() {
    return true;
  }

  /** With a table or a preset, the result itself says where the height came from. */
  @Override
  public boolean announces(
      CoordinationAnalysis analysis, EObject owner, EStructuralFeature feature) {
    return feature != COORDINATION_ANALYSIS__TRANSMITTER_HEIGHT_M
        || !hasTable(analysis) && Mapping.given(analysis.getTransmitterPreset()).isEmpty();
  }

  @Override
  public Optional<Map<String, String>> choices(
      CoordinationAnalysis analysis, EStructuralFeature feature) {
    if (feature != COORDINATION_ANALYSIS__TRANSMITTER_PRESET) {
      return Optional.empty();
    }
    Map<String, String> choices = new LinkedHashMap<>();
    Arrays.stream(Preset.values()).forEach(preset -> choices.put(preset.key(), preset.title()));
    return Optional.of(choices);
  }

  @Override
  public Optional<List<String>> readRows(EStructuralFeature feature, Table table) {
    throw table.fault(
        "moves are not read from a file. Drag transmitters on the map, or make this file the table of transmitters.");
  }
}
