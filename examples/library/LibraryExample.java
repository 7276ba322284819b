import org.quietzone.core.api.Landscape;
import org.quietzone.core.api.Loss;
import org.quietzone.core.api.Propagation;
import org.quietzone.core.api.TerrainProfile;
import org.quietzone.core.api.Zone;
import org.quietzone.core.api.ZoneStudy;

/** A path loss and an exclusion zone, from the core's jar alone. */
public final class LibraryExample {
  private LibraryExample() {}

  public static void main(String[] arguments) {
    Propagation air = Propagation.temperate(43);

    // 40 km of flat land, with a ridge of 80 m half-way.
    TerrainProfile profile = new TerrainProfile();
    for (int i = 0; i <= 400; i++) {
      profile.add(
          0.1 * i, Math.max(0, 80 - 4 * Math.abs(i - 200)), 0, TerrainProfile.Ground.INLAND);
    }
    Loss loss = air.path(profile, 5, 30, 53.2);
    System.out.println("Loss for 10 % of the time, dB: " + Math.rint(10 * loss.basicDb(10)) / 10);

    // A 76 m dish on a plain. The a.e.i.r.p. is assumed to be even from -35 to -15 dB(W/MHz).
    Landscape plain = (eastKm, northKm) -> 0;
    Zone zone =
        new ZoneStudy(air, plain, 53.2)
            .telescope(30, 76, 5)
            .protection(-220.6, 2000, 2)
            .network(5, 4, new double[] {-35, -15}, new double[] {0, 1}, 46.79)
            .find(110, 10_000, 1);
    System.out.println("Least loss to a transmitter, dB: " + zone.minLossDb().orElseThrow());
    System.out.println("Blocks excluded: " + zone.excludedBlocks() + " of " + zone.blocks());
  }
}
