package dev.riffle.algorithm;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.iterator.IntSpans;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.SplitMixRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShuffleTypesTest {
  /** The sizes take the short path, blocks of both kinds, and the scatter shuffle. */
  @ParameterizedTest
  @CsvSource({
    "0, false",
    "1, false",
    "11, false",
    "200, false",
    "5000, false",
    "3000000, false",
    "11, true",
    "5000, true"
  })
  void oneSeedGivesOnePermutationForEveryTypeAndBothEngines(int size, boolean asRandom) {
    int[] ints = IntStream.range(0, size).toArray();
    byte[] bytes = new byte[size];
    short[] shorts = new short[size];
    char[] chars = new char[size];
    float[] floats = new float[size];
    boolean[] flags = new boolean[size];
    for (int i = 0; i < size; i++) {
      bytes[i] = (byte) i;
      shorts[i] = (short) i;
      chars[i] = (char) i;
      floats[i] = i;
      flags[i] = i % 3 == 0;
    }
    List<Integer> list = new ArrayList<>(Arrays.stream(ints).boxed().toList());
    IntAlgorithms.shuffle(ints, new SplitMix64(1));
    if (asRandom) {
      int[] again = IntStream.range(0, size).toArray();
      int[] inSpan = again.clone();
      IntAlgorithms.shuffle(again, new SplitMixRandom(1));
      IntAlgorithms.shuffle(IntSpans.of(inSpan), new SplitMixRandom(1));
      assertThat(again).isEqualTo(inSpan).isEqualTo(ints);
      Algorithms.shuffle(bytes, new SplitMixRandom(1));
      Algorithms.shuffle(shorts, new SplitMixRandom(1));
      Algorithms.shuffle(chars, new SplitMixRandom(1));
      Algorithms.shuffle(floats, new SplitMixRandom(1));
      Algorithms.shuffle(flags, new SplitMixRandom(1));
      Algorithms.shuffle(list, new SplitMixRandom(1));
    } else {
      Algorithms.shuffle(bytes, new SplitMix64(1));
      Algorithms.shuffle(shorts, new SplitMix64(1));
      Algorithms.shuffle(chars, new SplitMix64(1));
      Algorithms.shuffle(floats, new SplitMix64(1));
      Algorithms.shuffle(flags, new SplitMix64(1));
      Algorithms.shuffle(list, new SplitMix64(1));
    }
    IntPredicate agrees =
        i ->
            bytes[i] == (byte) ints[i]
                && shorts[i] == (short) ints[i]
                && chars[i] == (char) ints[i]
                && (int) floats[i] == ints[i]
                && flags[i] == (ints[i] % 3 == 0)
                && list.get(i) == ints[i];
    assertThat(IntStream.range(0, size).allMatch(agrees)).isTrue();
  }

  @Test
  @SuppressWarnings("JdkObsolete")
  void linkedListGetsEveryOrderAndAFixedOneIsRefused() {
    assertUniform(
        24,
        seed -> {
          List<Integer> list = new LinkedList<>(List.of(0, 1, 2, 3));
          Algorithms.shuffle(list, new SplitMix64(seed));
          return list;
        });
    assertThrows(
        UnsupportedOperationException.class,
        () -> Algorithms.shuffle(List.of(1, 2), new SplitMix64(1)));
  }
}
