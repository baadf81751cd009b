package dev.riffle.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.internal.save.Entries;
import dev.riffle.internal.save.Save;
import dev.riffle.random.Mt19937;
import dev.riffle.random.Randomness;
import dev.riffle.testing.Fields;
import dev.riffle.testing.Jvm;
import dev.riffle.testing.Serial;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SerializationTest {
  private static final int[] NUMBERS = {-1, 0, 1, 2, 3, 5, 8, 13, 21, 34};

  @ParameterizedTest
  @MethodSource(Subject.IN_BOTH_MODES)
  <E> void copyKeepsClassElementsAndMode(Subject<E> subject) {
    Object original = subject.raw(Randomness.seeded(1), NUMBERS);
    Object copy = Serial.copy(original);
    assertThat(copy).isEqualTo(original).hasSameClassAs(original);
    assertThat(subject.order(subject.view(copy)).equals(subject.order(subject.view(copy))))
        .isEqualTo(!subject.isOnIteration());
    if (!subject.isOnIteration()) {
      assertThat(copy).hasToString(original.toString());
    }
    assertThat(subject.view(Serial.copy(original)).sample(9))
        .isEqualTo(subject.view(Serial.copy(original)).sample(9));
  }

  @ParameterizedTest
  @MethodSource(Subject.ALL)
  <E> void everyFormatVersionOpens(Subject<E> subject) throws Exception {
    for (String version : subject.fixtureFolders()) {
      Object stored = Serial.fixture(version + subject.name());
      assertThat(stored.getClass().getSimpleName()).isEqualTo(subject.name());
      assertThat(stored).isEqualTo(subject.raw(Randomness.seeded(1), NUMBERS));
      assertThat(subject.view(stored).add(subject.element(99))).isTrue();
    }
  }

  /** Those with old handles are the first fixture, opened and stored again. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "v1/BagWithHandles",
        "v2/BagWithHandles",
        "v2/BagWithOldHandles",
        "v3/BagWithHandles",
        "v3/BagWithOldHandles",
        "v4/BagWithHandles",
        "v4/BagWithOldHandles"
      })
  void everyFormatVersionKeepsHandlesAndWeights(String fixture) throws Exception {
    Object[] stored = (Object[]) Serial.fixture(fixture);
    var bag = (IntWeightedBag) stored[0];
    long live = (Long) stored[1];
    long dead = (Long) stored[2];
    assertThat(bag.get(live)).isEqualTo(7);
    assertThat(bag.weight(live)).isEqualTo(2.5).isEqualTo(bag.totalWeight());
    assertThat(bag.pickHandle()).isEqualTo(live);
    bag.addAll(NUMBERS);
    assertThat(bag.containsHandle(dead)).isFalse();
    assertThat(Serial.copy(bag).erase(live)).isEqualTo(bag.erase(live));
    bag.trimToSize();
    bag.addAll(NUMBERS);
    assertThat(bag.containsHandle(live) || Serial.copy(bag).containsHandle(live)).isFalse();
  }

  @ParameterizedTest
  @MethodSource(Subject.ALL)
  void truncatedDataIsRefused(Subject<?> subject) {
    Serial.assertTruncationIsRefused(subject.raw(Randomness.seeded(1), 1, 2, 3));
  }

  /** An object that is held by reference writes itself, so the checksum cannot cover its fields. */
  static Stream<Subject<?>> withChecksums() {
    return Subject.all().stream().filter(subject -> !subject.name().startsWith("Held"));
  }

  @ParameterizedTest
  @MethodSource("withChecksums")
  void alteredDataNeverGivesOtherContents(Subject<?> subject) {
    Object original = subject.raw(Randomness.seeded(1), 1, 2, 3);
    byte[] bytes = Serial.write(original);
    // What comes before is the JDK's description of the proxy's classes.
    for (int at = indexOf(bytes, "ContainerSaver".getBytes(UTF_8)); at < bytes.length; at++) {
      byte[] altered = bytes.clone();
      altered[at] ^= 0x10;
      Throwable refusal =
          catchThrowable(() -> assertThat(Serial.read(altered)).isEqualTo(original));
      if (refusal != null) {
        assertThat(refusal).isInstanceOfAny(IOException.class, ClassNotFoundException.class);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("withChecksums")
  void filterNeedsOnlyOneClassOfTheJdkBesideTheElements(Subject<?> subject) throws Exception {
    Object original = subject.raw(Randomness.seeded(1), NUMBERS);
    try (var in = new ObjectInputStream(new ByteArrayInputStream(Serial.write(original)))) {
      in.setObjectInputFilter(
          ObjectInputFilter.Config.createFilter(
              "dev.riffle.**;java.util.LinkedList;java.lang.*;java.time.DayOfWeek;!*"));
      assertThat(in.readObject()).isEqualTo(original);
    }
  }

  @Test
  void laterFormatIsRefusedByNumber() {
    byte[] bytes = Serial.write(IntRandomList.of(1));
    bytes[indexOf(bytes, new byte[] {0, 0, 0, 4, 0, 13, 'I', 'n', 't'}) + 3] = 9;
    assertThatThrownBy(() -> Serial.read(bytes))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("version 9");
  }

  @Test
  void hugeClaimedSizeIsRefusedUnderASmallHeap() {
    assertThat(Jvm.run(HugeClaim.class, Map.of(), "-Xmx24m").lines())
        .hasSameSizeAs(Subject.all())
        .allMatch(line -> line.equals("refused"));
  }

  /** Writes a stream whose header is sound, checksum included, but whose elements never come. */
  static final class HugeClaim {
    private HugeClaim() {}

    public static void main(String[] args) throws ReflectiveOperationException {
      Field size = Entries.class.getField("size");
      size.setAccessible(true);
      for (Subject<?> subject : Subject.all()) {
        Object form = ((Slots) subject.raw(Randomness.seeded(1), 1, 2, 3)).writeReplace();
        size.setInt(((Save) Fields.read(form, "save")).entries(), 1 << 29);
        var bytes = new ByteArrayOutputStream();
        assertThrows(
            IndexOutOfBoundsException.class,
            () -> {
              try (var out = new ObjectOutputStream(bytes)) {
                out.writeObject(form);
              }
            });
        try {
          System.out.println(Serial.read(bytes.toByteArray()));
        } catch (IOException e) {
          System.out.println("refused");
        }
      }
    }
  }

  @Test
  void callersGeneratorIsKeptOrRefusedButNeverReplaced() {
    var list = new IntRandomList(Randomness.from(new Random(1)));
    list.addAll(NUMBERS);
    assertThat(Serial.copy(list).sample(10)).isEqualTo(list.sample(10));
    assertThatThrownBy(
            () -> Serial.write(new IntRandomList(Randomness.from(new SplittableRandom(1)))))
        .hasCauseInstanceOf(NotSerializableException.class)
        .hasMessageContaining("SplittableRandom");
  }

  private static int indexOf(byte[] bytes, byte[] part) {
    int index = com.google.common.primitives.Bytes.indexOf(bytes, part);
    assertThat(index).isPositive();
    return index;
  }

  @ParameterizedTest
  @MethodSource(Subject.IN_BOTH_MODES)
  void readingDrawsNothingFromTheCallersGenerator(Subject<?> subject) {
    var engine = new Mt19937(1);
    Object[] copies =
        Serial.copy(new Object[] {engine, subject.raw(Randomness.from(engine), NUMBERS)});
    assertThat(copies[0]).isEqualTo(engine);
  }

  @Test
  void setWhoseElementsHaveBecomeEqualOpensAsAHashSetDoes() {
    List<Integer> changing = new ArrayList<>(List.of(1, 2));
    RandomSet<List<Integer>> set = RandomSet.of(changing, List.of(1), List.of(3));
    changing.remove(1);
    assertThat(Serial.copy(set)).containsExactlyInAnyOrder(List.of(1), List.of(3));
  }

  static final class Member implements Serializable {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("serial")
    Object owner;
  }

  @ParameterizedTest
  @MethodSource(Subject.IN_BOTH_MODES)
  void refusalOfAContainerInAFieldReachesTheCaller(Subject<?> subject) {
    var member = new Member();
    member.owner = subject.raw(Randomness.seeded(1), NUMBERS);
    byte[] bytes = Serial.write(member);
    // The text of the kind's name follows the format version, and starts with its length.
    bytes[indexOf(bytes, new byte[] {0, 0, 0, 4, 0}) + 3] = 99;
    assertThatThrownBy(() -> Serial.read(bytes))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("format version 99");
  }

  @Test
  void referenceBackToTheContainerNeedsAnObjectBetween() {
    var member = new Member();
    RandomList<Member> list = RandomList.of(member);
    member.owner = list;
    assertThat(Serial.copy(list).pick().owner).isNotInstanceOf(RandomList.class);
    var holder = new AtomicReference<>(list);
    member.owner = holder;
    AtomicReference<RandomList<Member>> copy = Serial.copy(holder);
    assertThat(copy.get().pick().owner).isSameAs(copy);
  }
}
