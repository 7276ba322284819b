package org.quietzone.terrain;

import static java.lang.Math.abs;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.p452.radial.SidePoints;
import org.quietzone.core.site.Swath;
import org.quietzone.terrain.tile.Tile;
import org.quietzone.terrain.water.LandMask;
import org.quietzone.testing.MadeTiff;

class SourcesTest {
  private static final Position SITE = new Position(50.5, 10.5);

  private final Path folder;

  SourcesTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private Path tiff(String name, DoubleBinaryOperator value) throws IOException {
    return Files.write(folder.resolve(name + ".tif"), MadeTiff.degreeTile(50, 10, 200, 200, value));
  }

  private static boolean near(double latitude, double longitude, double degrees) {
    return abs(latitude - 50.5) < degrees && abs(longitude - 10.5) < degrees;
  }

  @Test
  void aVoidYieldsToTheNextSource() throws IOException {
    Path plain =
        MadeTiles.write(
            folder,
            new Tile(50, 10),
            (latitude, longitude) -> near(latitude, longitude, 0.01) ? Short.MIN_VALUE : 100);
    Path packed = folder.resolve("N50E010.hgt.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(plain, out);
    }
    Terrain terrain =
        Terrain.open(
            List.of(
                tiff(
                    "first", (latitude, longitude) -> near(latitude, longitude, 0.1) ? -32768 : 50),
                packed,
                tiff("last", (latitude, longitude) -> 200)));
    assertEquals(50, terrain.heightM(50.7, 10.5), 1e-6);
    assertEquals(100, terrain.heightM(50.55, 10.5), 1e-6);
    assertEquals(200, terrain.heightM(50.5, 10.5), 1e-6);
  }

  private Ground holed(double degrees) throws IOException {
    return new Ground(
        SITE,
        Terrain.open(
            List.of(
                tiff(
                    "holed",
                    (latitude, longitude) ->
                        near(latitude, longitude, degrees) ? Double.NaN : 300))),
        LandMask.world());
  }

  @Test
  void aSmallHoleIsFilledWithAWarningAndALargeOneStopsTheRun() throws IOException {
    Ground ground = holed(0.011);
    assertTrue(Coverage.ofCircle(ground, 10).warnings().get(0).contains("no data"));
    assertEquals(300, eastward(ground).heightM(0), 1e-6);
    assertThrows(InputException.class, () -> Coverage.ofCircle(holed(0.1), 10));
  }

  private static Profile eastward(Ground ground) {
    Profile profile = new Profile();
    ground.sample(90, 1, 10, profile);
    return profile;
  }

  @Test
  void clutterStandsOnBareEarthOnly() throws IOException {
    Path heights = tiff("heights", (latitude, longitude) -> 300);
    Optional<Clutter> cover =
        Optional.of(
            Clutter.ofClasses(
                tiff(
                    "cover",
                    (latitude, longitude) -> longitude < 10.55 ? 10 : longitude < 10.6 ? 30 : 0),
                Clutter.WORLD_COVER));
    Ground bare = new Ground(SITE, Terrain.open(List.of(heights)), LandMask.world(), cover);
    assertEquals(15, eastward(bare).clutterM(2));
    assertEquals(0, eastward(bare).clutterM(5));
    Profile radial = eastward(bare);
    Swath swath = bare.swath();
    swath.sample(90, radial.distanceKm(1), radial.size() - 1, radial);
    SidePoints beside = new SidePoints();
    beside.clear(2);
    beside.add(2, radial.distanceKm(2), 1e-4);
    beside.add(5, radial.distanceKm(5), -1e-4);
    swath.beside(beside);
    assertEquals(List.of(15.0, 0.0), List.of(beside.clutterM(0), beside.clutterM(1)));
    assertTrue(
        Coverage.ofCircle(bare, 10).warnings().get(0).contains("clutter raster has no data"));
    Ground surface =
        new Ground(
            SITE, Terrain.of(List.of(new Terrain.Source(heights, true))), LandMask.world(), cover);
    assertEquals(0, eastward(surface).clutterM(2));
    assertTrue(Coverage.ofCircle(surface, 10).warnings().get(0).contains("surface model"));
  }

  @Test
  void anotherSchemesClassIsRefused() throws IOException {
    Path cover = tiff("cover", (latitude, longitude) -> longitude < 10.5 ? 24 : 111);
    assertEquals(15, Clutter.ofClasses(cover, Clutter.CORINE).heightM(50.5, 10.2));
    assertEquals(20, Clutter.ofClasses(cover, Clutter.CORINE).heightM(50.5, 10.7));
    assertEquals(24, Clutter.ofHeights(cover).heightM(50.5, 10.2));
    assertThrows(
        InputException.class,
        () -> Clutter.ofClasses(cover, Clutter.WORLD_COVER).heightM(50.5, 10.2));
  }
}
