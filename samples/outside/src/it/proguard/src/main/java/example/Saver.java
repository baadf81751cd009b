package example;

import dev.riffle.api.Randomized;
import dev.riffle.container.IntRandomList;
import dev.riffle.container.IntRandomSlotMap;
import dev.riffle.container.ShuffleBag;
import dev.riffle.container.Shuffled;
import dev.riffle.container.WeightedMap;
import dev.riffle.iterator.LongArraySequence;
import dev.riffle.random.Dialect;
import dev.riffle.random.MinstdRand;
import dev.riffle.random.Mt19937;
import dev.riffle.random.NormalDistribution;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.sampling.IntReservoir;
import dev.riffle.sampling.Permutation;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Stores one of everything in the first file, and prints what the other files hold. */
public final class Saver {
  @Randomized(name = "Point")
  record Point(int x, int y) {
    @Override
    public String toString() {
      return x + "/" + y;
    }
  }

  private Saver() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Randomness seeded = Randomness.seeded(1);
    List<Object> all =
        List.of(
            new IntRandomSlotMap(new int[] {1, 2, 3}, seeded.onIteration()),
            new IntRandomList(new int[] {4, 5}, seeded),
            new WeightedMap<>(Map.of("a", 2.0), Randomness.from(new Mt19937(1))),
            new PointRandomList(List.of(new Point(1, 2), new Point(3, 4)), seeded).copy(),
            new ShuffleBag<>(List.of("I", "O"), 1, seeded),
            Shuffled.view(new TreeSet<>(List.of(1, 2, 3)), seeded),
            new NormalDistribution(1, 2, Dialect.LIBCXX),
            LongArraySequence.of(5),
            new SplitMix64(42),
            new MinstdRand(7),
            new IntReservoir(3, seeded),
            Permutation.of(9, 1),
            seeded);
    try (var out = new ObjectOutputStream(new FileOutputStream(args[0]))) {
      out.writeObject(new ArrayList<>(all));
    }
    for (int i = 1; i < args.length; i++) {
      try (var in = new ObjectInputStream(new FileInputStream(args[i]))) {
        System.out.println(in.readObject());
      }
    }
  }
}
