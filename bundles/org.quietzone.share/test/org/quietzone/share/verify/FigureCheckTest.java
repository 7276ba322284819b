package org.quietzone.share.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.quietzone.report.file.Product;
import org.quietzone.report.spi.Correction;

class FigureCheckTest {
  private final FigureCheck today =
      new FigureCheck(new Maker(Product.VERSION), List.of(), UnaryOperator.identity());

  private static Optional<String> json(FigureCheck check, String was, String is)
      throws IOException {
    return check.json(
        "",
        new ObjectMapper().readTree(was.replace('\'', '"')),
        new ObjectMapper().readTree(is.replace('\'', '"')));
  }

  @Test
  void onlyTheLastDigitsOfAFractionMayDiffer() {
    assertEquals(Optional.empty(), today.text("at 53.23366701 N", "at 53.23366702 N"));
    Random random = new Random(17);
    String text = "Zone 2: 163.75 dB, 1830 km², at -2.3025.";
    for (int trial = 0; trial < 300; trial++) {
      char[] changed = text.toCharArray();
      changed[random.nextInt(changed.length)] ^= (char) (1 << random.nextInt(4));
      assertTrue(today.text(text, new String(changed)).isPresent(), new String(changed));
    }
  }

  @Test
  void aCorrectionExplainsOnlyItsOwnFigures() throws IOException {
    List<Correction> areas = List.of(new Correction("0.2.0", "areaKm2", "why"));
    FigureCheck old = new FigureCheck(new Maker("0.1.0"), areas, UnaryOperator.identity());
    assertEquals(
        Optional.empty(),
        json(old, "{'areaKm2':1508,'limit':164}", "{'areaKm2':1830,'limit':164,'outline':{}}"));
    assertEquals(areas, List.copyOf(old.correctionsMet()));
    assertTrue(json(old, "{'limit':164}", "{'areaKm2':1830,'limit':164}").isPresent());
    assertTrue(json(old, "{'limit':163}", "{'limit':164}").isPresent());
    assertTrue(
        json(
                new FigureCheck(new Maker("0.2.0"), areas, UnaryOperator.identity()),
                "{'areaKm2':1508}",
                "{'areaKm2':1830,'outline':{}}")
            .isPresent());
  }
}
