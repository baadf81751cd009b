package dev.riffle.random.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeedsTest {
  @ParameterizedTest
  @CsvSource({"42, 42", "' -7 ', -7", "0xFF, 255", "18446744073709551615, -1"})
  void readsDecimalAndHexadecimal(String text, long seed) {
    assertThat(Seeds.choose(text, "1")).isEqualTo(seed);
    assertThat(Seeds.choose("", text)).isEqualTo(seed);
  }
}
