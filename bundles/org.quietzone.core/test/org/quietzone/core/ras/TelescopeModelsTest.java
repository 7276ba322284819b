package org.quietzone.core.ras;

import static java.lang.Math.log10;
import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.quietzone.core.InputException;
import org.quietzone.core.antenna.Pattern;
import org.quietzone.core.antenna.Patterns;
import org.quietzone.testing.TestFiles;

/** Thresholds and patterns against the check tables that come with the method notes. */
class TelescopeModelsTest {
  @Test
  void thresholdsMatchRa769InEveryBand() throws IOException {
    List<Map<String, String>> rows =
        TestFiles.rows(TestFiles.shared("methods/ra769-thresholds.csv"));
    assertEquals(35, rows.size());
    for (Map<String, String> row : rows) {
      double mhz = Double.parseDouble(row.get("f_mhz"));
      Ra769Band band = Ra769Band.nearest(mhz / 1000, row.get("mode").equals("line"));
      double perMhz = band.thresholdDbwPerMhz(2000);
      assertEquals(Double.parseDouble(row.get("calc_dph_dbw_mhz")), perMhz, 0.011);
      // The published column is in whole decibels.
      assertEquals(
          Double.parseDouble(row.get("table_dph_dbw")),
          perMhz + 10 * log10(band.bandwidthHz() / 1e6),
          1);
      if (!band.line()) {
        double perArea = 10 * log10(4 * Math.PI * pow(mhz / 299.792458, 2));
        assertEquals(
            Double.parseDouble(row.get("calc_vlbi_spfd_dbw_m2_hz")),
            band.vlbiThresholdDbwPerMhz() - 60 + perArea,
            0.011);
      }
    }
  }

  @Test
  void theThresholdAt43GhzIsThatOfF1766() {
    assertEquals(-220.6, Ra769Band.nearest(43, false).thresholdDbwPerMhz(2000), 0.05);
    assertTrue(Ra769Band.nearest(42.5, true).covers(42.5));
    assertFalse(Ra769Band.nearest(60, false).covers(60));
  }

  @Test
  void patternsMatchTheirCheckValues() throws IOException {
    Map<String, DoubleFunction<Pattern>> patterns =
        Map.of(
            "S.1428-1",
            Patterns::s1428,
            "RA.1631 envelope",
            Patterns::ra1631,
            "SA.509-3 single",
            d -> Patterns.sa509(d, false),
            "SA.509-3 multiple",
            d -> Patterns.sa509(d, true));
    int checked = 0;
    for (Map<String, String> row :
        TestFiles.rows(TestFiles.shared("methods/antenna-check-values.csv"))) {
      String name = row.remove("pattern");
      if (patterns.containsKey(name)) {
        Pattern pattern = patterns.get(name).apply(Double.parseDouble(row.remove("d_over_lambda")));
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

  @Test
  void aMeasuredPatternIsInterpolatedAndMustBeWhole() {
    assertEquals(
        20, Patterns.measured(new double[] {0, 10, 180}, new double[] {40, 0, -10}).gainDbi(5));
    assertThrows(
        InputException.class, () -> Patterns.measured(new double[] {0, 90}, new double[] {40, 0}));
  }

  @Test
  void telescopesAreFoundWhateverTheSpelling() {
    assertEquals("Torun", Telescope.matching("TORUŃ").get(0).name());
    assertEquals(2, Telescope.matching("jodrell-bank").size());
  }
}
