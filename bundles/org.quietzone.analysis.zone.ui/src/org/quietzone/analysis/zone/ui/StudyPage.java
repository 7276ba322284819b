package org.quietzone.analysis.zone.ui;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.quietzone.analysis.zone.model.ZoneAnalysis;
import org.quietzone.core.InputException;
import org.quietzone.io.table.Numerals;
import org.quietzone.model.Field;

/** A page of the wizard, which is complete when it could be applied to a study. */
abstract class StudyPage extends WizardPage {
  StudyPage(String title, String description) {
    super(title, title, null);
    setDescription(description);
  }

  /** Adds the page's controls to a grid of one column. */
  abstract void fill(Composite body);

  /** What is still to be given, as a sentence. */
  abstract Optional<String> lack();

  abstract void applyTo(ZoneAnalysis zone, List<String> notices);

  @Override
  @NonNullByDefault({})
  public final void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(page);
    Composite body = new Composite(page, SWT.NONE);
    // Wrapping text would otherwise ask for the height that it has in a narrow column.
    initializeDialogUnits(page);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(80), convertHeightInCharsToPixels(26))
        .applyTo(body);
    GridLayoutFactory.swtDefaults().spacing(6, 8).applyTo(body);
    setControl(page);
    fill(body);
    check();
  }

  @Override
  public final void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      focus();
    }
  }

  /**
   * Takes the keyboard, which would otherwise fall to the Back button. The page itself does, since
   * a list or a radio button may take the focus for a choice.
   */
  void focus() {
    getControl().forceFocus();
  }

  final void check() {
    Optional<String> lack = lack();
    setMessage(lack.orElse(null), INFORMATION);
    setPageComplete(lack.isEmpty());
  }

  final Button choice(Composite parent, String text) {
    Button button = new Button(parent, SWT.RADIO);
    button.setText(text);
    button.addListener(SWT.Selection, event -> check());
    return button;
  }

  /** A labelled field for one number of the model, in a grid of three columns. */
  final class NumberField {
    private final Field field;
    private final String label;
    private final org.eclipse.swt.widgets.Text text;

    NumberField(Composite parent, String label, EStructuralFeature feature) {
      field = new Field(feature);
      this.label = label;
      new Label(parent, SWT.NONE).setText(label);
      text = new org.eclipse.swt.widgets.Text(parent, SWT.BORDER);
      text.setData(
          "field", "new " + feature.getEContainingClass().getName() + "." + feature.getName());
      GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(text);
      new Label(parent, SWT.NONE).setText(field.unit());
      text.addListener(SWT.Modify, event -> check());
    }

    void show(OptionalDouble value) {
      text.setText(value.isPresent() ? org.quietzone.core.Text.number(value.getAsDouble()) : "");
    }

    void focus() {
      text.setFocus();
    }

    void enable(boolean enabled) {
      text.setEnabled(enabled);
    }

    Optional<String> lack() {
      if (text.getText().isBlank()) {
        return Optional.of("Give the " + Field.inSentence(label) + ".");
      }
      try {
        return field.rangeFault(value()).map(fault -> label + ": " + fault);
      } catch (InputException e) {
        return Optional.of(label + ": " + e.getMessage());
      }
    }

    double value() {
      return Numerals.typed(text.getText(), field.unit());
    }

    void applyTo(EObject owner) {
      choose(owner, field.feature(), value());
    }
  }

  static void choose(EObject owner, EStructuralFeature feature, Object value) {
    owner.eSet(feature, value);
    new Field(feature).noteChoice(owner);
  }
}
