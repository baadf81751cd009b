package dev.riffle.api;

import dev.riffle.processor.template.Template;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A slot map that picks, draws and samples in proportion to its elements' weights. Traversals
 * ignore the weights.
 *
 * <p>Each weight, and the total of the weights, must be finite and not negative. A call that would
 * break this rule throws {@link IllegalArgumentException}.
 *
 * <p>An element of weight 0 is never chosen. If all weights are 0, picking and drawing throw {@link
 * NoSuchElementException}. A sample can be no larger than the number of weights above 0. An element
 * that is added without a weight gets 1, or its own {@link Weight}.
 *
 * @param <KType> the type of the elements
 */
@Template(nested = true)
public interface KTypeWeightedCollection<KType> extends KTypeSlotMap<KType> {
  /** Adds a value with a weight, and returns its handle. */
  long add(KType value, double weight);

  /** Returns the weight of the element that has a handle. */
  double weight(long handle);

  /** Changes the weight of the element that has a handle. Iterators stay valid. */
  void setWeight(long handle, double weight);

  /** Returns the sum of the weights, in constant time. */
  double totalWeight();

  @Override
  default Optional<KType> pickWhere(Predicate<? super KType> test) {
    return KTypeDefaults.first(
        sample((int) handles().filter(handle -> weight(handle) > 0).count()), test);
  }

  @Override
  default KTypeWeightedCollection<KType> copy() {
    throw KTypeDefaults.lacks(this, "copy");
  }

  @Override
  default KTypeWeightedCollection<KType> copy(long seed) {
    throw KTypeDefaults.lacks(this, "copy");
  }

  @Override
  default KTypeWeightedCollection<KType> snapshot() {
    throw KTypeDefaults.lacks(this, "snapshot");
  }
}
