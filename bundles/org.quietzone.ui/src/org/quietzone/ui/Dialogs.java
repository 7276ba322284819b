package org.quietzone.ui;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListDialog;
import org.quietzone.core.Advice;
import org.quietzone.core.Credentials;
import org.quietzone.core.InputException;
import org.quietzone.core.Progress;
import org.quietzone.core.Text;
import org.quietzone.core.Workers;
import org.quietzone.io.DataFiles;
import org.quietzone.model.DataPath;
import org.quietzone.runner.cache.Companions;
import org.quietzone.ui.widgets.Ui;

/** Questions and bad news. */
public final class Dialogs {
  private Dialogs() {}

  public static Shell shell() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
  }

  /** The words for a failure. One that is our fault is logged too. */
  public static String explain(Throwable failure) {
    if (failure instanceof InputException) {
      return Credentials.hidden(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "There is not enough memory. Use a coarser resolution or larger blocks, or start with QUIETZONE_JAVA_OPTS=-Xmx8g.";
    }
    ILog.get().error("Unexpected failure", failure);
    return "This is a fault in Quietzone, not in your input ("
        + Credentials.hidden(failure.toString())
        + "). Please report it with "
        + Platform.getLogFileLocation()
        + ".";
  }

  /** Does something, shows why if it fails, and tells whether it worked. */
  public static boolean attempt(String title, Runnable work) {
    try {
      work.run();
      return true;
    } catch (CancellationException e) {
      return false;
    } catch (RuntimeException | Error e) {
      MessageDialog.openError(shell(), title, Ui.literal(Advice.withoutFlags(explain(e))));
      return false;
    }
  }

  /**
   * Does slow work off the UI thread, behind a progress dialog. Empty if it failed or was stopped.
   */
  public static <T> Optional<T> inBackground(String title, Function<Workers, T> work) {
    List<T> result = new ArrayList<>();
    Display display = Display.getCurrent();
    attempt(
        title,
        () -> {
          try {
            new ProgressMonitorDialog(shell())
                .run(
                    true,
                    true,
                    monitor -> {
                      monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                      result.add(
                          work.apply(
                              new Workers(
                                  Runtime.getRuntime().availableProcessors(),
                                  progress(display, monitor))));
                    });
          } catch (InvocationTargetException | InterruptedException e) {
            if (e.getCause() instanceof Error error) {
              throw error;
            }
            throw e.getCause() instanceof RuntimeException cause
                ? cause
                : new IllegalStateException(e);
          }
        });
    return result.stream().findFirst();
  }

  private static Progress progress(Display display, IProgressMonitor monitor) {
    return new Progress() {
      private String last = "";

      @Override
      public synchronized void report(String task, double fraction) {
        String line = Text.format("%s: %.0f %%", task, 100 * fraction);
        if (!line.equals(last)) {
          last = line;
          Ui.later(display, () -> monitor.subTask(line));
        }
      }

      @Override
      public boolean cancelled() {
        return monitor.isCanceled();
      }
    };
  }

  /** Shows a reader's notices, if it had any. */
  public static void notices(String title, List<String> notices) {
    if (!notices.isEmpty()) {
      MessageDialog.openInformation(
          shell(), title, Ui.literal(Advice.withoutFlags(String.join("\n\n", notices))));
    }
  }

  /** Asks a question, and gives the index of the answer, or -1 if the dialog was closed. */
  public static int ask(String title, String question, String... answers) {
    return new MessageDialog(
        shell(),
        title,
        null,
        Ui.literal(Advice.withoutFlags(question)),
        MessageDialog.QUESTION,
        0,
        answers) {
      @Override
      protected boolean customShouldTakeFocus() {
        return false;
      }
    }.open();
  }

  /** Asks for a file to read. */
  public static Optional<Path> open(String title, String... patterns) {
    FileDialog dialog = new FileDialog(shell(), SWT.OPEN);
    if (patterns.length > 0) {
      dialog.setFilterExtensions(new String[] {String.join(";", patterns), "*"});
    }
    Optional<Path> chosen = choose(dialog, title, DialogFolders.forReading());
    chosen.ifPresent(DialogFolders::read);
    return chosen;
  }

  /** Asks for a file to write, which gets the extension if the user leaves it out. */
  public static Optional<Path> save(String title, String name, String extension) {
    FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
    dialog.setFilterExtensions(new String[] {"*" + extension});
    dialog.setFileName(name.replaceAll("[^\\p{L}\\p{N}.]+", "-") + extension);
    Optional<Path> chosen = choose(dialog, title, DialogFolders.forWriting());
    chosen.ifPresent(DialogFolders::workedOn);
    return chosen
        .map(file -> file.toString().endsWith(extension) ? file : Path.of(file + extension))
        .filter(file -> !Files.exists(file) || mayReplace(title, file));
  }

  private static Optional<Path> choose(FileDialog dialog, String title, Path start) {
    dialog.setText(title);
    dialog.setFilterPath(start.toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Asks for a folder to read. */
  public static Optional<Path> folder(String title) {
    Optional<Path> chosen = folder(title, DialogFolders.forReading());
    chosen.ifPresent(DialogFolders::read);
    return chosen;
  }

  /** Asks for a folder to write into. */
  public static Optional<Path> targetFolder(String title) {
    Optional<Path> chosen = folder(title, DialogFolders.forWriting());
    chosen.ifPresent(DialogFolders::workedOn);
    return chosen;
  }

  private static Optional<Path> folder(String title, Path start) {
    DirectoryDialog dialog = new DirectoryDialog(shell());
    dialog.setText(title);
    dialog.setFilterPath(start.toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Asks for a line of text. */
  public static Optional<String> line(String title, String question, String initial) {
    InputDialog dialog = new InputDialog(shell(), title, question, initial, null);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  /** Asks for one of a list. */
  public static <T> Optional<T> pick(
      String title, String question, List<T> choices, Function<T, String> label) {
    ListDialog dialog = new ListDialog(shell());
    List<String> labels = choices.stream().map(label).toList();
    dialog.setTitle(title);
    dialog.setMessage(question);
    dialog.setHelpAvailable(false);
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(new LabelProvider());
    dialog.setInput(labels);
    dialog.setInitialElementSelections(labels.stream().limit(1).toList());
    return dialog.open() == Window.OK
        ? Arrays.stream(dialog.getResult())
            .findFirst()
            .map(chosen -> choices.get(labels.indexOf(chosen.toString())))
        : Optional.empty();
  }

  private static boolean mayReplace(String title, Path file) {
    if (Editors.all().stream()
        .flatMap(open -> DataPath.all(open.study()).stream())
        .filter(DataPath::present)
        .flatMap(data -> Companions.of(data.path()).stream())
        .anyMatch(input -> DataFiles.isSame(input, file))) {
      notices(
          title,
          List.of(file + " is data of an open study, and was left as it is. Choose another name."));
      return false;
    }
    return ask(title, file + " exists. Replace it?", "Replace", "Cancel") == 0;
  }
}
