package dev.riffle.container;

import static dev.riffle.processor.template.Form.OBJECT;
import static dev.riffle.processor.template.Form.PRIMITIVES;

import dev.riffle.api.WeightedCollection;
import dev.riffle.container.order.SlotOrder;
import dev.riffle.container.storage.Tally;
import dev.riffle.internal.Elements;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * KType values with weights, which are picked and drawn in proportion to them.
 *
 * <p>Adding, erasing, reweighting, picking and drawing take logarithmic time, as does each element
 * of a sample. Rounding errors do not build up. Room doubles when it is full, up to a maximum size
 * of 536,870,912. Two bags are equal if they hold the same elements with the same weights.
 *
 * @param <KType> the type of the elements
 */
@Template(extensible = true)
@SuppressWarnings("ProtectedMembersInFinalClass")
public final class KTypeWeightedBag<KType> extends KTypeHandleContainer<KType>
    implements WeightedCollection<KType> {
  private static final long serialVersionUID = 1;

  private final transient Weights weights = new Weights(shuffler);

  {
    index = weights;
  }

  /** Creates an empty bag with a seed of its own. */
  public KTypeWeightedBag() {
    this(Randomness.unseeded());
  }

  /** Creates an empty bag. */
  public KTypeWeightedBag(Randomness randomness) {
    super(randomness);
  }

  /** Is for generated code. With no columns, the elements are stored by reference. */
  @Only(OBJECT)
  @SuppressWarnings("exports")
  protected KTypeWeightedBag(
      Randomness randomness, ContainerFactory factory, @Nullable KTypeColumns<KType> columns) {
    super(randomness, factory, columns);
  }

  /** Returns a bag of the values, each of weight 1, with a seed of its own. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <KType> KTypeWeightedBag<KType> of(KType... values) {
    KTypeWeightedBag<KType> bag = new KTypeWeightedBag<>();
    bag.addArray(values);
    return bag;
  }

  /**
   * Is for generated code: returns an element's own weight, or {@code otherwise} if it has none.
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
  final String kind() {
    return "KTypeWeightedBag";
  }

  @Override
  final Weights keys() {
    return weights;
  }

  @Override
  final void stage(KType value) {
    weights.expectWeight(weightOf(Elements.checked(value), 1));
    super.stage(value);
  }

  @Override
  public long add(KType value, double weight) {
    weights.expectWeight(weight);
    super.stage(value);
    return insertStaged();
  }

  @Override
  final boolean addChecked(KType[] values, int from, int to) {
    double total = weights.total();
    for (int i = from; i < to; i++) {
      total = Weights.plus(total, weightOf(values[i], 1));
    }
    return super.addChecked(values, from, to);
  }

  /** Replaces an element. It keeps its weight, unless the new element has one of its own. */
  @Override
  public KType set(long handle, KType value) {
    int slot = weights.slotOf(handle);
    double weight = weightOf(Elements.checked(value), weights.weight(slot));
    weights.checkChange(slot, weight);
    KType old = super.set(handle, value);
    weights.change(slot, weight);
    return old;
  }

  @Override
  public double weight(long handle) {
    return weights.weight(weights.slotOf(handle));
  }

  @Override
  public void setWeight(long handle, double weight) {
    weights.change(weights.slotOf(handle), weight);
  }

  @Override
  public double totalWeight() {
    return weights.total();
  }

  @Override
  final int pickSlot() {
    return weights.pick(shuffler.engine);
  }

  @Override
  final int pickSlot(RandomGenerator generator) {
    return weights.pick(generator);
  }

  @Override
  final SlotOrder sampleSlots(int count) {
    return weights.sample(count, shuffler.engine);
  }

  @Override
  final boolean sameElements(KTypeContainer<?> other) {
    return other instanceof KTypeWeightedBag<?> bag
        && Tally.same(size, this::weightedKey, bag::weightedKey);
  }

  private Object weightedKey(int slot) {
    return Tally.key(key(slot), weights.weight(slot));
  }
}
