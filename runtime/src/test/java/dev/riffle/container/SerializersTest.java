package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonSerializer;
import dev.riffle.api.RandomCollection;
import dev.riffle.api.SlotMap;
import dev.riffle.iterator.ArraySequence;
import dev.riffle.iterator.DoubleArraySequence;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.iterator.LongArraySequence;
import dev.riffle.random.Mt19937;
import dev.riffle.random.Mt19937_64;
import dev.riffle.random.Randomness;
import dev.riffle.random.SeedSequence;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.UniformIntDistribution;
import dev.riffle.testing.Jvm;
import dev.riffle.testing.Serializer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.annotation.JsonDeserialize;

/** With no set-up, a serializer gives an equal and working copy, or an exception. */
class SerializersTest {
  private static final int[] NUMBERS = IntStream.range(-3, 60).toArray();

  private static boolean isJdkType(Object container) {
    return container instanceof Collection || container instanceof Map;
  }

  private static <E> void assertWorkingCopy(Subject<E> subject, Object original, Object copy) {
    assertThat(copy).isEqualTo(original).hasSameClassAs(original).isNotSameAs(original);
    RandomCollection<E> values = subject.view(copy);
    values.addAll(subject.elements(60, 200));
    assertThat(subject.elements(-3, 200)).allMatch(values::remove);
    assertThat(values).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(Subject.IN_BOTH_MODES)
  <E> void copyOfTheFieldsGoesOnAsTheOriginalDoes(Subject<E> subject) {
    if (isJdkType(subject.raw(Randomness.seeded(1)))) {
      Object original = subject.raw(Randomness.seeded(1), NUMBERS);
      Kryo kryo = Serializer.KRYO.kryo();
      kryo.addDefaultSerializer(Slots.class, JavaSerializer.class);
      assertWorkingCopy(subject, original, Serializer.read(kryo, Serializer.write(kryo, original)));
      return;
    }
    for (Serializer serializer : EnumSet.range(Serializer.KRYO, Serializer.GSON)) {
      Object original = subject.raw(Randomness.seeded(1), NUMBERS);
      assertWorkingCopy(subject, original, serializer.copy(original));
      RandomCollection<E> copy = subject.view(serializer.copy(original));
      assertThat(subject.order(copy)).isEqualTo(subject.order(subject.view(original)));
      assertThat(copy.sample(20)).isEqualTo(subject.view(original).sample(20));
    }
  }

  @ParameterizedTest
  @EnumSource(Serializer.class)
  void weightsAndHandlesAreKeptOrRefused(Serializer serializer) {
    var bag = new IntWeightedBag(Randomness.seeded(1));
    long dead = bag.add(0, 5);
    long heavy = bag.add(1, 99);
    bag.add(2, 1);
    bag.erase(dead);
    if (Serializer.JACKSONS.contains(serializer)) {
      for (Object refused :
          List.of(
              bag,
              bag.boxed(),
              LongRandomSlotMap.of(1),
              RandomSlotMap.of("a"),
              WeightedBag.of("a"),
              TicketWeightedBag.of(Ticket.of(1)))) {
        assertThatThrownBy(() -> serializer.json(refused)).hasMessageContaining("lose the handles");
      }
      return;
    }
    IntWeightedBag copy = serializer.copy(bag);
    assertThat(copy.weight(heavy)).isEqualTo(99);
    assertThat(copy.totalWeight()).isEqualTo(100);
    assertThat(copy.add(3, 1)).isEqualTo(bag.add(3, 1));
    assertThat(copy.containsHandle(dead)).isFalse();
  }

  record Holder(RandomList<Integer> list, RandomSet<String> set, ArraySequence<Long> sequence) {}

  @ParameterizedTest
  @EnumSource(names = "KRYO_WITH_OBJENESIS_ALONE", mode = EnumSource.Mode.EXCLUDE)
  void listsSetsAndSequencesOfObjectsKeepTheirElements(Serializer serializer) {
    var original =
        new Holder(RandomList.of(1, 1, 2), RandomSet.of("a", "b"), ArraySequence.of(3L, 4L));
    Holder copy = serializer.copy(original);
    assertThat(copy).isEqualTo(original);
    copy.sequence().addFirst(2L);
    assertThat(copy.sequence().toList()).containsExactly(2L, 3L, 4L);
  }

  private static List<Object> values() {
    var twister = new Mt19937(42);
    twister.discard(700);
    IntArraySequence gapped = IntArraySequence.of(1, 2, 4, 5);
    gapped.insert(2, 3);
    return List.of(
        IntRandomList.of(0, 1, 2),
        new LongRandomList(),
        LongRandomSet.of(Long.MIN_VALUE, Long.MAX_VALUE),
        DoubleRandomSet.of(0.1, 0.0, -0.0),
        gapped,
        LongArraySequence.of(1L << 60),
        DoubleArraySequence.of(0.5),
        new SplitMix64(-42),
        new Mt19937(42),
        twister,
        new Mt19937_64(42));
  }

  @ParameterizedTest
  @EnumSource(Serializer.class)
  void primitiveListsSetsSequencesAndEnginesComeBackEqual(Serializer serializer) {
    for (Object value : values()) {
      Object copy = serializer.copy(value);
      assertThat(copy).isEqualTo(value);
      if (copy instanceof RandomGenerator engine) {
        assertArrayEquals(
            ((RandomGenerator) value).longs(700).toArray(), engine.longs(700).toArray());
      }
    }
    assertThat(serializer.copy(new Mt19937(42)).nextInt()).isEqualTo(1608637542);
  }

  @Test
  void kryoDataOpensInAnotherJvm(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("values");
    Files.write(file, Serializer.write(Serializer.KRYO_AS_IN_SPARK.kryo(), Reader.all()));
    assertThat(Jvm.run(Reader.class, Map.of("FILE", file.toString()))).endsWith("all equal");
  }

  static final class Reader {
    private Reader() {}

    static List<Object> all() {
      List<Object> all = new ArrayList<>(values());
      Subject.all().stream()
          .map(subject -> subject.raw(Randomness.seeded(1), NUMBERS))
          .filter(container -> !isJdkType(container))
          .forEach(all::add);
      return all;
    }

    public static void main(String[] args) throws IOException {
      byte[] bytes = Files.readAllBytes(Path.of(System.getenv("FILE")));
      List<?> read = (List<?>) Serializer.read(Serializer.KRYO_AS_IN_SPARK.kryo(), bytes);
      assertEquals(all(), read);
      assertThat(((LongRandomSet) read.get(2)).contains(Long.MAX_VALUE)).isTrue();
      System.out.println("all equal");
    }
  }

  record Hand(@JsonDeserialize(as = IntRandomList.class) RandomCollection.OfInt cards) {}

  record OlderHand(
      @com.fasterxml.jackson.databind.annotation.JsonDeserialize(as = IntRandomList.class)
          RandomCollection.OfInt cards) {}

  @ParameterizedTest
  @EnumSource(names = {"JACKSON_2", "JACKSON_3"})
  void jacksonWritesArraysAndReadsAFieldOfAnApiType(Serializer jackson) {
    assertThat(
            jackson.json(
                List.of(IntRandomList.of(7, 7), LongRandomSet.of(8), ArraySequence.of("a"))))
        .isEqualTo("[[7,7],[8],[\"a\"]]");
    IntRandomList cards = IntRandomList.of(0, 1, 2);
    Object hand = jackson == Serializer.JACKSON_3 ? new Hand(cards) : new OlderHand(cards);
    assertThat(jackson.copy(hand)).isEqualTo(hand);
    for (Class<?> type :
        List.of(IntRandomList.class, IntWeightedBag.class, IntArraySequence.class)) {
      assertThrows(RuntimeException.class, () -> jackson.fromJson("{\"empty\":false}", type));
    }
    for (Object value :
        List.of(Randomness.seeded(1), SeedSequence.of(1), new UniformIntDistribution(1, 6))) {
      assertThatThrownBy(() -> jackson.json(value)).hasMessageContaining("JSON would lose");
    }
  }

  @Test
  void callersGeneratorIsKeptOrRefusedWithTheFields() {
    var list = new IntRandomList(Randomness.from(new Mt19937(1)));
    list.addAll(NUMBERS);
    assertArrayEquals(Serializer.KRYO.copy(list).sample(20), list.sample(20));
    assertThrows(RuntimeException.class, () -> Serializer.GSON.copy(list));
  }

  @Test
  void objectBagsNeedOneLineUnderKryoAndGson() {
    var bag = new WeightedBag<String>(Randomness.seeded(1));
    long handle = bag.add("crown", 99);
    assertThat(Serializer.KRYO.copy(bag).totalWeight()).as("the documented trap").isEqualTo(1);

    Kryo kryo = Serializer.KRYO.kryo();
    kryo.addDefaultSerializer(Slots.class, JavaSerializer.class);
    var copy = (WeightedBag<?>) Serializer.read(kryo, Serializer.write(kryo, bag));
    assertThat(copy.weight(handle)).isEqualTo(99);

    JsonSerializer<Object> refuse =
        (value, type, context) -> {
          throw new UnsupportedOperationException("JSON would lose handles and weights");
        };
    Gson gson = new GsonBuilder().registerTypeHierarchyAdapter(SlotMap.class, refuse).create();
    assertThrows(UnsupportedOperationException.class, () -> gson.toJson(bag));
    assertThat(gson.toJson(RandomList.of("a"))).isEqualTo("[\"a\"]");
  }
}
