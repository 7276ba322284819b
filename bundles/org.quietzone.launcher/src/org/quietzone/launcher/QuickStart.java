package org.quietzone.launcher;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Prepares a start without Equinox: the engine's jars on a flat class path, and an archive of their
 * classes, ready parsed, for Java to map into memory. The scripts use it once {@link #OPTIONS}
 * exists, unless there are plug-ins to install.
 */
final class QuickStart {
  private static final String OPTIONS = "quick.options";

  /** It takes some seconds, which one or two commands would not pay back. */
  private static final int USES_BEFORE = 2;

  /** Each step needs some seconds. One that takes this long is stuck. */
  static final Duration STEP_LIMIT = Duration.ofMinutes(2);

  /** Where a class file has its version. Java 6 added only optional parts to the format. */
  private static final int VERSION_BYTE = 7;

  private static final byte JAVA_5 = 49;
  private static final byte JAVA_6 = 50;

  private final Path folder;
  private final List<File> jars;
  private final Duration stepLimit;

  /** The folder belongs to one build, in one place, and one Java. */
  QuickStart(Path folder, List<File> jars, Duration stepLimit) {
    this.folder = folder;
    this.jars = jars;
    this.stepLimit = stepLimit;
  }

  /**
   * Counts a use, and prepares when that is due. It is tried once: if it fails or takes too long,
   * commands start as before.
   */
  void used(boolean now) {
    try (FileChannel uses =
            FileChannel.open(
                folder.resolve("uses"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                StandardOpenOption.APPEND);
        FileLock lock = uses.tryLock()) {
      if (lock == null || uses.size() > USES_BEFORE) {
        return;
      }
      uses.write(ByteBuffer.allocate(now ? USES_BEFORE + 1 : 1));
      if (uses.size() > USES_BEFORE) {
        if (Boolean.getBoolean("quietzone.terminal")) {
          System.err.println("Preparing a quicker start. This happens once.");
        }
        prepare();
      }
    } catch (IOException e) {
      // The start through Equinox needs none of this.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void prepare() throws IOException, InterruptedException {
    StringJoiner classPath = new StringJoiner(File.pathSeparator);
    for (File jar : jars) {
      classPath.add(
          (jar.getName().matches("org\\.eclipse\\..*|picocli.*") ? archivable(jar) : jar.toPath())
              .toString());
    }
    Path classes = folder.resolve("classes.list");
    String archive = "-XX:SharedArchiveFile=" + folder.resolve("classes.jsa");
    if (java(
            "-XX:TieredStopAtLevel=1",
            "-XX:DumpLoadedClassList=" + classes,
            "-Djava.awt.headless=true",
            "-cp",
            classPath.toString(),
            "org.quietzone.cli.Rehearsal")
        && java(
            "-Xshare:dump",
            "-XX:SharedClassListFile=" + classes,
            archive,
            "-cp",
            classPath.toString())) {
      // An archive that Java cannot use is passed over in silence.
      Path options =
          write(
              "new.options", archive, "-Xshare:auto", "-Xlog:disable", "-cp", classPath.toString());
      Files.move(options, folder.resolve(OPTIONS), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /**
   * A copy of a jar without what keeps its classes out of an archive: a signature, or the mark of
   * Java 5.
   */
  private Path archivable(File jar) throws IOException {
    Path copy = folder.resolve(jar.getName());
    try (ZipFile from = new ZipFile(jar);
        ZipOutputStream to =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
      to.setLevel(Deflater.NO_COMPRESSION);
      for (ZipEntry entry : Collections.list(from.entries())) {
        if (!entry.getName().startsWith("META-INF/")) {
          to.putNextEntry(new ZipEntry(entry.getName()));
          try (InputStream in = from.getInputStream(entry)) {
            byte[] bytes = in.readAllBytes();
            if (entry.getName().endsWith(".class") && bytes[VERSION_BYTE] == JAVA_5) {
              bytes[VERSION_BYTE] = JAVA_6;
            }
            to.write(bytes);
          }
        }
      }
    }
    return copy;
  }

  /** A file of options, quoted and encoded as Java's launcher reads them. */
  private Path write(String name, String... options) throws IOException {
    return Files.write(
        folder.resolve(name),
        Stream.of(options)
            .map(option -> '"' + option.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
            .toList(),
        Charset.forName(System.getProperty("native.encoding")));
  }

  private boolean java(String... options) throws IOException, InterruptedException {
    Process step =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + write("step.options", options))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("quick.log").toFile()))
            .start();
    try {
      return step.waitFor(stepLimit.toMillis(), TimeUnit.MILLISECONDS) && step.exitValue() == 0;
    } finally {
      step.destroyForcibly();
    }
  }
}
