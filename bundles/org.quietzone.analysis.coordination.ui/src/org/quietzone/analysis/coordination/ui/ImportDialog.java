package org.quietzone.analysis.coordination.ui;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.quietzone.analysis.coordination.model.CoordinationAnalysis;
import org.quietzone.analysis.coordination.run.Placed;
import org.quietzone.analysis.coordination.run.Survey;
import org.quietzone.analysis.coordination.table.Mapping;
import org.quietzone.analysis.coordination.table.TransmitterTable;
import org.quietzone.core.Advice;
import org.quietzone.core.Bidi;
import org.quietzone.core.Text;
import org.quietzone.core.coordination.Transmitter;
import org.quietzone.io.table.Table;
import org.quietzone.model.Parts;
import org.quietzone.model.study.Study;
import org.quietzone.runner.cache.FileStamp;
import org.quietzone.ui.Dialogs;
import org.quietzone.ui.LatestTask;
import org.quietzone.ui.widgets.Page;
import org.quietzone.ui.widgets.Tables;
import org.quietzone.ui.widgets.Ui;

/** Shows a table's first rows as they are written, and what its columns and units make of them. */
final class ImportDialog extends Dialog {
  private static final int WIDTH = 1060;
  private static final int ROWS_SHOWN = 20;

  private final String title;
  private final String verb;
  private final CoordinationAnalysis draft;
  private final Study study;
  private final Table table;
  private MappingForm form;
  private Label outcome;
  private LatestTask reading;

  /** Counts the changes, so that the outcome of an earlier one is dropped. */
  private int changes;

  private ImportDialog(
      String title, String verb, CoordinationAnalysis draft, Study study, Table table) {
    super(Dialogs.shell());
    this.title = title;
    this.verb = verb;
    this.draft = draft;
    this.study = study;
    this.table = table;
  }

  /**
   * Lets the user change an analysis that is in no study yet, and tells whether they accepted it.
   */
  static boolean ask(String title, String verb, CoordinationAnalysis draft, Study study) {
    return Dialogs.inBackground(
            title,
            workers ->
                Table.read(
                    FileStamp.of(draft.getTransmittersFile()).path(), Mapping.of(draft).encoding()))
        .filter(table -> new ImportDialog(title, verb, draft, study, table).open() == OK)
        .isPresent();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title + ": " + table.file().getFileName());
    Composite area = (Composite) super.createDialogArea(parent);
    preview(area);
    Page page = new Page(area, 1);
    form = new MappingForm(page.body(), draft, table, this::check);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(WIDTH, 430)
        .applyTo(page.body().getParent());
    outcome = Ui.paragraph(area, "", Ui.INK);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(WIDTH, convertHeightInCharsToPixels(3))
        .applyTo(outcome);
    reading = new LatestTask(area);
    return area;
  }

  private void preview(Composite parent) {
    org.eclipse.swt.widgets.Table rows =
        Ui.sized(
            new org.eclipse.swt.widgets.Table(parent, SWT.BORDER | SWT.FULL_SELECTION),
            -1,
            SWT.NORMAL);
    rows.setHeaderVisible(true);
    for (int column = 0; column < table.width(); column++) {
      new TableColumn(rows, SWT.LEFT)
          .setText(
              table.hasHeadings()
                  ? Ui.literal(table.headings().get(column))
                  : "Column " + (column + 1));
    }
    table.rows().stream()
        .limit(ROWS_SHOWN)
        .forEach(
            row ->
                new TableItem(rows, SWT.NONE)
                    .setText(row.cells().stream().map(Bidi::isolated).toArray(String[]::new)));
    Tables.fitColumns(rows);
    GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, 70).applyTo(rows);
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, verb, true);
    createButton(parent, CANCEL, "Cancel", false);
    check();
  }

  private void check() {
    int change = ++changes;
    getButton(OK).setEnabled(false);
    Optional<String> fault = form.fault();
    if (fault.isPresent()) {
      tell(change, fault.get(), false);
      return;
    }
    Study copy = EcoreUtil.copy(study);
    CoordinationAnalysis tried = EcoreUtil.copy(draft);
    tried.setObservatory(Parts.counterpart(draft.getObservatory(), copy));
    copy.getAnalyses().add(tried);
    reading.submit(
        () -> understood(tried),
        words -> tell(change, words, true),
        message -> tell(change, message, false));
  }

  private static String understood(CoordinationAnalysis analysis) {
    TransmitterTable read = TransmitterTable.of(analysis).orElseThrow();
    Survey survey = Survey.of(analysis, read);
    Placed first = survey.studied().get(0);
    Transmitter transmitter = survey.transmitters().get(0);
    return Stream.of(
            Stream.of(
                Text.format(
                    "All %s rows are read. %s is at %s, %.1f km from the telescope, %s m high, with a peak e.i.r.p. of %.1f dB(W/MHz).",
                    Text.count(read.rows().size()),
                    first.row().label(),
                    first.position(),
                    first.line().distanceKm(),
                    Text.number(transmitter.heightM()),
                    transmitter.peakDbwPerMhz())),
            read.notices().stream(),
            survey.warnings().stream())
        .flatMap(lines -> lines)
        .collect(Collectors.joining(" "));
  }

  private void tell(int change, String words, boolean readable) {
    if (change == changes) {
      String plain =
          Ui.literal(
              Advice.withoutFlags(words)
                  .replace(table.file().toString(), table.file().getFileName().toString()));
      outcome.setForeground(readable ? Ui.INK : Ui.RED);
      outcome.setText(plain);
      outcome.setToolTipText(plain);
      getButton(OK).setEnabled(readable);
    }
  }
}
