package dev.riffle.sampling;

import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.Saver;
import java.util.List;

/** Saves and restores reservoirs and permutations. The class's name is permanent. */
final class SamplingSaver extends Saver {
  private static final long serialVersionUID = 1;

  static final SamplingSaver INSTANCE = new SamplingSaver();

  private static final List<SavedClass<?>> CLASSES =
      find(
          SamplingSaver.class, forEachElementType("Reservoir", "WeightedReservoir"), "Permutation");

  @Override
  public List<SavedClass<?>> classes() {
    return CLASSES;
  }

  static List<Object> olderProxies() {
    return List.of(new SamplingForm());
  }
}
