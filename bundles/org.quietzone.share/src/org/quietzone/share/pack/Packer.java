package org.quietzone.share.pack;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.quietzone.core.InputException;
import org.quietzone.core.Workers;
import org.quietzone.gis.Basemap;
import org.quietzone.io.FileErrors;
import org.quietzone.io.ScratchFolder;
import org.quietzone.io.WholeFile;
import org.quietzone.model.DataPath;
import org.quietzone.model.Field;
import org.quietzone.model.Parts;
import org.quietzone.model.StudyFile;
import org.quietzone.model.study.Study;
import org.quietzone.model.study.StudyPackage;
import org.quietzone.report.Presentations;
import org.quietzone.report.export.Exports;
import org.quietzone.report.file.Json;
import org.quietzone.report.file.OutputFolder;
import org.quietzone.report.file.Product;
import org.quietzone.report.record.RunRecord;
import org.quietzone.report.spi.Presentation;
import org.quietzone.runner.Runner;
import org.quietzone.runner.Validation;
import org.quietzone.runner.data.Checksum;
import org.quietzone.runner.data.DataSet;

/** Makes a pack of a study. Only files that the study's readers accept can get into it. */
public final class Packer {
  private static final String LICENCES =
      "(?i)(licen[cs]e|copying|copyright|credits?|attribution|notice)(\\.(txt|md))?";

  /** Every entry has this date, so that the same content gives the same file. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final Study study;
  private final Runner runner = new Runner();
  private final List<DataSet> data;

  /** Checks the study, and finds the files that it needs. */
  public Packer(Study original) {
    study = EcoreUtil.copy(original);
    Validation.require(study);
    runner.requireReadable(study);
    data = DataSet.of(study);
  }

  public List<DataSet> data() {
    return data;
  }

  /** Writes the pack. With results, the study is run first. */
  public Manifest write(
      Path file, Predicate<DataSet> included, boolean withResults, Workers workers) {
    try (ScratchFolder scratch = new ScratchFolder()) {
      Map<String, Path> entries = new LinkedHashMap<>();
      List<Checksum> leftOut = new ArrayList<>();
      Study packed = EcoreUtil.copy(study);
      List<DataPath> places = DataPath.all(packed);
      entries.put(Pack.STUDY, scratch.path().resolve(Pack.STUDY));
      entries.put(Pack.CREDITS, scratch.path().resolve(Pack.CREDITS));
      for (int i = 0; i < data.size(); i++) {
        DataSet set = data.get(i);
        String folder = Pack.DATA + "/" + (i + 1) + "/";
        boolean single =
            set.files().contains(set.place().path().toAbsolutePath().normalize())
                && set.place().field().feature()
                    != StudyPackage.Literals.PROPAGATION__CLIMATE_MAPS_FOLDER;
        String own =
            folder
                + (single
                    ? set.place().fileName()
                    : PortableName.of(String.valueOf(set.root().getFileName())));
        places.get(i).set(scratch.path().resolve(own));
        for (Path source : set.files()) {
          String name =
              portable((single ? folder : own + "/") + Checksum.nameOf(set.root(), source), source);
          if (withResults) {
            link(source, scratch.path().resolve(name));
          }
          if (included.test(set)) {
            entries.put(name, source);
          } else {
            leftOut.add(Checksum.of(source, source).named(name));
          }
        }
        for (Path licence : licences(set)) {
          entries.putIfAbsent(
              Pack.DATA + "/licences/" + (i + 1) + "-" + licence.getFileName(), licence);
        }
      }
      StudyFile.save(packed, entries.get(Pack.STUDY));
      new OutputFolder(scratch.path()).write(Pack.CREDITS, credits());
      if (withResults) {
        addResults(packed, scratch.path(), entries, workers);
      }
      Manifest manifest =
          new Manifest(
              entries.entrySet().stream()
                  .map(
                      entry ->
                          Checksum.of(entry.getValue(), entry.getValue()).named(entry.getKey()))
                  .toList(),
              leftOut);
      // What is written must pass the checks of reading.
      byte[] listing = Json.text(manifest.json()).getBytes(StandardCharsets.UTF_8);
      Manifest.of(JsonFile.parse(file.toString(), listing, Manifest.FORMAT_VERSION));
      WholeFile.write(file, out -> zip(listing, entries, out, workers));
      return manifest;
    }
  }

  private static String portable(String name, Path source) {
    if (name.contains("/../")) {
      throw new InputException(
          source
              + " is part of a mosaic, but lies outside the mosaic's folder. Move it into that folder, and correct the mosaic.");
    }
    if (!PortableName.holds(name)) {
      throw new InputException(
          source + " has a name that Windows would refuse. Rename it without \\ : * ? \" < > |.");
    }
    return name;
  }

  /** The run sees only what the pack holds or names, so its receiver gets the same. */
  private static void addResults(
      Study packed, Path scratch, Map<String, Path> entries, Workers workers) {
    OutputFolder folder = new OutputFolder(scratch.resolve(Pack.RESULTS));
    List<Presentation> results =
        new Runner().run(packed, workers).stream().map(Presentations::of).toList();
    Exports.writeAll(results, folder, Set.of(), workers);
    RunRecord.write(results, folder, folder.path(), false);
    folder.written().forEach(file -> entries.put(Checksum.nameOf(scratch, file), file));
  }

  private static void link(Path source, Path place) {
    try {
      Files.createDirectories(place.getParent());
      if (!linked(source, place)) {
        Files.copy(source, place, StandardCopyOption.REPLACE_EXISTING);
      }
    } catch (IOException e) {
      throw FileErrors.writing(place, e);
    }
  }

  /** Windows refuses links to most users, and Wine reports success without making one. */
  private static boolean linked(Path source, Path place) {
    try {
      return Files.exists(Files.createSymbolicLink(place, source));
    } catch (IOException noLinks) {
      return false;
    }
  }

  private static List<Path> licences(DataSet set) {
    File[] beside = set.root().toFile().listFiles(file -> file.getName().matches(LICENCES));
    return beside == null
        ? List.of()
        : Arrays.stream(beside)
            .map(File::toPath)
            .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
            .sorted()
            .toList();
  }

  private String credits() {
    List<String> lines = new ArrayList<>();
    for (EObject object : Parts.all(study)) {
      List<String> about =
          Field.of(object.eClass()).stream()
              .filter(field -> field.descriptive() && !field.text(object).isBlank())
              .map(field -> "  " + field.label() + ": " + field.text(object))
              .toList();
      if (!about.isEmpty() || object == study) {
        lines.add(Parts.describe(object));
        lines.addAll(about);
      }
    }
    lines.add("");
    for (DataSet set : data) {
      lines.add(
          set.place().label()
              + ": "
              + set.place().fileName()
              + (licences(set).isEmpty() ? "" : ". Its licence is in " + Pack.DATA + "/licences."));
    }
    lines.addAll(runner.sites().geography(study).terrain().credits());
    lines.add(Basemap.CREDIT);
    lines.add("Packed by " + Product.NAME_AND_VERSION + ".");
    return String.join("\n", lines) + "\n";
  }

  private static void zip(
      byte[] listing, Map<String, Path> entries, OutputStream out, Workers workers)
      throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.putNextEntry(entry(Manifest.NAME));
      zip.write(listing);
      int done = 0;
      for (Map.Entry<String, Path> entry : entries.entrySet()) {
        if (workers.progress().cancelled()) {
          throw new CancellationException();
        }
        workers.progress().report("Packing", (double) done++ / entries.size());
        zip.putNextEntry(entry(entry.getKey()));
        Files.copy(entry.getValue(), zip);
      }
    }
  }

  private static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(DATE);
    return entry;
  }
}
