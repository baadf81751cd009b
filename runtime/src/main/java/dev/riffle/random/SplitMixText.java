package dev.riffle.random;

import dev.riffle.random.internal.Seeds;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the state of a {@link SplitMix64} or a {@link SplitMixRandom} from its text. */
final class SplitMixText {
  /** Unicode's white space, in terms that every platform's patterns know. */
  private static final String SPACE = "\\p{Z}\\t-\\r\\x85";

  private static final Pattern TEXT =
      Pattern.compile("[" + SPACE + "\\uFEFF]*+([-+]?[0-9]{1,20})[" + SPACE + "]*+");

  private SplitMixText() {}

  static long parse(CharSequence text) {
    Matcher number = TEXT.matcher(text);
    if (!number.matches()) {
      throw new IllegalArgumentException(
          String.format("the state text \"%.40s\" is not one number", text));
    }
    return Seeds.parse("the state", number.group(1));
  }
}
