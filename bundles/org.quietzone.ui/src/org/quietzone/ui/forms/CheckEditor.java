package org.quietzone.ui.forms;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;

/** Edits a yes or no. */
final class CheckEditor extends FieldEditor {
  private final Button box;

  CheckEditor(Slot slot) {
    super(slot);
    box = place(new Button(slot.parent(), SWT.CHECK), 2);
    box.addListener(SWT.Selection, event -> slot.set(box.getSelection()));
    finish();
  }

  @Override
  void load() {
    box.setSelection(Boolean.TRUE.equals(slot.value()));
  }
}
