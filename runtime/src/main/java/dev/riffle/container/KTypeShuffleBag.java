package dev.riffle.container;

import static dev.riffle.api.ExecutionPolicy.SEQUENTIAL;
import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.algorithm.internal.KTypeFisherYates;
import dev.riffle.algorithm.internal.KTypeShuffle;
import dev.riffle.container.order.ContainerRandom;
import dev.riffle.container.order.Cooldowns;
import dev.riffle.internal.Elements;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.Entries;
import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import dev.riffle.internal.serial.SaveForm;
import dev.riffle.processor.template.AsElement;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Several;
import dev.riffle.processor.template.Template;
import dev.riffle.random.JacksonGuard;
import dev.riffle.random.Randomness;
import dev.riffle.random.internal.RandomSource;
import dev.riffle.random.internal.Sources;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A bag of KType items that gives each item once in random order, and then refills itself for the
 * next <i>round</i>. Equal values are separate items.
 *
 * <p>With a <i>gap</i> of g, at least g other items come before an item repeats, even across
 * rounds. Each item is chosen among those that the round has left and that were not among the last
 * g. While the bag has g items or fewer, the gap is its size less one.
 *
 * <p>Giving an item takes constant amortized time. The bag ignores the order mode of its {@link
 * Randomness}. It is not safe for several threads.
 *
 * <pre>{@code
 * var pieces = new ShuffleBag<>(List.of("I", "O", "T"));
 * String piece = pieces.next(); // each comes once in three calls
 * }</pre>
 *
 * @param <KType> the type of the items
 */
@Template
public final class KTypeShuffleBag<KType> extends JacksonGuard
    implements Supplier<KType>, Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial")
  private final ContainerRandom random;

  /**
   * This field is null if there is no gap. The items that are left are then stored in the order in
   * which they will come.
   */
  @SuppressWarnings("serial")
  private final @Nullable Cooldowns cooldowns;

  // The items that have had their turn in this round come first. Those that may come next follow,
  // up to the limit. After a hole come those that must wait, in the order in which they come free.
  @SuppressWarnings("serial")
  private KType[] items = KTypeArrayFactory.empty();

  private int done;
  private int limit;
  private int size;

  /** The number of spare slots at the limit, so that an add need not move the items that wait. */
  private int hole;

  /** Serializers that set the fields call this constructor. */
  @SuppressWarnings("unused")
  private KTypeShuffleBag() {
    this(0, new ContainerRandom(Randomness.seeded(0)));
  }

  private KTypeShuffleBag(int gap, ContainerRandom random) {
    this.random = random;
    cooldowns = Sizes.checkCount(gap) == 0 ? null : new Cooldowns(gap);
  }

  private KTypeShuffleBag(KTypeShuffleBag<KType> other, ContainerRandom random) {
    this.random = random;
    cooldowns = other.cooldowns == null ? null : other.cooldowns.copy();
    items = other.items.clone();
    done = other.done;
    limit = other.limit;
    size = other.size;
    hole = other.hole;
  }

  /**
   * Creates a bag of the values, with no gap. It is {@linkplain Randomness#unseeded unseeded}.
   *
   * @throws IllegalArgumentException if there are none
   */
  @Only(OBJECT)
  public KTypeShuffleBag(Collection<? extends KType> values) {
    this(values, Randomness.unseeded());
  }

  /**
   * Creates a bag of the values, with no gap. A seed replays only if the collection's order does
   * too, and that of {@code Set.of} differs in each run.
   *
   * @throws IllegalArgumentException if there are none
   */
  @Only(OBJECT)
  public KTypeShuffleBag(Collection<? extends KType> values, Randomness randomness) {
    this(values, 0, randomness);
  }

  /**
   * Creates a bag of the values.
   *
   * @throws IllegalArgumentException if the gap is negative, or not below their number
   */
  @Only(OBJECT)
  public KTypeShuffleBag(Collection<? extends KType> values, int gap, Randomness randomness) {
    this(checkGap(gap, values.size()), randomOf(randomness));
    fill(KTypeArrayFactory.of(values));
  }

  /**
   * Creates a bag of the values, with no gap. It is {@linkplain Randomness#unseeded unseeded}.
   *
   * @throws IllegalArgumentException if there are none
   */
  @Only(PRIMITIVES)
  public KTypeShuffleBag(KType[] values) {
    this(values, Randomness.unseeded());
  }

  /**
   * Creates a bag of the values, with no gap.
   *
   * @throws IllegalArgumentException if there are none
   */
  @Only(PRIMITIVES)
  public KTypeShuffleBag(KType[] values, Randomness randomness) {
    this(values, 0, randomness);
  }

  /**
   * Creates a bag of the values.
   *
   * @throws IllegalArgumentException if the gap is negative, or not below their number
   */
  @Only(PRIMITIVES)
  public KTypeShuffleBag(KType[] values, int gap, Randomness randomness) {
    this(checkGap(gap, values.length), randomOf(randomness));
    fill(values);
  }

  /**
   * Returns the bag's source. It uses the shuffle-on-iteration mode, because only that mode always
   * has the key with which {@link #items} hides the order.
   */
  private static ContainerRandom randomOf(Randomness randomness) {
    return new ContainerRandom(randomness, true);
  }

  private static int checkGap(int gap, int size) {
    if (size == 0) {
      throw new IllegalArgumentException(
          "cannot make a shuffle bag of 0 items: it needs at least one");
    }
    if (gap < 0 || gap >= size) {
      throw new IllegalArgumentException(
          "a shuffle bag of "
              + size
              + " items cannot have a gap of "
              + gap
              + ": the gap must be from 0 to "
              + (size - 1));
    }
    return gap;
  }

  private void fill(KType[] values) {
    setItems(values);
    shuffleFrom(0);
    limit = size;
  }

  private void setItems(KType[] values) {
    Elements.checkAll(values, 0, values.length);
    resize(values.length);
    System.arraycopy(values, 0, items, 0, values.length);
    size = values.length;
  }

  private void resize(int capacity) {
    if (cooldowns != null) {
      cooldowns.resize(capacity);
    }
    items = Arrays.copyOf(items, capacity);
  }

  private void shuffleFrom(int first) {
    KTypeShuffle.shuffle(SEQUENTIAL, items, first, 0, size - first, random.bulkEngine());
  }

  private void swap(int i, int j) {
    KTypeFisherYates.swap(items, i, j);
    if (cooldowns != null) {
      cooldowns.swap(i, j);
    }
  }

  /**
   * Returns the next item, from a new round if this one has ended.
   *
   * @throws NoSuchElementException if every item has been removed
   */
  public KType next() {
    if (done == size) {
      if (size == 0) {
        throw new NoSuchElementException("the shuffle bag has 0 items");
      }
      refill();
    }
    if (cooldowns != null) {
      swap(done, done + random.below(limit - done));
      cooldowns.take(done);
      for (; limit < size && !cooldowns.waits(limit + hole, size); limit++) {
        if (hole > 0) {
          swap(limit, limit + hole);
        }
      }
    }
    return items[done++];
  }

  /**
   * Returns what the next {@code count} calls of {@link #next} will give, across rounds, and
   * changes nothing. That holds while nothing else uses the bag's generator.
   *
   * @throws IllegalArgumentException if the count is negative
   * @throws IllegalStateException if the bag has a generator that is not one of Riffle's engines
   * @throws NoSuchElementException if the count is above 0, and every item has been removed
   */
  public @Several List<KType> peek(int count) {
    KType[] coming = KTypeArrayFactory.create(Sizes.check(Sizes.checkCount(count), Sizes.MAX));
    ContainerRandom ahead = random.forSnapshot();
    if (cooldowns == null && count <= remaining()) {
      System.arraycopy(items, done, coming, 0, count);
    } else {
      KTypeShuffleBag<KType> twin = new KTypeShuffleBag<>(this, ahead);
      for (int i = 0; i < count; i++) {
        coming[i] = twin.next();
      }
    }
    return KTypeArrayFactory.several(coming);
  }

  /** Does the same as {@link #next}, so that the bag can serve as a supplier. */
  @Override
  @PrimitiveName("getAsKType")
  public KType get() {
    return next();
  }

  /** Returns the number of items that this round has left, which is 0 just after its last. */
  public int remaining() {
    return size - done;
  }

  /** Returns the number of items in a whole round. */
  public int size() {
    return size;
  }

  /** Returns whether any item equals a value, even one that has had its turn in this round. */
  public boolean contains(@AsElement @Nullable Object value) {
    for (int position = 0; position < size; position++) {
      if (Elements.same(items[slotAt(position)], value)) {
        return true;
      }
    }
    return false;
  }

  /** Returns all the items, in an order that tells nothing of what is to come. */
  public @Several List<KType> items() {
    return hiddenFrom(0, done);
  }

  /** Returns the items that this round has left, in an order that tells nothing of theirs. */
  public @Several List<KType> remainingItems() {
    return hiddenFrom(done, ~done);
  }

  /** Lists the items from a position on. The order is new for each label, and after each change. */
  private @Several List<KType> hiddenFrom(int first, int label) {
    int[] order = random.inspectionOrder(size - first, label).whole();
    KType[] hidden = KTypeArrayFactory.create(order.length);
    for (int i = 0; i < order.length; i++) {
      hidden[i] = items[slotAt(first + order[i])];
    }
    return KTypeArrayFactory.several(hidden);
  }

  /** Returns the slot of a position, which does not count the hole. */
  private int slotAt(int position) {
    return position < limit ? position : position + hole;
  }

  /** Starts a new round with all the items. The gap holds across it. */
  public void refill() {
    if (cooldowns == null) {
      // A generator that fails must not mix items that have had their turn with those that have
      // not.
      KType[] before = done == size ? items : items.clone();
      try {
        shuffleFrom(0);
      } catch (Throwable e) {
        items = before;
        throw e;
      }
    }
    done = 0;
    random.noteChange();
    lineUp();
  }

  /** Moves the items that must wait to the end, and sets the limit. */
  private void lineUp() {
    closeHole();
    limit = size;
    if (cooldowns == null) {
      return;
    }
    for (int slot = size - 1; slot >= done; slot--) {
      if (cooldowns.waits(slot, size)) {
        swap(slot, --limit);
      }
    }
    // Their ages differ, so each has one place in the line.
    int[] ages = IntStream.range(limit, size).map(cooldowns::age).sorted().toArray();
    for (int slot = limit; slot < size; ) {
      int place = size - 1 - Arrays.binarySearch(ages, cooldowns.age(slot));
      swap(slot, place);
      slot += place == slot ? 1 : 0;
    }
  }

  private void openHole() {
    hole = items.length - size;
    for (int slot = size - 1; slot >= limit; slot--) {
      swap(slot, slot + hole);
    }
  }

  private void closeHole() {
    for (int slot = limit; hole > 0 && slot < size; slot++) {
      swap(slot, slot + hole);
    }
    hole = 0;
  }

  /** Adds an item, which joins this round. It takes constant amortized time. */
  public void add(KType value) {
    Elements.checked(value);
    makeRoom(1);
    insert(value, random.below(limit - done + 1));
  }

  /**
   * Adds {@code count} copies of an item, which join this round. They are separate items, so a gap
   * does not keep them apart.
   *
   * @throws IllegalArgumentException if the count is negative, or that many do not fit
   */
  public void add(KType value, int count) {
    Elements.checked(value);
    makeRoom(count);
    // All places are drawn first, so that a generator which fails leaves no copy behind.
    int[] offsets = new int[count];
    for (int i = 0; i < count; i++) {
      offsets[i] = random.below(limit - done + 1 + i);
    }
    for (int offset : offsets) {
      // Items may have to wait as a gap grows. With a gap, the place of an item has no effect.
      insert(value, Math.min(offset, limit - done));
    }
  }

  private void makeRoom(int count) {
    int needed = Sizes.afterAdding(size, count, Sizes.MAX);
    if (needed > items.length) {
      closeHole();
      resize(Sizes.grow(size, needed, Sizes.MAX));
    }
  }

  /** Puts an item at an offset among those that may come next. There is room for it. */
  private void insert(KType value, int offset) {
    int place = done + offset;
    random.noteChange();
    if (hole == 0) {
      openHole();
    }
    items[limit] = value;
    if (cooldowns != null) {
      cooldowns.forget(limit);
    }
    hole--;
    size++;
    swap(limit++, place);
    if (cooldowns != null && size - 1 <= cooldowns.gap) {
      // The gap has grown with the bag.
      lineUp();
    }
  }

  /**
   * Removes for good one of the items that equal a value, chosen at random, and returns whether
   * there was one. It takes linear time.
   */
  public boolean remove(@AsElement @Nullable Object value) {
    closeHole();
    int[] equal =
        IntStream.range(0, size).filter(slot -> Elements.same(items[slot], value)).toArray();
    if (equal.length == 0) {
      return false;
    }
    int chosen = equal[random.below(equal.length)];
    size--;
    for (int slot = chosen; slot < size; slot++) {
      swap(slot, slot + 1);
    }
    Elements.release(items, size);
    done -= chosen < done ? 1 : 0;
    random.noteChange();
    lineUp();
    return true;
  }

  /**
   * Returns an independent copy that will give the same items as this bag will. This bag does not
   * change.
   *
   * @throws IllegalStateException if the bag has a generator that is not one of Riffle's engines
   */
  public KTypeShuffleBag<KType> snapshot() {
    return new KTypeShuffleBag<>(this, random.forSnapshot());
  }

  /**
   * Returns a bag at the same point of its round, which gives the remaining items in an order of
   * its own. It has a seed that follows from this one's, or shares the caller's generator.
   */
  public KTypeShuffleBag<KType> copy() {
    return withOwnOrder(random.forCopy());
  }

  /** Returns a {@linkplain #copy() copy} whose order follows from a seed and from this bag. */
  public KTypeShuffleBag<KType> copy(long seed) {
    return copy(Randomness.seeded(seed));
  }

  /**
   * Returns a copy that takes its random numbers from another source. If that holds a copy of this
   * bag's generator, the copy gives the same items as this bag will.
   */
  @SuppressWarnings("ReferenceEquality")
  public KTypeShuffleBag<KType> copy(Randomness randomness) {
    RandomSource given = Sources.supplied(randomness);
    RandomSource own = random.supplied();
    if (given == null) {
      return withOwnOrder(random.forCopy(randomness, random.storedSeed()));
    }
    boolean goesOnAlike =
        own != null
            && own.generator() != given.generator()
            && Objects.equals(own.generator(), given.generator());
    return goesOnAlike
        ? new KTypeShuffleBag<>(this, random.twinOn(given))
        : withOwnOrder(randomOf(randomness));
  }

  private KTypeShuffleBag<KType> withOwnOrder(ContainerRandom source) {
    KTypeShuffleBag<KType> copy = new KTypeShuffleBag<>(this, source);
    // With a gap, no order exists yet: each item is chosen when its turn comes.
    if (cooldowns == null) {
      copy.shuffleFrom(done);
    }
    return copy;
  }

  /** Returns a text with the bag's counts, which reveals nothing of the order to come. */
  @Override
  public String toString() {
    return "KTypeShuffleBag(" + remaining() + " of " + size + " left)";
  }

  static SavedClass<KTypeShuffleBag<?>> saved() {
    return new SavedClass<>(
        "KTypeShuffleBag", KTypeShuffleBag.class, KTypeShuffleBag::save, KTypeShuffleBag::restore);
  }

  private Save save() {
    int gap = cooldowns == null ? 0 : cooldowns.gap;
    var state = new State(size);
    random.save(state);
    state.add(gap).add(done);
    KType[] inOrder = KTypeArrayFactory.create(size);
    for (int position = 0; position < size; position++) {
      int slot = slotAt(position);
      inOrder[position] = items[slot];
      if (cooldowns != null) {
        state.add(cooldowns.age(slot));
      }
    }
    return new Save("KTypeShuffleBag", null, gap, new Entries(inOrder), state);
  }

  /** Starts a new round, unless the save has a state with this gap and as many items. */
  @SuppressWarnings("unchecked")
  private static <KType> KTypeShuffleBag<KType> restore(Save save) {
    save.checkFields(false, false);
    KType[] values = (KType[]) save.elements();
    StateReader in = save.state() == null ? null : save.readState();
    ContainerRandom random =
        in == null ? randomOf(Randomness.unseeded()) : ContainerRandom.restore(in);
    if (in == null || !save.hasItsSize() || in.nextInt() != save.setting()) {
      KTypeShuffleBag<KType> anew =
          new KTypeShuffleBag<>(checkGap(save.setting(), values.length), random);
      anew.fill(values);
      return anew;
    }
    KTypeShuffleBag<KType> bag = new KTypeShuffleBag<>(save.setting(), random);
    bag.setItems(values);
    bag.done = Sizes.check(in.nextInt(), bag.size);
    if (bag.cooldowns != null) {
      bag.cooldowns.restore(in, bag.size, bag.done);
    }
    bag.lineUp();
    return bag;
  }

  private Object writeReplace() {
    return new SaveForm(ContainerSaver.INSTANCE, save());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialProxy.required(this);
  }
}
