package org.quietzone.terrain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quietzone.core.InputException;
import org.quietzone.terrain.tile.Tile;
import org.quietzone.testing.MadeZip;

class ZippedTileTest {
  /** Where an entry of a zip's central directory has its checksum: APPNOTE.TXT, 4.3.12. */
  private static final int CHECKSUM_AT = 16;

  /** The same for its unpacked size. */
  private static final int SIZE_AT = 24;

  private final Path zip;
  private final byte[] tile;

  ZippedTileTest(@TempDir Path folder) throws IOException {
    zip = folder.resolve("N50E010.hgt.zip");
    tile = Files.readAllBytes(MadeTiles.write(folder, new Tile(50, 10), ZippedTileTest::slopeM));
  }

  /** A plane that is a whole number of metres high at each node. */
  private static double slopeM(double latitudeDeg, double longitudeDeg) {
    return 37 + 1200 * (latitudeDeg - 50) + 2400 * (longitudeDeg - 10);
  }

  private void pack(byte[] bytes) throws IOException {
    Files.write(zip, MadeZip.of(Map.of("N50E010.hgt", bytes)));
  }

  private void misstate(int field, int value) throws IOException {
    byte[] bytes = Files.readAllBytes(zip);
    int entry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + field, value);
    Files.write(zip, bytes);
  }

  private void assertRefused(String cause) {
    String message =
        assertThrows(InputException.class, () -> Terrain.open(List.of(zip)).heightM(50.93, 10.41))
            .getMessage();
    assertTrue(message.contains("N50E010.hgt.zip") && message.contains(cause), message);
  }

  @Test
  void everyRowIsReadIntoItsPlace() throws IOException {
    pack(tile);
    Terrain terrain = Terrain.open(List.of(zip));
    for (int row = 0; row < 1200; row++) {
      double latitude = 50 + (row + 0.37) / 1200;
      double longitude = 10 + (row * 617 % 1200 + 0.81) / 1200;
      assertEquals(slopeM(latitude, longitude), terrain.heightM(latitude, longitude), 1e-3);
    }
  }

  @Test
  void aTileThatEndsEarlyIsNotFilledWithZeros() throws IOException {
    pack(Arrays.copyOf(tile, tile.length - 4802));
    assertRefused("not a whole, square");
    misstate(SIZE_AT, tile.length);
    assertRefused("heights are missing");
  }

  @Test
  void aDamagedTileIsKnownByItsChecksum() throws IOException {
    pack(tile);
    misstate(CHECKSUM_AT, 7919);
    assertRefused("wrong checksum");
  }
}
