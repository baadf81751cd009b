package dev.riffle.python;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.riffle.internal.Sizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * NumPy's {@code SeedSequence}, which spreads a seed over many words and makes independent seeds
 * for parallel work.
 *
 * <pre>{@code
 * List<NumpySeedSequence> seeds = new NumpySeedSequence(42).spawn(4);
 * var forFirstWorker = NumpyGenerator.defaultRng(seeds.get(0));
 * }</pre>
 */
public final class NumpySeedSequence extends StoredAsText {
  private static final long serialVersionUID = 1;
  private static final int POOL = 4;

  /** The entropy, padded to the pool's length, and then the spawn key. */
  private final int[] words;

  private int children;

  /**
   * Creates {@code SeedSequence([a, b, ...])}. Give a Python seed of 2^63 or more as its 32-bit
   * words, lowest first.
   *
   * @throws IllegalArgumentException if a number is negative
   */
  public NumpySeedSequence(long... entropy) {
    int[] given = Arrays.stream(entropy).boxed().flatMapToInt(NumpySeedSequence::split).toArray();
    words = Arrays.copyOf(given, Math.max(POOL, given.length));
  }

  /** Serializers that set the fields call this constructor. */
  private NumpySeedSequence() {
    this(new long[0]);
  }

  private NumpySeedSequence(int[] words, int children) {
    this.words = words;
    this.children = children;
  }

  private static IntStream split(long seed) {
    if (seed < 0) {
      throw new IllegalArgumentException("the seed is negative: " + seed);
    }
    return IntStream.of((int) seed, (int) (seed >>> 32)).limit(seed >>> 32 == 0 ? 1 : 2);
  }

  /** Returns the bits of {@code generate_state(count)}. Every call starts with the same words. */
  public int[] generateState(int count) {
    int[] state = new int[Sizes.check(count, Sizes.MAX)];
    int[] pool = pool();
    var hash = new Hash(0x8b51f9dd, 0x58f38ded);
    Arrays.setAll(state, i -> hash.of(pool[i % POOL]));
    return state;
  }

  private int[] pool() {
    var hash = new Hash(0x43b0d7e5, 0x931e8875);
    int[] pool = new int[POOL];
    Arrays.setAll(pool, i -> hash.of(words[i]));
    for (int from = 0; from < words.length; from++) {
      for (int to = 0; to < POOL; to++) {
        if (to != from) {
          int hashed = hash.of(from < POOL ? pool[from] : words[from]);
          pool[to] = fold(0xca01f9dd * pool[to] - 0x4973f715 * hashed);
        }
      }
    }
    return pool;
  }

  private static int fold(int word) {
    return word ^ (word >>> 16);
  }

  /** A hash function whose multiplier moves on with each use. */
  private static final class Hash {
    private final int step;
    private int multiplier;

    Hash(int multiplier, int step) {
      this.multiplier = multiplier;
      this.step = step;
    }

    int of(int word) {
      int masked = word ^ multiplier;
      multiplier *= step;
      return fold(masked * multiplier);
    }
  }

  /** Returns {@code n} children. Another call returns other children. */
  public List<NumpySeedSequence> spawn(int n) {
    int end = Sizes.afterAdding(children, n, Integer.MAX_VALUE);
    List<NumpySeedSequence> spawned = new ArrayList<>(n);
    for (int child = children; child < end; child++) {
      int[] key = Arrays.copyOf(words, words.length + 1);
      key[words.length] = child;
      spawned.add(new NumpySeedSequence(key, 0));
    }
    children = end;
    return spawned;
  }

  /** Returns a sequence that will have the same children as this one, independently of it. */
  @Override
  public NumpySeedSequence copy() {
    return new NumpySeedSequence(words, children);
  }

  @Override
  String kind() {
    return "NumpySeedSequence";
  }

  @Override
  String ownText() {
    return IntStream.concat(IntStream.of(children), Arrays.stream(words))
        .mapToObj(Integer::toUnsignedString)
        .collect(Collectors.joining(" "));
  }

  @JsonCreator
  static NumpySeedSequence fromJson(String text) {
    String[] pieces = cut(text, " ", 2);
    int[] words =
        Arrays.stream(pieces[1].split(" ", -1)).mapToInt(Integer::parseUnsignedInt).toArray();
    if (words.length < POOL) {
      throw new IllegalArgumentException("the state text \"" + text + "\" is truncated");
    }
    return new NumpySeedSequence(words, Sizes.checkCount(Integer.parseInt(pieces[0])));
  }
}
