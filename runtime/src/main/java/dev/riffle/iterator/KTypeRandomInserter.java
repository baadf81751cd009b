package dev.riffle.iterator;

import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.internal.KTypeUnboxedCollection;
import dev.riffle.iterator.internal.KTypeBulkOutput;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.processor.template.Template;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds KType values to a random container, which chooses their places. */
@Template(PRIMITIVES)
final class KTypeRandomInserter<KType> extends KTypeBulkOutput<KType> {
  private final KTypeUnboxedCollection<KType> target;

  KTypeRandomInserter(KTypeUnboxedCollection<KType> target) {
    this.target = Objects.requireNonNull(target, "target");
  }

  @Override
  public void put(KType value) {
    target.add(value);
  }

  @Override
  public void reserve(int count) {
    TargetCollections.reserve(target.boxed(), count);
  }

  @Override
  public void checkRoom(int count) {
    TargetCollections.check(target.boxed(), count);
  }

  @Override
  public boolean holdsAll() {
    return !(target.boxed() instanceof Set);
  }

  @Override
  public int readAhead(Iterator<?> source) {
    return TargetCollections.readAhead(source, target.boxed());
  }

  @Override
  public void write(int count, @Nullable KTypeWindow<?> source, KTypeWindow.Action<KType> action) {
    target.addAll(collect(count, action));
  }

  @Override
  public void putRepeated(KType value, int count) {
    reserve(count);
    super.putRepeated(value, TargetCollections.effectiveRepeats(target.boxed(), count));
  }
}
