package dev.riffle.random.internal;

import dev.riffle.internal.Mix;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.security.SecureRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Hands out the seeds of containers that were given none. */
public final class Seeds {
  public static final String PROPERTY = "riffle.seed";
  public static final String VARIABLE = "RIFFLE_SEED";
  private static final AtomicLong HANDED_OUT = new AtomicLong();

  // A static initializer must not set this field, since it would bury a bad setting in a
  // NoClassDefFoundError.
  private static volatile @Nullable Long root;

  private Seeds() {}

  /** Returns the root seed, which is fixed by the first call. */
  public static long root() {
    Long known = root;
    return known != null ? known : chooseRoot();
  }

  /** Returns the seed of the next container. */
  public static long next() {
    SeedStream scope = SeedStream.current();
    return scope != null ? scope.nextSeed() : Mix.derive(root(), HANDED_OUT.getAndIncrement());
  }

  /** Returns a seed that depends on nothing but a root seed and a label. */
  public static long forLabel(long root, String label) {
    return Mix.derive(~root, label);
  }

  private static synchronized long chooseRoot() {
    Long known = root;
    if (known == null) {
      known = choose(System.getProperty(PROPERTY), System.getenv(VARIABLE));
      root = known;
    }
    return known;
  }

  /**
   * Returns the root seed that the settings give, or else a random one. A blank setting counts as
   * none, since build tools pass unset variables on as empty text.
   */
  static long choose(@Nullable String property, @Nullable String variable) {
    if (property != null && !property.isBlank()) {
      return parse("-D" + PROPERTY, property);
    }
    if (variable != null && !variable.isBlank()) {
      return parse(VARIABLE, variable);
    }
    return entropy();
  }

  /**
   * Returns bits that differ even between programs which start at the same moment. Reading them
   * from the system, where it has such a file, spares loading over a hundred security classes.
   */
  private static long entropy() {
    if (File.separatorChar != '/') {
      return new SecureRandom().nextLong();
    }
    // On JDK 25, a DataInputStream would load some forty classes to join the bytes.
    try (var in = new FileInputStream("/dev/urandom")) {
      long bits = 0;
      for (int i = 0; i < Long.BYTES; i++) {
        int next = in.read();
        if (next < 0) {
          return new SecureRandom().nextLong();
        }
        bits = bits << Byte.SIZE | next;
      }
      return bits;
    } catch (IOException | SecurityException e) {
      return new SecureRandom().nextLong();
    }
  }

  /** Reads the value of a setting. */
  public static long parse(String setting, String text) {
    String digits = text.strip();
    try {
      if (digits.regionMatches(true, 0, "0x", 0, 2)) {
        return Long.parseUnsignedLong(digits.substring(2), 16);
      }
      return digits.startsWith("-") ? Long.parseLong(digits) : Long.parseUnsignedLong(digits);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          setting + " must be a 64-bit integer, in decimal or after 0x, but is \"" + text + "\"",
          e);
    }
  }
}
