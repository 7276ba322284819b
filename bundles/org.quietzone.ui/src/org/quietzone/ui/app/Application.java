package org.quietzone.ui.app;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.quietzone.core.InputException;
import org.quietzone.model.plugins.PlugIns;
import org.quietzone.ui.Dialogs;
import org.quietzone.ui.Editors;
import org.quietzone.ui.Faults;
import org.quietzone.ui.Preferences;
import org.quietzone.ui.files.Recovery;
import org.quietzone.ui.files.StudyFiles;
import org.quietzone.ui.widgets.Ui;
import org.quietzone.ui.widgets.ViewIds;

/** The workbench application. Its one argument, if any, is a study to open. */
public final class Application implements IApplication {
  @Override
  @NonNullByDefault({})
  public Object start(IApplicationContext context) throws IOException {
    // Java reads this once, when the first class of its networking loads.
    System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
    StateFolder.settle();
    Display display;
    try {
      Display.setAppName("Quietzone");
      display = PlatformUI.createDisplay();
    } catch (SWTError | UnsatisfiedLinkError e) {
      System.err.println(
          "quietzone: no window could be opened. Check that the display can be reached and, on Linux, that GTK 3 is installed.");
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
      return 2;
    }
    try {
      PlugIns.install();
    } catch (InputException e) {
      display.asyncExec(() -> Faults.report(display, e));
    }
    try {
      PlatformUI.createAndRunWorkbench(
          display,
          new Advisor(
              Optional.ofNullable(System.getProperty("quietzone.study", System.getenv("QZ_STUDY")))
                  .or(
                      () ->
                          Stream.of(Platform.getApplicationArgs())
                              .filter(name -> name.matches("(?i).*\\.qz(study|pack)"))
                              .findFirst())
                  .filter(name -> !name.isEmpty())));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    Ui.later(workbench.getDisplay(), workbench::close);
  }

  private static final class Advisor extends WorkbenchAdvisor {
    private final Optional<String> study;

    Advisor(Optional<String> study) {
      this.study = study;
    }

    @Override
    @NonNullByDefault({})
    public void initialize(IWorkbenchConfigurer configurer) {
      configurer.setSaveAndRestore(true);
    }

    /** What has been typed is an edit too, and must be asked about. */
    @Override
    public boolean preShutdown() {
      Editors.all().forEach(study -> study.flush.fire());
      return true;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
      return ViewIds.START_PERSPECTIVE;
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
        IWorkbenchWindowConfigurer configurer) {
      return new MainWindow(configurer);
    }

    @Override
    @NonNullByDefault({})
    public void eventLoopException(Throwable failure) {
      Faults.report(Display.getCurrent(), failure);
    }

    @Override
    public void postStartup() {
      Faults.install(Display.getCurrent());
      Preferences.apply();
      Ui.showPerspective(ViewIds.START_PERSPECTIVE);
      study.ifPresent(
          name ->
              Dialogs.attempt(
                  "Cannot open the study", () -> StudyFiles.open(StartArgument.file(name))));
      Display.getCurrent().asyncExec(Recovery::offerAbandoned);
    }
  }
}
