package dev.riffle.internal;

/** Work on a range of indices. */
@FunctionalInterface
public interface RangeAction {
  /** Works on the indices at {@code from} up to but not including {@code to}. */
  void run(int from, int to);
}
