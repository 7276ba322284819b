package org.quietzone.analysis.propagation.exhibits;

import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quietzone.core.Text;
import org.quietzone.core.site.SiteGrid;
import org.quietzone.report.spi.Exhibit;

/** A loss map in figures: the range of the loss in each ring round the site. */
final class LossRings {
  private static final int RINGS = 5;

  private LossRings() {}

  static Exhibit.Listing table(SiteGrid losses, double radiusKm) {
    double[] leastDb = new double[RINGS];
    double[] mostDb = new double[RINGS];
    Arrays.fill(leastDb, Double.POSITIVE_INFINITY);
    Arrays.fill(mostDb, Double.NEGATIVE_INFINITY);
    double ringsPerPixel = RINGS * losses.pixelKm() / radiusKm;
    for (int north = -losses.half(); north <= losses.half(); north++) {
      for (int east = -losses.half(); east <= losses.half(); east++) {
        float lossDb = losses.values()[losses.index(east, north)];
        int ring = min(RINGS - 1, (int) (sqrt(east * east + north * north) * ringsPerPixel));
        // NaN fails both comparisons, and so is passed over.
        leastDb[ring] = lossDb < leastDb[ring] ? lossDb : leastDb[ring];
        mostDb[ring] = lossDb > mostDb[ring] ? lossDb : mostDb[ring];
      }
    }
    return new Exhibit.Listing(
        "Loss by distance",
        "Over the map's pixels, in all directions.",
        List.of("Distance, km", "Least loss, dB", "Greatest loss, dB"),
        IntStream.range(0, RINGS)
            .filter(ring -> leastDb[ring] <= mostDb[ring])
            .mapToObj(
                ring ->
                    List.of(
                        Text.number(radiusKm * ring / RINGS)
                            + " to "
                            + Text.number(radiusKm * (ring + 1) / RINGS),
                        Text.format("%.1f", leastDb[ring]),
                        Text.format("%.1f", mostDb[ring])))
            .toList());
  }
}
