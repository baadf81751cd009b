package dev.riffle.algorithm;

import static dev.riffle.api.ExecutionPolicy.PARALLEL;
import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.api.BufferedOutput;
import dev.riffle.api.OrderedSequence;
import dev.riffle.api.OutputIterator;
import dev.riffle.container.KTypeRandomList;
import dev.riffle.container.KTypeRandomSet;
import dev.riffle.container.KTypeWeightedBag;
import dev.riffle.iterator.KTypeOutputs;
import dev.riffle.iterator.KTypeSpans;
import dev.riffle.iterator.Outputs;
import dev.riffle.iterator.Spans;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.sampling.KTypeReservoir;
import dev.riffle.testing.Allocation;
import dev.riffle.testing.Fuse;
import dev.riffle.testing.KTypeFixture;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What holds for every kind of target, when an algorithm writes to it. */
@Template
@SuppressWarnings("JdkObsolete")
class KTypeTargetsTest<KType> extends KTypeFixture<KType> {
  private final Fuse fuse = new Fuse();

  /** An output, and what it writes to, which starts with the numbers 100 and 101. */
  private final class Target {
    final String name;
    final OutputIterator<KType> out;
    final Iterable<?> elements;

    Target(String name, OutputIterator<KType> out, Iterable<?> elements) {
      this.name = name + " of " + elements.getClass().getName();
      this.out = out;
      this.elements = elements;
    }

    /** Returns the numbers that have been put, in rising order. */
    List<Integer> written() {
      return numbers().stream().filter(n -> n < 100).toList();
    }

    List<Integer> numbers() {
      List<Integer> numbers = new ArrayList<>();
      elements.forEach(value -> numbers.add((int) Double.parseDouble(value.toString())));
      if (out instanceof BufferedOutput<KType> buffer) {
        numbers.addAll(KTypeTargetsTest.this.numbers(buffer.pending()));
      }
      return numbers.stream().sorted().toList();
    }
  }

  @Only(OBJECT)
  private OutputIterator<KType> unboxed(OutputIterator<KType> out) {
    return out;
  }

  @Only(PRIMITIVES)
  @PrimitiveName("unboxed")
  @SuppressWarnings("UnusedMethod")
  private OutputIterator<KType> boxing(OutputIterator<@Boxed KType> out) {
    return KTypeOutputs.boxing(out);
  }

  private <C extends Collection<? super @Boxed KType>> C started(C collection) {
    collection.add(value(100));
    collection.add(value(101));
    return collection;
  }

  private List<Supplier<List<@Boxed KType>>> lists() {
    return List.of(
        ArrayList::new,
        LinkedList::new,
        Vector::new,
        CopyOnWriteArrayList::new,
        kotlin.collections.ArrayDeque::new,
        () -> Collections.synchronizedList(new LinkedList<>()));
  }

  private List<Target> collections() {
    List<Target> targets = new ArrayList<>();
    for (var kind : lists()) {
      List<@Boxed KType> back = started(kind.get());
      List<@Boxed KType> front = started(kind.get());
      List<@Boxed KType> middle = started(kind.get());
      targets.add(new Target("back", unboxed(Outputs.backInserter(back)), back));
      targets.add(new Target("front", unboxed(Outputs.frontInserter(front)), front));
      targets.add(new Target("middle", unboxed(Outputs.inserter(middle, 1)), middle));
    }
    List<Deque<@Boxed KType>> deques =
        List.of(new ArrayDeque<>(), new ConcurrentLinkedDeque<>(), new LinkedBlockingDeque<>());
    for (var deque : deques) {
      targets.add(new Target("front", unboxed(Outputs.frontInserter(started(deque))), deque));
    }
    var queue = started(new PriorityQueue<@Boxed KType>());
    targets.add(new Target("inserter", unboxed(Outputs.inserter(queue)), queue));
    KTypeRandomList<KType> list = new KTypeRandomList<>(Randomness.seeded(1).onIteration());
    KTypeWeightedBag<KType> bag = new KTypeWeightedBag<>(Randomness.seeded(1));
    KTypeOutputs.inserter(list).putAll(array(100, 101));
    KTypeOutputs.inserter(bag).putAll(array(100, 101));
    targets.add(new Target("inserter", KTypeOutputs.inserter(list), list));
    targets.add(new Target("inserter", KTypeOutputs.inserter(bag), bag));
    for (int index = 0; index <= 2; index++) {
      OrderedSequence<KType> sequence = sequence(100, 101);
      targets.add(new Target("at " + index, KTypeOutputs.inserter(sequence, index), sequence));
    }
    return targets;
  }

  /** Returns the targets that take any number of values. */
  private List<Target> growing() {
    List<Target> targets = collections();
    for (Target plain : collections()) {
      targets.add(new Target("buffered", KTypeOutputs.buffered(plain.out, 2), plain.elements));
    }
    var set = started(new TreeSet<@Boxed KType>());
    targets.add(new Target("inserter", unboxed(Outputs.inserter(set)), set));
    KTypeRandomSet<KType> randomSet = KTypeRandomSet.of(array(100, 101));
    targets.add(new Target("inserter", KTypeOutputs.inserter(randomSet), randomSet));
    OrderedSequence<KType> sequence = sequence(100, 101);
    targets.add(new Target("lambda", sequence::addLast, sequence));
    return targets;
  }

  private List<Target> all() {
    List<Target> targets = growing();
    int[] eight = IntStream.range(100, 108).toArray();
    List<@Boxed KType> list = new LinkedList<>(Collections.nCopies(8, value(100)));
    targets.add(new Target("overwriting", unboxed(Outputs.overwriting(Spans.of(list))), list));
    for (var span : List.of(span(eight), span(eight).reversed(), sequence(eight))) {
      targets.add(new Target("overwriting", KTypeOutputs.overwriting(span), span));
    }
    return targets;
  }

  private Supplier<KType> counting() {
    var count = new AtomicInteger();
    return () -> value(fuse.pass(count).getAndIncrement());
  }

  @Test
  void whatASourceGaveBeforeItFailedHasBeenPut() {
    List<Consumer<OutputIterator<KType>>> writes =
        List.of(
            out -> KTypeAlgorithms.copy(iterator(7, counting()), out),
            out -> KTypeAlgorithms.copyN(iterator(9, counting()), 7, out),
            out -> KTypeAlgorithms.generateN(out, 7, counting()));
    for (var write : writes) {
      for (int step : new int[] {0, 1, 5}) {
        for (Target target : all()) {
          assertThat(fuse.blowsAt(step, () -> write.accept(target.out))).isTrue();
          // The output must also stand after those values.
          target.out.put(value(step));
          assertEquals(numbers(upTo(step + 1)), target.written(), target.name);
        }
      }
    }
  }

  @Tag(Allocation.TAG)
  @Test
  void shortInputMakesNoRoomForTheValuesThatItLacks() {
    for (boolean ofSpan : new boolean[] {false, true}) {
      for (Target target : growing()) {
        Iterator<KType> three = ofSpan ? span(0, 1, 2).iterator() : iterator(3, counting());
        long bytes =
            Allocation.of(
                () ->
                    assertThrows(
                        NoSuchElementException.class,
                        () -> KTypeAlgorithms.copyN(three, 1_000_000_000, target.out)));
        assertThat(bytes).as(target.name).isLessThan(10_000_000);
        assertEquals(List.of(0, 1, 2), target.written(), target.name);
      }
    }
  }

  @Test
  void emptyWriteEndsNoLoopOverTheTarget() {
    List<Consumer<OutputIterator<KType>>> writes =
        List.of(
            out -> KTypeAlgorithms.copy(upTo(0), out),
            out -> KTypeAlgorithms.copy(iterator(0, counting()), out),
            out -> KTypeAlgorithms.copyN(upTo(3), 0, out),
            out -> KTypeAlgorithms.copyN(iterator(3, counting()), 0, out),
            out -> KTypeAlgorithms.reverseCopy(upTo(0), out),
            out -> KTypeAlgorithms.transform(upTo(0), out, value -> value),
            out -> KTypeAlgorithms.sample(upTo(3), out, 0, new SplitMix64(1)),
            out -> KTypeAlgorithms.generateN(out, 0, counting()),
            out -> KTypeOutputs.buffered(out, 4).close(),
            out -> out.putRepeated(value(0), 0),
            out -> out.reserve(0));
    for (Target target : all()) {
      Iterator<?> loop = target.elements.iterator();
      writes.forEach(write -> write.accept(target.out));
      List<Object> rest = new ArrayList<>();
      loop.forEachRemaining(rest::add);
      assertThat(rest).as(target.name).isNotEmpty();
      assertEquals(List.of(), target.written(), target.name);
    }
  }

  @Only(OBJECT)
  @SuppressWarnings("unchecked")
  private Iterator<KType> own(Target target) {
    return (Iterator<KType>) target.elements.iterator();
  }

  /** A JDK collection has no iterator that would not box, so it gets a stand-in. */
  @Only(PRIMITIVES)
  @PrimitiveName("own")
  @SuppressWarnings({"unchecked", "UnusedMethod"})
  private Iterator<KType> ownUnboxed(Target target) {
    return target.elements instanceof Collection
        ? span(100, 101).iterator()
        : (Iterator<KType>) target.elements.iterator();
  }

  @Test
  void targetMayBeReadThroughItsOwnIterator() {
    for (boolean counted : new boolean[] {false, true}) {
      for (Target target : collections()) {
        if (counted) {
          KTypeAlgorithms.copyN(own(target), 2, target.out);
        } else {
          KTypeAlgorithms.copy(own(target), target.out);
        }
        assertEquals(List.of(100, 100, 101, 101), target.numbers(), target.name);
      }
    }
  }

  @Test
  void iteratorThatOverlapsWhatIsOverwrittenIsReadFirst() {
    for (int size : new int[] {5, 20_000}) {
      for (int way = 0; way < 4; way++) {
        KType[] array = upTo(size);
        var index = new AtomicInteger();
        Iterator<KType> source =
            way == 0
                ? iterator(size, () -> array[index.getAndIncrement()])
                : KTypeSpans.of(array).iterator();
        OutputIterator<KType> out = KTypeOutputs.overwriting(KTypeSpans.of(array).slice(1, size));
        KTypeAlgorithms.copyN(
            source,
            size - 1,
            way < 2 ? out : way == 2 ? value -> out.put(value) : KTypeOutputs.buffered(out, 1));
        assertEquals(numbers(upTo(size - 1)), numbers(array).subList(1, size));
        assertThat(source.hasNext()).isTrue();
      }
    }
  }

  @Test
  void fullTargetLeavesTheRestInTheIterator() {
    KType[] array = array(9, 9);
    Iterator<KType> source = iterator(4, counting());
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                KTypeAlgorithms.copyN(
                    source, 3, KTypeOutputs.buffered(KTypeOutputs.overwriting(array), 1)));
    assertThat(numbers(array)).containsExactly(9, 9);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KTypeAlgorithms.copy(source, KTypeOutputs.overwriting(array)));
    assertThat(numbers(array)).containsExactly(0, 1);
    assertThat(number(source.next())).isEqualTo(2);
  }

  @Test
  void iteratorIsReadNoFasterThanItsValuesArrive() {
    for (Target target : growing()) {
      var read = new AtomicInteger();
      // An array would move its elements at each single put, so it gets them together.
      if (!(target.elements instanceof List && target.name.matches("(front|middle) .*"))) {
        KTypeAlgorithms.copy(
            iterator(
                5,
                () -> {
                  assertEquals(numbers(upTo(read.get())), target.written(), target.name);
                  return value(read.getAndIncrement());
                }),
            target.out);
        assertThat(read).hasValue(5);
      }
    }
  }

  @Test
  void parallelValuesReachAnOutputThatDropsThemInPieces() {
    int count = 2_200_000;
    KType value = value(1);
    KTypeReservoir<KType> reservoir = new KTypeReservoir<>(3, Randomness.seeded(1));
    KTypeRandomSet<KType> set = new KTypeRandomSet<>();
    var arrived = new AtomicInteger();
    OutputIterator<KType> lambda = unused -> arrived.setPlain(1);
    List<OutputIterator<KType>> outputs =
        List.of(reservoir, KTypeOutputs.inserter(set), lambda, KTypeOutputs.buffered(lambda, 64));
    for (OutputIterator<KType> out : outputs) {
      arrived.set(0);
      set.clear();
      long before = reservoir.seen();
      var early = new AtomicInteger();
      KTypeAlgorithms.generateN(
          PARALLEL,
          out,
          count,
          () -> {
            if (arrived.get() == 0 && set.isEmpty() && reservoir.seen() == before) {
              early.incrementAndGet();
            }
            return value;
          });
      assertThat(early).hasValue(1 << 20);
    }
    assertThat(reservoir.seen()).isEqualTo(count);
  }

  @Test
  void containerIsASourceInTheOrderOfATraversal() {
    KTypeRandomList<KType> list = new KTypeRandomList<>(Randomness.seeded(1));
    KTypeOutputs.inserter(list).putAll(upTo(9));
    OrderedSequence<KType> order = sequence();
    KTypeAlgorithms.copy(list, KTypeOutputs.backInserter(order));
    OrderedSequence<KType> result = sequence();
    OutputIterator<KType> out = KTypeOutputs.backInserter(result);
    assertThat(
            assertThrows(
                IndexOutOfBoundsException.class,
                () -> KTypeAlgorithms.copyN(list, Integer.MAX_VALUE, out)))
        .hasMessageContainingAll("2147483647", "9");
    KTypeAlgorithms.copyN(list, -1, out);
    KTypeAlgorithms.copyN(list, 4, out);
    assertEquals(numbers(order).subList(0, 4), numbers(result));
    result.clear();
    KTypeAlgorithms.transform(list, out, value -> value(-number(value)));
    assertEquals(numbers(order).stream().map(n -> -n).toList(), numbers(result));
  }
}
