package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riffle.random.Randomness;
import dev.riffle.testing.Jvm;
import dev.riffle.testing.Serial;
import java.io.NotSerializableException;
import java.time.DayOfWeek;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Set;
import java.util.Spliterator;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In all but order, a view acts as the JDK's unmodifiable wrapper of the same collection does. */
@SuppressWarnings({"JdkObsolete", "UndefinedEquals"})
class ViewDifferentialTest {
  private static final List<Object> PROBES =
      Arrays.asList("a", "A", new String(new char[] {'a'}), "z", 7, null);

  static Stream<Supplier<Map<String, String>>> maps() {
    return Stream.of(
        HashMap::new,
        LinkedHashMap::new,
        () -> new LinkedHashMap<>(4, 1, true),
        TreeMap::new,
        () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
        () -> new TreeMap<String, String>().descendingMap().headMap("0", false),
        IdentityHashMap::new,
        WeakHashMap::new,
        Hashtable::new,
        ConcurrentHashMap::new,
        ConcurrentSkipListMap::new,
        () -> Collections.synchronizedMap(new TreeMap<>(String.CASE_INSENSITIVE_ORDER)),
        () -> Collections.checkedMap(new HashMap<>(), String.class, String.class));
  }

  static Stream<Supplier<Collection<String>>> collections() {
    Stream<Supplier<Collection<String>>> plain =
        Stream.of(
            ArrayList::new,
            LinkedList::new,
            Vector::new,
            Stack::new,
            ArrayDeque::new,
            PriorityQueue::new,
            HashSet::new,
            LinkedHashSet::new,
            TreeSet::new,
            () -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER),
            CopyOnWriteArrayList::new,
            CopyOnWriteArraySet::new,
            ConcurrentLinkedQueue::new,
            ConcurrentLinkedDeque::new,
            ConcurrentSkipListSet::new,
            LinkedBlockingQueue::new,
            LinkedBlockingDeque::new,
            LinkedTransferQueue::new,
            PriorityBlockingQueue::new,
            () -> new ArrayBlockingQueue<>(99),
            () -> Collections.synchronizedList(new ArrayList<>()));
    return Stream.concat(plain, maps().map(map -> () -> setFrom(map.get())));
  }

  @SuppressWarnings("unchecked")
  private static Set<String> setFrom(Map<String, ?> map) {
    return Collections.newSetFromMap(
        map.getClass().getName().contains("Checked")
            ? new HashMap<>()
            : (Map<String, Boolean>) map);
  }

  private static Object outcome(Supplier<?> call) {
    try {
      return call.get();
    } catch (RuntimeException e) {
      return e.getClass();
    }
  }

  private static List<String> anyOrder(Stream<?> values) {
    return values.map(String::valueOf).sorted().toList();
  }

  private static <T> void assertAlike(T jdk, T view, List<Function<T, Object>> calls) {
    for (Function<T, Object> call : calls) {
      assertThat(outcome(() -> call.apply(view)))
          .as("call %d on %s", calls.indexOf(call), jdk)
          .isEqualTo(outcome(() -> call.apply(jdk)));
    }
  }

  private static void assertAlike(Collection<?> jdk, Collection<?> view) {
    int traits = Spliterator.DISTINCT | Spliterator.NONNULL | Spliterator.CONCURRENT;
    List<Function<Collection<?>, Object>> calls =
        new ArrayList<>(
            List.of(
                Collection::size,
                Collection::isEmpty,
                c -> c instanceof Set ? c.hashCode() : 0,
                c -> c instanceof Set && c.equals(new HashSet<>(jdk)),
                c -> c.toString().length(),
                c -> anyOrder(c.stream()),
                c -> anyOrder(c.parallelStream()),
                c -> anyOrder(Arrays.stream(c.toArray())),
                c -> anyOrder(Arrays.stream(c.toArray(new Object[9]))),
                c -> anyOrder(Arrays.stream(c.toArray(Object[]::new))),
                c -> anyOrder(com.google.common.collect.Streams.stream(c.iterator())),
                c -> {
                  List<Object> seen = new ArrayList<>();
                  c.forEach(seen::add);
                  return anyOrder(seen.stream());
                },
                c ->
                    (c.spliterator().characteristics()
                            | (c instanceof Set ? Spliterator.DISTINCT : 0))
                        & traits,
                c -> c.containsAll(List.of()),
                c -> c.add(null),
                c -> c.removeIf(value -> false),
                c -> c.retainAll(jdk)));
    for (Object probe : PROBES) {
      calls.add(c -> c.contains(probe));
      calls.add(c -> c.contains(new AbstractMap.SimpleEntry<>(probe, "1")));
      calls.add(c -> c.containsAll(Arrays.asList("b", probe)));
      calls.add(c -> c.remove(probe));
    }
    assertAlike(jdk, view, calls);
  }

  private static void assertAlike(Map<?, ?> jdk, Map<?, ?> view) {
    List<Function<Map<?, ?>, Object>> calls =
        new ArrayList<>(
            List.of(
                Map::size,
                Map::isEmpty,
                Map::hashCode,
                m -> m.toString().length(),
                m -> m.equals(new HashMap<>(jdk)),
                m -> {
                  List<String> seen = new ArrayList<>();
                  m.forEach((key, value) -> seen.add(key + "=" + value));
                  return anyOrder(seen.stream());
                },
                m -> m.entrySet().iterator().next().setValue(null)));
    for (Object probe : PROBES) {
      calls.add(m -> m.get(probe));
      calls.add(m -> Collections.<Object, Object>unmodifiableMap(m).getOrDefault(probe, "none"));
      calls.add(m -> m.containsKey(probe));
      calls.add(m -> m.containsValue(probe));
      calls.add(m -> m.remove(probe));
    }
    assertAlike(jdk, view, calls);
    assertAlike(jdk.keySet(), view.keySet());
    assertAlike(jdk.values(), view.values());
    assertAlike(jdk.entrySet(), view.entrySet());
  }

  private static <E> Collection<E> wrapped(Collection<E> values) {
    return values instanceof Set<E> set
        ? Collections.unmodifiableSet(set)
        : Collections.unmodifiableCollection(values);
  }

  private static <E> Collection<E> viewOf(Collection<E> values) {
    Randomness seeded = Randomness.seeded(1);
    return values instanceof Set<E> set
        ? Shuffled.view(set, seeded)
        : Shuffled.view(values, seeded);
  }

  @ParameterizedTest
  @MethodSource("collections")
  void collectionAnswersAlikeAsItFills(Supplier<Collection<String>> empty) {
    Collection<String> backing = empty.get();
    Collection<String> view = viewOf(backing);
    for (String value : Arrays.asList("a", "b", "c", "b", null)) {
      assertAlike(wrapped(backing), view);
      outcome(() -> backing.add(value));
    }
    assertAlike(wrapped(backing), view);
  }

  @ParameterizedTest
  @MethodSource("maps")
  void mapAnswersAlikeAsItFills(Supplier<Map<String, String>> empty) {
    Map<String, String> backing = empty.get();
    Map<String, String> view = Shuffled.view(backing, Randomness.seeded(1).onIteration());
    for (String key : Arrays.asList("a", "b", "z", null)) {
      assertAlike(Collections.unmodifiableMap(backing), view);
      outcome(() -> backing.put(key, "z".equals(key) ? null : "1"));
    }
    assertAlike(Collections.unmodifiableMap(backing), view);
  }

  @Test
  void fixedAndSpecialKindsAnswerAlike() {
    for (Collection<?> backing :
        List.of(
            List.of("a", "b"),
            Set.of("a", "b", "c"),
            Arrays.asList("a", null),
            Collections.nCopies(3, "a"),
            Collections.singleton("a"),
            EnumSet.allOf(DayOfWeek.class),
            new SynchronousQueue<>(),
            new DelayQueue<>())) {
      assertAlike(wrapped(backing), viewOf(backing));
    }
    var properties = new Properties();
    properties.setProperty("a", "1");
    for (Map<?, ?> backing :
        List.of(
            Map.of("a", "1", "b", "2"), properties, new EnumMap<>(Map.of(DayOfWeek.MONDAY, "1")))) {
      assertAlike(Collections.unmodifiableMap(backing), Shuffled.view(backing));
    }
  }

  @ParameterizedTest
  @MethodSource("collections")
  void changeDuringATraversalFailsIfAndOnlyIfItDoesThere(Supplier<Collection<String>> empty) {
    List<BiFunction<Collection<String>, Runnable, Object>> traversals =
        List.of(
            (c, change) -> {
              Iterator<String> iterator = c.iterator();
              iterator.next();
              change.run();
              return iterator.next() != null;
            },
            (c, change) -> {
              c.forEach(value -> change.run());
              return true;
            });
    for (var traversal : traversals) {
      List<Object> outcomes = new ArrayList<>();
      for (boolean ours : new boolean[] {false, true}) {
        Collection<String> backing = empty.get();
        backing.addAll(List.of("a", "b", "c"));
        var once = new AtomicBoolean(true);
        Runnable change = () -> outcome(() -> once.getAndSet(false) && backing.add("d"));
        outcomes.add(
            outcome(() -> traversal.apply(ours ? viewOf(backing) : wrapped(backing), change)));
      }
      assertThat(outcomes.get(1)).as("%s", empty.get().getClass()).isEqualTo(outcomes.get(0));
    }
  }

  @Test
  void getOrDefaultIsOneLookUp() {
    Map<String, String> racing =
        new ConcurrentHashMap<>() {
          private static final long serialVersionUID = 1;

          /** Another thread puts the key just after each miss. */
          @Override
          public String get(Object key) {
            return putIfAbsent((String) key, "late");
          }
        };
    assertThat(Shuffled.view(racing).getOrDefault("a", "none")).isEqualTo("none");
  }

  @ParameterizedTest
  @MethodSource("maps")
  void storedCopyFindsWhatTheOriginalFinds(Supplier<Map<String, String>> empty) {
    Map<String, String> backing = empty.get();
    backing.putAll(Map.of("a", "1", "b", "2"));
    Object[] copies =
        Serial.copy(
            new Object[] {Shuffled.view(backing), Shuffled.view(backing).keySet(), "a", "A", "z"});
    for (int i = 2; i < copies.length; i++) {
      String probe = ((String) copies[i]).intern();
      assertThat(((Map<?, ?>) copies[0]).get(copies[i])).isEqualTo(backing.get(probe));
      assertThat(((Set<?>) copies[1]).contains(copies[i])).isEqualTo(backing.containsKey(probe));
    }
  }

  @Test
  void sortedViewOpensInRandomOrderOrIsRefused() throws Exception {
    assertUniform(
        6,
        300,
        seed ->
            Serial.copy(Shuffled.view(new TreeSet<>(Set.of(1, 2, 3)), Randomness.seeded(seed)))
                .toString());
    assertThat(((Map<?, ?>) Serial.fixture("v2/SortedView")).get("KEY")).isEqualTo(1);
    Map<String, String> byLength = new TreeMap<>(Comparator.comparing(String::length));
    assertThatThrownBy(() -> Serial.write(Shuffled.view(byLength)))
        .hasCauseInstanceOf(NotSerializableException.class);
    assertThatThrownBy(
            () ->
                Serial.write(
                    Shuffled.view(new TreeMap<>(String.CASE_INSENSITIVE_ORDER)).entrySet()))
        .hasCauseInstanceOf(NotSerializableException.class);
  }

  @Test
  void seededViewOfEntriesWithEnumsHasOneOrderInEveryJvm() {
    assertThat(
            Jvm.run(
                EnumEntries.class, Map.of(), "-XX:+UnlockExperimentalVMOptions", "-XX:hashCode=3"))
        .isEqualTo(EnumEntries.order());
  }

  static final class EnumEntries {
    private EnumEntries() {}

    static String order() {
      Map<DayOfWeek, DayOfWeek> next = new EnumMap<>(DayOfWeek.class);
      EnumSet.allOf(DayOfWeek.class).forEach(day -> next.put(day, day.plus(1)));
      Set<List<DayOfWeek>> pairs = new HashSet<>();
      next.forEach((day, after) -> pairs.addAll(List.of(List.of(day, after), List.of(after, day))));
      return viewOf(next.entrySet())
          + " "
          + viewOf(new HashMap<>(next).entrySet())
          + " "
          + viewOf(pairs);
    }

    public static void main(String[] args) {
      System.out.println(order());
    }
  }
}
