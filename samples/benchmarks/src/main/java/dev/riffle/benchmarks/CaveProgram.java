package dev.riffle.benchmarks;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomSet;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/** Grows a cave: each step opens a random cell of the frontier, whose neighbours then join it. */
final class CaveProgram extends Benchmark {
  private static final int WIDTH = 1024;
  private static final int[] NEIGHBOURS = {-1, 1, -WIDTH, WIDTH};

  private final Random random = new Random(1);

  CaveProgram(Setting setting) {
    super(setting);
  }

  private BitSet grow(IntConsumer addToFrontier, IntSupplier drawFromFrontier) {
    var open = new BitSet(WIDTH * WIDTH);
    addToFrontier.accept(WIDTH * WIDTH / 2 + WIDTH / 2);
    for (int i = 0; i < size; i++) {
      int cell = drawFromFrontier.getAsInt();
      open.set(cell);
      for (int offset : NEIGHBOURS) {
        if (!open.get(cell + offset)) {
          addToFrontier.accept(cell + offset);
        }
      }
    }
    return open;
  }

  BitSet riffle() {
    RandomCollection.OfInt frontier = new IntRandomSet(randomness.child(sink++));
    return grow(frontier::add, frontier::draw);
  }

  BitSet plain() {
    Map<Integer, Integer> slots = new HashMap<>();
    List<Integer> cells = new ArrayList<>();
    return grow(
        cell -> {
          if (slots.putIfAbsent(cell, cells.size()) == null) {
            cells.add(cell);
          }
        },
        () -> {
          int slot = random.nextInt(cells.size());
          Integer last = cells.get(cells.size() - 1);
          Integer cell = cells.set(slot, last);
          cells.remove(cells.size() - 1);
          slots.put(last, slot);
          slots.remove(cell);
          return cell;
        });
  }

  BitSet tuned(CommonsRng rng) {
    var slots = new Int2IntOpenHashMap();
    slots.defaultReturnValue(-1);
    var cells = new IntArrayList();
    return grow(
        cell -> {
          if (slots.putIfAbsent(cell, cells.size()) < 0) {
            cells.add(cell);
          }
        },
        () -> {
          int slot = rng.source.nextInt(cells.size());
          int cell = cells.set(slot, cells.topInt());
          slots.put(cells.popInt(), slot);
          slots.remove(cell);
          return cell;
        });
  }
}
