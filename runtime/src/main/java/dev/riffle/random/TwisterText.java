package dev.riffle.random;

import static dev.riffle.random.internal.Bounded.LOW;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * Writes and reads a twister's state as C++'s stream operators do. libstdc++ writes the present
 * block and a position, and the other libraries write the words that were used last.
 */
final class TwisterText {
  private static final Pattern TOKEN = Pattern.compile("[^\\p{IsWhite_Space}\\x{FEFF}]+");
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");

  private TwisterText() {}

  private static boolean hasPosition(Dialect dialect) {
    return Objects.requireNonNull(dialect, "dialect") == Dialect.LIBSTDCXX;
  }

  static String write(TwisterState state, Dialect dialect) {
    LongStream numbers =
        hasPosition(dialect)
            ? LongStream.concat(Arrays.stream(state.words), LongStream.of(state.position))
            : Arrays.stream(state.window());
    return numbers.mapToObj(Long::toUnsignedString).collect(Collectors.joining(" "));
  }

  /**
   * Reads a state. The dialect decides the layout, and the count of numbers does not, since a
   * truncated text of one layout would pass for the other.
   */
  static TwisterState read(TwisterKind kind, CharSequence text, Dialect dialect) {
    int expected = kind.length + (hasPosition(dialect) ? 1 : 0);
    long[] numbers = new long[expected];
    int count = 0;
    for (Matcher tokens = TOKEN.matcher(text); tokens.find(); count++) {
      if (count < expected) {
        numbers[count] = parse(tokens.group(), count, kind);
      }
    }
    if (count != expected) {
      boolean otherForm = count == kind.length || count == kind.length + 1;
      throw new IllegalArgumentException(
          String.format(
              "the state text is %s: it has %s numbers, and %s in %s has %s%s",
              count < expected ? "truncated" : "too long",
              count,
              kind.cppName,
              dialect,
              expected,
              otherForm ? "; it may be that of another dialect" : ""));
    }
    return new TwisterState(
        kind,
        Arrays.copyOf(numbers, kind.length),
        hasPosition(dialect) ? numbers[kind.length] : kind.length);
  }

  private static long parse(String token, int index, TwisterKind kind) {
    if (!DIGITS.matcher(token).matches()) {
      throw refusal(
          token,
          index,
          token.contains("\0")
              ? "holds a NUL; the file may be UTF-16"
              : "is not an unsigned decimal");
    }
    try {
      return kind.width == 32
          ? Integer.parseUnsignedInt(token) & LOW
          : Long.parseUnsignedLong(token);
    } catch (NumberFormatException e) {
      throw refusal(token, index, "is out of range for " + kind.width + " bits");
    }
  }

  private static IllegalArgumentException refusal(String token, int index, String cause) {
    return new IllegalArgumentException(
        String.format("number %s of the state text, \"%.40s\", %s", index + 1, token, cause));
  }
}
