package dev.riffle.python;

import dev.riffle.random.Dialect;
import dev.riffle.random.Mt19937;

/**
 * The state of Python's generator and of NumPy's {@code RandomState}: a Mersenne Twister, and the
 * spare normal value from the last pair.
 */
final class Twister {
  final Mt19937 words;
  private boolean hasSpare;
  private double spare;

  /** Serializers that set the fields call this constructor. */
  private Twister() {
    this(new Mt19937());
  }

  Twister(Mt19937 words) {
    this.words = words;
  }

  /** Returns 53 bits of two words, as a double below 1. */
  double unit() {
    long high = words.nextUnsigned() >>> 5;
    return (double) (high << 26 | words.nextUnsigned() >>> 6) * 0x1p-53;
  }

  boolean hasSpare() {
    return hasSpare;
  }

  double takeSpare() {
    hasSpare = false;
    return spare;
  }

  void keepSpare(double value) {
    hasSpare = true;
    spare = value;
  }

  Twister copy() {
    var copy = new Twister(words.copy());
    copy.hasSpare = hasSpare;
    copy.spare = spare;
    return copy;
  }

  String toText() {
    return (hasSpare ? Double.toHexString(spare) : "-") + " " + words.toText(Dialect.LIBSTDCXX);
  }

  static Twister fromText(String text) {
    String[] pieces = StoredAsText.cut(text, " ", 2);
    var twister = new Twister(Mt19937.fromText(pieces[1], Dialect.LIBSTDCXX));
    if (!pieces[0].equals("-")) {
      twister.keepSpare(Double.parseDouble(pieces[0]));
    }
    return twister;
  }
}
