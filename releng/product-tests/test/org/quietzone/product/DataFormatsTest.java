package org.quietzone.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quietzone.testing.LocalServer;
import org.quietzone.testing.MadeTiff;
import org.quietzone.testing.TestFiles;

/** Each format through the built product, where a flat class path cannot hide a wiring fault. */
class DataFormatsTest {
  private static final String SITE = "53.2337,-2.3025";

  @TempDir Path folder;

  private static Path data(String name) {
    return TestFiles.shared("data/" + name);
  }

  private JsonNode json(Object... arguments) throws IOException, InterruptedException {
    Launch run =
        Launch.product(folder, Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray());
    assertTrue(
        run.err().lines().allMatch(line -> line.matches("(Warning:|Wrote|Saved|Copernicus) .*")),
        run.err());
    return run.json();
  }

  /** Check values of the data's own README. */
  @ParameterizedTest
  @CsvSource({
    "terrain/jodrell-os50-asc, max, 283.9, 76",
    "formats/n00_e006_3arc_v2.dt1, noDataCells, 4072, NaN"
  })
  void rastersAreInspected(String name, String field, double expected, double atSite)
      throws Exception {
    JsonNode found = json("inspect", data(name), "--at", SITE);
    assertEquals(expected, found.get(field).asDouble());
    assertEquals(atSite, found.get("value").asDouble(Double.NaN), 0.5);
  }

  @ParameterizedTest
  @CsvSource({"nybb_16a.zip, 5", "zion.gpkg, 1", "3650_3700_radar_sites.kmz, 6"})
  void gisFilesAreInspected(String name, int features) throws Exception {
    assertEquals(features, json("inspect", data("formats/" + name)).get("features").asInt());
  }

  /** GDAL writes the file, and reads a cell of it for comparison. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-ot Float64 -co COMPRESS=ZSTD -co PREDICTOR=3 -co BIGTIFF=YES -co ENDIANNESS=BIG",
        "-ot Int32 -co COMPRESS=PACKBITS -t_srs ESRI:54009",
        "-co COMPRESS=LZW -co PREDICTOR=2 -co TILED=YES -t_srs +proj=laea_+lat_0=50_+lon_0=6_+datum=WGS84"
      })
  void gdalsEncodingsAndProjectionsAreRead(String options) throws Exception {
    assertEquals(
        0,
        Launch.tool(
                folder,
                "gdalwarp",
                Stream.concat(
                        Stream.of(options.split(" ")).map(word -> word.replace("_+", " +")),
                        Stream.of(data("formats/luxembourg_elev.tif"), "a.tif"))
                    .toArray())
            .status());
    Launch.tool(
        folder,
        "gdalwarp",
        "-t_srs",
        "EPSG:4326",
        "-r",
        "bilinear",
        "-ot",
        "Float32",
        "-et",
        0,
        "-te",
        6.0999,
        49.8999,
        6.1001,
        49.9001,
        "-ts",
        1,
        1,
        "a.tif",
        "point.tif");
    double expected =
        Double.parseDouble(
            Launch.tool(folder, "gdallocationinfo", "-valonly", "point.tif", 0, 0).out());
    assertEquals(
        expected, json("inspect", "a.tif", "--at", "49.9,6.1").get("value").asDouble(), 0.1);
  }

  @Test
  void aWorkbookFromGdalIsRead() throws Exception {
    Launch.tool(
        folder,
        "ogr2ogr",
        "-oo",
        "AUTODETECT_TYPE=YES",
        "people.xlsx",
        data("population/jodrell_lsoa_2019_latlon.csv"));
    assertEquals(
        26_396_761, json("inspect", "people.xlsx", "--as", "population").get("total").asDouble());
  }

  @Test
  void theNationalGridGivesTheZoneOfTheHgtTiles() throws Exception {
    double[] limits = new double[2];
    for (int i = 0; i < 2; i++) {
      limits[i] =
          json(
                  "zone",
                  "--terrain",
                  data(i == 0 ? "terrain/jodrell-hgt3" : "terrain/jodrell-os50-bng.tif"),
                  "--land",
                  data("coast/jodrell_land_gshhg.shp"),
                  "--aeirp",
                  data("zone-check/aeirp.csv"),
                  "--resolution",
                  1000)
              .at("/zones/0/minLossDb")
              .asDouble();
    }
    assertTrue(limits[0] > 100);
    assertEquals(limits[0], limits[1], 1);
  }

  @Test
  void theCensusThinsTheBlocksAndCountsTheExcluded() throws Exception {
    JsonNode all = json("zone", "--by", "distance", "--at", 50, "--samples", 100);
    JsonNode towns =
        json(
            "zone",
            "--by",
            "distance",
            "--at",
            50,
            "--samples",
            100,
            "--min-density",
            300,
            "--population",
            data("population/uk_residential_population_2021.tif"));
    assertEquals(5_757_917, towns.at("/zones/0/peopleExcluded").asDouble(), 20_000);
    assertTrue(
        towns.get("blocks").asInt() > 100
            && towns.get("blocks").asInt() < all.get("blocks").asInt() / 2);
    assertEquals("towns", all.at("/zones/0/peopleSource").asText());
  }

  @Test
  void gdalFindsEveryExportInItsPlace() throws Exception {
    json(
        "zone",
        "--by",
        "distance",
        "--at",
        10,
        "--max-distance",
        20,
        "--samples",
        100,
        "--out",
        ".",
        "--export",
        "all");
    for (String file : List.of("zone.geojson", "zone.kmz", "zone.gpkg", "blocks.csv")) {
      for (double east : new double[] {0.05, 1}) {
        Launch found =
            Launch.tool(
                folder,
                "ogrinfo",
                "-ro",
                "-al",
                "-geom=SUMMARY",
                "-oo",
                "X_POSSIBLE_NAMES=longitude",
                "-oo",
                "Y_POSSIBLE_NAMES=latitude",
                "-spat",
                -2.3 + east,
                53.2,
                -2.23 + east,
                53.26,
                file);
        assertEquals(east < 1, found.out().contains("OGRFeature("), file + found.err());
      }
    }
    String[] block = Files.readAllLines(folder.resolve("blocks.csv")).get(5).split(",");
    assertEquals(
        Double.parseDouble(block[5]),
        Double.parseDouble(
            Launch.tool(
                    folder,
                    "gdallocationinfo",
                    "-valonly",
                    "-wgs84",
                    "loss.tif",
                    block[1],
                    block[0])
                .out()),
        0.5);
    assertEquals(
        Double.parseDouble(block[5]),
        json("inspect", "loss.tif", "--at", block[0] + "," + block[1]).get("value").asDouble(),
        0.5);
  }

  @Test
  void aDownloadBecomesTheTerrainAndIsCredited() throws Exception {
    byte[] tile = Files.readAllBytes(data("formats/os50_N53W003_in_glo90_layout.tif"));
    try (LocalServer server =
        new LocalServer(
            path ->
                path.contains("N53_00_W003")
                    ? LocalServer.Reply.of(tile)
                    : LocalServer.Reply.status(500))) {
      List<Object> flags =
          List.of(
              "path",
              "--from",
              "53.099,-2.44",
              "--download",
              "--mirror",
              server.address(),
              "--cache",
              "cache");
      assertEquals(
          "[\"N53W003\"]",
          json(Stream.concat(flags.stream(), Stream.of("--dry-run")).toArray())
              .at("/download/tiles")
              .toString());
      assertEquals(List.of(), server.requests());
      // The ITU's reference software gives 151.1 dB from Crewe on this terrain.
      assertEquals(
          151.1,
          json(Stream.concat(flags.stream(), Stream.of("--save", "a.qzstudy")).toArray())
              .get("lossDb")
              .asDouble(),
          0.3);
      assertTrue(
          json("run", "a.qzstudy", "--out", ".")
              .at("/results/0/attribution/0")
              .asText()
              .contains("WorldDEM-90"));
      assertTrue(Files.readString(folder.resolve("report.html")).contains("WorldDEM-90"));
      assertEquals(1, server.requests().size());
    }
  }

  @Test
  void clutterAndClimateMapsReachThePath() throws Exception {
    Files.write(
        folder.resolve("cover.tif"),
        MadeTiff.degreeTile(53, -3, 10, 10, (latitude, longitude) -> 7));
    Files.writeString(folder.resolve("classes.csv"), "class;height_m\n7;22,5\n");
    Files.writeString(folder.resolve("DN50.TXT"), (" 60.0".repeat(241) + "\n").repeat(121));
    Files.writeString(folder.resolve("N050.TXT"), (" 350.0".repeat(241) + "\n").repeat(121));
    double typed =
        json("path", "--from", "53.9,-2.3", "--delta-n", 60, "--n0", 350).get("lossDb").asDouble();
    assertEquals(
        typed, json("path", "--from", "53.9,-2.3", "--climate-maps", ".").get("lossDb").asDouble());
    assertTrue(
        json(
                    "path",
                    "--from",
                    "53.9,-2.3",
                    "--percent",
                    50,
                    "--clutter",
                    "cover.tif",
                    "--clutter-table",
                    "classes.csv",
                    "--out",
                    ".",
                    "--export",
                    "csv")
                .get("lossDb")
                .asDouble()
            > typed);
    assertEquals("22.5", TestFiles.rows(folder.resolve("profile.csv")).get(9).get("clutter (m)"));
  }
}
