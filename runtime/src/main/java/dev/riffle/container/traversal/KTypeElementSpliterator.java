package dev.riffle.container.traversal;

import dev.riffle.algorithm.internal.Inspectable;
import dev.riffle.processor.template.Template;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The spliterator of a container. It reads the element in each slot that a {@link SlotSpliterator}
 * gives.
 *
 * @param <KType> the type of the elements
 */
@Template
public final class KTypeElementSpliterator<KType> implements Spliterator<KType>, Inspectable {
  /**
   * Gives the element in a slot.
   *
   * @param <KType> the type of the elements
   */
  @FunctionalInterface
  public interface Reader<KType> {
    KType get(int slot);
  }

  private final Reader<KType> reader;
  private final SlotSpliterator slots;
  private final boolean distinct;

  public KTypeElementSpliterator(Reader<KType> reader, SlotSpliterator slots, boolean distinct) {
    this.reader = reader;
    this.slots = slots;
    this.distinct = distinct;
  }

  @Override
  public double @Nullable [] inspect(boolean withWeights) {
    return slots.inspect(withWeights);
  }

  @Override
  public boolean tryAdvance(Consumer<? super KType> action) {
    Objects.requireNonNull(action, "action");
    return slots.tryAdvance((int slot) -> action.accept(reader.get(slot)));
  }

  @Override
  public void forEachRemaining(Consumer<? super KType> action) {
    Objects.requireNonNull(action, "action");
    slots.forEachRemaining((int slot) -> action.accept(reader.get(slot)));
  }

  @Override
  public @Nullable KTypeElementSpliterator<KType> trySplit() {
    SlotSpliterator front = slots.trySplit();
    return front == null ? null : new KTypeElementSpliterator<>(reader, front, distinct);
  }

  @Override
  public long estimateSize() {
    return slots.estimateSize();
  }

  @Override
  public int characteristics() {
    return slots.characteristics() | (distinct ? DISTINCT : 0);
  }
}
