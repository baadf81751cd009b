package dev.riffle.container.boxed;

import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.api.DistinctCollection;
import dev.riffle.api.RandomCollection;
import dev.riffle.container.storage.KTypeStore;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Template;
import java.util.Collection;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A set of KType values, seen as a JDK set. */
@Template(PRIMITIVES)
public final class KTypeBoxedSet<KType> extends KTypeBoxedView<KType>
    implements DistinctCollection<@Boxed KType> {
  private final KTypeStore<KType> store;

  public KTypeBoxedSet(
      RandomCollection<KType> source, Predicate<KType[]> addArray, KTypeStore<KType> store) {
    super(source, addArray);
    this.store = store;
  }

  @Override
  public boolean removeAll(Collection<?> values) {
    return SetRules.removeAll(this, values);
  }

  @Override
  @SuppressWarnings({"EqualsHashCode", "overrides"})
  public boolean equals(@Nullable Object other) {
    return SetRules.equal(this, store::get, other);
  }

  @Override
  public DistinctCollection<@Boxed KType> copy() {
    return (DistinctCollection<@Boxed KType>) super.copy();
  }

  @Override
  public DistinctCollection<@Boxed KType> copy(long seed) {
    return (DistinctCollection<@Boxed KType>) super.copy(seed);
  }

  @Override
  public DistinctCollection<@Boxed KType> snapshot() {
    return (DistinctCollection<@Boxed KType>) super.snapshot();
  }
}
