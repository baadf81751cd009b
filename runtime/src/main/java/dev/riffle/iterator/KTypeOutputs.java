package dev.riffle.iterator;

import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.api.BufferedOutput;
import dev.riffle.api.Cursor;
import dev.riffle.api.OrderedSequence;
import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.internal.KTypeUnboxedCollection;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.iterator.internal.KTypeWindowCursor;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Makes output iterators for KType values.
 *
 * <p>A bulk write that cannot fit is refused with {@link IllegalArgumentException} before anything
 * is written. A source that is also the target gives the result of reading it first. An output that
 * has a position throws {@link ConcurrentModificationException} once its container has gained or
 * lost elements in another way; one that works at an end stays valid.
 *
 * <pre>{@code
 * OrderedSequence.OfInt values = IntArraySequence.of(1);
 * IntAlgorithms.fillN(IntOutputs.backInserter(values), 2, 7); // 1 7 7
 * }</pre>
 */
@Template
public final class KTypeOutputs {
  private KTypeOutputs() {}

  /** Returns an output that appends. */
  public static <KType> OutputIterator<KType> backInserter(OrderedSequence<KType> sequence) {
    return new KTypeSequenceInserter<>(sequence, InsertPosition.BACK, 0);
  }

  /** Returns an output that appends. */
  @Only(OBJECT)
  public static <KType> OutputIterator<KType> backInserter(List<KType> list) {
    return new KTypeCollectionInserter<>(list, null);
  }

  /** Returns an output that appends. */
  @Only(OBJECT)
  public static <KType> OutputIterator<KType> backInserter(Deque<KType> deque) {
    return new KTypeCollectionInserter<>(deque, null);
  }

  /** Returns an output that appends. A linked list would otherwise fit two overloads. */
  @Only(OBJECT)
  @SuppressWarnings("NonApiType")
  public static <KType> OutputIterator<KType> backInserter(LinkedList<KType> list) {
    return new KTypeCollectionInserter<>(list, null);
  }

  /** Returns an output that puts each value before all others, so that they end up in reverse. */
  public static <KType> OutputIterator<KType> frontInserter(OrderedSequence<KType> sequence) {
    return new KTypeSequenceInserter<>(sequence, InsertPosition.FRONT, 0);
  }

  /** Returns an output that puts each value before all others, so that they end up in reverse. */
  @Only(OBJECT)
  public static <KType> OutputIterator<KType> frontInserter(List<KType> list) {
    return new KTypeListInserter<>(list, InsertPosition.FRONT, 0);
  }

  /** Returns an output that puts each value before all others, so that they end up in reverse. */
  @Only(OBJECT)
  public static <KType> OutputIterator<KType> frontInserter(Deque<KType> deque) {
    return new KTypeCollectionInserter<>(deque, deque);
  }

  /** Returns an output that puts each value before all others, so that they end up in reverse. */
  @Only(OBJECT)
  @SuppressWarnings("NonApiType")
  public static <KType> OutputIterator<KType> frontInserter(LinkedList<KType> list) {
    return new KTypeCollectionInserter<>(list, list);
  }

  /**
   * Returns an output that inserts before the element at an index, keeping the order of the puts.
   *
   * @throws IndexOutOfBoundsException if the index is negative or more than the size
   */
  public static <KType> OutputIterator<KType> inserter(OrderedSequence<KType> sequence, int index) {
    return new KTypeSequenceInserter<>(sequence, InsertPosition.INDEX, index);
  }

  /**
   * Returns an output that inserts before the element at a cursor, keeping the order of the puts.
   *
   * @throws IllegalArgumentException if the cursor is a reverse one, or of another container
   */
  public static <KType> OutputIterator<KType> inserter(
      OrderedSequence<KType> sequence, Cursor<KType> position) {
    return inserter(
        sequence, KTypeWindowCursor.indexIn(KTypeSequenceBase.bufferOf(sequence), position));
  }

  /**
   * Returns an output that inserts before the element at an index, keeping the order of the puts.
   * An array list moves its tail at each call, so put many values at once, or through a buffer.
   *
   * @throws IndexOutOfBoundsException if the index is negative or more than the size
   */
  @Only(OBJECT)
  public static <KType> OutputIterator<KType> inserter(List<KType> list, int index) {
    return new KTypeListInserter<>(list, InsertPosition.INDEX, index);
  }

  /**
   * Returns an output that inserts before the element at a cursor, keeping the order of the puts.
   *
   * @throws IllegalArgumentException if the cursor is a reverse one, or of another container
   */
  @Only(OBJECT)
  public static <KType> OutputIterator<KType> inserter(List<KType> list, Cursor<KType> position) {
    return inserter(list, KTypeWindowCursor.indexIn(list, position));
  }

  /** Returns an output for a set or a random container, which chooses each position itself. */
  @Only(OBJECT)
  public static <KType> OutputIterator<KType> inserter(Collection<KType> target) {
    return new KTypeCollectionInserter<>(target, null);
  }

  /** Returns an output for a random container, which chooses each position itself. */
  @Only(PRIMITIVES)
  @PrimitiveName("inserter")
  public static <KType> OutputIterator<KType> randomInserter(KTypeUnboxedCollection<KType> target) {
    return new KTypeRandomInserter<>(target);
  }

  /** Returns an output that boxes values for a JDK set, which chooses each position itself. */
  @Only(PRIMITIVES)
  @PrimitiveName("inserter")
  public static <KType> OutputIterator<KType> boxingInserter(
      Collection<? super @Boxed KType> target) {
    return boxing(Outputs.inserter(target));
  }

  /** Returns an output that boxes values for an output of objects, and keeps bulk calls bulk. */
  @Only(PRIMITIVES)
  public static <KType> OutputIterator<KType> boxing(OutputIterator<? super @Boxed KType> target) {
    return new KTypeBoxedOutput<>(target);
  }

  /** Returns an output that replaces an array's elements from the first on, and refuses more. */
  public static <KType> OutputIterator<KType> overwriting(KType[] array) {
    return new KTypeOverwriter<>(KTypeWindow.of(array));
  }

  /**
   * Returns an output that replaces a span's elements from the first on, and refuses more.
   *
   * @throws UnsupportedOperationException if the span is read-only
   */
  public static <KType> OutputIterator<KType> overwriting(Span<KType> span) {
    return new KTypeOverwriter<>(KTypeWindow.of(span));
  }

  /**
   * Returns an output that passes values on in blocks of a size, each in one bulk call.
   *
   * @throws IllegalArgumentException if the size is not positive
   */
  public static <KType> BufferedOutput<KType> buffered(OutputIterator<KType> target, int size) {
    return new KTypeBuffer<>(target, size, "buffer");
  }

  /**
   * Returns an output that gives a consumer its values in lists of a size, and any that are left on
   * a flush or close. Each list is new and not empty, and the consumer may keep or change it.
   *
   * <pre>{@code
   * List<List<String>> pages = new ArrayList<>();
   * try (BufferedOutput<String> out = Outputs.batches(2, pages::add)) {
   *   Algorithms.copy(List.of("a", "b", "c"), out); // [a, b], and [c] on close
   * }
   * }</pre>
   *
   * @throws IllegalArgumentException if the size is not positive
   */
  @Only(OBJECT)
  public static <KType> BufferedOutput<KType> batches(
      int size, Consumer<? super List<KType>> consumer) {
    OutputIterator<KType> target =
        new KTypeBatchTarget<>(consumer, batch -> consumer.accept(batch.toList()));
    return new KTypeBuffer<>(target, size, "batch");
  }

  /**
   * Returns an output that gives a consumer its values in arrays of a size, and any that are left
   * on a flush or close. Each array is new and not empty, and the consumer may keep or change it.
   *
   * @throws IllegalArgumentException if the size is not positive
   */
  @Only(PRIMITIVES)
  @PrimitiveName("batches")
  public static <KType> BufferedOutput<KType> arrayBatches(
      int size, Consumer<? super KType[]> consumer) {
    OutputIterator<KType> target =
        new KTypeBatchTarget<>(consumer, batch -> consumer.accept(batch.snapshot()));
    return new KTypeBuffer<>(target, size, "batch");
  }

  /**
   * Returns an output that appends each value as {@link String#valueOf} writes it, and a delimiter
   * after each. An I/O error surfaces as {@link UncheckedIOException}.
   */
  public static <KType> OutputIterator<KType> printer(Appendable sink, String delimiter) {
    return new KTypePrinter<>(sink, delimiter, null);
  }

  /**
   * Returns an output that appends each value as a function writes it, and a delimiter after each.
   * An I/O error surfaces as {@link UncheckedIOException}.
   */
  public static <KType> OutputIterator<KType> printer(
      Appendable sink, String delimiter, Function<? super KType, ? extends CharSequence> format) {
    return new KTypePrinter<>(sink, delimiter, Objects.requireNonNull(format, "format"));
  }
}
