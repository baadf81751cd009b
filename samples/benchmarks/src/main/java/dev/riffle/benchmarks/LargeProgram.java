package dev.riffle.benchmarks;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.OrderedSequence;
import dev.riffle.api.OutputIterator;
import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomList;
import dev.riffle.container.IntRandomSet;
import dev.riffle.container.IntRandomSlotMap;
import dev.riffle.container.IntWeightedBag;
import dev.riffle.container.LongRandomList;
import dev.riffle.container.LongRandomMap;
import dev.riffle.container.RandomList;
import dev.riffle.container.RandomMap;
import dev.riffle.container.RandomSet;
import dev.riffle.container.WeightedMap;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.iterator.IntOutputs;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/**
 * Riffle as a large program has it: every kind of container, mode and engine has been in use, so
 * the JIT cannot specialize the code that they share for the one being measured.
 */
final class LargeProgram {
  private final SplitMix64 engine = new SplitMix64(1);
  private long sink;

  void useEverything() {
    List<RandomGenerator> engines = List.of(engine, new Random(1), new SplittableRandom(1));
    for (int round = 0; round < 300; round++) {
      RandomGenerator other = engines.get(round % 3);
      Randomness source = round % 5 == 0 ? Randomness.from(other) : Randomness.seeded(round);
      Randomness randomness = round % 4 == 0 ? source.onIteration() : source;
      use(new IntRandomList(randomness).boxed(), n -> n);
      use(new LongRandomList(randomness).boxed(), n -> (long) n);
      use(new IntRandomSet(randomness).boxed(), n -> n);
      use(new IntRandomSlotMap(randomness).boxed(), n -> n);
      use(new IntWeightedBag(randomness).boxed(), n -> n);
      use(new RandomSet<>(randomness), Integer::toString);
      use(new RandomList<>(randomness), Integer::toString);
      use(new ParticleRandomList(randomness), n -> new Particle(n, n, n));
      useMaps(randomness);
      IntAlgorithms.shuffle(new int[100], other);
      useOutputs();
    }
  }

  private void useMaps(Randomness randomness) {
    var names = new RandomMap<Object, String>(randomness);
    var ids = new LongRandomMap<String>(randomness);
    var weights = new WeightedMap<Object>(randomness);
    for (int n = 0; n < 30; n++) {
      names.put(n % 2 == 0 ? n : "key" + n, "");
      ids.put(n, "");
      weights.put(n % 2 == 0 ? new Particle(n, n, n) : "key" + n, n + 1.0);
    }
    while (!names.isEmpty()) {
      names.remove(names.pickKey());
      ids.remove(ids.pickKey());
      weights.remove(weights.pick());
    }
  }

  private void useOutputs() {
    OrderedSequence.OfInt sequence = IntArraySequence.of(1, 2);
    for (OutputIterator.OfInt out :
        List.<OutputIterator.OfInt>of(
            IntOutputs.backInserter(sequence),
            IntOutputs.frontInserter(sequence),
            IntOutputs.overwriting(new int[30]),
            IntOutputs.inserter(new IntRandomList()),
            value -> sink += value)) {
      IntAlgorithms.fillN(out, 10, 1);
      IntAlgorithms.copy(new int[10], out);
      IntAlgorithms.reverseCopy(sequence.slice(0, 10), out);
    }
  }

  private <E> void use(RandomCollection<E> values, IntFunction<E> element) {
    for (int n = 0; n < 100; n++) {
      values.add(element.apply(n));
    }
    values.reshuffle();
    values.forEach(value -> sink += value.hashCode());
    while (!values.isEmpty()) {
      sink += values.pick().hashCode() + values.draw().hashCode();
    }
  }
}
