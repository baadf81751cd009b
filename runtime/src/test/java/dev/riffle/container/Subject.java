package dev.riffle.container;

import dev.riffle.api.RandomCollection;
import dev.riffle.random.Randomness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A class of container, seen as a collection of small numbers, so that all can share one test. */
record Subject<E>(
    String name,
    Function<Randomness, Object> constructor,
    IntFunction<E> element,
    ToIntFunction<E> number) {

  static final String ALL = "dev.riffle.container.Subject#all";
  static final String IN_BOTH_MODES = "dev.riffle.container.Subject#inBothModes";

  static List<Subject<?>> all() {
    return List.of(
        ints(IntRandomList::new),
        longs(LongRandomList::new),
        doubles(DoubleRandomList::new),
        strings(RandomList::new),
        particles(ParticleRandomList::new),
        ints(IntRandomSet::new),
        longs(LongRandomSet::new),
        doubles(DoubleRandomSet::new),
        strings(RandomSet::new),
        ints(IntRandomSlotMap::new),
        longs(LongRandomSlotMap::new),
        doubles(DoubleRandomSlotMap::new),
        strings(RandomSlotMap::new),
        ints(IntWeightedBag::new),
        longs(LongWeightedBag::new),
        doubles(DoubleWeightedBag::new),
        strings(WeightedBag::new),
        particles(ParticleRandomSet::new),
        particles(ParticleRandomSlotMap::new),
        of(TicketWeightedBag::new, Ticket::of, Ticket::id),
        of(HeldTicketRandomSet::new, Ticket::of, Ticket::id),
        ints(IntRandomMap::new),
        longs(LongRandomMap::new),
        doubles(DoubleRandomMap::new),
        strings(RandomMap::new),
        ints(IntWeightedMap::new),
        longs(LongWeightedMap::new),
        doubles(DoubleWeightedMap::new),
        strings(WeightedMap::new));
  }

  static Stream<Subject<?>> inBothModes() {
    return all().stream().flatMap(subject -> Stream.of(subject, subject.onIteration()));
  }

  private static Subject<Integer> ints(Function<Randomness, Object> constructor) {
    return of(constructor, n -> n, value -> value);
  }

  private static Subject<Long> longs(Function<Randomness, Object> constructor) {
    return of(constructor, n -> (long) n << 32, value -> (int) (value >> 32));
  }

  private static Subject<Double> doubles(Function<Randomness, Object> constructor) {
    return of(constructor, n -> n / 4.0, value -> (int) (value * 4));
  }

  private static Subject<String> strings(Function<Randomness, Object> constructor) {
    return of(constructor, Integer::toString, Integer::parseInt);
  }

  private static Subject<Particle> particles(Function<Randomness, Object> constructor) {
    return of(constructor, Particle::of, Particle::id);
  }

  private static <E> Subject<E> of(
      Function<Randomness, Object> constructor, IntFunction<E> element, ToIntFunction<E> number) {
    String name = constructor.apply(Randomness.seeded(0)).getClass().getSimpleName();
    return new Subject<>(name, constructor, element, number);
  }

  Subject<E> onIteration() {
    return new Subject<>(
        name + ", shuffle-on-iteration",
        source -> constructor.apply(source.onIteration()),
        element,
        number);
  }

  boolean isOnIteration() {
    return name.endsWith("shuffle-on-iteration");
  }

  boolean isSet() {
    return name.contains("Set") || isMap();
  }

  /** Returns the folders that have this class in each version of the saved form since its first. */
  List<String> fixtureFolders() {
    return name.equals("ParticleRandomSlotMap")
        ? List.of("v4-rows/")
        : List.of("v1/", "v2/", "v3/", "v4/").subList(isMap() ? 1 : 0, 4);
  }

  boolean isMap() {
    return name.contains("RandomMap") || name.contains("WeightedMap");
  }

  /** Returns the container itself, with the numbers added one by one. */
  Object raw(Randomness randomness, int... numbers) {
    Object container = constructor.apply(randomness);
    RandomCollection<E> view = view(container);
    for (int n : numbers) {
      view.add(element.apply(n));
    }
    return container;
  }

  RandomCollection<E> with(long seed, int... numbers) {
    return view(raw(Randomness.seeded(seed), numbers));
  }

  RandomCollection<E> range(long seed, int size) {
    return with(seed, IntStream.range(0, size).toArray());
  }

  @SuppressWarnings("unchecked")
  RandomCollection<E> view(Object container) {
    Object view = boxed(container);
    return view instanceof Map
        ? new KeysOf<>((Map<E, Double>) view, number)
        : (RandomCollection<E>) view;
  }

  /** Returns a container as a JDK collection or map. */
  static Object boxed(Object container) {
    Object view = container;
    if (container instanceof RandomCollection.OfInt ints) {
      view = ints.boxed();
    } else if (container instanceof RandomCollection.OfLong longs) {
      view = longs.boxed();
    } else if (container instanceof RandomCollection.OfDouble doubles) {
      view = doubles.boxed();
    } else if (container instanceof IntMapContainer<?> ints) {
      view = ints.boxed();
    } else if (container instanceof LongMapContainer<?> longs) {
      view = longs.boxed();
    } else if (container instanceof DoubleMapContainer<?> doubles) {
      view = doubles.boxed();
    }
    return view;
  }

  E element(int n) {
    return element.apply(n);
  }

  List<E> elements(int from, int to) {
    return IntStream.range(from, to).mapToObj(element).toList();
  }

  int number(E value) {
    return number.applyAsInt(value);
  }

  /** Returns the numbers in the order of one traversal. */
  List<Integer> order(Iterable<E> values) {
    List<Integer> order = new ArrayList<>();
    for (E value : values) {
      order.add(number(value));
    }
    return order;
  }

  /** Returns the ways to see a whole order, other than an iterator. */
  List<Function<RandomCollection<E>, Object>> waysOfLooking() {
    return List.of(
        Object::toString,
        values -> Arrays.asList(values.toArray()),
        values -> values.stream().toList(),
        values -> {
          List<E> seen = new ArrayList<>();
          values.forEach(seen::add);
          return seen;
        });
  }

  List<Integer> sorted(Iterable<E> values) {
    return order(values).stream().sorted().toList();
  }

  @Override
  public String toString() {
    return name;
  }

  /**
   * Returns what a whole traversal may allocate: in the shuffle-on-iteration mode, an int for each
   * element.
   */
  static long bytesOfAnOrder(Object container) {
    var slots = (Slots) container;
    return slots.random.onIteration ? 4L * slots.size() : 0;
  }
}
