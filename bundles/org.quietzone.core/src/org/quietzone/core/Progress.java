package org.quietzone.core;

/** Hears how far long work has come, and may stop it. Called from any thread. */
public interface Progress {
  Progress NONE = (task, fraction) -> {};

  /** Reports the share of the named task that is done, from 0 to 1. */
  void report(String task, double fraction);

  default boolean cancelled() {
    return false;
  }
}
