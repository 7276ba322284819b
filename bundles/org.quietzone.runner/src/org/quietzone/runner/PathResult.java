package org.quietzone.runner;

import java.util.List;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.core.p452.PathGeometry;
import org.quietzone.core.p452.PathLoss;
import org.quietzone.core.p452.Profile;
import org.quietzone.core.p452.TimePercent;
import org.quietzone.core.site.SitePaths;
import org.quietzone.gis.SitePlane;
import org.quietzone.model.study.PathAnalysis;
import org.quietzone.terrain.Coverage;

/** One path, whose profile runs from the observatory to the transmitter. */
public record PathResult(
    PathAnalysis analysis,
    Site site,
    SitePlane.Bearing bearing,
    Profile profile,
    PathGeometry geometry,
    PathLoss loss,
    List<String> warnings)
    implements Result {
  private static final double MAX_KM = 10_000;

  public static PathResult of(PathAnalysis analysis, Runner runner) {
    Site site = runner.site(analysis.getObservatory());
    SitePlane.Bearing to =
        site.plane()
            .bearingTo(
                new Position(
                    analysis.getTransmitterLatitudeDeg(), analysis.getTransmitterLongitudeDeg()));
    if (to.distanceKm() > MAX_KM) {
      throw new InputException(
          "The transmitter is "
              + Text.count(to.distanceKm())
              + " km away, and P.452 ends at "
              + Text.count(MAX_KM)
              + " km. Check that its latitude comes first.");
    }
    Coverage coverage = Coverage.ofPath(site.ground(), to);
    Profile profile = new Profile();
    PathGeometry geometry =
        site.paths()
            .geometry(to.azimuthDeg(), to.distanceKm(), analysis.getTransmitterHeightM(), profile);
    List<String> warnings = site.warnings(coverage);
    if (to.distanceKm() < SitePaths.SHORTEST_KM) {
      warnings.add("The path is shorter than 10 m, and was given that length.");
    }
    return new PathResult(
        analysis, site, to, profile, geometry, site.paths().model().analyse(geometry), warnings);
  }

  public TimePercent time() {
    return new TimePercent(analysis.getTimePercent());
  }

  @Override
  public List<String> assumptions() {
    return site.assumptions();
  }
}
