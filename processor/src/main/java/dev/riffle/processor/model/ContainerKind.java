package dev.riffle.processor.model;

/** The containers that can be generated. Each extends the runtime class that its suffix names. */
public enum ContainerKind {
  LIST("RandomList", "list"),
  SET("RandomSet", "set"),
  SLOT_MAP("RandomSlotMap", "slot map"),
  BAG("WeightedBag", "weighted bag");

  public final String suffix;
  public final String noun;

  ContainerKind(String suffix, String noun) {
    this.suffix = suffix;
    this.noun = noun;
  }

  public boolean hasHandles() {
    return this == SLOT_MAP || this == BAG;
  }
}
