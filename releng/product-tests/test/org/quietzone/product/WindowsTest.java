package org.quietzone.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quietzone.testing.TestFiles;

/**
 * The Windows archive under Wine, with its script as it is shipped. QUIETZONE_WINDOWS_JAVA names
 * the folder of a Java for Windows.
 */
class WindowsTest {
  private static final String HOME = "R&D tools";
  private static final String SCRIPT = "\"C:\\" + HOME + "\\quietzone.cmd\"";

  @TempDir static Path scratch;
  private static Path work;

  private static Launch wine(String program, Object... arguments)
      throws IOException, InterruptedException {
    return Launch.tool(
        work == null ? scratch : work,
        "env",
        Stream.concat(
                Stream.of(
                    "-u",
                    "QUIETZONE_CACHE",
                    "WINEPREFIX=" + scratch.resolve("wine"),
                    "WINEDEBUG=-all",
                    "LC_ALL=C.UTF-8",
                    "WINEDLLOVERRIDES=mscoree=;mshtml=;winemenubuilder.exe=",
                    "JAVA_HOME=C:\\java",
                    program),
                Stream.of(arguments))
            .toArray());
  }

  /**
   * Runs a line as it would be typed. It travels in a variable, which keeps its letters and its
   * quotation marks.
   */
  private static Launch typed(String line) throws IOException, InterruptedException {
    return wine("env", "LINE=" + SCRIPT + " " + line, "wine", "cmd", "/c", "%LINE%");
  }

  @BeforeAll
  static void install() throws IOException, InterruptedException {
    String java = System.getenv("QUIETZONE_WINDOWS_JAVA");
    assumeTrue(java != null, "needs Wine, and a Java for Windows in QUIETZONE_WINDOWS_JAVA");
    assertEquals(0, wine("wineboot", "-i").status());
    assertEquals(0, wine("wine", "winecfg", "-v", "win10").status());
    Path drive = scratch.resolve("wine/drive_c");
    Files.createSymbolicLink(drive.resolve("java"), Path.of(java));
    assertEquals(
        0,
        Launch.tool(
                scratch,
                "unzip",
                "-q",
                PackagesTest.archive("windows-x86_64.zip"),
                "-d",
                "unpacked")
            .status());
    Files.move(scratch.resolve("unpacked").toFile().listFiles()[0].toPath(), drive.resolve(HOME));
    work = Files.createDirectory(drive.resolve("work"));
  }

  @AfterAll
  static void stop() throws IOException, InterruptedException {
    if (work != null) {
      wine("wineserver", "-k");
      wine("wineserver", "-w");
    }
  }

  @Test
  void theMainJobGivesTheIndependentLimitAndVerifiesOnLinux()
      throws IOException, InterruptedException {
    String data = "Z:" + TestFiles.shared("data");
    JsonNode zone =
        typed(
                "zone --terrain "
                    + data
                    + "/terrain/jodrell-hgt3 --land "
                    + data
                    + "/coast/jodrell_land_gshhg.geojson --aeirp "
                    + data
                    + "/zone-check/aeirp.csv --export all --out main --json")
            .json()
            .at("/zones/0");
    // The limit of the brute-force result in zone-check.
    assertEquals(164, zone.get("minLossDb").asInt());
    assertTrue(zone.at("/outline/passing").asInt() >= 19);
    Launch verified = Launch.product(work, "verify", "main", "--data", TestFiles.shared("data"));
    assertEquals(0, verified.status(), verified.out() + verified.err());
  }

  @Test
  void namesMayHaveAnyLettersAndAShareIsRememberedButAStrangersIsNot()
      throws IOException, InterruptedException {
    Path share = Files.createDirectories(scratch.resolve("wine/dosdevices/unc/localhost/gis"));
    Files.copy(
        TestFiles.shared("data/terrain/jodrell-hgt3/N53W003.hgt.zip"),
        share.resolve("N53W003.hgt.zip"));
    String study = "\"Toruń 天文台.qzstudy\"";
    double lossDb =
        typed("path --from 53.099,-2.44 --terrain \\\\localhost\\gis --json --save " + study)
            .json()
            .get("lossDb")
            .asDouble();
    assertEquals(
        lossDb,
        typed("run " + study + " --json --out again").json().at("/results/0/lossDb").asDouble());
    assertEquals(
        lossDb,
        Launch.product(work, "path", "--from", "53.099,-2.44", "--terrain", share, "--json")
            .json()
            .get("lossDb")
            .asDouble());
    Files.writeString(
        work.resolve("other.qzstudy"),
        Files.readString(work.resolve("Toruń 天文台.qzstudy"))
            .replace("//localhost/", "//127.0.0.1/"));
    Launch refused = typed("validate other.qzstudy");
    assertTrue(
        refused.status() == 2 && (refused.out() + refused.err()).contains("never contacted"),
        refused.err());
  }

  @Test
  void aPackWithResultsIsMadeHereAndVerifiesOnLinux() throws IOException, InterruptedException {
    Files.copy(
        TestFiles.shared("data/terrain/jodrell-hgt3/N53W003.hgt.zip"),
        Files.createDirectory(work.resolve("tiles")).resolve("N53W003.hgt.zip"));
    Launch.product(
            work,
            "path",
            "--from",
            "53.099,-2.44",
            "--terrain",
            "tiles",
            "--save",
            "p.qzstudy",
            "--json")
        .json();
    Launch packed = typed("pack p.qzstudy -o p.qzpack --with-results");
    assertEquals(0, packed.status(), packed.err());
    Launch verified = Launch.product(work, "verify", "p.qzpack");
    assertEquals(0, verified.status(), verified.out() + verified.err());
  }

  /** Git for Windows gives its drivers to bash. Here Linux's bash does, and starts Java by Wine. */
  @Test
  void gitsDriverMergesAStudyOfAnyName() throws IOException, InterruptedException {
    String base = Files.readString(TestFiles.project("examples/jodrell-bank.qzstudy"));
    Files.writeString(work.resolve("base"), base);
    Files.writeString(
        work.resolve("ours"), base.replace("<antennaHeightM>5<", "<antennaHeightM>8<"));
    Files.writeString(work.resolve("theirs"), base.replace("<blockSizeKm>4<", "<blockSizeKm>5<"));
    Files.writeString(
        work.resolve("Driver.java"),
        """
        class Driver {
          public static void main(String[] none) {
            System.out.print(org.quietzone.share.merge.GitDriver.line("git-merge"));
          }
        }
        """);
    Launch driver =
        wine(
            "wine",
            "C:\\java\\bin\\java.exe",
            "-Dquietzone.home=C:\\" + HOME,
            "-cp",
            "C:\\" + HOME + "\\plugins\\*",
            "Driver.java");
    assertEquals(0, driver.status(), driver.err());
    Files.writeString(
        work.resolve("merge.sh"),
        driver.out().replace(" exec ", " exec wine ")
            + " base ours theirs 'R&D sites/天文台 1.qzstudy'\n");
    Launch merge = wine("bash", "merge.sh");
    assertEquals(0, merge.status(), merge.out() + merge.err());
    String merged = Files.readString(work.resolve("ours"));
    assertTrue(merged.contains("<antennaHeightM>8<") && merged.contains("<blockSizeKm>5<"), merged);
  }

  @Test
  void aFileThatIsHeldOpenIsNamedAndTheOldRunStaysWhole() throws IOException, InterruptedException {
    typed("rnss --receiver gps-l1 --json --out held").json();
    String before = Files.readString(work.resolve("held/result.json"));
    Files.writeString(
        work.resolve("Hold.java"),
        """
    class Hold {
      public static void main(String[] line) throws Exception {
        try (var held = new java.io.RandomAccessFile("held/report.html", "r")) {
          System.exit(new ProcessBuilder("cmd", "/c", "%LINE%").inheritIO().start().waitFor());
        }
      }
    }
    """);
    Launch run =
        wine(
            "env",
            "LINE=" + SCRIPT + " rnss --receiver gps-l5 --out held",
            "wine",
            "C:\\java\\bin\\java.exe",
            "Hold.java");
    assertTrue(
        run.status() == 2 && run.err().contains("report.html: another program has it open"),
        run.err());
    assertEquals(before, Files.readString(work.resolve("held/result.json")));
  }
}
