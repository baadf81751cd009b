package dev.riffle.random;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.container.IntRandomList;
import dev.riffle.testing.Serial;
import dev.riffle.testing.Serializer;
import java.io.NotSerializableException;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ChildStreamsTest {
  private static int pick(Randomness source) {
    return new IntRandomList(new int[] {0, 1, 2, 3}, source).pick();
  }

  @Test
  void childIsUnrelatedToItsParentItsSiblingsAndItsCousins() {
    assertUniform(
        4 * 4 * 4 * 4,
        seed -> {
          var parent = new SplitMix64(seed);
          return List.of(
              parent.child(0).nextInt(4),
              parent.child(1).nextInt(4),
              parent.child(0).child(0).nextInt(4),
              parent.nextInt(4));
        });
    assertUniform(
        4 * 4 * 4,
        key ->
            List.of(
                pick(Randomness.seeded(key).child(1)),
                pick(Randomness.seeded(key + 1).child(0)),
                pick(Randomness.seeded(-7).child(key))));
  }

  @Test
  void childDependsOnlyOnItsParentAndKeyAndLeavesTheParent() {
    var parent = new SplitMix64(42);
    assertThat(parent.child(7)).isEqualTo(parent.child(7));
    assertThat(Randomness.from(parent).child(7)).isEqualTo(Randomness.from(parent.child(7)));
    assertThat(parent).isEqualTo(new SplitMix64(42));
    assertThat(Randomness.seeded(42).onIteration().child(7))
        .isEqualTo(Randomness.seeded(42).child(7).onIteration());
    for (Randomness barren : List.of(Randomness.unseeded(), Randomness.from(new Random(1)))) {
      assertThatThrownBy(() -> barren.child(1))
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContaining(barren.toString());
    }
  }

  @Test
  void sourcesAreStored() throws Exception {
    for (Randomness source :
        List.of(
            Randomness.unseeded(),
            Randomness.seeded(42).onIteration(),
            Randomness.from(new Mt19937(1)))) {
      assertEquals(source, Serial.copy(source));
      Serializer.KRYOS.forEach(kryo -> assertEquals(source, kryo.copy(source)));
    }
    assertEquals(Randomness.seeded(42).onIteration(), Serial.fixture("v1/Randomness"));
    assertThatThrownBy(() -> Serial.write(Randomness.from(new SplittableRandom(1))))
        .hasCauseInstanceOf(NotSerializableException.class);
  }

  @Test
  void namedChildDependsOnAllOfTheTextAndKeepsTheMode() {
    for (Randomness parent :
        List.of(
            Randomness.seeded(1).onIteration(),
            Randomness.from(new SplitMix64(1)),
            Randomness.from(new SplitMixRandom(1)))) {
      assertThat(parent.child("Aa")).isEqualTo(parent.child("Aa"));
      assertThat(parent.child("").isOnIteration()).isEqualTo(parent.isOnIteration());
      assertThat(
              List.of(
                  parent,
                  parent.child(""),
                  parent.child("Aa"),
                  parent.child("BB"),
                  parent.child("Aa".hashCode()),
                  parent.child("A").child("a")))
          .doesNotHaveDuplicates();
    }
    assertThatIllegalStateException().isThrownBy(() -> Randomness.unseeded().child("loot"));
  }
}
