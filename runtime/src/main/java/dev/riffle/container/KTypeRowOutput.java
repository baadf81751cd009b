package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.OBJECT;

import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.iterator.internal.UncheckedIo;
import dev.riffle.processor.template.Template;
import java.util.Objects;

/**
 * The base of the output iterators that are generated for {@code @Randomized} types. It passes
 * whole elements on, and keeps bulk calls bulk. Programs have no use for its name.
 *
 * @param <KType> the type of the elements
 * @hidden
 */
@Template(OBJECT)
public abstract class KTypeRowOutput<KType> extends RowOutputBase
    implements OutputIterator<KType>, java.io.Flushable {
  private final OutputIterator<KType> target;

  /** Creates an output that passes elements to a target. */
  protected KTypeRowOutput(OutputIterator<KType> target) {
    super(Objects.requireNonNull(target, "target"));
    this.target = target;
  }

  @Override
  public final void put(KType value) {
    target.put(value);
  }

  @Override
  public final void putAll(KType[] values) {
    target.putAll(values);
  }

  @Override
  public final void putAll(Span<? extends KType> values) {
    target.putAll(values);
  }

  @Override
  public final void putRepeated(KType value, int count) {
    target.putRepeated(value, count);
  }

  @Override
  public final void reserve(int count) {
    target.reserve(count);
  }

  @Override
  public final void flush() {
    UncheckedIo.flush(target);
  }
}
