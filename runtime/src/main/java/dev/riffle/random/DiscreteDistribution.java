package dev.riffle.random;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.riffle.internal.Elements;
import dev.riffle.internal.Json;
import dev.riffle.internal.SerialInput;
import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.Sizes;
import dev.riffle.random.internal.AliasTable;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Indices by fixed weights, in constant time from an alias table. It is immutable, so threads may
 * share it.
 *
 * <p>Each chance is a multiple of 2^-62, so that of a weight far below the others may be 0. An
 * index of weight 0 never comes out. For weights that change, or that must be exact at any ratio,
 * use a weighted bag.
 */
public final class DiscreteDistribution implements IntDistribution, Serializable {
  private static final long serialVersionUID = 1;

  private final double[] weights;
  private final long[] table;

  /** Is for serializers that set the fields. */
  @SuppressWarnings("unused")
  private DiscreteDistribution() {
    this(1);
  }

  /**
   * Creates a distribution over the indices of the weights.
   *
   * @throws IllegalArgumentException if a weight is negative or not finite, or none is above 0
   */
  public DiscreteDistribution(double... weights) {
    this.weights = checked(weights);
    table = AliasTable.of(this.weights);
  }

  private static double[] checked(double[] weights) {
    Sizes.check(weights.length, AliasTable.MAX_SIZE);
    double[] copy = weights.clone();
    Arrays.stream(copy).forEach(Elements::checkWeight);
    if (Arrays.stream(copy).noneMatch(weight -> weight > 0)) {
      throw new IllegalArgumentException("none of the " + copy.length + " weights is above 0");
    }
    return copy;
  }

  /** Returns an index. */
  @Override
  public int next(RandomGenerator engine) {
    return AliasTable.pick(table, engine.nextLong());
  }

  /** Returns the weights, in a new array. */
  public double[] weights() {
    return weights.clone();
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof DiscreteDistribution that && Arrays.equals(weights, that.weights);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(weights);
  }

  @Override
  public String toString() {
    return "DiscreteDistribution" + Arrays.toString(weights);
  }

  private Object writeReplace() {
    return new RandomForm(
        this,
        out -> {
          out.writeInt(weights.length);
          for (double weight : weights) {
            out.writeDouble(weight);
          }
        });
  }

  static DiscreteDistribution read(SerialInput in) throws IOException {
    DoubleStream.Builder weights = DoubleStream.builder();
    for (int left = Sizes.checkCount(in.readInt()); left > 0; left--) {
      weights.add(in.readDouble());
    }
    return new DiscreteDistribution(weights.build().toArray());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialProxy.required(this);
  }

  @JsonValue
  @SuppressWarnings("DoNotCallSuggester")
  Object toJson() {
    throw Json.refusal(this, "parameters");
  }
}
