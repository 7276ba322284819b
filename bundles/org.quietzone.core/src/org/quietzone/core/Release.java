package org.quietzone.core;

/** Which release this is. */
public final class Release {
  public static final String VERSION = "0.3.0";

  private Release() {}
}
