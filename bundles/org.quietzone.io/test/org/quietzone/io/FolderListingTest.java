package org.quietzone.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quietzone.core.InputException;

class FolderListingTest {
  @Test
  void whatComesAndGoesMeanwhileDoesNotStopIt(@TempDir Path folder) throws IOException {
    Path kept = Files.writeString(folder.resolve("result.json"), "{}");
    Files.writeString(Files.createDirectory(folder.resolve(".a1.saving")).resolve("map.png"), "");
    CompletableFuture<Void> other =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 1000; i++) {
                File passing = folder.resolve("folder" + i).toFile();
                assertTrue(passing.mkdir() && passing.delete());
              }
            });
    do {
      assertEquals(List.of(kept), DataFiles.under(folder));
    } while (!other.isDone());
    other.join();
  }

  @Test
  void aFolderThatIsNotThereIsNamed(@TempDir Path folder) {
    String message =
        assertThrows(InputException.class, () -> DataFiles.under(folder.resolve("gone")))
            .getMessage();
    assertTrue(message.contains("gone") && !message.contains("Exception"), message);
  }
}
