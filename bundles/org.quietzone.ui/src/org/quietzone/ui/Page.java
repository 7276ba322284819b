package org.quietzone.ui;

import static java.lang.Math.max;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** A white column of controls that wraps to its width and scrolls. */
public final class Page {
  private final ScrolledComposite scroller;
  private final Composite body;

  public Page(Composite parent, int columns) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setBackground(Ui.WHITE);
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
    }
    body = Ui.panel(scroller, columns, 10);
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> reflow());
  }

  public Composite body() {
    return body;
  }

  /** Lays the page out again, after its content has changed. */
  public void reflow() {
    scroller.setMinHeight(
        body.computeSize(max(100, scroller.getClientArea().width), SWT.DEFAULT, true).y);
    body.layout(true, true);
  }

  public void scrollToTop() {
    scroller.setOrigin(0, 0);
  }
}
