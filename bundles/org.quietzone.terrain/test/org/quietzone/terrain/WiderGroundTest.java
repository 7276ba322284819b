package org.quietzone.terrain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quietzone.core.Position;
import org.quietzone.core.p452.input.ClimateZone;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.terrain.water.LandMask;

class WiderGroundTest {
  private final Path folder;

  WiderGroundTest(@TempDir Path folder) {
    this.folder = folder;
  }

  /** One tile of central Germany, as a plateau that rises to the east. */
  private Ground plateau() throws IOException {
    ByteBuffer heights = ByteBuffer.allocate(2 * 1201 * 1201);
    IntStream.range(0, 1201 * 1201).forEach(i -> heights.putShort((short) (700 + i % 1201 / 4)));
    Files.write(folder.resolve("N50E010.hgt"), heights.array());
    return new Ground(new Position(50.53, 10.41), Terrain.open(List.of(folder)), LandMask.world());
  }

  @Test
  void terrainIsUsedToItsEndAndTheLandThenKeepsItsHeightAsFarAsTheSea() throws IOException {
    Ground ground = plateau();
    Profile real = new Profile();
    ground.sample(5, 0.1, 490, real);
    Profile wider = new Profile();
    new WiderGround(ground, 13).sample(5, 0.1, 5000, wider);
    assertEquals(5001, wider.size());
    IntStream.of(17, 131, 490)
        .forEach(point -> assertEquals(real.heightM(point), wider.heightM(point), 0.01));
    assertEquals(real.heightM(470), wider.heightM(2113), 1);
    // The Baltic lies some 400 km to the north, and the Danish islands beyond it.
    int sea =
        IntStream.range(0, 5000)
            .filter(point -> wider.zone(point) == ClimateZone.SEA)
            .findFirst()
            .orElseThrow();
    assertEquals(400, sea / 10.0, 40);
    assertTrue(IntStream.rangeClosed(sea, 5000).allMatch(point -> wider.heightM(point) == 0));
  }

  @Test
  void blocksMayStandOnLandThatHasNoTerrain() throws IOException {
    WiderGround wider = new WiderGround(plateau(), 13);
    assertTrue(wider.isDry(new Position(50.61, 11.13), 52));
    assertFalse(wider.isDry(new Position(54.7, 6.3), 540));
  }
}
