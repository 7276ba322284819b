package org.quietzone.gis.map;

import java.util.List;

/** One theme of a map. Layers are immutable, so any thread may draw them. */
public interface Layer {
  void paint(Sheet sheet);

  /** Claims the room that its own labels need, before any layer is drawn. */
  default void reserve(Sheet sheet) {}

  default List<Key> legend() {
    return List.of();
  }
}
