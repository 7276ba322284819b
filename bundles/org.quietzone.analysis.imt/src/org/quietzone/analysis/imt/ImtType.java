package org.quietzone.analysis.imt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.quietzone.analysis.imt.exhibits.ImtPresentation;
import org.quietzone.analysis.imt.model.ClutterModel;
import org.quietzone.analysis.imt.model.ImtAnalysis;
import org.quietzone.analysis.imt.model.ImtPackage;
import org.quietzone.analysis.imt.run.ImtAssumptions;
import org.quietzone.analysis.imt.run.ImtInputs;
import org.quietzone.analysis.imt.run.ImtResult;
import org.quietzone.analysis.imt.run.ImtRules;
import org.quietzone.analysis.imt.run.ZoneBlocks;
import org.quietzone.analysis.zone.model.NetworkAnalysis;
import org.quietzone.analysis.zone.network.NetworkType;
import org.quietzone.core.Workers;
import org.quietzone.core.imt.Preset;
import org.quietzone.report.spi.Presentation;
import org.quietzone.report.spi.PresentedAnalysis;
import org.quietzone.runner.sensitivity.Assumption;
import org.quietzone.runner.spi.Result;
import org.quietzone.runner.spi.RunContext;

/** The aggregate e.i.r.p. of a block of a mobile network, with the arrays of M.2101. */
public final class ImtType implements PresentedAnalysis<ImtAnalysis>, NetworkType {
  @Override
  public EClass eClass() {
    return ImtPackage.Literals.IMT_ANALYSIS;
  }

  @Override
  public Result run(ImtAnalysis network, RunContext context) {
    return ImtResult.of(network, context.workers());
  }

  @Override
  public Presentation present(Result result) {
    return new ImtPresentation((ImtResult) result);
  }

  @Override
  public Map<EStructuralFeature, Runnable> rules(ImtAnalysis network) {
    return ImtRules.of(network);
  }

  @Override
  public Optional<Map<String, String>> choices(ImtAnalysis network, EStructuralFeature feature) {
    if (feature != ImtPackage.Literals.IMT_ANALYSIS__PRESET) {
      return Optional.empty();
    }
    Map<String, String> titles = new LinkedHashMap<>();
    for (Preset preset : Preset.values()) {
      titles.put(preset.key(), preset.title());
    }
    return Optional.of(titles);
  }

  @Override
  public NetworkType.Outline outline(NetworkAnalysis network) {
    return new ImtInputs((ImtAnalysis) network).outline();
  }

  @Override
  public NetworkType.Blocks blocks(
      NetworkAnalysis network, NetworkType.Setting setting, Workers workers) {
    return ZoneBlocks.of((ImtAnalysis) network, setting, workers);
  }

  @Override
  public void removeClutter(NetworkAnalysis network) {
    ((ImtAnalysis) network).setClutterModel(ClutterModel.NONE);
  }

  @Override
  public List<Assumption> assumptions(ImtAnalysis network) {
    return ImtAssumptions.of(network);
  }
}
