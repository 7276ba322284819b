package org.quietzone.analysis.zone.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.quietzone.analysis.zone.deployment.Siting;
import org.quietzone.analysis.zone.run.SiteCheck.Reason;
import org.quietzone.core.InputException;
import org.quietzone.core.Position;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.BlockPath;
import org.quietzone.core.p452.PathLoss;
import org.quietzone.core.p452.profile.Profile;
import org.quietzone.gis.Shapes;
import org.quietzone.gis.SitePlane;
import org.quietzone.model.study.ReferenceModel;
import org.quietzone.runner.input.ProposedSite;

/** Judges proposed sites, in agreement with the outline and within what the study covered. */
final class SiteChecker {
  private static final double FARTHEST_KM = 2000;

  private final ZoneGround ground;
  private final Siting siting;
  private final SingleBlock singleBlock;
  private final ZoneLimits limits;
  private final boolean decided;
  private final boolean shown;
  private final Predicate<Position> excluded;
  private final Predicate<Position> restricted;
  private final Profile scratch = new Profile();

  SiteChecker(
      ZoneGround ground,
      Siting siting,
      SingleBlock singleBlock,
      ZoneOutline outline,
      Finding finding) {
    this.ground = ground;
    this.siting = siting;
    this.singleBlock = singleBlock;
    limits = outline.limits();
    decided = finding.verdict().protects();
    shown = finding.claim().shown();
    excluded = Shapes.containment(outline.exclusion().contour().polygons());
    restricted = Shapes.containment(outline.restriction().contour().polygons());
  }

  List<SiteCheck> all() {
    return ground.analysis().getProposedSites().stream()
        .map(ProposedSite::parse)
        .map(this::check)
        .toList();
  }

  private SiteCheck check(ProposedSite proposed) {
    SitePlane.Bearing to = ground.site().plane().bearingTo(proposed.position());
    if (to.distanceKm() > FARTHEST_KM) {
      throw new InputException(
          "The proposed site \""
              + proposed.name()
              + "\" is "
              + Text.count(to.distanceKm())
              + " km away. Check that its latitude comes first, or remove it.");
    }
    PathLoss path =
        ground.site().paths().toPoint(to.eastKm(), to.northKm(), proposed.heightM(), scratch);
    double lossDb = path.basicLossDb(BlockPath.ZONE_TIME);
    double rank = ground.byLoss() ? lossDb : to.distanceKm();
    return new SiteCheck(
        proposed,
        to.distanceKm(),
        lossDb,
        decided && limits.exclusion() > 0 ? rank - limits.exclusion() : Double.NaN,
        reason(proposed, to, path, rank));
  }

  private Reason reason(ProposedSite proposed, SitePlane.Bearing to, PathLoss path, double rank) {
    if (decided && excluded.test(proposed.position())) {
      return Reason.INSIDE_OUTLINE;
    }
    if (decided && rank < limits.exclusion()) {
      return Reason.BELOW_LIMIT;
    }
    boolean inRestricted = rank < limits.restriction() || restricted.test(proposed.position());
    Optional<ReferenceModel> model = siting.modelAt(to.eastKm(), to.northKm());
    // Where the study puts no model, the site is taken to be of the analysis's own.
    ReferenceModel kind = model.orElse(ground.analysis().getReferenceModel());
    if (singleBlock.spoils(
        singleBlock.emission(
            kind, inRestricted && !kind.getRestrictedDbwPerMhzAndProbability().isEmpty()),
        to.azimuthDeg(),
        path)) {
      return Reason.SPOILS_ALONE;
    }
    return unstudied(proposed, to, model)
        .orElse(inRestricted ? Reason.IN_RESTRICTED_ZONE : Reason.OUTSIDE_OUTLINE);
  }

  /** Why the study says nothing of a site, if it does not. */
  private Optional<Reason> unstudied(
      ProposedSite proposed, SitePlane.Bearing to, Optional<ReferenceModel> model) {
    if (!shown) {
      return Optional.of(Reason.NO_PROTECTING_ZONE);
    }
    if (model.isEmpty()) {
      return Optional.of(
          to.distanceKm() > ground.analysis().getMaxDistanceKm()
              ? Reason.BEYOND_MAX_DISTANCE
              : Reason.OUTSIDE_DEPLOYMENT);
    }
    return proposed.heightM() > model.get().getAntennaHeightM()
        ? Optional.of(Reason.TOO_HIGH)
        : Optional.empty();
  }
}
