package org.quietzone.analysis.imt.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.quietzone.analysis.imt.model.ImtAnalysis;
import org.quietzone.analysis.imt.model.ImtPackage;
import org.quietzone.analysis.imt.run.ImtInputs;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.network.NetworkFlags;
import org.quietzone.analysis.zone.network.Networks;
import org.quietzone.cli.flags.ModelFlags;
import org.quietzone.cli.flags.Overrides;
import org.quietzone.core.InputException;
import org.quietzone.core.imt.Preset;
import org.quietzone.model.Field;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.Study;
import org.quietzone.runner.Studies;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flag {@code --imt}, with which a zone takes the flags of a mobile network too. */
public final class ImtZoneFlags implements NetworkFlags {
  private static final List<EClass> KINDS = List.of(ImtPackage.Literals.IMT_ANALYSIS);

  /** The flags that can change the height of a network's transmitters. */
  private static final List<String> OF_HEIGHT =
      List.of("--preset", "--links", "--base-height", "--user-height", "--tx-height");

  @Spec CommandLine.Model.CommandSpec own;

  @Option(
      names = "--imt",
      paramLabel = "PRESET",
      description =
          "A mobile network in place of --aeirp, with its height, block and band. The flags of the command imt then change it, such as --roof-height M.")
  Optional<String> preset = Optional.empty();

  /** The network's sixty flags stay out of the zone's help, which they would swamp. */
  @Override
  public void prepare(CommandLine.Model.CommandSpec zone) {
    CommandLine.Model.CommandSpec scratch = CommandLine.Model.CommandSpec.create();
    new ModelFlags().addTo(scratch, KINDS);
    scratch.options().forEach(option -> zone.addOption(option.toBuilder().hidden(true).build()));
  }

  @Override
  public void apply(Overrides overrides) {
    Study study = overrides.study();
    overrides.attempt(
        "--imt", () -> preset.map(Preset::named).ifPresent(chosen -> add(chosen, study)));
    ModelFlags values = new ModelFlags();
    values.addTo(command(), KINDS);
    values.apply(overrides);
    List<ImtAnalysis> networks =
        study.getAnalyses().stream()
            .filter(ImtAnalysis.class::isInstance)
            .map(ImtAnalysis.class::cast)
            .filter(network -> network.getReferenceModel() != null && network.getPreset() != null)
            .toList();
    for (ImtAnalysis network : networks) {
      overrides.attempt(
          preset.isPresent() ? "--imt" : "--preset", () -> follow(network, overrides));
    }
  }

  /** Each zone's own model comes to stand for a new network. */
  private void add(Preset chosen, Study study) {
    if (given("--preset").isPresent()) {
      throw new InputException("it names the preset itself. Leave --preset out.");
    }
    List<ReferenceModel> models =
        zones(study).map(ZoneAnalysis::getReferenceModel).distinct().toList();
    if (models.isEmpty() || models.stream().anyMatch(model -> model == null)) {
      throw new InputException("the study has no zone with a reference model. Leave it out.");
    }
    if (models.stream().anyMatch(model -> !Networks.filling(model).isEmpty())) {
      throw new InputException(
          "the zone has a network already. Change its preset instead (--preset NAME).");
    }
    for (ReferenceModel model : models) {
      ImtAnalysis network = (ImtAnalysis) Studies.newPart(study, ImtPackage.Literals.IMT_ANALYSIS);
      network.setPreset(chosen.key());
      given("--block").ifPresent(any -> network.setBlockSizeKm(model.getBlockSizeKm()));
      study.getAnalyses().add(network);
      Networks.fill(model, network);
    }
  }

  private static Stream<ZoneAnalysis> zones(Study study) {
    return study.getAnalyses().stream()
        .filter(ZoneAnalysis.class::isInstance)
        .map(ZoneAnalysis.class::cast);
  }

  /** Brings a network and its model into line with the flags that the zone has taken. */
  private void follow(ImtAnalysis network, Overrides overrides) {
    Stream.of("--aeirp", "--aeirp-area", "--rescale")
        .filter(flag -> given(flag).isPresent())
        .forEach(
            flag ->
                overrides.attempt(
                    flag,
                    () -> {
                      throw new InputException(
                          "a mobile network gives the distribution. Give --imt or --aeirp, not both.");
                    }));
    Field height = new ImtInputs(network).heightField();
    if (given("--tx-height").isPresent() && given("--" + height.flag()).isPresent()) {
      throw new InputException(
          "--tx-height and --" + height.flag() + " are the same height. Give one of them.");
    }
    given("--tx-height").ifPresent(metres -> network.eSet(height.feature(), metres));
    if (OF_HEIGHT.stream().anyMatch(flag -> given(flag).isPresent())) {
      Networks.showHeight(network);
    }
    if (preset.isPresent()) {
      zones(overrides.study())
          .filter(zone -> zone.getReferenceModel() == network.getReferenceModel())
          .forEach(zone -> Networks.useIn(zone, network));
    }
  }

  /** The command that these flags have been mixed into. */
  private CommandLine.Model.CommandSpec command() {
    return own.findOption("--imt").command();
  }

  private Optional<Object> given(String flag) {
    return Optional.ofNullable(command().commandLine().getParseResult().matchedOption(flag))
        .<Object>map(option -> option.getValue())
        .flatMap(value -> value instanceof Optional<?> wrapped ? wrapped : Optional.of(value));
  }
}
