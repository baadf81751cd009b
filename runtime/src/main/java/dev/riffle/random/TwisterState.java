package dev.riffle.random;

/** A twister's state outside the engine: a block of words, and how many of them have been used. */
final class TwisterState {
  final TwisterKind kind;
  final long[] words;
  final int position;

  TwisterState(TwisterKind kind, long[] words, long position) {
    if (position < 1 || position > kind.length) {
      throw new IllegalArgumentException(
          "the position " + Long.toUnsignedString(position) + " is outside 1 to " + kind.length);
    }
    if (TwisterKind.isStuck(words)) {
      throw new IllegalArgumentException("the state is all zeros, which no seed leads to");
    }
    this.kind = kind;
    this.words = words;
    this.position = (int) position;
  }

  /** Returns the words that were used last, which is the state as the standard defines it. */
  long[] window() {
    return kind.rewind(words, kind.length - position);
  }

  /** Returns just the bits that decide all later output. */
  long[] essence() {
    long[] window = window();
    window[0] &= ~TwisterKind.LOWER;
    return window;
  }
}
