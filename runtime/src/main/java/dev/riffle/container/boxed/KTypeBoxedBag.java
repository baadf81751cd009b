package dev.riffle.container.boxed;

import static dev.riffle.processor.template.Specialization.PRIMITIVES;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.riffle.api.HandleConsumer;
import dev.riffle.api.WeightedCollection;
import dev.riffle.internal.Elements;
import dev.riffle.internal.json.JsonRefusals;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Template;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** A bag of KType values, seen as a JDK collection that still has its handles and weights. */
@Template(PRIMITIVES)
@SuppressWarnings("UnnecessaryMethodReference")
public final class KTypeBoxedBag<KType> extends KTypeBoxedView<KType>
    implements WeightedCollection<@Boxed KType> {
  private final WeightedCollection<KType> bag;
  private final BiPredicate<KType[], double[]> addWeighted;

  public KTypeBoxedBag(
      WeightedCollection<KType> bag,
      Predicate<KType[]> addArray,
      BiPredicate<KType[], double[]> addWeighted) {
    super(bag, addArray);
    this.bag = bag;
    this.addWeighted = addWeighted;
  }

  @Override
  public boolean addAll(Collection<? extends @Boxed KType> values) {
    if (!(values instanceof WeightedCollection<? extends @Boxed KType> other)) {
      return super.addAll(values);
    }
    long[] theirs = other.handles().toArray();
    return addWeighted.test(
        unbox(Arrays.stream(theirs).mapToObj(other::get).collect(toList())),
        Arrays.stream(theirs).mapToDouble(other::weight).toArray());
  }

  @Override
  public long add(@Boxed KType value, double weight) {
    return bag.add(Elements.<@Boxed KType>checked(value), weight);
  }

  @Override
  public long insert(@Boxed KType value) {
    return add(value, 1);
  }

  @Override
  public @Boxed KType get(long handle) {
    return bag.get(handle);
  }

  @Override
  public @Boxed KType set(long handle, @Boxed KType value) {
    return bag.set(handle, Elements.<@Boxed KType>checked(value));
  }

  @Override
  public @Boxed KType erase(long handle) {
    return bag.erase(handle);
  }

  @Override
  public boolean containsHandle(long handle) {
    return bag.containsHandle(handle);
  }

  @Override
  public long pickHandle() {
    return bag.pickHandle();
  }

  @Override
  public LongStream handles() {
    return bag.handles();
  }

  @Override
  public void forEachEntry(HandleConsumer<? super @Boxed KType> action) {
    bag.forEachEntry(action::accept);
  }

  @Override
  public double weight(long handle) {
    return bag.weight(handle);
  }

  @Override
  public void setWeight(long handle, double weight) {
    bag.setWeight(handle, weight);
  }

  @Override
  public double totalWeight() {
    return bag.totalWeight();
  }

  @JsonValue
  @SuppressWarnings("DoNotCallSuggester")
  Object toJson() {
    throw JsonRefusals.refusal(bag, "handles and weights");
  }

  @Override
  public WeightedCollection<@Boxed KType> copy() {
    return (WeightedCollection<@Boxed KType>) super.copy();
  }

  @Override
  public WeightedCollection<@Boxed KType> copy(long seed) {
    return (WeightedCollection<@Boxed KType>) super.copy(seed);
  }

  @Override
  public WeightedCollection<@Boxed KType> snapshot() {
    return (WeightedCollection<@Boxed KType>) super.snapshot();
  }
}
