package org.quietzone.analysis.zone.network;

import org.quietzone.core.Claim;

/** The conditions of a zone's claim that either a network or its reference model may state. */
public final class NetworkConditions {

  private NetworkConditions() {}

  public static Claim.Condition emission(String text) {
    return new Claim.Condition("emission", "emission", text);
  }

  public static Claim.Condition density(String text) {
    return new Claim.Condition("density", "density", text);
  }

  public static Claim.Condition clutter(String text) {
    return new Claim.Condition(Claim.CLUTTER, "clutter", text);
  }
}
