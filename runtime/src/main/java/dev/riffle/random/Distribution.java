package dev.riffle.random;

import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.serial.SaveForm;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The base class of Riffle's distributions. With no {@link Dialect}, each uses the fastest sound
 * method, and its values may change between releases. With one, they are frozen.
 */
public abstract class Distribution extends JacksonGuard implements Serializable {
  private static final long serialVersionUID = 1;

  final @Nullable Dialect dialect;

  Distribution(@Nullable Dialect dialect) {
    this.dialect = dialect;
  }

  /** Returns the name of the class, as the stored form has it even if a tool renames the class. */
  abstract String kind();

  /** Returns the bits of the parameters and of any state, as they are compared and stored. */
  abstract long[] words();

  /** Returns the parameters as a program would write them. */
  abstract String arguments();

  static long[] bitsOf(double... values) {
    return Arrays.stream(values).mapToLong(Double::doubleToLongBits).toArray();
  }

  static Optional<Dialect> given(Dialect dialect) {
    return Optional.of(Objects.requireNonNull(dialect, "dialect"));
  }

  /** Returns a parameter, or refuses it. */
  static double require(boolean valid, String rule, double value) {
    if (!valid) {
      throw new IllegalArgumentException(rule + ", but is " + value);
    }
    return value;
  }

  /** Returns the dialect, unless the method is Riffle's own. */
  public Optional<Dialect> dialect() {
    return Optional.ofNullable(dialect);
  }

  /** Forgets any value that was kept for the next call. Only a normal distribution keeps one. */
  public void reset() {}

  /** Returns whether another distribution gives the same values from the same engine. */
  @Override
  @SuppressWarnings("EqualsGetClass")
  public boolean equals(@Nullable Object other) {
    return other instanceof Distribution that
        && that.getClass() == getClass()
        && that.dialect == dialect
        && Arrays.equals(that.words(), words());
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(words()) + String.valueOf(dialect).hashCode();
  }

  @Override
  public String toString() {
    return kind() + "(" + arguments() + (dialect == null ? "" : ", " + dialect) + ")";
  }

  final Object writeReplace() {
    return new SaveForm(RandomSaver.INSTANCE, DistributionSaves.save(this));
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialProxy.required(this);
  }

  private void readObjectNoData() throws InvalidObjectException {
    throw SerialProxy.required(this);
  }
}
