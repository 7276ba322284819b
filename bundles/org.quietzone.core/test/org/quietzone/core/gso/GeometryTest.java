package org.quietzone.core.gso;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;

/** Against the check values of the method notes, which were worked out independently. */
class GeometryTest {
  private static Satellite at(double longitude) {
    return new Satellite(longitude, OptionalDouble.empty());
  }

  @ParameterizedTest
  @CsvSource({"40, 30, 34.390, 138.070", "40, -60, 14.084, 249.639", "-30, 20, 48.744, 36.052"})
  void lookAngles(double latitude, double across, double elevation, double azimuth) {
    assertEquals(elevation, at(across).elevationDeg(new Position(latitude, 0)), 1e-3);
    assertEquals(azimuth, (at(across).azimuthDeg(new Position(latitude, 0)) + 360) % 360, 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"0, 180, 0.000501", "78, 97.78, 5.62"})
  void oneSatellite(double across, double azimuth, double fdp) {
    Scenario scenario =
        new Scenario(11.95, -124, -114, List.of(at(across)), 44, 1100, 3, 0, false, false);
    assertEquals(
        fdp, new Sky(scenario, new Position(40, 0)).pointed(azimuth, 0).total(), 0.002 * fdp);
  }

  @Test
  void theAtmosphere() {
    assertEquals(1.0317, new SlantPath(11.95, 10, 1).gasLossDb(2), 1e-4);
    assertEquals(0.6577, new SlantPath(11.95, -50, 0).gasLossDb(5), 1e-4);
    assertEquals(0.3861, new SlantPath(11.95, 40, 1).bending(1), 1e-4);
    assertEquals(0.489, new SlantPath(11.95, 40, 1).spreadingLossDb(1), 1e-3);
    assertEquals(-0.761, new SlantPath(11.95, 40, 0).lowestVisible(), 1e-3);
    assertThrows(InputException.class, () -> new SlantPath(22, 40, 0));
  }
}
