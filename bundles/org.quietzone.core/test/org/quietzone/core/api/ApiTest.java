package org.quietzone.core.api;

import static java.lang.Math.log10;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quietzone.testing.TestFiles;

class ApiTest {
  private final Propagation air = Propagation.temperate(43);

  private static Stream<String> members(Class<?> type) {
    return Stream.<java.lang.reflect.Member[]>of(
            type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
        .flatMap(Arrays::stream)
        .filter(member -> java.lang.reflect.Modifier.isPublic(member.getModifiers()))
        .map(member -> member.toString().replace("org.quietzone.core.api.", ""));
  }

  /** The kept list may grow, but none of its lines may change or go. */
  @Test
  void everyReleasedMemberIsStillThereAndNoneShowsAnInternalType() throws IOException {
    List<String> members =
        Stream.of(
                Landscape.class,
                Loss.class,
                Propagation.class,
                TerrainProfile.class,
                TerrainProfile.Ground.class,
                Zone.class,
                ZoneStudy.class)
            .flatMap(ApiTest::members)
            .sorted()
            .toList();
    assertEquals(
        String.join("\n", members) + "\n",
        Files.readString(TestFiles.project("bundles/org.quietzone.core/test/released-api.txt")));
    assertTrue(members.stream().noneMatch(member -> member.contains("org.quietzone")));
  }

  /** 92.4 + 20 lg 43 dB, and the reference software's 0.16222 dB/km of gases. */
  @Test
  void aClearKilometreIsFreeSpaceAndGas() {
    TerrainProfile flat = new TerrainProfile();
    IntStream.rangeClosed(0, 10)
        .forEach(i -> flat.add(0.1 * i, 0, 0, TerrainProfile.Ground.INLAND));
    assertEquals(92.4 + 20 * log10(43) + 0.16222, air.path(flat, 30, 30, 50).basicDb(50), 1e-4);
  }

  @Test
  void badValuesAreNamedAndNothingIsAssumed() {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> Propagation.temperate(43_000))
            .getMessage()
            .contains("frequencyGHz is 43000"));
    assertThrows(
        IllegalStateException.class,
        () -> new ZoneStudy(air, (east, north) -> 0, 50).find(20, 1000, 1));
    assertThrows(IllegalArgumentException.class, () -> study(Double.NaN, 0).find(20, 1000, 1));
  }

  private ZoneStudy study(double heightM, double outOfBandDb) {
    return new ZoneStudy(air, (east, north) -> heightM, 50)
        .telescope(30, 76, 5)
        .protection(-220.6, 2000, 2)
        .network(5, 4, new double[] {-35, -15}, new double[] {0, 1}, outOfBandDb);
  }

  @Test
  void aZoneThatLeavesNoBlockIsNoAnswer() {
    assertEquals(OptionalDouble.empty(), study(0, 0).find(20, 1000, 1).minLossDb());
    assertEquals(OptionalDouble.of(0), study(0, 150).find(20, 1000, 1).minLossDb());
  }
}
