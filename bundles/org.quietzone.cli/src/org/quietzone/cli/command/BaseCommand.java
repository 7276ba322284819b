package org.quietzone.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quietzone.cli.flags.TypedNumbers;
import org.quietzone.core.Bidi;
import org.quietzone.core.Credentials;
import org.quietzone.core.InputException;
import org.quietzone.core.Workers;
import org.quietzone.report.export.ResultFolder;
import org.quietzone.report.file.Json;
import org.quietzone.report.file.OutputFolder;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that every command takes, and the rules of its two output streams. */
public abstract class BaseCommand implements Callable<Integer> {
  /** Where bundles declare their commands. */
  public static final String EXTENSION_POINT = "org.quietzone.cli.commands";

  @Spec protected CommandLine.Model.CommandSpec spec;

  @Option(names = "--json", order = 90, description = "Print one JSON object, and nothing else.")
  protected boolean json;

  @Option(
      names = "--out",
      order = 91,
      paramLabel = "DIR",
      description = "Write result files there.")
  protected Optional<Path> out = Optional.empty();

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
  protected Optional<Long> seed = Optional.empty();

  /** The exit status, if the command comes to its end. */
  protected int status;

  protected abstract void execute();

  @Override
  public final Integer call() {
    if (threads < 1 || threads > 1024) {
      throw new InputException("--threads is " + threads + ". Give 1 to 1024.");
    }
    execute();
    return status;
  }

  /** Does long work behind a progress bar. */
  protected final <T> T withProgress(Function<Workers, T> work) {
    try (ProgressBar bar = new ProgressBar(err(), Boolean.getBoolean("quietzone.terminal"))) {
      return work.apply(new Workers(threads, bar));
    }
  }

  protected static String lines(List<String> lines) {
    return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  /** A file's name without its extension. */
  protected static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceAll("\\.[^.]*$", "");
  }

  protected final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Prints the answer as JSON or as text, and its warnings to standard error. */
  protected final void answer(Map<String, Object> fields, String text, List<String> warnings) {
    answer(fields, text, warnings, "");
  }

  /** The same, with more text after the warnings. */
  protected final void answer(
      Map<String, Object> fields, String text, List<String> warnings, String details) {
    Map<String, Object> object = new LinkedHashMap<>(fields);
    object.put("warnings", warnings);
    spec.commandLine().getOut().append(json ? Json.text(object) : printable(text)).flush();
    warnings.forEach(warning -> err().println("Warning: " + printable(warning)));
    err().flush();
    spec.commandLine().getOut().append(json ? "" : printable(details)).flush();
  }

  /** A stranger's text must not steer the terminal, nor an address give its password away. */
  public static String printable(String text) {
    return Credentials.hidden(Bidi.withoutOverrides(text)).replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ");
  }

  /** The files that the command line names. */
  protected final List<Path> namedFiles() {
    return spec.commandLine().getParseResult().matchedArgs().stream()
        .map(argument -> argument.<Object>getValue())
        .<Object>flatMap(
            value ->
                value instanceof Optional<?> one
                    ? one.stream()
                    : value instanceof List<?> many ? many.stream() : Stream.of(value))
        .filter(Path.class::isInstance)
        .map(Path.class::cast)
        .toList();
  }

  /** Writes files to the folder of {@code --out}, if one was given. */
  protected final void writeOut(Consumer<OutputFolder> writer) {
    out.ifPresent(
        folder ->
            new ResultFolder(folder, namedFiles()).add(writer).warnings().forEach(err()::println));
  }

  /** Completes the flags that the annotations declare. */
  public void prepare(CommandLine.Model.CommandSpec command) {
    TypedNumbers.install(command);
  }
}
