package dev.riffle.random;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * C++'s {@code std::seed_seq}: it spreads any number of values over an engine's whole state.
 *
 * <pre>{@code
 * var engine = new Mt19937(SeedSequence.of(1, 2, 3));
 * }</pre>
 */
public final class SeedSequence extends JacksonGuard {
  private final int[] values;

  private SeedSequence(int[] values) {
    this.values = values;
  }

  /** Returns a sequence of the values. As in C++, only the low 32 bits of each count. */
  public static SeedSequence of(long... values) {
    return new SeedSequence(Arrays.stream(values).mapToInt(value -> (int) value).toArray());
  }

  /** Returns a number of words. The standard gives the two offsets for each number. */
  int[] generate(int words, int near, int far) {
    int[] q = new int[words];
    Arrays.fill(q, 0x8b8b8b8b);
    int rounds = Math.max(words, values.length + 1);
    for (int k = 0; k < rounds; k++) {
      int i = k % words;
      int e = 1664525 * fold(q[i] ^ q[(i + near) % words] ^ q[(i + words - 1) % words]);
      int f = e + i + (k == 0 ? values.length : k <= values.length ? values[k - 1] : 0);
      q[(i + near) % words] += e;
      q[(i + far) % words] += f;
      q[i] = f;
    }
    for (int k = 0; k < words; k++) {
      int i = (rounds % words + k) % words;
      int e = 1566083941 * fold(q[i] + q[(i + near) % words] + q[(i + words - 1) % words]);
      q[(i + near) % words] ^= e;
      q[(i + far) % words] ^= e - i;
      q[i] = e - i;
    }
    return q;
  }

  private static int fold(int x) {
    return x ^ (x >>> 27);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SeedSequence that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return "SeedSequence" + Arrays.toString(values);
  }
}
