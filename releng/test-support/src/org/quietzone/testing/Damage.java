package org.quietzone.testing;

import static java.lang.Math.min;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * The property that damaged input is read or refused with a message, and never crashes its reader.
 */
public final class Damage {
  private Damage() {}

  /** Writes seeded, damaged copies of a sample in turn to one file, and reads each. */
  public static void check(
      Path sample,
      Path copy,
      int trials,
      Class<? extends RuntimeException> refusal,
      Consumer<Path> reader)
      throws IOException {
    byte[] whole = Files.readAllBytes(sample);
    int refused = 0;
    for (int seed = 0; seed < trials; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      byte[] bytes =
          Arrays.copyOf(whole, seed % 5 == 0 ? random.nextInt(whole.length) : whole.length);
      for (int i = 0; i < seed % 5; i++) {
        // Headers matter most, and digits keep a text plausible.
        int place = random.nextInt(random.nextBoolean() ? min(400, bytes.length) : bytes.length);
        bytes[place] =
            (byte) (random.nextBoolean() ? random.nextInt(256) : '0' + random.nextInt(10));
      }
      try {
        reader.accept(Files.write(copy, bytes));
      } catch (RuntimeException e) {
        if (!refusal.isInstance(e)) {
          throw new AssertionError(
              "seed " + seed + " crashed the reader of " + copy.getFileName() + ": " + e, e);
        }
        refused++;
      }
    }
    assertTrue(refused > 0, "no damage was noticed");
  }
}
