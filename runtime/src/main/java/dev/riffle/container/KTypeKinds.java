package dev.riffle.container;

import dev.riffle.processor.template.Template;
import java.util.List;

/** The table of the containers of KType values. */
@Template
final class KTypeKinds {
  private KTypeKinds() {}

  static List<Kind> all() {
    return List.of(
        new Kind("KTypeRandomList", KTypeRandomList.class, KTypeRandomList::new),
        new Kind("KTypeRandomSet", KTypeRandomSet.class, KTypeRandomSet::new),
        new Kind("KTypeRandomSlotMap", KTypeRandomSlotMap.class, KTypeRandomSlotMap::new),
        new Kind("KTypeWeightedBag", KTypeWeightedBag.class, KTypeWeightedBag::new),
        new Kind("KTypeRandomMap", KTypeRandomMap.class, KTypeRandomMap::new),
        new Kind("KTypeWeightedMap", KTypeWeightedMap.class, KTypeWeightedMap::new));
  }
}
