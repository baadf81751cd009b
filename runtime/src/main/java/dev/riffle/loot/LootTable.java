package dev.riffle.loot;

import dev.riffle.internal.Refusals;
import dev.riffle.random.internal.Seeds;
import dev.riffle.random.internal.SplitMixSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A table of random drops, which nests and knows its own odds. It never changes and holds no
 * generator, so threads may share it. Items are told apart by {@code equals}.
 *
 * <pre>{@code
 * LootTable<String> chest = LootTable.allOf(
 *     LootTable.of("coin").times(10, 50),
 *     LootTable.oneOf(LootTable.of("potion").withWeight(6), LootTable.of("ruby")).times(1, 3),
 *     LootTable.of("crown").withChance(0.01));
 * Map<String, Integer> found = chest.roll(new SplitMixRandom(42));
 * double rubies = chest.expectedCount("ruby"); // 2/7
 * }</pre>
 *
 * <p>Each method that makes a table throws {@link IllegalArgumentException} if the table would be
 * nested more than 200 deep, could drop more of one item than an {@code int} holds, or could take
 * more than 2^31 steps to roll.
 *
 * @param <T> the type of the items
 */
public final class LootTable<T> {
  private final Node node;
  private final RollLimits limits;
  private final double weight;

  /** The odds are worked out when they are first asked for, so that building stays cheap. */
  private volatile @Nullable Map<Object, ItemOdds> odds;

  private LootTable(Node node, RollLimits limits, double weight) {
    this.node = node;
    this.limits = limits;
    this.weight = weight;
  }

  /**
   * Returns the table that drops one item.
   *
   * @throws IllegalArgumentException if the item is itself a table
   */
  public static <T> LootTable<T> of(T item) {
    if (Objects.requireNonNull(item, "an item is null") instanceof LootTable<?> table) {
      throw new IllegalArgumentException(
          TableText.nameOf(table.node) + " cannot be an item; include it as a table");
    }
    return new LootTable<>(new Node.Drop(item, 1, 1), RollLimits.OF_AN_ITEM, 1);
  }

  /** Returns the table that drops nothing. */
  public static <T> LootTable<T> nothing() {
    return allOf(List.of());
  }

  /** Returns the table that rolls each of these, in order. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <T> LootTable<T> allOf(LootTable<? extends T>... tables) {
    return allOf(Arrays.asList(tables));
  }

  /** Returns the table that rolls each of these, in order. */
  public static <T> LootTable<T> allOf(List<? extends LootTable<? extends T>> tables) {
    LootTable<?>[] entries = checked(tables);
    RollLimits all = RollLimits.NONE;
    for (LootTable<?> entry : entries) {
      all = all.and(entry.limits);
    }
    Node node = entries.length == 1 ? entries[0].node : new Node.AllOf(nodesOf(entries));
    return new LootTable<>(node, all.within(node), 1);
  }

  /**
   * Returns the table that rolls one of these, which it chooses by {@linkplain #withWeight weight}.
   *
   * @throws IllegalArgumentException if none has a weight above 0
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <T> LootTable<T> oneOf(LootTable<? extends T>... tables) {
    return oneOf(Arrays.asList(tables));
  }

  /**
   * Returns the table that rolls one of these, which it chooses by {@linkplain #withWeight weight}.
   * The choice takes constant time.
   *
   * @throws IllegalArgumentException if none has a weight above 0
   */
  public static <T> LootTable<T> oneOf(List<? extends LootTable<? extends T>> tables) {
    LootTable<?>[] entries = checked(tables);
    double[] weights = Arrays.stream(entries).mapToDouble(entry -> entry.weight).toArray();
    if (Arrays.stream(weights).noneMatch(weight -> weight > 0)) {
      String name = TableText.nameOf(new Node.AllOf(nodesOf(entries)));
      throw new IllegalArgumentException(
          "oneOf needs a weight above 0, but "
              + (entries.length == 0 ? "it has no entries" : "every weight is 0 in " + name));
    }
    RollLimits worst = RollLimits.NONE;
    for (LootTable<?> entry : entries) {
      worst = worst.or(entry.limits.times(entry.weight > 0 ? 1 : 0));
    }
    Node node = new Node.OneOf(nodesOf(entries), weights);
    return new LootTable<>(node, worst.within(node), 1);
  }

  private static LootTable<?>[] checked(List<? extends LootTable<?>> tables) {
    LootTable<?>[] entries = tables.toArray(new LootTable<?>[0]);
    int index = Arrays.asList(entries).indexOf(null);
    if (index >= 0) {
      throw new NullPointerException("the table at index " + index + " is null");
    }
    return entries;
  }

  private static Node[] nodesOf(LootTable<?>[] entries) {
    return Arrays.stream(entries).map(entry -> entry.node).toArray(Node[]::new);
  }

  /**
   * Returns a table that rolls this one a number of times. It has this one's weight.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public LootTable<T> times(int count) {
    return times(count, count);
  }

  /**
   * Returns a table that rolls this one a uniform number of times, with both ends included. It has
   * this one's weight. The count of a single item takes one random number, however large it is.
   *
   * @throws IllegalArgumentException if {@code min} is negative or above {@code max}
   */
  public LootTable<T> times(int min, int max) {
    if (min < 0 || min > max) {
      throw refusal(
          min == max
              ? "a count must not be negative, but is " + min
              : "a range must rise from 0 or more, but is " + min + " to " + max);
    }
    if (node instanceof Node.Drop drop && drop.min == 1 && drop.max == 1) {
      return around(new Node.Drop(drop.item, min, max), new RollLimits(limits.depth(), 0, max));
    }
    return around(new Node.Repeat(node, min, max), limits.times(max));
  }

  /**
   * Returns a table that rolls this one with a chance, and otherwise drops nothing. It has this
   * one's weight.
   *
   * @throws IllegalArgumentException unless the chance is from 0 to 1
   */
  public LootTable<T> withChance(double chance) {
    if (!(chance >= 0 && chance <= 1)) {
      throw refusal("a chance must be from 0 to 1, but is " + chance);
    }
    return around(new Node.Maybe(node, chance), limits.times(chance > 0 ? 1 : 0));
  }

  /**
   * Returns a table like this one with another weight. A weight is 1 at first, and only {@link
   * #oneOf} reads it.
   *
   * @throws IllegalArgumentException if the weight is negative or not finite
   */
  public LootTable<T> withWeight(double weight) {
    if (!(weight >= 0 && weight <= Double.MAX_VALUE)) {
      throw Refusals.badWeight(weight, " for " + TableText.nameOf(node));
    }
    return new LootTable<>(node, limits, weight);
  }

  private LootTable<T> around(Node outer, RollLimits inner) {
    return new LootTable<>(outer, inner.within(outer), weight);
  }

  private IllegalArgumentException refusal(String problem) {
    return new IllegalArgumentException(problem + " for " + TableText.nameOf(node));
  }

  /** Rolls as {@link #roll(Random)} does. The roll replays under the root seed. */
  public Map<T, Integer> roll() {
    return rollWith(new SplitMixSource(Seeds.next()), SplitMixSource::nextLong);
  }

  /** Returns a new map of counts above 0, in the order in which the items first dropped. */
  public Map<T, Integer> roll(Random engine) {
    return rollWith(engine, Random::nextLong);
  }

  /** Rolls as {@link #roll(Random)} does, with any generator. */
  public Map<T, Integer> roll(RandomGenerator engine) {
    return rollWith(engine, RandomGenerator::nextLong);
  }

  /**
   * Passes each drop to a consumer, and allocates nothing. An item may come several times, but
   * never with a count of 0.
   */
  public void roll(Random engine, ObjIntConsumer<? super T> drops) {
    rollWith(engine, Random::nextLong, drops);
  }

  /** Rolls as {@link #roll(Random, ObjIntConsumer)} does, with any generator. */
  public void roll(RandomGenerator engine, ObjIntConsumer<? super T> drops) {
    rollWith(engine, RandomGenerator::nextLong, drops);
  }

  private <G> Map<T, Integer> rollWith(G engine, ToLongFunction<G> nextLong) {
    Map<T, Integer> counts = new LinkedHashMap<>();
    rollWith(engine, nextLong, (item, count) -> counts.merge(item, count, Integer::sum));
    return counts;
  }

  /**
   * Rolls with a generator of any class. This method is public for Riffle's Kotlin functions.
   *
   * @hidden
   */
  @SuppressWarnings("unchecked") // Every item of this table is a T.
  public <G> void rollWith(G engine, ToLongFunction<G> nextLong, ObjIntConsumer<? super T> drops) {
    Objects.requireNonNull(engine, "engine");
    Roll.roll(
        node, engine, nextLong, (ObjIntConsumer<Object>) Objects.requireNonNull(drops, "drops"));
  }

  /** Returns each item that the table names, once, in the order written. Some may never drop. */
  @SuppressWarnings("unchecked") // Every item of this table is a T.
  public List<T> items() {
    return (List<T>) Collections.unmodifiableList(new ArrayList<>(odds().keySet()));
  }

  /** Returns the chance that a roll drops at least one of an item. It is 0 for an unknown item. */
  public double chanceOf(T item) {
    return oddsOf(item).chance();
  }

  /** Returns the mean count of an item in a roll. It is 0 for an unknown item. */
  public double expectedCount(T item) {
    return oddsOf(item).expected();
  }

  private ItemOdds oddsOf(T item) {
    return odds().getOrDefault(Objects.requireNonNull(item, "item"), ItemOdds.NEVER);
  }

  private Map<Object, ItemOdds> odds() {
    Map<Object, ItemOdds> known = odds;
    if (known == null) {
      known = TableOdds.of(node);
      odds = known;
    }
    return known;
  }

  /** Returns an aligned table of each item's chance and expected count. */
  @Override
  public String toString() {
    return TableText.of(odds());
  }
}
