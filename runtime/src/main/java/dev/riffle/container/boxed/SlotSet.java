package dev.riffle.container.boxed;

import dev.riffle.container.storage.Parts;
import java.util.Collection;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A live JDK set of the keys or the entries of a map.
 *
 * @param <E> the type of the keys, values or entries
 */
public final class SlotSet<E> extends SlotCollection<E> implements Set<E> {
  private final ToIntFunction<@Nullable Object> finder;

  /** Creates the view. The finder returns the slot of a key or entry, or -1 if it is absent. */
  public SlotSet(Parts parts, IntFunction<E> reader, ToIntFunction<@Nullable Object> finder) {
    super(parts, reader);
    this.finder = finder;
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return finder.applyAsInt(value) >= 0;
  }

  @Override
  public boolean remove(@Nullable Object value) {
    int slot = finder.applyAsInt(value);
    if (slot >= 0) {
      parts.removeAt(slot);
    }
    return slot >= 0;
  }

  @Override
  public boolean removeAll(Collection<?> others) {
    if (SetRules.isFasterToScan(size(), others)) {
      return super.removeAll(others);
    }
    Object[] values = others.toArray();
    return parts.removeFound(values.length, i -> finder.applyAsInt(values[i]));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return SetRules.equal(this, reader, other);
  }

  @Override
  public int hashCode() {
    return IntStream.range(0, size()).map(slot -> reader.apply(slot).hashCode()).sum();
  }
}
