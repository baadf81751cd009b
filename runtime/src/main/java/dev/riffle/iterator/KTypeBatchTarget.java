package dev.riffle.iterator;

import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.iterator.internal.UncheckedIo;
import dev.riffle.processor.template.Template;
import java.io.Flushable;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Hands the values of each call to a consumer as one batch. A buffer in front of it sets their
 * number.
 *
 * @param <KType> the type of the values
 */
@Template
final class KTypeBatchTarget<KType> implements OutputIterator<KType>, Flushable {
  private final Object consumer;
  private final Consumer<KTypeWindow<KType>> delivery;

  /** Creates a target. The delivery copies a window into a new list or array for the consumer. */
  KTypeBatchTarget(Object consumer, Consumer<KTypeWindow<KType>> delivery) {
    this.consumer = Objects.requireNonNull(consumer, "consumer");
    this.delivery = delivery;
  }

  @Override
  public void put(KType value) {
    KType[] one = KTypeArrayFactory.create(1);
    one[0] = value;
    putAll(KTypeWindow.of(one));
  }

  @Override
  public void putAll(Span<? extends KType> values) {
    delivery.accept(KTypeWindow.of(values));
  }

  @Override
  public void flush() {
    UncheckedIo.flush(consumer);
  }
}
