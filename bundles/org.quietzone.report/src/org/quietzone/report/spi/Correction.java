package org.quietzone.report.spi;

/**
 * Figures that an earlier release got wrong.
 *
 * @param lastRelease the last that had the fault
 * @param names a regular expression for the JSON fields, CSV columns and files that it changes
 * @param reason what changed and why, and what to do
 */
public record Correction(String lastRelease, String names, String reason) {
  /** Release 0.2.0 gave no pixel a direct path where ridges compete. */
  public static Correction ofLargePixels(String moreNames) {
    return new Correction(
        "0.2.0",
        "loss\\.(tif|csv)|loss_db" + moreNames,
        "Where two ridges compete to be a horizon, a large pixel of a loss map now has a direct path. In Quietzone 0.2.0 a few such pixels were several decibels out. Limits and outlines are not affected.");
  }

  /** Release 0.1 drew its polygons through the centres of pixels. */
  public static Correction ofOutlines(String moreNames) {
    return new Correction(
        "0.1.0",
        "summary|description|coordinates|features|areaKm2|.*\\.(kmz|gpkg)" + moreNames,
        "The outlines of Quietzone 0.1 were too small: they left out ground between the pixels of the loss map, from which a transmitter gets through. Outlines now hold all that ground, so the polygons, their areas and what is counted inside them differ. Run the study again, and replace any polygon that was published.");
  }

  /**
   * Release 0.2.1 gave P.2108's clutter loss to antennas of any height. It can change any figure.
   */
  public static Correction ofClutterAboveRoofs() {
    return new Correction(
        "0.2.1",
        "(?!provenance$).*",
        "Quietzone 0.2 gave clutter loss to antennas above the roofs, which understated their interference. Run the study again, and replace any result that was published.");
  }
}
