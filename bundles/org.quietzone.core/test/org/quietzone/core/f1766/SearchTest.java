package org.quietzone.core.f1766;

import static java.lang.Math.ceil;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SearchTest {
  @Test
  void reproducesTable8OfF1766() {
    Map<Double, Double> table8 =
        Map.of(200.0, 0.0, 180.0, 0.0, 160.0, 4.3, 170.0, 0.1, 165.0, 0.3, 162.0, 1.0, 161.0, 4.0);
    Search.Result result = new Search(200, 20, 1).run(table8::get, 2);
    assertEquals(
        List.of(200.0, 180.0, 160.0, 170.0, 165.0, 162.0, 161.0),
        result.iterations().stream().map(Search.Iteration::limit).toList());
    assertEquals(162, result.limit());
  }

  @Test
  void findsTheFirstProtectingLimitFromAnyStart() {
    Random random = new Random(8);
    for (int trial = 0; trial < 500; trial++) {
      double edge = 400 * random.nextDouble();
      Search search = new Search(random.nextInt(300), 1 + random.nextInt(40), 0.1);
      assertEquals(
          ceil(edge * 10) / 10, search.run(limit -> limit < edge ? 3 : 2, 2).limit(), 1e-9);
    }
  }

  @Test
  void endsAtZeroWhenNothingNeedsExcluding() {
    Search.Result result = new Search(200, 16, 1).run(limit -> 0.5, 2);
    assertEquals(0, result.limit());
    assertTrue(result.failing().isEmpty());
  }
}
