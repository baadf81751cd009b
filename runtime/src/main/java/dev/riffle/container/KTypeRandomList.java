package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.riffle.internal.Elements;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A list of KType values in random order, with duplicates allowed.
 *
 * <p>Adding, picking and drawing take constant amortized time; looking for a value or removing one
 * takes linear time. The elements fill one array, which doubles when it is full, up to a maximum
 * size of 2,147,483,639. Two lists are equal if they hold the same elements, each as many times.
 *
 * <pre>{@code
 * RandomCollection<String> deck = RandomList.of("ace", "king", "queen");
 * String top = deck.draw(); // comes out
 * RandomCollection.OfInt dice = IntRandomList.of(1, 2, 3, 4, 5, 6);
 * int roll = dice.pick(); // stays in
 * }</pre>
 *
 * @param <KType> the type of the elements
 */
@Template(extensible = true)
@SuppressWarnings("ProtectedMembersInFinalClass")
public final class KTypeRandomList<KType> extends KTypeContainer<KType> {
  private static final long serialVersionUID = 1;

  /** Creates an empty list that is {@linkplain Randomness#unseeded unseeded}. */
  public KTypeRandomList() {
    this(Randomness.unseeded());
  }

  /** Creates an empty list. */
  public KTypeRandomList(Randomness randomness) {
    super(randomness);
  }

  /** Creates a list of the values. It is {@linkplain Randomness#unseeded unseeded}. */
  @Only(OBJECT)
  public KTypeRandomList(Collection<? extends KType> values) {
    this(values, Randomness.unseeded());
  }

  /**
   * Creates a list of the values. A seed replays only if the collection's order does too, and that
   * of {@code Set.of} differs in each run.
   */
  @Only(OBJECT)
  @SuppressWarnings("this-escape")
  public KTypeRandomList(Collection<? extends KType> values, Randomness randomness) {
    this(randomness);
    addAll(values);
  }

  /** Creates a list of the values. */
  @Only(PRIMITIVES)
  public KTypeRandomList(KType[] values, Randomness randomness) {
    this(randomness);
    addArray(values);
  }

  /**
   * Generated containers call this constructor to supply their columns. If those are null, the
   * elements are stored by reference.
   */
  @Only(OBJECT)
  protected KTypeRandomList(
      Randomness randomness, ContainerFactory factory, @Nullable KTypeColumns<KType> columns) {
    super(randomness, factory, columns);
  }

  /** Returns a list of the values. It is {@linkplain Randomness#unseeded unseeded}. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <KType> KTypeRandomList<KType> of(KType... values) {
    KTypeRandomList<KType> list = new KTypeRandomList<>();
    list.addArray(values);
    return list;
  }

  @Override
  @SuppressWarnings("unchecked")
  public KTypeRandomList<KType> copy() {
    return (KTypeRandomList<KType>) duplicate();
  }

  /**
   * Returns a copy that takes its random numbers and its order mode from another source. If that
   * has the same mode and a copy of this container's generator, the copy makes the same choices as
   * this container will.
   */
  @SuppressWarnings("unchecked")
  public KTypeRandomList<KType> copy(Randomness randomness) {
    return (KTypeRandomList<KType>) duplicate(randomness);
  }

  @Override
  @SuppressWarnings("unchecked")
  public KTypeRandomList<KType> copy(long seed) {
    return (KTypeRandomList<KType>) duplicate(seed);
  }

  @Override
  @SuppressWarnings("unchecked")
  public KTypeRandomList<KType> snapshot() {
    return (KTypeRandomList<KType>) twin();
  }

  @Only(PRIMITIVES)
  @JsonCreator
  static <KType> KTypeRandomList<KType> fromJson(KType[] values) {
    return of(values);
  }

  @Override
  public boolean add(KType value) {
    Elements.checked(value);
    makeRoom();
    store.insert(size(), random.place(size()), value);
    counter.grow();
    return true;
  }

  @Override
  public final KType pick() {
    return store.get(random.below(nonEmptySize()));
  }

  @Override
  public KType draw() {
    return KTypeDraws.take(this, store, random.below(nonEmptySize()));
  }

  @Override
  final void removeAt(int slot) {
    store.remove(slot, counter.shrink());
  }

  @Only(OBJECT)
  @Override
  final int addRow(double weight) {
    int place = random.place(size());
    counter.grow();
    return place;
  }

  @Override
  final void appendAll(KType[] values, int from, int to) {
    reserve(to - from);
    store.setAll(size(), values, from, to);
    counter.size += to - from;
    counter.modCount += from < to ? 1 : 0;
  }

  @Override
  final Kind kind() {
    return new Kind("KTypeRandomList", KTypeRandomList.class, KTypeRandomList::new);
  }

  static SavedClass<?> saved() {
    return ContainerSaver.savedClassOf(KTypeRandomList::new);
  }
}
