package dev.riffle.random;

import dev.riffle.internal.SerialInput;
import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.Sizes;
import dev.riffle.random.internal.Variant;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;

/** Stands in for sources and distributions in a stream. The class's name is permanent. */
final class RandomForm extends SerialProxy {
  private static final long serialVersionUID = 1;

  RandomForm(String kind, Data data) {
    super(kind, data);
  }

  @Override
  protected Object read(String kind, SerialInput in) throws IOException, ClassNotFoundException {
    return switch (kind) {
      case "Randomness" -> Randomness.read(in);
      case "SplitMix64" -> new SplitMix64(in.readLong());
      case "SplitMixRandom" -> new SplitMixRandom(in.readLong());
      case "MinstdRand0" -> MinstdRand0.fromJson(in.readText());
      case "MinstdRand" -> MinstdRand.fromJson(in.readText());
      default -> readDistribution(kind.split(" ", 2), in);
    };
  }

  private static Distribution readDistribution(String[] kind, SerialInput in) throws IOException {
    Optional<Dialect> dialect =
        Arrays.stream(kind).skip(1).findFirst().map(RandomForm::dialectNamed);
    LongStream.Builder arrived = LongStream.builder();
    for (int left = Sizes.checkCount(in.readInt()); left > 0; left--) {
      arrived.add(in.readLong());
    }
    long[] words = arrived.build().toArray();
    double[] reals = Arrays.stream(words).mapToDouble(Double::longBitsToDouble).toArray();
    return switch (kind[0]) {
      case "UniformIntDistribution" ->
          new UniformIntDistribution(
              (int) words[0],
              (int) words[1],
              dialect,
              words[2] == 0 ? Variant.PLAIN : Variant.UNSIGNED);
      case "UniformLongDistribution" ->
          new UniformLongDistribution(
              words[0], words[1], dialect, words[2] == 0 ? Variant.PLAIN : Variant.UNSIGNED);
      case "UniformRealDistribution" ->
          new UniformRealDistribution(
              reals[0], reals[1], dialect, words[2] == 0 ? Variant.PLAIN : Variant.FUSED);
      case "UniformFloatDistribution" ->
          new UniformFloatDistribution((float) reals[0], (float) reals[1], dialect);
      case "BernoulliDistribution" -> new BernoulliDistribution(reals[0], dialect);
      case "ExponentialDistribution" -> new ExponentialDistribution(reals[0], dialect);
      case "NormalDistribution" ->
          new NormalDistribution(reals[0], reals[1], dialect).keeping(reals[2]);
      case "DiscreteDistribution" -> new DiscreteDistribution(reals, dialect);
      default -> throw new IllegalArgumentException("unknown kind: " + kind[0]);
    };
  }

  /** The JDK's {@code valueOf} finds the constants by reflection, which a shrinker cannot see. */
  private static Dialect dialectNamed(String name) {
    return Arrays.stream(Dialect.values())
        .filter(dialect -> dialect.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("unknown dialect: " + name));
  }
}
