package org.quietzone.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          It is 16 times as dense. To keep its density, rescale it (--rescale). | It is 16 times as dense.
          The a.e.i.r.p. of "A" is an assumption. Import your own (--aeirp FILE). | The a.e.i.r.p. of "A" is an assumption.
          It is taken as bare. If it is not, clutter counts twice: mark it (--terrain-heights). | It is taken as bare. If it is not, clutter counts twice.
          It reaches 48.5 km. The zone may be too small. Raise D_max (--widen). | It reaches 48.5 km. The zone may be too small.
          One gain (--rx-gain) holds. So nothing depends on the dish. | One gain holds. So nothing depends on the dish.
          """)
  void aReaderGetsEveryFactOfAWarningButNoOrder(String warning, String expected) {
    assertEquals(expected, Advice.withoutRemedy(warning));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The area \"St. Use of land: give way\" lies outside the study.",
        "It is too small. Use it with care. Ground at 7 km fails.",
        "It may be too small. Keep that distance, or run again without that loss.",
        "The hills are made up. To use real terrain, download it or add your own.",
        "Use of the band is assumed."
      })
  void anyOtherSentenceStays(String warning) {
    assertEquals(warning, Advice.withoutRemedy(warning));
  }
}
