package org.quietzone.analysis.zone.run;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.quietzone.core.Claim;
import org.quietzone.core.Text;
import org.quietzone.core.f1766.ZoneLayout;

/** Why a zone is not shown to protect its telescope. */
public enum Shortfall {
  NOT_JUDGED("The outline has not been tested on other layouts of the network."),
  FAR_GROUND("Transmitters beyond the %s km that were studied would spoil too many observations."),
  NO_BLOCK_LEFT(
      "The zone takes in all the network within the %s km that were studied, so nothing is left to test it."),
  NO_DEPLOYMENT(
      "The network stands nowhere within the %s km that were studied, so nothing was tested."),
  NONE_SUFFICES(
      "No zone within the %s km that were studied suffices, unless it takes in all the network."),
  RESTRICTION_TOO_WEAK("No restricted zone suffices round the given exclusion zone."),
  GIVEN_ZONE_FAILS("The given zone lets too many observations be spoiled."),
  PLACEMENTS_FAIL("Too many layouts of the network spoil more observations than is allowed."),
  SINGLE_BLOCK(
      "The transmitters in one place outside the zone would spoil too many observations by themselves.");

  private final String text;

  Shortfall(String text) {
    this.text = text;
  }

  /** Whether a larger D_max could remove it. */
  public boolean isOfRadius() {
    return EnumSet.of(FAR_GROUND, NO_BLOCK_LEFT, NO_DEPLOYMENT, NONE_SUFFICES).contains(this);
  }

  Claim.Reason reason(double radiusKm, WiderRadius wider) {
    return new Claim.Reason(
        name().toLowerCase(Locale.ROOT).replace('_', '-'),
        Text.format(text, Text.number(radiusKm))
            + (isOfRadius() && wider.km().isPresent()
                ? " Use a radius of " + Text.number(wider.km().getAsDouble()) + " km."
                : ""));
  }

  /**
   * All that an outline falls short of, with the chief fault first.
   *
   * @param onLattice F.1766's own verdict
   */
  static List<Shortfall> of(
      Verdict onLattice, ZoneLayout layout, ZoneOutline outline, WiderRadius wider) {
    return switch (onLattice) {
      case EMPTY_DEPLOYMENT ->
          List.of(outline.blocks().blocks().isEmpty() ? NO_DEPLOYMENT : NO_BLOCK_LEFT);
      case NONE_SUFFICES ->
          List.of(layout.seeksRestriction() ? RESTRICTION_TOO_WEAK : NONE_SUFFICES);
      case NOT_PROTECTED -> List.of(GIVEN_ZONE_FAILS);
      default ->
          outline.trial().judged()
              ? ofJudged(
                  outline, onLattice != Verdict.PROTECTED && !layout.seeksRestriction(), wider)
              : outline.trial().loneSpoiler().isPresent()
                  ? List.of(SINGLE_BLOCK, NOT_JUDGED)
                  : List.of(NOT_JUDGED);
    };
  }

  /** {@code growing} tells that the exclusion zone was free to take in every block. */
  private static List<Shortfall> ofJudged(ZoneOutline outline, boolean growing, WiderRadius wider) {
    ZoneOutline.Trial trial = outline.trial();
    List<Shortfall> all = new ArrayList<>();
    if (!trial.judgement().holds()) {
      all.add(whyItFails(trial, growing, wider));
    }
    if (wider.spoils()) {
      all.add(FAR_GROUND);
    }
    if (outline.leavesNoBlock()) {
      all.add(NO_BLOCK_LEFT);
    }
    trial.loneSpoiler().ifPresent(any -> all.add(SINGLE_BLOCK));
    return all.stream().distinct().toList();
  }

  private static Shortfall whyItFails(ZoneOutline.Trial trial, boolean growing, WiderRadius wider) {
    if (trial.within().holds() || growing && wider.matters()) {
      return FAR_GROUND;
    }
    return growing && trial.exhausted() ? NONE_SUFFICES : PLACEMENTS_FAIL;
  }
}
