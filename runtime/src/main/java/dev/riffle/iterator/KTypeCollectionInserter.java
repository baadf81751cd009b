package dev.riffle.iterator;

import static dev.riffle.processor.template.Specialization.OBJECT;

import dev.riffle.iterator.internal.KTypeBulkOutput;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.processor.template.Template;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a JDK collection that needs no index: a set, a random container, or an end of a deque.
 *
 * @param <KType> the type of the values
 */
@Template(OBJECT)
final class KTypeCollectionInserter<KType> extends KTypeBulkOutput<KType> {
  private final Collection<? super KType> target;

  /** The target as a deque if values go to its front, and otherwise null. */
  private final @Nullable Deque<? super KType> front;

  KTypeCollectionInserter(Collection<? super KType> target, @Nullable Deque<? super KType> front) {
    this.target = Objects.requireNonNull(target, "target");
    this.front = front;
  }

  @Override
  public void put(KType value) {
    if (front != null) {
      front.addFirst(value);
    } else {
      target.add(value);
    }
  }

  @Override
  public void reserve(int count) {
    TargetCollections.reserve(target, count);
  }

  @Override
  public void checkRoom(int count) {
    TargetCollections.check(target, count);
  }

  @Override
  public boolean holdsAll() {
    return !(target instanceof Set);
  }

  @Override
  public int readAhead(Iterator<?> source) {
    return TargetCollections.readAhead(source, target);
  }

  @Override
  public void write(int count, @Nullable KTypeWindow<?> source, KTypeWindow.Action<KType> action) {
    List<KType> values = Arrays.asList(collect(count, action));
    if (front != null) {
      values.forEach(front::addFirst);
    } else if (target instanceof SortedSet) {
      // The addAll of a TreeSet's subset counts all of its elements first.
      values.forEach(target::add);
    } else {
      target.addAll(values);
    }
  }

  @Override
  public void putRepeated(KType value, int count) {
    reserve(count);
    super.putRepeated(value, TargetCollections.effectiveRepeats(target, count));
  }
}
