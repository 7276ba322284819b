package org.quietzone.core.api;

import org.quietzone.core.Text;

/** The check of an argument. */
final class Range {
  private Range() {}

  static double of(String name, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          name
              + " is "
              + Text.number(value)
              + ". Give "
              + Text.number(least)
              + " to "
              + Text.number(most)
              + ".");
    }
    return value;
  }
}
