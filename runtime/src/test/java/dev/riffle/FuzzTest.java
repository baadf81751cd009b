package dev.riffle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.riffle.container.DoubleRandomSet;
import dev.riffle.container.IntShuffleBag;
import dev.riffle.container.IntWeightedBag;
import dev.riffle.internal.Mix;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.random.Dialect;
import dev.riffle.random.Mt19937;
import dev.riffle.random.Mt19937_64;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.sampling.IntWeightedReservoir;
import dev.riffle.testing.Jvm;
import dev.riffle.testing.Serial;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Seeded mutations of Riffle's two input formats end in a clear refusal or a valid object. */
class FuzzTest {
  private static final long[] EDGES = {
    0, 1, -1, 2, 625, 1 << 29, Integer.MAX_VALUE, Integer.MIN_VALUE, Long.MAX_VALUE, Long.MIN_VALUE
  };

  @Test
  void parsersRefuseOrGiveAValidObjectUnderASmallHeap() {
    String output =
        assertTimeoutPreemptively(
            Duration.ofSeconds(90), () -> Jvm.run(FuzzTest.class, Map.of(), "-Xmx32m"));
    assertThat(output.lines())
        .hasSize(3)
        .allMatch(line -> line.matches("\\w+: \\d{2,} valid, \\d{3,} refused"), output);
  }

  private interface Parser {
    Object parse(SplitMix64 random) throws Exception;
  }

  public static void main(String[] args) throws Exception {
    var bag = new IntWeightedBag(Randomness.seeded(1).onIteration());
    IntStream.range(0, 6).forEach(n -> bag.add(n, n / 4.0));
    bag.draw();
    List<Object> originals =
        List.of(
            bag,
            ((Object[]) Serial.fixture("v1/BagWithHandles"))[0],
            Serial.fixture("v1/LongRandomSlotMap"),
            Serial.fixture("v2/DoubleRandomSet"),
            Serial.fixture("v2/IntRandomList"),
            IntArraySequence.of(1, 2, 3),
            new Mt19937(1));
    List<byte[]> streams = new ArrayList<>(originals.stream().map(Serial::write).toList());
    for (String older :
        List.of(
            "v1/IntWeightedBag",
            "v3/IntWeightedBag",
            "v3/IntWeightedReservoir",
            "v3/IntShuffleBag")) {
      streams.add(Serial.fixtureBytes(older));
    }
    run("bytes", IOException.class, random -> Serial.read(damaged(any(streams, random), random)));
    run("values", IOException.class, random -> Serial.read(forged(any(originals, random), random)));
    run("text", IllegalArgumentException.class, FuzzTest::fromDamagedText);
  }

  private static <T> T any(List<T> values, SplitMix64 random) {
    return values.get(random.nextInt(values.size()));
  }

  private static void run(String name, Class<?> refusal, Parser parser) throws Exception {
    int valid = 0;
    int trials = 3000;
    for (int seed = 0; seed < trials; seed++) {
      Object parsed;
      try {
        parsed = parser.parse(new SplitMix64(seed));
      } catch (Exception e) {
        if (!refusal.isInstance(e) && !(e instanceof ClassNotFoundException)) {
          throw new AssertionError(name + ", seed " + seed, e);
        }
        continue;
      }
      use(parsed);
      valid++;
    }
    System.out.println(name + ": " + valid + " valid, " + (trials - valid) + " refused");
  }

  private static void use(Object parsed) {
    if (parsed instanceof IntShuffleBag || parsed instanceof IntWeightedReservoir) {
      assertEquals(parsed.toString(), Serial.copy(parsed).toString());
      return;
    }
    assertEquals(parsed, Serial.copy(parsed));
    if (parsed instanceof RandomGenerator engine) {
      assertThat(engine.longs(700).distinct().count()).isGreaterThan(1);
    } else if (parsed instanceof IntWeightedBag bag) {
      long[] handles =
          LongStream.concat(bag.handles(), LongStream.range(0, 20).map(n -> bag.add(0, 1)))
              .toArray();
      assertThat(handles).doesNotHaveDuplicates();
      assertThat(bag.weight(bag.pickHandle())).isPositive();
      Arrays.stream(bag.handles().toArray()).forEach(bag::erase);
      assertThat(bag.totalWeight()).isZero();
    } else if (parsed instanceof DoubleRandomSet set) {
      assertThat(Arrays.stream(set.toArray()).allMatch(set::remove)).isTrue();
    }
  }

  /**
   * Changes bytes after the JDK's own description of the proxy's class, or adds some at the end.
   */
  private static byte[] damaged(byte[] stream, SplitMix64 random) {
    int start = com.google.common.primitives.Bytes.indexOf(stream, new byte[] {0x78, 0x70}) + 2;
    byte[] bytes = Arrays.copyOf(stream, stream.length + random.nextInt(20) - 2);
    for (int changes = random.nextInt(4); changes > 0; changes--) {
      bytes[start + random.nextInt(bytes.length - start)] = (byte) random.nextInt();
    }
    return bytes;
  }

  /** Changes whole values, and mends the checksums so that the checks behind them are reached. */
  private static byte[] forged(Object original, SplitMix64 random) throws IOException {
    var bytes = new ByteArrayOutputStream();
    int odds = original instanceof RandomGenerator ? 300 : 15;
    try (var out =
        new ObjectOutputStream(bytes) {
          private long honest;
          private long forged;

          {
            enableReplaceObject(true);
          }

          private long count(long value, long written) {
            honest = Mix.mix(honest + value + Mix.GAMMA);
            forged = Mix.mix(forged + written + Mix.GAMMA);
            return written;
          }

          private long mutate(long value) {
            if (random.nextInt(odds) > 0) {
              return value;
            }
            return random.nextBoolean()
                ? EDGES[random.nextInt(EDGES.length)]
                : value ^ 1L << random.nextInt(64);
          }

          @Override
          protected Object replaceObject(Object value) {
            if (value instanceof String text) {
              count(text.hashCode(), text.hashCode());
            }
            return value;
          }

          @Override
          public void writeUTF(String text) throws IOException {
            super.writeUTF((String) replaceObject(text));
          }

          @Override
          public void writeInt(int value) throws IOException {
            int written = (int) mutate(value);
            count(value, written);
            super.writeInt(written);
          }

          @Override
          public void writeLong(long value) throws IOException {
            super.writeLong(value == honest ? forged : count(value, mutate(value)));
          }
        }) {
      out.writeObject(original);
    }
    return bytes.toByteArray();
  }

  private static Object fromDamagedText(SplitMix64 random) {
    Dialect dialect = any(List.of(Dialect.values()), random);
    boolean wide = random.nextBoolean();
    var text = new StringBuilder((wide ? new Mt19937_64(1) : new Mt19937(1)).toText(dialect));
    int at =
        random.nextInt(4) == 0 ? text.length() - random.nextInt(4) : random.nextInt(text.length());
    text.replace(
        at,
        at + any(List.of(0, 1, 3, 5000), random),
        any(
            List.of(
                "",
                " ",
                "-",
                "+",
                "0",
                "9",
                "\0",
                "\r\n",
                "\uFEFF",
                "1e3",
                "\u0663",
                "9".repeat(9000)),
            random));
    return wide ? Mt19937_64.fromText(text, dialect) : Mt19937.fromText(text, dialect);
  }
}
