package org.quietzone.terrain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quietzone.core.Position;
import org.quietzone.core.p452.input.ClimateZone;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.core.p452.radial.SidePoints;
import org.quietzone.core.site.Swath;
import org.quietzone.gis.Outline;
import org.quietzone.gis.Wkt;
import org.quietzone.terrain.tile.Tile;
import org.quietzone.terrain.water.LandMask;

/** Lakes and the Caspian, on made-up tiles at their real places. */
class InlandWaterTest {
  private final Path folder;

  InlandWaterTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private Ground ground(Position site, LandMask land, DoubleBinaryOperator heightM, Tile... tiles)
      throws IOException {
    for (Tile tile : tiles) {
      MadeTiles.write(folder, tile, heightM);
    }
    return new Ground(site, Terrain.open(List.of(folder)), land);
  }

  private static Profile east(Ground ground, int km) {
    Profile profile = new Profile();
    ground.sample(90, 1, km, profile);
    return profile;
  }

  @ParameterizedTest
  @CsvSource({"175, 175", "41, 176"})
  void lakeMichiganIsWaterAtItsSurfaceWhetherTheTerrainShowsThatOrItsBed(
      double shownM, double levelM) throws IOException {
    Ground ground =
        ground(
            new Position(43.31, -87.97),
            LandMask.world(),
            (north, east) -> east > -87.8 && east < -86.45 ? shownM : 193,
            new Tile(43, -88),
            new Tile(43, -87));
    Profile profile = east(ground, 150);
    assertEquals(
        List.of(ClimateZone.COASTAL, ClimateZone.SEA, levelM, ClimateZone.COASTAL),
        List.of(profile.zone(0), profile.zone(70), profile.heightM(70), profile.zone(150)));
    Swath swath = ground.swath();
    swath.sample(90, 1, 150, profile);
    SidePoints beside = new SidePoints();
    beside.clear(1);
    beside.add(70, 70.3, 1e-4);
    swath.beside(beside);
    assertEquals(levelM, beside.heightM(0));
  }

  @ParameterizedTest
  @CsvSource({"-29", "0", "-310"})
  void theCaspianLiesBelowTheSea(double shownM) throws IOException {
    Ground ground =
        ground(
            new Position(39.6, 49.1),
            LandMask.world(),
            (north, east) -> east < 49.3 ? -21 : shownM,
            new Tile(39, 49));
    Profile profile = east(ground, 70);
    assertEquals(
        List.of(-21.0, -28.0, ClimateZone.SEA),
        List.of(profile.heightM(0), profile.heightM(60), profile.zone(60)));
  }

  @Test
  void aHoleInALandMaskKeepsItsOwnHeight() throws IOException {
    LandMask land =
        new LandMask(
            Outline.rings(
                Wkt.read(
                    "POLYGON ((10 50, 11 50, 11 51, 10 51, 10 50), (10.3 50.3, 10.7 50.3, 10.7 50.7, 10.3 50.7, 10.3 50.3))")));
    Profile profile =
        east(ground(new Position(50.51, 10.1), land, (north, east) -> 437, new Tile(50, 10)), 50);
    assertEquals(List.of(437.0, ClimateZone.SEA), List.of(profile.heightM(28), profile.zone(28)));
  }

  @Test
  void aSmallLakeIsLandToAPathButTakesNoBlock() {
    Ground ground = new Ground(new Position(46.4, 6.1), Terrain.open(List.of()), LandMask.world());
    Position geneva = new Position(46.45, 6.55);
    assertTrue(
        ground.isLand(geneva) && !ground.isDry(geneva) && ground.isDry(new Position(46.7, 6.55)));
  }
}
