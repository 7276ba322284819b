package org.quietzone.analysis.zone.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.Text;
import org.quietzone.core.ras.Ra769Band;
import org.quietzone.model.Field;
import org.quietzone.model.study.ObservingMode;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.ui.widgets.Tables;
import org.quietzone.ui.widgets.Ui;

/** The band and kind of observation, from RA.769's list. */
final class BandPage extends StudyPage {
  private final List<Ra769Band> bands =
      Ra769Band.all().stream()
          .filter(
              band ->
                  new Field(StudyPackage.Literals.OBSERVATORY__FREQUENCY_GHZ)
                      .rangeFault(band.frequencyGHz())
                      .isEmpty())
          .sorted(Comparator.comparingDouble(Ra769Band::frequencyGHz))
          .toList();
  private Table list;
  private Button vlbi;

  BandPage() {
    super(
        "The band",
        "ITU-R RA.769 gives the level of interference that spoils an observation in each band.");
  }

  @Override
  void fill(Composite body) {
    list = new Table(body, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(400, 260).applyTo(list);
    list.setHeaderVisible(true);
    list.setData("field", "new band");
    Stream.of("Frequency", "Observation", "Threshold in 2000 s, dB(W/MHz)")
        .forEach(heading -> new TableColumn(list, SWT.LEFT).setText(heading));
    for (Ra769Band band : bands) {
      new TableItem(list, SWT.NONE)
          .setText(
              new String[] {
                Text.number(band.frequencyGHz()) + " GHz",
                band.line() ? "Spectral line" : "Continuum",
                Text.format("%.1f", band.thresholdDbwPerMhz(2000))
              });
    }
    Tables.fitColumns(list);
    list.addListener(SWT.Selection, event -> check());
    vlbi = new Button(body, SWT.CHECK);
    vlbi.setText("Protect for VLBI only, which tolerates more interference");
    Ui.note(
        body,
        "You can type any other frequency or threshold in the observatory's form afterwards.");
  }

  @Override
  Optional<String> lack() {
    return list.getSelectionIndex() < 0
        ? Optional.of("Choose the band in which the telescope observes.")
        : Optional.empty();
  }

  @Override
  void applyTo(ZoneAnalysis zone, List<String> notices) {
    Ra769Band band = bands.get(list.getSelectionIndex());
    choose(
        zone.getObservatory(),
        StudyPackage.Literals.OBSERVATORY__FREQUENCY_GHZ,
        band.frequencyGHz());
    choose(
        zone.getObservatory(),
        StudyPackage.Literals.OBSERVATORY__MODE,
        vlbi.getSelection()
            ? ObservingMode.VLBI
            : band.line() ? ObservingMode.LINE : ObservingMode.CONTINUUM);
  }
}
