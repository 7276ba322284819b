package org.quietzone.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The headless Equinox application. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    PrintWriter out =
        new PrintWriter(
            new OutputStreamWriter(
                new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8));
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
    // After a failure Equinox prints its exit data, which must not reach a script's input.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    // The launcher keeps the arguments from Equinox, which would take some of them as its own.
    Object arguments = System.getProperties().remove("quietzone.arguments");
    return Quietzone.run(
        (String[])
            (arguments == null
                ? context.getArguments().get(IApplicationContext.APPLICATION_ARGS)
                : arguments),
        out,
        err);
  }

  @Override
  public void stop() {
    // A command has nothing to save: the framework ends it with the process.
  }
}
