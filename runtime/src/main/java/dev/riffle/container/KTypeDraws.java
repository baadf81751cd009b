package dev.riffle.container;

import dev.riffle.container.storage.KTypeStore;
import dev.riffle.processor.template.Several;
import dev.riffle.processor.template.Template;
import java.util.List;

/**
 * Draws the KType elements of a collection, or the keys of a map, from the store that holds them.
 */
@Template
final class KTypeDraws {
  private KTypeDraws() {}

  /** Removes and returns the element in a slot. */
  static <KType> KType take(Slots container, KTypeStore<KType> store, int slot) {
    KType value = store.get(slot);
    container.removeAt(slot);
    return value;
  }

  /** Removes and returns the elements of a sample. */
  static <KType> @Several List<KType> several(Slots container, KTypeStore<KType> store, int count) {
    int[] slots = container.sampleSlots(count, "draw");
    @Several List<KType> drawn = store.several(slots.clone());
    container.parts().removeAll(slots);
    return drawn;
  }
}
