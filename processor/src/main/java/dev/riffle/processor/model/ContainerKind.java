package dev.riffle.processor.model;

/** The containers that can be generated. Each extends the runtime class that its suffix names. */
public enum ContainerKind {
  LIST("RandomList", "list"),
  SET("RandomSet", "set"),
  BAG("WeightedBag", "weighted bag");

  public final String suffix;
  public final String noun;

  ContainerKind(String suffix, String noun) {
    this.suffix = suffix;
    this.noun = noun;
  }
}
