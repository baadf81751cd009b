package dev.riffle.random;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.riffle.internal.Json;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** C++'s {@code std::seed_seq}: it spreads any number of values over an engine's whole state. */
public final class SeedSequence {
  /** Both twisters ask for this many words, and the two offsets follow from it. */
  private static final int WORDS = 624;

  private static final int NEAR = 306;
  private static final int FAR = 317;

  private final int[] values;

  private SeedSequence(int[] values) {
    this.values = values;
  }

  /** Returns a sequence of the values. As in C++, only the low 32 bits of each count. */
  public static SeedSequence of(long... values) {
    return new SeedSequence(Arrays.stream(values).mapToInt(value -> (int) value).toArray());
  }

  int[] generate() {
    int[] q = new int[WORDS];
    Arrays.fill(q, 0x8b8b8b8b);
    int rounds = Math.max(WORDS, values.length + 1);
    for (int k = 0; k < rounds; k++) {
      int i = k % WORDS;
      int e = 1664525 * fold(q[i] ^ q[(i + NEAR) % WORDS] ^ q[(i + WORDS - 1) % WORDS]);
      int f = e + i + (k == 0 ? values.length : k <= values.length ? values[k - 1] : 0);
      q[(i + NEAR) % WORDS] += e;
      q[(i + FAR) % WORDS] += f;
      q[i] = f;
    }
    for (int k = 0; k < WORDS; k++) {
      int i = (rounds % WORDS + k) % WORDS;
      int e = 1566083941 * fold(q[i] + q[(i + NEAR) % WORDS] + q[(i + WORDS - 1) % WORDS]);
      q[(i + NEAR) % WORDS] ^= e;
      q[(i + FAR) % WORDS] ^= e - i;
      q[i] = e - i;
    }
    return q;
  }

  private static int fold(int x) {
    return x ^ (x >>> 27);
  }

  @Override
  @SuppressWarnings("exports")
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

  @JsonValue
  @SuppressWarnings("DoNotCallSuggester")
  Object toJson() {
    throw Json.refusal(this, "values");
  }
}
