package dev.riffle.algorithm;

import dev.riffle.api.OutputIterator;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.Sizes;
import dev.riffle.iterator.InputIterator;
import dev.riffle.iterator.internal.KTypeBulkOutput;
import dev.riffle.iterator.internal.KTypeCountedIterator;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.iterator.internal.KTypeWindowIterator;
import dev.riffle.processor.template.Template;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Copies KType values from an iterator to an output, for the public algorithms. Each value is put
 * before the next is read, unless the output asks to have some read ahead. No room is made for a
 * value that has not come.
 */
@Template
final class KTypeIteratorCopy {
  private KTypeIteratorCopy() {}

  /** Puts the values up to the iterator's end. */
  static <KType> void all(Iterator<? extends KType> source, OutputIterator<KType> out) {
    Objects.requireNonNull(source, "source");
    if (source instanceof KTypeWindowIterator<? extends KType> span) {
      first(source, span.remaining(), out);
    } else {
      KTypeBulkOutput<KType> target = KTypeBulkOutput.of(out);
      target.checkRoom(0);
      drain(source, target.readAhead(source), target, out);
    }
  }

  /** Puts the next {@code count} values. */
  static <KType> void first(
      Iterator<? extends KType> source, int count, OutputIterator<KType> out) {
    Objects.requireNonNull(source, "source");
    KTypeBulkOutput<KType> target = KTypeBulkOutput.of(out);
    if (count > 0) {
      target.checkRoom(count);
      // A span may be what the output writes to, even through a buffer or a lambda.
      Supplier<? extends KType> values =
          source instanceof KTypeWindowIterator<? extends KType> span
              ? span.fromCopy(count)
              : () -> source.next();
      drain(new KTypeCountedIterator<>(count, values), target.readAhead(source), target, out);
    }
  }

  private static <KType> void drain(
      Iterator<? extends KType> source,
      int readAhead,
      KTypeBulkOutput<KType> target,
      OutputIterator<KType> out) {
    // An iterator that has ended is not asked again, since the write may have made it stale.
    boolean ended = readAhead > 0 && target.putTogether(source, readAhead) < readAhead;
    if (ended || !source.hasNext()) {
      return;
    }
    // A full output refuses the next value while that is still in the iterator.
    target.checkRoom(1);
    if (readsBlocks(source)) {
      source.forEachRemaining(out);
      return;
    }
    // After a failure in their own forEachRemaining, some of the JDK's iterators repeat values.
    do {
      out.put(source.next());
    } while (source.hasNext());
  }

  private static boolean readsBlocks(Object source) {
    return source instanceof InputIterator;
  }

  /** Returns the first {@code count} elements of a collection, given its iterator. */
  static <KType> KTypeWindow<KType> start(Iterator<? extends KType> elements, int count) {
    KType[] values = KTypeArrayFactory.empty();
    for (int i = 0; i < count; i++) {
      if (!elements.hasNext()) {
        throw new IndexOutOfBoundsException("cannot copy " + count + " elements of " + i);
      }
      if (i == values.length) {
        values = Arrays.copyOf(values, Sizes.grow(i, i + 1, count));
      }
      values[i] = elements.next();
    }
    return KTypeWindow.ofCopy(values, Math.max(count, 0));
  }
}
