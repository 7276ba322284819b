package org.quietzone.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The preparation of the quick start, with a rehearsal that does not end. */
class StuckRehearsalTest {
  @Test
  @Timeout(60)
  void itIsEndedAndNotTriedAgain(@TempDir Path folder) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Rehearsal.java"),
            """
            package org.quietzone.cli;

            class Rehearsal {
              public static void main(String[] none) throws Exception {
                Thread.sleep(120_000);
              }
            }
            """);
    assertEquals(
        0,
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(System.out, System.err, "-d", folder.toString(), source.toString()));
    Duration limit = Duration.ofSeconds(1);
    QuickStart start = new QuickStart(folder, List.of(folder.toFile()), limit);

    long before = System.nanoTime();
    start.used(true);
    assertTrue(System.nanoTime() - before >= limit.toNanos(), "the rehearsal was waited for");
    // One that was left running would hold this up until the test's own limit.
    ProcessHandle.current().children().forEach(child -> child.onExit().join());
    assertFalse(Files.exists(folder.resolve("quick.options")));

    Files.delete(folder.resolve("quick.log"));
    start.used(true);
    assertFalse(Files.exists(folder.resolve("quick.log")));
  }
}
