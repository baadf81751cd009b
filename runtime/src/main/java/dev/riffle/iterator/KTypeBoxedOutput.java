package dev.riffle.iterator;

import static dev.riffle.processor.template.Form.PRIMITIVES;

import dev.riffle.api.OutputIterator;
import dev.riffle.iterator.internal.BulkOutput;
import dev.riffle.iterator.internal.KTypeBulkOutput;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Boxes KType values for an output of objects, and keeps bulk calls bulk. */
@Template(PRIMITIVES)
final class KTypeBoxedOutput<KType> extends KTypeBulkOutput<KType> {
  private final OutputIterator<? super @Boxed KType> target;

  KTypeBoxedOutput(OutputIterator<? super @Boxed KType> target) {
    this.target = Objects.requireNonNull(target, "target");
  }

  @Override
  public void put(KType value) {
    target.put(value);
  }

  @Override
  public void reserve(int count) {
    target.reserve(count);
  }

  @Override
  public boolean dropsRepeats() {
    return target instanceof BulkOutput<?> bulk && bulk.dropsRepeats();
  }

  @Override
  public void putRepeated(KType value, int count) {
    target.putRepeated(value, count);
  }

  @Override
  public boolean prefersBulk() {
    return target instanceof BulkOutput<?> bulk && bulk.prefersBulk();
  }

  @Override
  public void write(int count, @Nullable KTypeWindow<?> source, KTypeWindow.Action<KType> action) {
    List<@Boxed KType> boxed = new ArrayList<>();
    for (KType value : collect(count, action)) {
      boxed.add(value);
    }
    target.putAll(Spans.of(boxed));
  }
}
