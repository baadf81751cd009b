package dev.riffle.samples;

import dev.riffle.algorithm.Algorithms;
import dev.riffle.api.BufferedOutput;
import dev.riffle.api.RandomCollection;
import dev.riffle.container.WeightedMap;
import dev.riffle.iterator.Outputs;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMixRandom;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;

/** Generates orders, draws a fifth of them as a test set, and writes both parts as CSV. */
final class TestOrders {
  private final SplitMixRandom dice;
  private final WeightedMap<String> products;
  private int lastId;

  private TestOrders(SplitMixRandom dice) {
    this.dice = dice;
    products = new WeightedMap<>(Randomness.from(dice));
    products.put("tea", 6.0);
    products.put("cup", 3.0);
    products.put("kettle", 1.0);
  }

  private Order next() {
    return new Order(++lastId, products.pick(), 100 + dice.nextInt(4900));
  }

  /** Writes train.csv and test.csv. The same seed gives the same files. */
  static void write(Path folder, int count, long seed) throws IOException {
    var dice = new SplitMixRandom(seed);
    RandomCollection<Order> orders = new OrderRandomList(Randomness.from(dice.child("split")));
    Algorithms.generateN(Outputs.inserter(orders), count, new TestOrders(dice)::next);
    writeCsv(orders.draw(count / 5), folder.resolve("test.csv"));
    writeCsv(orders, folder.resolve("train.csv"));
  }

  /** Each batch goes to the file here, where a program with a database would insert its rows. */
  private static void writeCsv(Collection<Order> orders, Path file) throws IOException {
    try (Writer writer = Files.newBufferedWriter(file)) {
      writer.write("id,product,cents\n");
      var lines = Outputs.printer(writer, "\n", Order::toCsv);
      try (BufferedOutput<Order> out = Outputs.batches(100, rows -> Algorithms.copy(rows, lines))) {
        Algorithms.copy(orders, out);
      }
    }
  }

  static void print(PrintStream out) {
    try {
      Path folder = Files.createTempDirectory("orders");
      write(folder, 1050, Randomness.rootSeed());
      for (String name : new String[] {"train.csv", "test.csv"}) {
        var lines = Files.readAllLines(folder.resolve(name));
        out.println(name + " has " + (lines.size() - 1) + " orders, the first " + lines.get(1));
        Files.delete(folder.resolve(name));
      }
      Files.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
