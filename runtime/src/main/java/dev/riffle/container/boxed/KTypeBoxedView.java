package dev.riffle.container.boxed;

import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.api.RandomCollection;
import dev.riffle.internal.Elements;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.KTypeUnboxedCollection;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Template;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Spliterator;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A container of KType values, seen as a JDK collection. */
@Template(PRIMITIVES)
@SuppressWarnings("UnnecessaryMethodReference")
public class KTypeBoxedView<KType> extends AbstractCollection<@Boxed KType>
    implements RandomCollection<@Boxed KType> {
  private final RandomCollection<KType> source;
  private final Predicate<KType[]> addArray;
  private final KType[] witness = KTypeArrayFactory.create(0);

  public KTypeBoxedView(RandomCollection<KType> source, Predicate<KType[]> addArray) {
    this.addArray = addArray;
    this.source = source;
  }

  @Override
  public int size() {
    return source.size();
  }

  @Override
  public Iterator<@Boxed KType> iterator() {
    return source.iterator();
  }

  @Override
  public Spliterator<@Boxed KType> spliterator() {
    return source.spliterator();
  }

  @Override
  @SuppressWarnings("unchecked")
  public boolean contains(@Nullable Object value) {
    return value != null && Elements.fits(value, witness) && source.contains((KType) value);
  }

  @Override
  public boolean add(@Boxed KType value) {
    return source.add(Elements.<@Boxed KType>checked(value));
  }

  @Override
  public boolean addAll(Collection<? extends @Boxed KType> values) {
    return addArray.test(unbox(new ArrayList<>(values)));
  }

  final KType[] unbox(List<? extends @Boxed KType> copy) {
    KType[] unboxed = KTypeArrayFactory.create(copy.size());
    for (int i = 0; i < unboxed.length; i++) {
      unboxed[i] = Elements.<@Boxed KType>checked(copy.get(i));
    }
    return unboxed;
  }

  @Override
  @SuppressWarnings("unchecked")
  public boolean remove(@Nullable Object value) {
    return value != null && Elements.fits(value, witness) && source.remove((KType) value);
  }

  @Override
  public boolean removeIf(Predicate<? super @Boxed KType> test) {
    return source.removeIf(test::test);
  }

  @Override
  public boolean removeAll(Collection<?> values) {
    return source.removeIf(values::contains);
  }

  @Override
  public boolean retainAll(Collection<?> values) {
    return removeIf(Predicate.not(values::contains));
  }

  @Override
  public void clear() {
    source.clear();
  }

  @Override
  public @Boxed KType pick() {
    return source.pick();
  }

  @Override
  public @Boxed KType pick(RandomGenerator generator) {
    return source.pick(generator);
  }

  @Override
  public @Boxed KType pick(Random generator) {
    return source.pick(generator);
  }

  @Override
  public List<@Boxed KType> pick(int count) {
    return KTypeBoxedKeys.box(source.pick(count));
  }

  @Override
  public Optional<@Boxed KType> pickWhere(Predicate<? super @Boxed KType> test) {
    return KTypeBoxedKeys.box(source.pickWhere(test::test));
  }

  @Override
  public Optional<@Boxed KType> drawWhere(Predicate<? super @Boxed KType> test) {
    return KTypeBoxedKeys.box(source.drawWhere(test::test));
  }

  @Override
  public @Boxed KType draw() {
    return source.draw();
  }

  @Override
  public List<@Boxed KType> sample(int count) {
    return KTypeBoxedKeys.box(source.sample(count));
  }

  @Override
  public List<@Boxed KType> draw(int count) {
    return KTypeBoxedKeys.box(source.draw(count));
  }

  @Override
  public RandomCollection<@Boxed KType> copy() {
    return boxed(source.copy());
  }

  @Override
  public RandomCollection<@Boxed KType> copy(long seed) {
    return boxed(source.copy(seed));
  }

  @Override
  public RandomCollection<@Boxed KType> snapshot() {
    return boxed(source.snapshot());
  }

  @SuppressWarnings("unchecked")
  private RandomCollection<@Boxed KType> boxed(Object container) {
    return ((KTypeUnboxedCollection<KType>) container).boxed();
  }

  @Override
  public void reshuffle() {
    source.reshuffle();
  }

  @Override
  public void ensureCapacity(int capacity) {
    source.ensureCapacity(capacity);
  }

  @Override
  public void trimToSize() {
    source.trimToSize();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KTypeBoxedView<?> view && source.equals(view.source);
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }

  @Override
  public String toString() {
    return source.toString();
  }
}
