package dev.riffle.sampling;

import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.Saver;
import java.util.List;

/** Saves and restores reservoirs and permutations. The class's name is permanent. */
final class SamplingSaver extends Saver {
  private static final long serialVersionUID = 1;

  static final SamplingSaver INSTANCE = new SamplingSaver();

  @Override
  public List<SavedClass<?>> classes() {
    return List.of(
        Permutation.saved(),
        Reservoir.saved(),
        IntReservoir.saved(),
        LongReservoir.saved(),
        DoubleReservoir.saved(),
        WeightedReservoir.saved(),
        IntWeightedReservoir.saved(),
        LongWeightedReservoir.saved(),
        DoubleWeightedReservoir.saved());
  }

  @Override
  protected List<Object> olderProxies() {
    return List.of(new SamplingForm());
  }
}
