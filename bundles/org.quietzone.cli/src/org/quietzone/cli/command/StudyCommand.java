package org.quietzone.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.quietzone.cli.flags.EncodingFlag;
import org.quietzone.cli.flags.ModelDefaults;
import org.quietzone.cli.flags.ModelFlags;
import org.quietzone.cli.flags.Overrides;
import org.quietzone.core.InputException;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.TerrainSource;
import org.quietzone.report.Presentations;
import org.quietzone.report.export.ResultFolder;
import org.quietzone.report.file.Json;
import org.quietzone.report.page.Summary;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.Download;
import org.quietzone.runner.Runner;
import org.quietzone.runner.Validation;
import org.quietzone.runner.data.Provenance;
import org.quietzone.runner.site.Geography;
import org.quietzone.share.pack.Relink;
import org.quietzone.share.pack.SharedFile;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that makes or opens a study, changes it as its flags say, and runs it. */
public abstract class StudyCommand extends BaseCommand {
  private static final List<String> EXPORTS =
      List.of("geojson", "kmz", "gpkg", "tif", "csv", "pdf");

  private final ModelFlags modelFlags = new ModelFlags();

  @Mixin EncodingFlag encoding = new EncodingFlag();

  @Option(
      names = "--export",
      order = 79,
      split = ",",
      paramLabel = "FORMAT",
      description = "Also write these to the output folder: kmz, gpkg, tif, csv, pdf or all.")
  List<String> exports = new ArrayList<>();

  @Option(
      names = "--save",
      order = 80,
      paramLabel = "FILE",
      description = "Save the study, with the flags applied.")
  Optional<Path> save = Optional.empty();

  @Option(
      names = "--dry-run",
      order = 81,
      description = "Check the study and stop before calculating.")
  boolean dryRun;

  @Option(
      names = "--author",
      order = 82,
      paramLabel = "NAME",
      description = "The study's author, for the report.")
  Optional<String> author = Optional.empty();

  @Option(
      names = "--organisation",
      order = 83,
      paramLabel = "NAME",
      description = "The author's organisation.")
  Optional<String> organisation = Optional.empty();

  @Option(names = "--notes", order = 84, paramLabel = "TEXT", description = "Notes on the study.")
  Optional<String> notes = Optional.empty();

  protected abstract Study study();

  /** The classes whose flags, as the model declares them, the command takes. */
  protected abstract List<EClass> flagKinds();

  /** Applies the command's other flags. */
  protected void apply(Overrides overrides) {}

  /** The terrain to fetch before running. */
  protected Optional<Download> plan(Study study) {
    return Optional.empty();
  }

  protected Optional<Path> folder() {
    return out;
  }

  protected Map<String, Object> fields(List<Presentation> results) {
    return Presentations.json(results.get(0));
  }

  @Override
  protected final void execute() {
    Study study = study();
    author.ifPresent(study::setAuthor);
    organisation.ifPresent(study::setOrganisation);
    notes.ifPresent(study::setNotes);
    Overrides overrides = new Overrides(study, encoding.charset());
    Successors successors = new Successors(study);
    modelFlags.apply(overrides);
    apply(overrides);
    successors.passIdsOn();
    seed.ifPresent(value -> overrides.setWherePossible("seed", value));
    overrides.check();
    Set<String> extensions = extensions();
    Optional<Download> plan = plan(study);
    List<String> notices = new ArrayList<>(overrides.notices());
    if (plan.isPresent() && !dryRun) {
      fetch(plan.get(), study);
      notices.addAll(plan.get().notices());
    }
    Relink.requireUnpacked(study);
    Validation.require(study);
    save.ifPresent(
        file -> {
          SharedFile.save(study, file).ifPresent(err()::println);
          err().println("Saved " + file);
        });
    if (dryRun) {
      Map<String, Object> fields = Json.object("dryRun", true);
      plan.ifPresent(
          tiles ->
              fields.put(
                  "download",
                  Json.object(
                      "tiles",
                      tiles.tiles(),
                      "cached",
                      tiles.cached(),
                      "estimatedBytes",
                      tiles.estimatedBytes())));
      answer(
          fields,
          "The study is valid. Nothing was calculated"
              + (study.getTerrainSources().isEmpty()
                  ? ".\n"
                  : ", so the terrain's coverage was not checked.\n")
              + plan.map(tiles -> tiles.summary() + " Nothing was fetched or added to the study.\n")
                  .orElse(""),
          overrides.notices());
      return;
    }
    run(study, notices, extensions);
    if (Geography.madeUpHills(study).isPresent()) {
      err()
          .println(
              "For real terrain: quietzone zone --site Effelsberg --download --out effelsberg");
    }
  }

  private void run(Study study, List<String> notices, Set<String> extensions) {
    Optional<ResultFolder> folder = folder().map(path -> new ResultFolder(path, namedFiles()));
    List<Presentation> results =
        withProgress(
            workers -> new Runner().run(study, workers).stream().map(Presentations::of).toList());
    Provenance run = Provenance.of(results.get(0).result()).with(notices);
    results.forEach(shown -> run.attachTo(shown.result()));
    Optional<ResultFolder.Written> written =
        folder.map(files -> withProgress(workers -> files.write(results, extensions, workers)));
    answer(
        json ? fields(results) : Map.of(),
        text(results),
        Stream.concat(
                results.stream().flatMap(shown -> Runner.warnings(shown.result()).stream()),
                written.stream().flatMap(files -> files.warnings().stream()))
            .distinct()
            .toList(),
        details(results));
    written.ifPresent(
        files ->
            err()
                .println(
                    "Wrote "
                        + files.files().stream()
                            .map(Path::toString)
                            .collect(Collectors.joining(", "))));
  }

  private Set<String> extensions() {
    if (!exports.isEmpty() && folder().isEmpty()) {
      throw new InputException("--export has no folder to write to. Add --out DIR.");
    }
    Set<String> extensions = new HashSet<>();
    for (String given : exports) {
      String name = given.toLowerCase(Locale.ROOT);
      if (!name.equals("all") && !EXPORTS.contains(name)) {
        throw new InputException(
            "--export: \""
                + given
                + "\" is unknown. Choose "
                + String.join(", ", EXPORTS)
                + " or all.");
      }
      extensions.addAll(name.equals("all") ? EXPORTS : List.of(name));
    }
    return extensions;
  }

  private void fetch(Download plan, Study study) {
    err().println(plan.summary());
    TerrainSource source = withProgress(plan::fetch);
    if (!plan.isSourceOf(study)) {
      study.getTerrainSources().add(source);
    }
  }

  protected String text(List<Presentation> results) {
    List<Presentation> first = leading(results);
    return first.stream()
        .map(shown -> name(shown, first) + new Summary(shown).answerForTerminal())
        .collect(Collectors.joining("\n"));
  }

  /** What follows the warnings. */
  protected String details(List<Presentation> results) {
    List<Presentation> first = leading(results);
    List<String> texts = new ArrayList<>();
    for (Presentation shown : results) {
      Summary summary = new Summary(shown);
      String text =
          first.contains(shown)
              ? summary.detailsForTerminal()
              : summary.answerForTerminal() + summary.detailsForTerminal();
      if (!text.isEmpty()) {
        texts.add(name(shown, first.contains(shown) ? first : results) + text);
      }
    }
    return String.join("\n", texts);
  }

  /** The results that make a claim, if any does. The others then only prepare their inputs. */
  private static List<Presentation> leading(List<Presentation> results) {
    List<Presentation> main = results.stream().filter(shown -> shown.claim().isPresent()).toList();
    return main.isEmpty() ? results : main;
  }

  private static String name(Presentation shown, List<Presentation> among) {
    return among.size() > 1 ? shown.result().analysis().getName() + ": " : "";
  }

  @Override
  public void prepare(CommandLine.Model.CommandSpec command) {
    super.prepare(command);
    command.resourceBundle(new ModelDefaults(flagKinds()));
    modelFlags.addTo(command, flagKinds());
  }
}
