package org.quietzone.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quietzone.testing.TestFiles;

/** The archives that users get. */
class PackagesTest {
  private static final Path DIST = TestFiles.project("releng/product/target/dist");

  @TempDir static Path scratch;
  private static Path home;

  static Path archive(String ending) {
    return Arrays.stream(DIST.toFile().listFiles())
        .filter(file -> file.getName().endsWith(ending))
        .findFirst()
        .orElseThrow()
        .toPath();
  }

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    home = Files.createDirectory(scratch.resolve("Spectrum tools"));
    assertEquals(
        0,
        Launch.tool(
                scratch,
                "tar",
                "xzf",
                archive("linux-x86_64.tar.gz"),
                "-C",
                home,
                "--strip-components=1")
            .status());
  }

  private static Launch quietzone(Path folder, List<String> environment, Object... arguments)
      throws IOException, InterruptedException {
    return Launch.tool(
        Files.createDirectories(folder),
        "env",
        Stream.of(environment, List.of(home.resolve("quietzone")), List.of(arguments))
            .flatMap(List::stream)
            .toArray());
  }

  private static List<String> listing() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }

  @Test
  void severalCommandsRunAtOnceAndWriteNothingIntoTheInstallation() throws IOException {
    List<String> before = listing();
    List<CompletableFuture<JsonNode>> runs =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> {
                          try {
                            return quietzone(
                                    scratch.resolve("run" + i),
                                    List.of("QUIETZONE_CACHE=" + scratch.resolve("new cache")),
                                    "run",
                                    home.resolve("examples/jodrell-bank.qzstudy"),
                                    "--json")
                                .json();
                          } catch (IOException | InterruptedException e) {
                            throw new IllegalStateException(e);
                          }
                        },
                        work -> new Thread(work).start()))
            .toList();
    runs.forEach(run -> assertEquals(runs.get(0).join(), run.join()));
    assertEquals("zone-found", runs.get(0).join().at("/results/0/zones/0/verdict").asText());
    assertEquals(before, listing());
  }

  @Test
  void germanAndArabicLocalesGiveTheSameFiles() throws IOException, InterruptedException {
    String study =
        Files.readString(home.resolve("examples/jodrell-bank.qzstudy"))
            .replace("Jodrell Bank", "مرصد Größe 天文台");
    List<List<String>> outputs = new ArrayList<>();
    for (String locale :
        List.of("en -Duser.country=GB", "de -Duser.country=DE", "ar -Duser.country=EG")) {
      Path folder = Files.createDirectory(scratch.resolve(locale.substring(0, 2)));
      Files.writeString(folder.resolve("a.qzstudy"), study);
      Launch run =
          quietzone(
              folder,
              List.of("QUIETZONE_JAVA_OPTS=-Duser.language=" + locale),
              "run",
              "a.qzstudy",
              "--max-distance",
              "80",
              "--export",
              "csv");
      assertTrue(run.status() == 0 && run.out().contains("مرصد Größe 天文台"), run.err());
      // The record holds a checksum of each file. Only the report's date may differ.
      outputs.add(
          List.of(
              run.out(),
              Files.readString(folder.resolve("a-results/provenance.json"))
                  .replaceAll("(?s)report.html.*", ""),
              Files.readString(folder.resolve("a-results/report.html"))
                  .replaceAll("\\d{4}-\\d\\d-\\d\\d", "")));
    }
    assertTrue(outputs.stream().allMatch(outputs.get(0)::equals));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "java|echo 'openjdk version \"1.8.0_392\"' >&2|--help|is Java 8. Install Java 17",
        "other|true|--help|Java was not found",
        "ldconfig|echo libc.so.6|a.qzstudy|needs GTK 3"
      })
  void whatIsMissingGetsOneLine(String program, String script, String argument, String remedy)
      throws IOException, InterruptedException {
    Path bin = Files.createDirectories(scratch.resolve(program + "/bin"));
    assertTrue(
        Files.writeString(bin.resolve(program), "#!/bin/sh\n" + script + "\n")
            .toFile()
            .setExecutable(true));
    Launch run =
        quietzone(
            bin,
            List.of(
                "DISPLAY=:none",
                "LD_LIBRARY_PATH=",
                program.equals("ldconfig")
                    ? "PATH=" + bin + ":" + System.getenv("PATH")
                    : "JAVA_HOME=" + bin.getParent()),
            argument);
    assertTrue(
        run.status() == 2 && run.err().lines().count() == 1 && run.err().contains(remedy),
        run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "linux-x86_64.tar.gz,quietzone,gtk.linux.x86_64",
    "macos-aarch64.tar.gz,quietzone,cocoa.macosx.aarch64",
    "macos-x86_64.tar.gz,quietzone,cocoa.macosx.x86_64",
    "windows-x86_64.zip,quietzone.cmd,win32.win32.x86_64"
  })
  void eachArchiveHasItsScriptItsWidgetsAndANoticeForEveryLibrary(
      String ending, String script, String swt) throws IOException, InterruptedException {
    List<String> names =
        (ending.endsWith("zip")
                ? entries(archive(ending))
                : Launch.tool(scratch, "tar", "tzf", archive(ending)).out().lines().toList())
            .stream()
                .map(
                    name ->
                        name.replaceFirst(
                            "[^/]*/(Quietzone.app/Contents/Resources/quietzone/)?", ""))
                .toList();
    assertTrue(
        names.containsAll(
            List.of(
                script,
                "THIRD-PARTY.md",
                "examples/jodrell-bank.qzstudy",
                "configuration/config.ini",
                "manual/index.html",
                "manual/first-study.html",
                "manual/sharing.html",
                "manual/conformance.html")));
    assertTrue(names.stream().anyMatch(name -> name.startsWith("plugins/org.eclipse.swt." + swt)));
    String notices = Files.readString(home.resolve("THIRD-PARTY.md"));
    assertEquals(
        List.of(),
        names.stream()
            .filter(
                name ->
                    name.matches("plugins/(?!org.quietzone|.*\\.(swt|cocoa|win32)\\b).+")
                        && !notices.contains("| " + name.substring("plugins/".length()) + " |"))
            .toList());
    List<String> texts =
        java.util.regex.Pattern.compile("[\\w.-]+\\.txt")
            .matcher(notices)
            .results()
            .map(found -> "licences/" + found.group())
            .toList();
    assertTrue(texts.size() > 10 && names.containsAll(texts), texts::toString);
    assertTrue(names.contains("licences/org.apache.pdfbox/META-INF-NOTICE"));
    assertTrue(
        !ending.startsWith("macos")
            || names.containsAll(
                List.of(
                    "Quietzone.app/Contents/Info.plist",
                    "Quietzone.app/Contents/MacOS/Quietzone")));
    assertEquals(ending.endsWith("zip"), names.contains("Quietzone.exe"));
  }

  @Test
  void theWindowsProgramNamesAJarThatIsThereAndTellsHowToGetJava() throws IOException {
    Path zip = archive("windows-x86_64.zip");
    String launcher =
        entries(zip).stream()
            .filter(name -> name.contains("equinox.launcher_"))
            .findFirst()
            .orElseThrow()
            .replaceAll(".*/", "");
    String program =
        Files.readString(DIST.resolveSibling("Quietzone.exe"), StandardCharsets.ISO_8859_1);
    assertTrue(program.contains(launcher), launcher);
    assertTrue(program.contains("set JAVA_HOME") && program.contains("%QUIETZONE_JAVA_OPTS%"));
  }

  @Test
  void theDebianPackageRunsOnItsOwnJava() throws IOException, InterruptedException {
    Path root = Files.createDirectory(scratch.resolve("deb"));
    assertEquals(0, Launch.tool(scratch, "dpkg-deb", "-x", archive(".deb"), root).status());
    Launch run =
        Launch.tool(
            scratch,
            "env",
            "JAVA_HOME=/nowhere",
            root.resolve("opt/quietzone/quietzone"),
            "lossmap",
            "--terrain",
            TestFiles.shared("data/terrain/jodrell-os50-bng.tif"),
            "--radius",
            "7.3",
            "--contour",
            "140",
            "--export",
            "all",
            "--out",
            "from-deb");
    assertEquals(0, run.status(), run.err());
    assertEquals(0, Launch.product(scratch, "verify", "from-deb").status());
    assertTrue(
        Files.readString(root.resolve("usr/share/applications/quietzone.desktop"))
            .contains("application/x-quietzone-study"));
    assertEquals(
        Path.of("/opt/quietzone/quietzone"),
        Files.readSymbolicLink(root.resolve("usr/bin/quietzone")));
  }

  private static List<String> entries(Path zip) throws IOException {
    try (ZipFile file = new ZipFile(zip.toFile())) {
      return file.stream().map(ZipEntry::getName).toList();
    }
  }

  @Test
  void theUpdateSiteHasBothFeatures() throws IOException {
    List<String> names = entries(archive("update-site.zip"));
    assertTrue(
        names.containsAll(List.of("content.jar", "THIRD-PARTY.md", "licences/LGPL-2.1.txt"))
            && names.stream().anyMatch(name -> name.startsWith("plugins/wrapped.geotools")));
    assertEquals(
        2, names.stream().filter(name -> name.startsWith("features/org.quietzone.")).count());
  }

  @Test
  void theExampleProgramNeedsOnlyTheCoresJar() throws IOException, InterruptedException {
    Launch run =
        Launch.tool(
            scratch,
            "env",
            Path.of(System.getProperty("java.home"), "bin/java"),
            "-cp",
            archive(".jar"),
            home.resolve("examples/library/LibraryExample.java"));
    assertEquals(3, run.out().lines().count(), run.err());
    assertTrue(
        Files.readString(TestFiles.project("docs/library.md")).contains(run.out().indent(4)),
        run.out());
  }
}
