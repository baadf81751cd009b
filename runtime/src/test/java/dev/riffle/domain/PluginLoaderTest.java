package dev.riffle.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin has a class loader of its own, whose classes Riffle's loader cannot see. */
class PluginLoaderTest {
  private static final String PLUGIN =
      """
      --- Plugin.java
      import dev.riffle.api.*;
      import dev.riffle.container.*;
      import dev.riffle.iterator.*;
      import dev.riffle.random.*;
      import dev.riffle.sampling.*;
      import java.io.*;
      import java.util.*;
      public class Plugin {
        enum Item { ORB }
        @Randomized(name = "Prize", set = true) record Prize(Item item, @Weight double odds) {}
        static class Dice extends Random { private static final long serialVersionUID = 1; }

        public static Object run() throws Exception {
          Randomness own = Randomness.from(new Dice());
          var sample = new Reservoir<Item>(1, own);
          var weightedSample = new WeightedReservoir<Item>(1);
          sample.put(Item.ORB);
          weightedSample.put(Item.ORB);
          var prize = new Prize(Item.ORB, 2);
          List<String> opened = new ArrayList<>();
          for (Object value : List.<Object>of(
              RandomList.of(Item.ORB), RandomSet.of(Item.ORB), RandomSlotMap.of(Item.ORB),
              WeightedBag.of(Item.ORB), new RandomMap<>(Map.of(1, Item.ORB)),
              new WeightedMap<>(Map.of(Item.ORB, 2.0)), new ShuffleBag<>(List.of(Item.ORB)),
              RandomList.of(RandomList.of(Item.ORB)), ArraySequence.of(Item.ORB), sample, weightedSample,
              PrizeRandomList.of(prize), PrizeRandomSet.of(prize), PrizeWeightedBag.of(prize),
              Shuffled.view(new TreeSet<>(Set.of(Item.ORB))), own, new IntRandomList(own))) {
            var bytes = new ByteArrayOutputStream();
            try (var out = new ObjectOutputStream(bytes)) {
              out.writeObject(value);
            }
            Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
            opened.add(copy.toString().equals(value.toString()) ? "opened" : copy.toString());
          }
          return opened;
        }
      }
      """;

  @Test
  void everyKindOpensWithThePluginsOwnClasses(@TempDir Path folder) throws Exception {
    assertThat(new Build(Build.Tool.JAVAC, folder).compile(PLUGIN).problems).isEmpty();
    URL[] classes = {folder.resolve("classes").toUri().toURL()};
    try (var loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      assertThat(loader.loadClass("Plugin").getMethod("run").invoke(null).toString())
          .matches("\\[(opened, ){16}opened]");
    }
  }
}
