package org.quietzone.ui.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.SubStatusLineManager;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.EditorPart;
import org.quietzone.core.Bidi;
import org.quietzone.ui.Editors;
import org.quietzone.ui.LatestTask;
import org.quietzone.ui.OpenStudy;
import org.quietzone.ui.StudyInput;
import org.quietzone.ui.widgets.Ui;
import org.quietzone.ui.widgets.ViewIds;

/**
 * The editor of a study: its dirty state, saving, draft and selection. A subclass gives its
 * content.
 */
public abstract class StudyEditor extends EditorPart implements ISelectionProvider {
  private static final int DISK_POLL_MS = 1500;

  private final ListenerList<ISelectionChangedListener> selectionListeners = new ListenerList<>();
  protected OpenStudy openStudy;

  protected abstract void createContent(Composite parent);

  @Override
  @NonNullByDefault({})
  public final void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof StudyInput study)) {
      throw new PartInitException("Open the study from the File menu.");
    }
    setSite(site);
    setInput(input);
    openStudy = study.study();
    site.setSelectionProvider(this);
  }

  @Override
  @NonNullByDefault({})
  public final void createPartControl(Composite parent) {
    openStudy.useStatusLine(this::showStatus);
    createContent(parent);
    openStudy.companion(Recovery.class, Recovery::new);

    openStudy.filed.listen(
        parent,
        () -> {
          setPartName(Bidi.isolated(getEditorInput().getName()));
          setTitleToolTip(getEditorInput().getToolTipText());
          firePropertyChange(PROP_DIRTY);
        });
    openStudy.selected.listen(
        parent,
        () -> {
          Ui.reveal(ViewIds.DETAILS);
          selectionListeners.forEach(
              listener ->
                  listener.selectionChanged(new SelectionChangedEvent(this, getSelection())));
        });
    Stream.of(openStudy.filed, openStudy.selected, openStudy.live().changed)
        .forEach(signal -> signal.listen(parent, Editors::refreshCommands));
    openStudy.start();
    LatestTask dataWatch = new LatestTask(parent);
    parent.getDisplay().timerExec(DISK_POLL_MS, () -> watchDisk(parent, dataWatch));
  }

  /** An editor's own line is hidden while a view has the focus, so the window's is set too. */
  private void showStatus(String text) {
    IStatusLineManager own = getEditorSite().getActionBars().getStatusLineManager();
    own.setMessage(text);
    if (own instanceof SubStatusLineManager part
        && part.getParent() instanceof IStatusLineManager window) {
      window.setMessage(text);
    }
  }

  /**
   * Gives the keys of the clipboard and Delete to the study's parts while a control has the focus.
   */
  public static void editPartsIn(Control control) {
    useKeysIn(control, ViewIds.PARTS_CONTEXT);
  }

  /** Activates a context of keys while a control has the focus. */
  protected static void useKeysIn(Control control, String contextId) {
    IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
    List<IContextActivation> active = new ArrayList<>();
    Listener leave =
        event -> {
          contexts.deactivateContexts(List.copyOf(active));
          active.clear();
        };
    control.addListener(SWT.FocusIn, event -> active.add(contexts.activateContext(contextId)));
    control.addListener(SWT.FocusOut, leave);
    control.addListener(SWT.Dispose, leave);
  }

  private void watchDisk(Composite parent, LatestTask dataWatch) {
    if (parent.isDisposed()) {
      return;
    }
    // A window that has a dialog open is not interrupted by another.
    if (parent.isVisible()
        && Arrays.stream(parent.getShell().getShells()).noneMatch(Shell::isVisible)
        && openStudy.session().newlyChangedOnDisk()) {
      StudyFiles.resolveDiskChange(openStudy);
    }
    openStudy
        .live()
        .provenance()
        .ifPresent(
            run ->
                dataWatch.submit(
                    run::current,
                    current -> {
                      if (!current && openStudy.live().provenance().equals(Optional.of(run))) {
                        openStudy.dataChanged();
                      }
                    }));
    Display.getCurrent().timerExec(DISK_POLL_MS, () -> watchDisk(parent, dataWatch));
  }

  @Override
  public final boolean isDirty() {
    return openStudy.session().dirty();
  }

  @Override
  @NonNullByDefault({})
  public final void doSave(IProgressMonitor monitor) {
    monitor.setCanceled(!StudyFiles.save(openStudy));
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public final void doSaveAs() {
    StudyFiles.saveAs(openStudy);
  }

  @Override
  public final ISelection getSelection() {
    return new StructuredSelection(openStudy.selectedParts());
  }

  @Override
  @NonNullByDefault({})
  public final void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection parts) {
      openStudy.select(
          parts.stream().filter(EObject.class::isInstance).map(EObject.class::cast).toList());
    }
  }

  @Override
  @NonNullByDefault({})
  public final void addSelectionChangedListener(ISelectionChangedListener listener) {
    selectionListeners.add(listener);
  }

  @Override
  @NonNullByDefault({})
  public final void removeSelectionChangedListener(ISelectionChangedListener listener) {
    selectionListeners.remove(listener);
  }

  @Override
  public void dispose() {
    openStudy.stop();
    openStudy.companion(Recovery.class, Recovery::new).finish();
    super.dispose();
  }

  /** What has been typed is an edit too. */
  @Override
  public final boolean isSaveOnCloseNeeded() {
    openStudy.flush.fire();
    return isDirty();
  }
}
