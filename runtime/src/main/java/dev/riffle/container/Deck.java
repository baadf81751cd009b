package dev.riffle.container;

import static dev.riffle.api.ExecutionPolicy.SEQUENTIAL;

import dev.riffle.algorithm.internal.Shuffle;
import dev.riffle.container.order.ContainerRandom;
import dev.riffle.internal.ArrayFactory;
import dev.riffle.internal.Elements;
import dev.riffle.internal.Refusals;
import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.Entries;
import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import dev.riffle.internal.serial.SaveForm;
import dev.riffle.iterator.ArraySequence;
import dev.riffle.iterator.Outputs;
import dev.riffle.iterator.internal.Window;
import dev.riffle.random.Randomness;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A list of cards whose index 0 is the top. It keeps its order until it is shuffled, and shuffles
 * with a {@link Randomness} of its own, whose order mode it ignores.
 *
 * <p>Drawing and adding at either end take constant amortized time. Null is refused, and a refused
 * call changes nothing. A deck is equal to any list with the same cards in the same order. Its
 * iterators fail fast, also after a shuffle. It is not safe for several threads.
 *
 * <pre>{@code
 * Deck<String> deck = Deck.shuffled(List.of("ace", "king", "queen"), Randomness.seeded(1));
 * List<String> discards = new ArrayList<>(deck.draw(2));
 * List<String> hand = deck.draw(2, discards); // the last card, and one of the discards
 * }</pre>
 *
 * @param <E> the type of the cards
 */
public final class Deck<E> extends AbstractList<E> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;

  private final ArraySequence<E> cards = new ArraySequence<>();

  @SuppressWarnings("serial")
  private final ContainerRandom random;

  /** Creates an empty deck that is {@linkplain Randomness#unseeded unseeded}. */
  public Deck() {
    this(Randomness.unseeded());
  }

  /** Creates an empty deck. */
  public Deck(Randomness randomness) {
    this(new ContainerRandom(randomness, false));
  }

  /**
   * Creates a deck of the cards in their order. It is {@linkplain Randomness#unseeded unseeded}.
   */
  public Deck(Collection<? extends E> cards) {
    this(cards, Randomness.unseeded());
  }

  /** Creates a deck of the cards in their order. */
  public Deck(Collection<? extends E> cards, Randomness randomness) {
    this(randomness);
    addAll(cards);
  }

  private Deck(ContainerRandom random) {
    this.random = random;
  }

  /**
   * Returns a deck of the cards in random order. It is {@linkplain Randomness#unseeded unseeded}.
   */
  public static <E> Deck<E> shuffled(Collection<? extends E> cards) {
    return shuffled(cards, Randomness.unseeded());
  }

  /** Returns a deck of the cards in random order. */
  public static <E> Deck<E> shuffled(Collection<? extends E> cards, Randomness randomness) {
    Deck<E> deck = new Deck<>(cards, randomness);
    deck.shuffle();
    return deck;
  }

  /**
   * Returns the top card, which stays there.
   *
   * @throws NoSuchElementException if the deck is empty
   */
  public E peek() {
    nonEmptySize();
    return cards.get(0);
  }

  /**
   * Returns a new list of the top cards, which stay there, with the top one first.
   *
   * @throws IllegalArgumentException if the count is negative or more than the size
   */
  public List<E> peek(int count) {
    Refusals.checkCount("peek at", count, size());
    return cards.slice(0, count).toList();
  }

  /**
   * Removes and returns the top card.
   *
   * @throws NoSuchElementException if the deck is empty
   */
  public E draw() {
    nonEmptySize();
    return remove(0);
  }

  /**
   * Removes the top cards, and returns them in a new list with the top one first.
   *
   * @throws IllegalArgumentException if the count is negative or more than the size
   */
  public List<E> draw(int count) {
    Refusals.checkCount("draw", count, size());
    List<E> hand = peek(count);
    removeRange(0, count);
    return hand;
  }

  /**
   * Draws as {@link #draw(int)} does. If the deck runs out before the hand is full, all the
   * discards move into it and are shuffled, and the draw goes on.
   *
   * @throws IllegalArgumentException if the count is negative or more than both piles hold, or the
   *     discards are this deck
   * @throws UnsupportedOperationException if the discards are needed, and cannot be cleared
   */
  public List<E> draw(int count, Collection<? extends E> discards) {
    Refusals.checkCount("draw", count, (long) size() + other(discards).size());
    return drawUpTo(count, discards);
  }

  /**
   * Draws {@code count} cards, or all if there are fewer.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public List<E> drawUpTo(int count) {
    return draw(Math.min(count, size()));
  }

  /** Draws as {@link #draw(int, Collection)} does, but takes all if both piles hold fewer. */
  public List<E> drawUpTo(int count, Collection<? extends E> discards) {
    if (other(discards).isEmpty() || count <= size()) {
      return drawUpTo(count);
    }
    int rest = size();
    E[] refill = checked(discards);
    Sizes.afterAdding(rest, refill.length, Sizes.MAX);
    // A caller's generator may throw, so it shuffles before the discards are cleared.
    if (random.mayFail()) {
      Shuffle.shuffle(refill, random);
    }
    takeAway(discards);
    insert(rest, refill);
    if (!random.mayFail()) {
      shuffle(rest, size());
    }
    return drawUpTo(count);
  }

  @SuppressWarnings("ReferenceEquality")
  private Collection<?> other(Collection<?> discards) {
    if (Objects.requireNonNull(discards, "discards") == this) {
      throw ownDiscards();
    }
    return discards;
  }

  private static IllegalArgumentException ownDiscards() {
    return new IllegalArgumentException(
        "the discards must not be the deck itself, or a view of it");
  }

  /** Clears the discards. Only doing so can show that they are a view of this deck. */
  private void takeAway(Collection<?> discards) {
    E[] before = Window.of(cards).snapshot();
    int changes = modCount;
    discards.clear();
    if (modCount != changes) {
      cards.clear();
      insert(0, before);
      modCount = changes;
      throw ownDiscards();
    }
  }

  /**
   * Removes and returns the bottom card.
   *
   * @throws NoSuchElementException if the deck is empty
   */
  public E drawBottom() {
    return remove(nonEmptySize() - 1);
  }

  /**
   * Returns a random card, which stays where it is.
   *
   * @throws NoSuchElementException if the deck is empty
   */
  public E pick() {
    return cards.get(random.below(nonEmptySize()));
  }

  /**
   * Does the same as {@link #pick}. Kotlin calls this method in preference to its own {@code
   * random()}, which would ignore the deck's seed.
   */
  public E random() {
    return pick();
  }

  private int nonEmptySize() {
    if (isEmpty()) {
      throw Refusals.nothingToPick("deck", 0);
    }
    return size();
  }

  /** Puts a card on top, where {@link #add(Object)} puts it at the bottom. */
  public void putOnTop(E card) {
    add(0, card);
  }

  /** Puts a card in one of size + 1 places, all equally likely. The others keep their order. */
  public void putAnywhere(E card) {
    Elements.checked(card);
    add(random.below(size() + 1), card);
  }

  /** Puts all the cards in a random order. */
  public void shuffle() {
    shuffle(0, size());
  }

  /**
   * Puts the cards at {@code from} up to but not including {@code to} in a random order.
   *
   * @throws IndexOutOfBoundsException if that is no range of the deck
   */
  public void shuffle(int from, int to) {
    Window<E> range = Window.of(cards).subWindow(from, to);
    // A generator that fails must leave the order as it was, so it works on a copy.
    Window<E> worked = random.mayFail() ? range.detached() : range;
    worked.rearrange(
        run ->
            Shuffle.shuffle(SEQUENTIAL, run.array, run.offset, 0, to - from, random.bulkEngine()));
    if (random.mayFail()) {
      Outputs.overwriting(range).putAll(worked);
    }
    modCount++;
  }

  /**
   * Returns an independent copy that will make exactly the random choices that this deck will make.
   * This deck does not change.
   *
   * @throws IllegalStateException if the deck has a generator that is not one of Riffle's engines
   */
  public Deck<E> snapshot() {
    return duplicate(random.forSnapshot());
  }

  /**
   * Returns a deck of these cards in this order, whose shuffles are its own. It has a seed that
   * follows from this one's, or shares the caller's generator.
   */
  public Deck<E> copy() {
    return duplicate(random.forCopy());
  }

  /** Returns a {@linkplain #copy() copy} whose shuffles follow from a seed. */
  public Deck<E> copy(long seed) {
    return copy(Randomness.seeded(seed));
  }

  /**
   * Returns a copy that takes its random numbers from another source. If that holds a copy of this
   * deck's generator, the copy shuffles as this deck will.
   */
  public Deck<E> copy(Randomness randomness) {
    boolean seeded = Objects.requireNonNull(randomness, "randomness").seed().isPresent();
    return duplicate(
        seeded ? random.forCopy(randomness, modCount) : new ContainerRandom(randomness, false));
  }

  private Deck<E> duplicate(ContainerRandom source) {
    Deck<E> copy = new Deck<>(source);
    Outputs.backInserter(copy.cards).putAll(cards);
    copy.modCount = modCount;
    return copy;
  }

  @Override
  public int size() {
    return cards.size();
  }

  @Override
  public E get(int index) {
    return cards.get(index);
  }

  @Override
  public E set(int index, E card) {
    E old = cards.get(index);
    cards.set(index, card);
    return old;
  }

  @Override
  public void add(int index, E card) {
    cards.insert(index, card);
    modCount++;
  }

  @Override
  public boolean addAll(Collection<? extends E> more) {
    return addAll(size(), more);
  }

  @Override
  public boolean addAll(int index, Collection<? extends E> more) {
    E[] values = checked(more);
    insert(index, values);
    return values.length > 0;
  }

  private static <E> E[] checked(Collection<? extends E> cards) {
    E[] values = ArrayFactory.of(cards);
    Elements.checkAll(values, 0, values.length);
    return values;
  }

  private void insert(int index, E[] values) {
    Outputs.inserter(cards, index).putAll(values);
    modCount += values.length > 0 ? 1 : 0;
  }

  @Override
  public E remove(int index) {
    E card = cards.removeAt(index);
    modCount++;
    return card;
  }

  @Override
  protected void removeRange(int from, int to) {
    boolean atTheBottom = to == size();
    for (int index = to - 1; index >= from; index--) {
      remove(atTheBottom ? index : from);
    }
  }

  /** Removes the cards that pass a test, or none if the test throws. */
  @Override
  public boolean removeIf(Predicate<? super E> test) {
    Objects.requireNonNull(test, "test");
    int changes = modCount;
    List<E> kept = peek(size());
    boolean found = kept.removeIf(test);
    replaceWith(kept, changes);
    return found;
  }

  @Override
  public boolean removeAll(Collection<?> others) {
    return removeIf(others::contains);
  }

  @Override
  public boolean retainAll(Collection<?> others) {
    return removeIf(Predicate.not(others::contains));
  }

  /** Replaces all the cards, or none if the function throws or returns null. */
  @Override
  public void replaceAll(UnaryOperator<E> function) {
    int changes = modCount;
    List<E> replaced = peek(size());
    replaced.replaceAll(function);
    replaceWith(replaced, changes);
  }

  /**
   * Replaces the cards with a list that is no longer than the deck, unless the callback that made
   * the list changed the deck.
   */
  private void replaceWith(List<E> result, int expectedModCount) {
    if (modCount != expectedModCount) {
      throw new ConcurrentModificationException("the deck changed during a traversal");
    }
    Outputs.overwriting(cards).putAll(checked(result));
    removeRange(result.size(), size());
  }

  @Override
  public Object[] toArray() {
    return Window.of(cards).snapshot();
  }

  static SavedClass<Deck<?>> saved() {
    return new SavedClass<>("Deck", Deck.class, Deck::save, Deck::restore);
  }

  private Save save() {
    var state = new State(size());
    random.save(state);
    state.add(random.resumes() ? modCount : 0);
    return new Save("Deck", null, 0, new Entries(toArray()), state);
  }

  /**
   * Rebuilds a deck. Its order belongs to its contents, so even an edited save keeps that order.
   */
  private static Deck<Object> restore(Save save) {
    save.checkFields(false, false);
    StateReader in = save.state() == null ? null : save.readState();
    Deck<Object> deck = in == null ? new Deck<>() : new Deck<>(ContainerRandom.restore(in));
    Object[] cards = (Object[]) save.elements();
    Elements.checkAll(cards, 0, cards.length);
    deck.insert(0, cards);
    deck.modCount = in == null ? 0 : in.nextInt();
    return deck;
  }

  private Object writeReplace() {
    return new SaveForm(ContainerSaver.INSTANCE, save());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialProxy.required(this);
  }
}
