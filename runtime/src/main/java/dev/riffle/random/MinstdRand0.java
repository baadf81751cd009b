package dev.riffle.random;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Objects;

/**
 * C++'s {@code std::minstd_rand0}, whose multiplier is 16807.
 *
 * <pre>{@code
 * long first = new MinstdRand0().nextUnsigned(); // 16807, as in C++
 * }</pre>
 */
public final class MinstdRand0 extends Minstd {
  private static final long serialVersionUID = 1;

  /** Creates an engine with C++'s default seed, 1. */
  public MinstdRand0() {
    this(1);
  }

  /** Creates an engine from all 64 bits of an unsigned seed, as GCC and LLVM do on Linux. */
  public MinstdRand0(long seed) {
    super(16807, seed);
  }

  /**
   * Creates an engine from a seed as a dialect does. MSVC takes only its low 32 bits. So does
   * macOS, with any dialect: to match it, pass {@code seed & 0xffffffffL}.
   */
  public MinstdRand0(long seed, Dialect dialect) {
    this(narrowed(seed, dialect));
  }

  /** Creates an engine from a seed sequence. */
  public MinstdRand0(SeedSequence seeds) {
    this(seedOf(seeds));
  }

  /**
   * Reads what {@code operator<<} wrote, which is one number in every dialect.
   *
   * @throws IllegalArgumentException unless the text is one number from 1 to 2,147,483,646
   */
  public static MinstdRand0 fromText(CharSequence text, Dialect dialect) {
    Objects.requireNonNull(dialect, "dialect");
    return fromJson(text.toString());
  }

  @JsonCreator
  static MinstdRand0 fromJson(String text) {
    return new MinstdRand0(parse(text));
  }

  @Override
  public MinstdRand0 copy() {
    return new MinstdRand0(state);
  }
}
