package dev.riffle.processor;

/** The containers that can be generated. Each extends the runtime class that its suffix names. */
enum ContainerKind {
  LIST("RandomList", "list"),
  SET("RandomSet", "set"),
  BAG("WeightedBag", "weighted bag");

  final String suffix;
  final String noun;

  ContainerKind(String suffix, String noun) {
    this.suffix = suffix;
    this.noun = noun;
  }
}
