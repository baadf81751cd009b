package dev.riffle.random;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.testing.Serial;
import java.io.InvalidObjectException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MersenneTwisterTest {
  static Stream<MersenneTwister> engines() {
    return Stream.of(new Mt19937(42), new Mt19937_64(42));
  }

  private static MersenneTwister read(MersenneTwister like, String text, Dialect dialect) {
    return like instanceof Mt19937
        ? Mt19937.fromText(text, dialect)
        : Mt19937_64.fromText(text, dialect);
  }

  @Test
  void tenThousandthOutputIsTheStandards() {
    var narrow = new Mt19937();
    var wide = new Mt19937_64();
    narrow.discard(9999);
    wide.discard(9999);
    assertThat(narrow.nextUnsigned()).isEqualTo(4123659995L);
    assertThat(Long.toUnsignedString(wide.nextLong())).isEqualTo("9981545732273789042");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void bulkFillsEqualSingleCalls(MersenneTwister bulk) {
    MersenneTwister single = bulk.copy();
    for (int count : new int[] {0, 1, 311, 312, 623, 624, 625, 2000}) {
      int[] ints = new int[count];
      long[] longs = new long[count];
      bulk.nextInts(ints);
      bulk.nextLongs(longs);
      assertThat(ints).isEqualTo(IntStream.generate(single::nextInt).limit(count).toArray());
      assertThat(longs).isEqualTo(LongStream.generate(single::nextLong).limit(count).toArray());
      assertThat(bulk).isEqualTo(single);
    }
    single.nextInt();
    assertThat(bulk).isNotEqualTo(single);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bulk.discard(-2))
        .withMessageContaining("-2");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void everyPositionSurvivesBothTextFormsAndSerialization(MersenneTwister engine) {
    for (int step = 0; step < 630; step++, engine.discard(1)) {
      MersenneTwister window = read(engine, engine.toText(Dialect.LIBCXX), Dialect.LIBCXX);
      MersenneTwister copy =
          Serial.copy(read(engine, window.toText(Dialect.LIBSTDCXX), Dialect.LIBSTDCXX));
      assertThat(copy).isEqualTo(engine);
      assertArrayEquals(engine.copy().longs(700).toArray(), copy.longs(700).toArray());
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void readsAnyWhiteSpaceAndAByteOrderMark(MersenneTwister engine) {
    for (String space : List.of("\r\n", "\r", "\t ", "\u00a0", "\u2028", "\f")) {
      String text =
          "\ufeff" + space + engine.toText(Dialect.MSVC_LEGACY).replace(" ", space) + space;
      assertThat(read(engine, text, Dialect.MSVC_LEGACY)).isEqualTo(engine);
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void badTextIsRefusedWithTheCause(MersenneTwister engine) {
    String window = engine.toText(Dialect.LIBCXX);
    String tooLarge = engine instanceof Mt19937 ? "4294967296" : "18446744073709551616";
    Map.of(
            "",
            "truncated: it has 0",
            window,
            "another dialect",
            window + " 1 2",
            "too long",
            window + " 0",
            "position 0",
            window + " 625",
            "position 625",
            tooLarge + " " + window,
            tooLarge + "\", is out of range",
            "-1 " + window,
            "number 1 of the state text, \"-1\"",
            new String((window + " 1").getBytes(java.nio.charset.StandardCharsets.UTF_16LE), UTF_8),
            "UTF-16",
            window.replaceAll("\\d+", "0") + " 1",
            "all zeros")
        .forEach(
            (text, cause) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> read(engine, text, Dialect.LIBSTDCXX))
                    .withMessageContaining(cause));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void formatVersion1OpensAndDamageIsRefused(MersenneTwister engine) throws Exception {
    engine.discard(5);
    assertThat(Serial.fixture("v1/" + engine.getClass().getSimpleName())).isEqualTo(engine);
    Serial.assertTruncationIsRefused(engine);
    byte[] bytes = Serial.write(engine);
    bytes[500] ^= 1;
    assertThrows(InvalidObjectException.class, () -> Serial.read(bytes));
  }
}
