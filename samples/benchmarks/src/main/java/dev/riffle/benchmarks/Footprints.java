package dev.riffle.benchmarks;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomList;
import dev.riffle.container.IntRandomSet;
import dev.riffle.container.IntRandomSlotMap;
import dev.riffle.container.IntWeightedBag;
import dev.riffle.container.LongRandomMap;
import dev.riffle.container.RandomMap;
import dev.riffle.container.WeightedMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Measures bytes per element with JOL. Containers are given their capacity where they take one. */
final class Footprints {
  private Footprints() {}

  static String table() {
    return String.join(
        "\n",
        "| container | 100,000 elements | 1 M | peer | 100,000 | 1 M |",
        "| --- | ---: | ---: | --- | ---: | ---: |",
        line(
            "IntRandomList",
            n -> filled(new IntRandomList(), n),
            "fastutil list",
            IntArrayList::new),
        line(
            "IntRandomSet",
            n -> filled(new IntRandomSet(), n),
            "fastutil map and list",
            n -> new Object[] {new Int2IntOpenHashMap(n), new IntArrayList(n)}),
        line(
            "IntRandomSlotMap",
            n -> filled(new IntRandomSlotMap(), n),
            "fastutil long-to-int map, with no pick",
            Long2IntOpenHashMap::new),
        line(
            "IntWeightedBag",
            n -> filled(new IntWeightedBag(), n),
            "a sum tree and values, with no handles",
            n -> new Object[] {new SumTree(Inputs.weights(n)), new int[n]}),
        line(
            "RandomMap",
            n -> new RandomMap<>(entries(n)),
            "HashMap, with no pick",
            n -> new HashMap<>(entries(n))),
        line(
            "LongRandomMap",
            Footprints::longMap,
            "fastutil map, with no pick",
            Long2ObjectOpenHashMap::new),
        line(
            "WeightedMap",
            n -> new WeightedMap<>(entries(n)),
            "HashMap, with no pick",
            n -> new HashMap<>(entries(n))),
        line(
            "ParticleRandomList",
            n -> new ParticleRandomList(particles(n)),
            "ArrayList",
            Footprints::particles),
        line(
            "ParticleRandomSlotMap",
            n -> new ParticleRandomSlotMap(particles(n)),
            "ArrayList, with no handles",
            Footprints::particles));
  }

  /** Each key takes 16 bytes, which the figures include. The value is shared. */
  private static Map<Integer, Double> entries(int size) {
    Double one = 1.0;
    return IntStream.range(0, size).boxed().collect(Collectors.toMap(n -> n, n -> one));
  }

  private static Object longMap(int size) {
    var map = new LongRandomMap<String>();
    map.ensureCapacity(size);
    LongStream.range(0, size).forEach(n -> map.put(n, ""));
    return map;
  }

  private static Object filled(RandomCollection.OfInt values, int size) {
    values.addAll(IntStream.range(0, size).toArray());
    return values;
  }

  private static List<Particle> particles(int size) {
    return new ArrayList<>(IntStream.range(0, size).mapToObj(i -> new Particle(i, i, i)).toList());
  }

  private static String line(
      String name, IntFunction<Object> riffle, String peer, IntFunction<Object> theirs) {
    return "| `" + name + "` | " + bytes(riffle) + " | " + peer + " | " + bytes(theirs) + " |";
  }

  private static String bytes(IntFunction<Object> container) {
    return IntStream.of(100_000, 1_000_000)
        .mapToObj(
            n ->
                String.format(
                    Locale.ROOT,
                    "%.1f",
                    (double)
                            org.openjdk.jol.info.GraphStats.parseInstance(
                                    new Object[] {container.apply(n)})
                                .totalSize()
                        / n))
        .collect(Collectors.joining(" | "));
  }
}
