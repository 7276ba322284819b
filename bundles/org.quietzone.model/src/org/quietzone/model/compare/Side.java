package org.quietzone.model.compare;

/** One of the two versions that a merge joins. */
public enum Side {
  OURS,
  THEIRS
}
