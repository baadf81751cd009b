package dev.riffle.random.internal;

import dev.riffle.random.Dialect;

/** Tells which dialects share a method. */
public final class Dialects {
  private Dialects() {}

  public static boolean isMsvc(Dialect dialect) {
    return dialect.compareTo(Dialect.MSVC_LEGACY) >= 0;
  }

  /** Returns whether a real number is made by dropping bits, and not by rounding. */
  static boolean truncates(Dialect dialect) {
    return dialect == Dialect.MSVC_17_12 || dialect == Dialect.MSVC_14_51;
  }
}
