package dev.riffle.loot;

import dev.riffle.random.internal.AliasTable;
import dev.riffle.random.internal.Bounded;
import java.util.function.ObjIntConsumer;
import java.util.function.ToLongFunction;

/**
 * Rolls a table. Each decision takes one word from the caller's generator. The generator travels
 * beside the function that draws from it, because a wrapper would be an allocation in every roll.
 */
final class Roll {
  private Roll() {}

  static <G> void roll(
      Node node, G generator, ToLongFunction<G> words, ObjIntConsumer<Object> out) {
    if (node instanceof Node.Drop drop) {
      int count = between(drop.min, drop.max, generator, words);
      if (count > 0) {
        out.accept(drop.item, count);
      }
    } else if (node instanceof Node.OneOf choice) {
      int chosen = AliasTable.pick(choice.aliasTable, words.applyAsLong(generator));
      Object item = choice.singleItems[chosen];
      if (item != null) {
        out.accept(item, 1);
      } else {
        roll(choice.children[chosen], generator, words, out);
      }
    } else if (node instanceof Node.Repeat repeat) {
      for (int left = between(repeat.min, repeat.max, generator, words); left > 0; left--) {
        roll(repeat.child, generator, words, out);
      }
    } else if (node instanceof Node.Maybe maybe) {
      if (words.applyAsLong(generator) >>> 2 < maybe.threshold) {
        roll(maybe.child, generator, words, out);
      }
    } else {
      for (Node child : ((Node.AllOf) node).children) {
        roll(child, generator, words, out);
      }
    }
  }

  /** Returns a uniform number. Fewer than one word in 2^33 is thrown away to make it exact. */
  private static <G> int between(int min, int max, G generator, ToLongFunction<G> words) {
    if (min == max) {
      return min;
    }
    long choices = (long) max - min + 1;
    long word;
    do {
      word = words.applyAsLong(generator);
    } while (Bounded.rejects(word * choices, choices));
    return min + (int) Bounded.scale(word, choices);
  }
}
