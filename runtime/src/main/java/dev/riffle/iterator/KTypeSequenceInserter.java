package dev.riffle.iterator;

import dev.riffle.api.OrderedSequence;
import dev.riffle.internal.Sizes;
import dev.riffle.iterator.internal.KTypeBulkOutput;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.processor.template.Template;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Inserts into a sequence.
 *
 * @param <KType> the type of the values
 */
@Template
final class KTypeSequenceInserter<KType> extends KTypeBulkOutput<KType> {
  private final KTypeGapBuffer<KType> buffer;
  private final InsertPosition place;
  private int index;
  private int stamp;

  KTypeSequenceInserter(OrderedSequence<KType> sequence, InsertPosition place, int index) {
    buffer = KTypeSequenceBase.bufferOf(sequence);
    this.place = place;
    this.index = Objects.checkIndex(index, buffer.size() + 1);
    stamp = buffer.stamp();
  }

  private int position() {
    if (place != InsertPosition.INDEX) {
      return place == InsertPosition.BACK ? buffer.size() : 0;
    }
    if (buffer.stamp() != stamp) {
      throw new ConcurrentModificationException("the sequence changed behind its inserter");
    }
    return index;
  }

  private void advance(int count) {
    index += count;
    stamp = buffer.stamp();
  }

  @Override
  public void put(KType value) {
    if (place == InsertPosition.BACK) {
      buffer.append(value);
    } else {
      buffer.insert(position(), value);
      advance(1);
    }
  }

  @Override
  public void reserve(int count) {
    buffer.makeRoom(position(), count);
  }

  @Override
  public void checkRoom(int count) {
    position();
    Sizes.afterAdding(buffer.size(), count, Sizes.MAX);
  }

  /** Inserts the values. They go into free cells, so the sequence may be its own source. */
  @Override
  public void write(int count, @Nullable KTypeWindow<?> source, KTypeWindow.Action<KType> action) {
    buffer.insert(
        position(),
        count,
        run -> {
          action.apply(run);
          if (place == InsertPosition.FRONT) {
            run.reverse(count);
          }
        });
    advance(count);
  }
}
