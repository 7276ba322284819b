package org.quietzone.analysis.zone.ui;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.analysis.zone.model.ZonePackage;
import org.quietzone.io.input.DistributionArea;
import org.quietzone.io.input.DistributionFile;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.runner.Studies;
import org.quietzone.ui.Dialogs;
import org.quietzone.ui.widgets.Ui;

/** What the network emits, and whether in the telescope's band. */
final class NetworkPage extends StudyPage {
  private Button own;
  private Button example;
  private Label fileName;
  private Optional<Path> file = Optional.empty();
  private NumberField height;
  private NumberField block;
  private Button inBand;
  private Button adjacent;
  private NumberField attenuation;

  NetworkPage() {
    super("The network", "What does the network emit, and in which band?");
  }

  @Override
  void fill(Composite body) {
    Ui.heading(body, "Emission of a block");
    Ui.note(
        body,
        "The network is divided into square blocks. The distribution says how likely each total e.i.r.p. is that one block sends to the horizon.");
    Composite source = Ui.panel(body, 3, 0);
    own = choice(source, "My own distribution");
    Ui.button(source, "Choose a File…", this::browse);
    fileName = Ui.label(source, "", Ui.GREY);
    example = Ui.wide(choice(source, "A made-up one for 4 km blocks, to try Quietzone with"));
    Composite numbers = Ui.panel(body, 3, 0);
    height =
        new NumberField(
            numbers,
            "Height of the highest antennas",
            StudyPackage.Literals.REFERENCE_MODEL__ANTENNA_HEIGHT_M);
    block =
        new NumberField(
            numbers,
            "Side of the block that my distribution is for",
            StudyPackage.Literals.REFERENCE_MODEL__BLOCK_SIZE_KM);

    Ui.heading(body, "Its band");
    Composite bands = Ui.panel(body, 3, 0);
    inBand = Ui.wide(choice(bands, "The telescope's own band"));
    adjacent = Ui.wide(choice(bands, "Another band"));
    attenuation =
        new NumberField(
            bands,
            "Attenuation in the telescope's band",
            ZonePackage.Literals.ZONE_ANALYSIS__OUT_OF_BAND_ATTENUATION_DB);
    Ui.note(body, "F.1766's example has 46.79 dB, which holds for its own two bands only.");
  }

  private void browse() {
    Dialogs.open("Distribution of a Block's e.i.r.p.")
        .ifPresent(
            chosen ->
                Dialogs.attempt(
                    "Cannot read the distribution",
                    () -> {
                      DistributionFile.read(chosen);
                      file = Optional.of(chosen);
                      fileName.setText(Ui.literal(chosen.getFileName().toString()));
                      fileName.requestLayout();
                      own.setSelection(true);
                      example.setSelection(false);
                      DistributionArea.of(chosen)
                          .ifPresent(areaKm2 -> block.show(OptionalDouble.of(sqrt(areaKm2))));
                      check();
                    }));
  }

  @Override
  Optional<String> lack() {
    block.enable(own.getSelection());
    attenuation.enable(adjacent.getSelection());
    if (!example.getSelection() && file.isEmpty()) {
      return Optional.of("Choose the file of your network's distribution, or the made-up one.");
    }
    return height
        .lack()
        .or(() -> own.getSelection() ? block.lack() : Optional.empty())
        .or(
            () ->
                adjacent.getSelection()
                    ? attenuation.lack()
                    : inBand.getSelection()
                        ? Optional.empty()
                        : Optional.of("Say whether the network is in the telescope's band."));
  }

  @Override
  void applyTo(ZoneAnalysis zone, List<String> notices) {
    ReferenceModel model = zone.getReferenceModel();
    height.applyTo(model);
    file.filter(any -> own.getSelection())
        .ifPresent(
            chosen -> {
              notices.addAll(Studies.importAeirp(model, chosen));
              model.setName(chosen.getFileName().toString().replaceAll("\\.\\w+$", ""));
              block.applyTo(model);
              if (model.getAeirpAreaKm2() == null) {
                model.setAeirpAreaKm2(pow(block.value(), 2));
              }
            });
    choose(
        zone,
        ZonePackage.Literals.ZONE_ANALYSIS__OUT_OF_BAND_ATTENUATION_DB,
        inBand.getSelection() ? 0.0 : attenuation.value());
  }
}
