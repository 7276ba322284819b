package org.quietzone.core.antenna;

import static java.lang.Math.log10;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quietzone.testing.TestFiles;

/** Against the check values of the method notes. */
class FixedServicePatternsTest {
  @Test
  void linkPatterns() throws IOException {
    int checked = 0;
    for (Map<String, String> row :
        TestFiles.rows(TestFiles.shared("methods/antenna-check-values.csv"))) {
      String name = row.remove("pattern");
      double peak = 20 * log10(Double.parseDouble(row.remove("d_over_lambda"))) + 7.7;
      double frequency = name.contains("70-86") ? 80 : 40;
      if (name.startsWith("F.")) {
        Pattern pattern =
            name.startsWith("F.1245")
                ? LinkPatterns.f1245(peak, frequency)
                : LinkPatterns.f699(peak, frequency);
        row.forEach(
            (column, gain) ->
                assertEquals(
                    Double.parseDouble(gain),
                    pattern.gainDbi(Double.parseDouble(column.split("_")[3])),
                    1e-3,
                    name + column));
        checked++;
      }
    }
    assertEquals(8, checked);
  }

  @ParameterizedTest
  @CsvSource({
    "45, 0, 12, 12.505",
    "0, 5, 12.471, 12.749",
    "0, 20, -3.959, 2.696",
    "30, 10, 2.612, 3.043",
    "120, 0, -8.771, -4.821",
    "180, 0, -18.272, -9.457"
  })
  void sectors(double azimuth, double elevation, double high, double low) {
    assertEquals(high, HubPattern.sector(15, 90, 43).gainDbi(azimuth, elevation), 1e-3);
    assertEquals(low, HubPattern.sector(18, 65, 3.5).gainDbi(azimuth, elevation), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"5, 7.409, 7.409", "11, -5, -2.696", "20, -9.038, -4.607", "90, -18.836, -6.3"})
  void omnidirectional(double elevation, double high, double low) {
    assertEquals(high, HubPattern.omnidirectional(10, 43).gainDbi(0, elevation), 1e-3);
    assertEquals(low, HubPattern.omnidirectional(10, 2).gainDbi(0, elevation), 1e-3);
  }
}
