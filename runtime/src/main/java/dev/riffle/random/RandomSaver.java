package dev.riffle.random;

import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.Saver;
import java.util.List;

/** Saves and restores sources and distributions. The class's name is permanent. */
final class RandomSaver extends Saver {
  private static final long serialVersionUID = 1;

  static final RandomSaver INSTANCE = new RandomSaver();

  private static final List<SavedClass<?>> CLASSES =
      find(
          RandomSaver.class,
          List.of(
              "UniformIntDistribution",
              "UniformLongDistribution",
              "UniformRealDistribution",
              "UniformFloatDistribution",
              "BernoulliDistribution",
              "ExponentialDistribution",
              "NormalDistribution",
              "DiscreteDistribution"),
          "Randomness");

  @Override
  public List<SavedClass<?>> classes() {
    return CLASSES;
  }

  static List<Object> olderProxies() {
    return List.of(new RandomForm());
  }
}
