package dev.riffle.iterator.internal;

import dev.riffle.processor.template.Template;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The spliterator of a span. It binds to the elements at its first use.
 *
 * @param <KType> the type of the elements
 */
@Template
final class KTypeWindowSpliterator<KType> implements Spliterator<KType> {
  private final KTypeAbstractSpan<KType> span;
  private @Nullable KTypeWindow<KType> window;
  private int index;

  KTypeWindowSpliterator(KTypeAbstractSpan<KType> span) {
    this.span = span;
  }

  private KTypeWindow<KType> bound() {
    if (window == null) {
      window = span.window();
    }
    return window;
  }

  @Override
  public boolean tryAdvance(Consumer<? super KType> action) {
    Objects.requireNonNull(action, "action");
    if (index >= bound().size()) {
      return false;
    }
    action.accept(bound().get(index++));
    return true;
  }

  @Override
  public @Nullable KTypeWindowSpliterator<KType> trySplit() {
    int from = index;
    index += (bound().size() - from) / 2;
    return index == from ? null : new KTypeWindowSpliterator<>(bound().subWindow(from, index));
  }

  @Override
  public long estimateSize() {
    return (long) bound().size() - index;
  }

  @Override
  public int characteristics() {
    return ORDERED | SIZED | SUBSIZED;
  }
}
