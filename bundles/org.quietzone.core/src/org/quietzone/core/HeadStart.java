package org.quietzone.core;

import java.util.concurrent.CompletableFuture;

/** Fills a cache on another core, before the thread that needs it gets there. */
public final class HeadStart {
  private HeadStart() {}

  /** Nobody waits for it. A failure is dropped: the thread that needs the data meets it again. */
  public static void on(Runnable reading) {
    CompletableFuture.runAsync(
        reading,
        work -> {
          Thread thread = new Thread(work, "Reading ahead");
          thread.setDaemon(true);
          thread.start();
        });
  }
}
