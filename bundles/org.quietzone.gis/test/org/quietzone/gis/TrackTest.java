package org.quietzone.gis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.quietzone.core.Position;

class TrackTest {
  /** GeographicLib's geodesics are the reference. */
  @Test
  void aTrackIsWithinTwoCentimetresOfItsGeodesic() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      DoubleFunction<Position> ray =
          new SitePlane(new Position(random.nextDouble(-89, 89), random.nextDouble(-180, 180)))
              .ray(random.nextDouble(360));
      Track track = new Track(ray);
      for (double km = 0; km < 1000; km += random.nextDouble(40)) {
        assertEquals(0, new SitePlane(ray.apply(km)).bearingTo(track.at(km)).distanceKm(), 2e-5);
      }
    }
  }
}
