package dev.riffle.random;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Objects;

/**
 * C++'s {@code std::minstd_rand}, whose multiplier is 48271.
 *
 * <pre>{@code
 * long first = new MinstdRand().nextUnsigned(); // 48271, as in C++
 * }</pre>
 */
public final class MinstdRand extends Minstd {
  private static final long serialVersionUID = 1;

  /** Creates an engine with C++'s default seed, 1. */
  public MinstdRand() {
    this(1);
  }

  /** Creates an engine from all 64 bits of an unsigned seed, as GCC and LLVM do on Linux. */
  public MinstdRand(long seed) {
    super(48271, seed);
  }

  /**
   * Creates an engine from a seed as a dialect does. MSVC takes only its low 32 bits. So does
   * macOS, with any dialect: to match it, pass {@code seed & 0xffffffffL}.
   */
  public MinstdRand(long seed, Dialect dialect) {
    this(narrowed(seed, dialect));
  }

  /** Creates an engine from a seed sequence. */
  public MinstdRand(SeedSequence seeds) {
    this(seedOf(seeds));
  }

  /**
   * Reads what {@code operator<<} wrote, which is one number in every dialect.
   *
   * @throws IllegalArgumentException unless the text is one number from 1 to 2,147,483,646
   */
  public static MinstdRand fromText(CharSequence text, Dialect dialect) {
    Objects.requireNonNull(dialect, "dialect");
    return fromJson(text.toString());
  }

  @JsonCreator
  static MinstdRand fromJson(String text) {
    return new MinstdRand(parse(text));
  }

  @Override
  public MinstdRand copy() {
    return new MinstdRand(state);
  }
}
