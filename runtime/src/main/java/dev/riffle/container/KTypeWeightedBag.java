package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.riffle.api.RandomCollection;
import dev.riffle.api.WeightedCollection;
import dev.riffle.container.boxed.KTypeBoxedBag;
import dev.riffle.container.storage.BulkAdd;
import dev.riffle.container.storage.Multisets;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.Weights;
import dev.riffle.internal.Elements;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * KType values with weights, which are picked and drawn in proportion to them.
 *
 * <p>Adding, erasing, reweighting, picking and drawing take logarithmic amortized time, as does
 * each element of a sample. While the weights stand still, picks come to take constant time. An
 * element's chance in a pick is within 2<sup>-45</sup> of its share of the total, and rounding
 * errors do not build up. Room doubles when it is full, up to a maximum size of 536,870,912. Two
 * bags are equal if they hold the same elements with the same weights.
 *
 * <pre>{@code
 * WeightedCollection<String> loot = new WeightedBag<>();
 * loot.add("coins", 70);
 * long crown = loot.add("crown", 1);
 * loot.setWeight(crown, 30);
 * String prize = loot.pick(); // the crown, 3 times in 10
 * }</pre>
 *
 * @param <KType> the type of the elements
 */
@Template(extensible = true)
@SuppressWarnings("ProtectedMembersInFinalClass")
public final class KTypeWeightedBag<KType> extends KTypeHandleContainer<KType>
    implements WeightedCollection<KType> {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial")
  private final Weights weights = new Weights();

  /** Creates an empty bag that is {@linkplain Randomness#unseeded unseeded}. */
  public KTypeWeightedBag() {
    this(Randomness.unseeded());
  }

  /** Creates an empty bag. */
  public KTypeWeightedBag(Randomness randomness) {
    super(randomness);
  }

  /**
   * Creates a bag of the values, each of weight 1 unless it comes with its own. A seed replays only
   * if the collection's order does too, and that of {@code Set.of} differs in each run.
   */
  @Only(OBJECT)
  @SuppressWarnings("this-escape")
  public KTypeWeightedBag(Collection<? extends KType> values, Randomness randomness) {
    this(randomness);
    addAll(values);
  }

  /** Creates a bag of the values, each of weight 1. */
  @Only(PRIMITIVES)
  public KTypeWeightedBag(KType[] values, Randomness randomness) {
    this(randomness);
    addArray(values);
  }

  /**
   * Generated containers call this constructor to supply their columns. If those are null, the
   * elements are stored by reference.
   */
  @Only(OBJECT)
  protected KTypeWeightedBag(
      Randomness randomness, ContainerFactory factory, @Nullable KTypeColumns<KType> columns) {
    super(randomness, factory, columns);
  }

  /**
   * Returns a bag of the values, each of weight 1. It is {@linkplain Randomness#unseeded unseeded}.
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <KType> KTypeWeightedBag<KType> of(KType... values) {
    KTypeWeightedBag<KType> bag = new KTypeWeightedBag<>();
    bag.addArray(values);
    return bag;
  }

  /**
   * Returns {@code otherwise}. A generated bag overrides this method to return the element's
   * {@code @Weight}.
   */
  @Only(OBJECT)
  protected double weightOf(KType value, double otherwise) {
    return otherwise;
  }

  @Only(PRIMITIVES)
  @PrimitiveName("weightOf")
  @SuppressWarnings({"UnusedMethod", "UnusedVariable"})
  private double primitiveWeightOf(KType value, double otherwise) {
    return otherwise;
  }

  @Override
  @SuppressWarnings("unchecked")
  public KTypeWeightedBag<KType> copy() {
    return (KTypeWeightedBag<KType>) duplicate();
  }

  /**
   * Returns a copy that takes its random numbers and its order mode from another source. If that
   * has the same mode and a copy of this container's generator, the copy makes the same choices as
   * this container will.
   */
  @SuppressWarnings("unchecked")
  public KTypeWeightedBag<KType> copy(Randomness randomness) {
    return (KTypeWeightedBag<KType>) duplicate(randomness);
  }

  @Override
  @SuppressWarnings("unchecked")
  public KTypeWeightedBag<KType> copy(long seed) {
    return (KTypeWeightedBag<KType>) duplicate(seed);
  }

  @Override
  @SuppressWarnings("unchecked")
  public KTypeWeightedBag<KType> snapshot() {
    return (KTypeWeightedBag<KType>) twin();
  }

  @Only(PRIMITIVES)
  @JsonCreator
  static <KType> KTypeWeightedBag<KType> fromJson(KType[] values) {
    return of(values);
  }

  @Override
  public long insert(KType value) {
    return add(value, weightOf(Elements.checked(value), 1));
  }

  @Override
  public long add(KType value, double weight) {
    Elements.checked(value);
    makeRoom();
    weights.check(weight, 0);
    int place = random.place(size());
    store.insert(size(), place, value);
    return enter(place, weight);
  }

  private long enter(int place, double weight) {
    weights.insert(size(), place, weight);
    return handles.insert(counter.grow(), place);
  }

  @Only(OBJECT)
  @Override
  final int addRow(double weight) {
    weights.check(weight, 0);
    int place = random.place(size());
    enter(place, weight);
    return place;
  }

  /** Adds the elements of a collection. If that has weights, each keeps its own. */
  @Only(OBJECT)
  @Override
  public final boolean addAll(Collection<? extends KType> values) {
    return values instanceof WeightedCollection<? extends KType> bag
        ? addBag(bag)
        : super.addAll(values);
  }

  @Only(PRIMITIVES)
  @SuppressWarnings("MissingOverride")
  public boolean addAll(RandomCollection<KType> other) {
    return other instanceof WeightedCollection<KType> bag ? addBag(bag) : super.addAll(other);
  }

  private boolean addBag(WeightedCollection<? extends KType> bag) {
    long[] theirs = bag.handles().toArray();
    KType[] values = KTypeArrayFactory.create(theirs.length);
    for (int i = 0; i < values.length; i++) {
      values[i] = Elements.checked(bag.get(theirs[i]));
    }
    return addWeighted(values, Arrays.stream(theirs).mapToDouble(bag::weight).toArray());
  }

  private boolean addWeighted(KType[] values, double[] theirWeights) {
    try (var bulk = new BulkAdd(parts())) {
      reserve(values.length);
      for (int i = 0; i < values.length; i++) {
        append(values[i], theirWeights[i]);
      }
      return bulk.commit();
    }
  }

  /** Returns a live view of this bag as a JDK collection. It is a {@link WeightedCollection}. */
  @Only(PRIMITIVES)
  @Override
  public RandomCollection<@Boxed KType> boxed() {
    return new KTypeBoxedBag<>(this, this::addArray, this::addWeighted);
  }

  @Override
  final void appendAll(KType[] values, int from, int to) {
    reserve(to - from);
    for (int i = from; i < to; i++) {
      append(values[i], weightOf(values[i], 1));
    }
  }

  private void append(KType value, double weight) {
    Elements.checkWeight(weight);
    store.set(size(), value);
    weights.appendInBulk(counter.grow(), weight);
  }

  /** Replaces an element. It keeps its weight, unless the new element has one of its own. */
  @Override
  public KType set(long handle, KType value) {
    int slot = handles.slotOf(handle);
    double weight = weightOf(Elements.checked(value), weights.get(slot));
    weights.check(weight, weights.get(slot));
    KType old = super.set(handle, value);
    weights.change(slot, weight);
    return old;
  }

  @Override
  public double weight(long handle) {
    return weights.get(handles.slotOf(handle));
  }

  @Override
  public void setWeight(long handle, double weight) {
    weights.change(handles.slotOf(handle), weight);
  }

  @Override
  public double totalWeight() {
    return weights.total();
  }

  // This override repeats the inherited body, so that the JIT finds the slot with no virtual call.
  @Override
  public final KType pick() {
    return store.get(pickSlot());
  }

  @Override
  final int pickSlot() {
    return weights.pick(size(), random);
  }

  @Override
  final double ownWeight(int slot) {
    return weightOf(store.get(slot), 1);
  }

  @Override
  final Weights weights() {
    return weights;
  }

  @Override
  final void removeAt(int slot) {
    store.remove(slot, Parts.vacate(slot, counter, null, handles, weights));
  }

  @Override
  final Parts parts() {
    return super.parts().with(weights);
  }

  @Override
  final boolean sameElements(KTypeContainer<?> other) {
    return other instanceof KTypeWeightedBag<?> bag
        && Multisets.same(size(), this::weightedKey, bag::weightedKey);
  }

  private Object weightedKey(int slot) {
    return Multisets.key(key(slot), weights.get(slot));
  }

  @Override
  final Kind kind() {
    return new Kind("KTypeWeightedBag", KTypeWeightedBag.class, KTypeWeightedBag::new);
  }

  static SavedClass<?> saved() {
    return ContainerSaver.savedClassOf(KTypeWeightedBag::new);
  }
}
