package org.quietzone.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quietzone.core.InputException;
import org.quietzone.report.Json;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that every command takes, and the rules of its two output streams. */
abstract class BaseCommand implements Runnable {
  @Spec CommandLine.Model.CommandSpec spec;

  @Option(names = "--json", order = 90, description = "Print one JSON object, and nothing else.")
  boolean json;

  @Option(
      names = "--out",
      order = 91,
      paramLabel = "DIR",
      description = "Write result files there.")
  Optional<Path> out = Optional.empty();

  @Option(
      names = "--threads",
      order = 92,
      paramLabel = "N",
      description = "Threads to use (default: one for each core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--seed",
      order = 93,
      paramLabel = "N",
      description = "Seed of the random numbers (default: 1).")
  Optional<Long> seed = Optional.empty();

  abstract void execute();

  @Override
  public final void run() {
    if (threads < 1 || threads > 1024) {
      throw new InputException("--threads is " + threads + ". Give 1 to 1024.");
    }
    execute();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Prints the answer as JSON or as text, and its warnings to standard error. */
  final void answer(Map<String, Object> fields, String text, List<String> warnings) {
    Map<String, Object> object = new LinkedHashMap<>(fields);
    object.put("warnings", warnings);
    spec.commandLine().getOut().append(json ? Json.text(object) : text).flush();
    warnings.forEach(warning -> err().println("Warning: " + warning));
  }
}
