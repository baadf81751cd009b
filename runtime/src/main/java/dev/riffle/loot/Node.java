package dev.riffle.loot;

import dev.riffle.random.internal.AliasTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The structure of a table. Nodes never change, and several parents may share one. They are equal
 * only to themselves, since a deep comparison would visit a shared node once for each path to it.
 */
abstract sealed class Node {
  private Node() {}

  /** Drops from {@code min} to {@code max} of an item. */
  static final class Drop extends Node {
    final Object item;
    final int min;
    final int max;

    Drop(Object item, int min, int max) {
      this.item = item;
      this.min = min;
      this.max = max;
    }
  }

  /** Rolls each of its children. */
  static final class AllOf extends Node {
    final Node[] children;

    AllOf(Node[] children) {
      this.children = children;
    }
  }

  /** Rolls one of its children, which it chooses by weight. */
  static final class OneOf extends Node {
    final Node[] children;

    /** The weights, scaled by a power of two so that their sum cannot overflow. */
    final double[] weights;

    final long[] aliasTable;

    /**
     * The item of each child that drops exactly one, and null for any other child. A roll reads the
     * item here, because in a large table a visit to the child is a miss of the cache.
     */
    final @Nullable Object[] singleItems;

    OneOf(Node[] children, double[] weights) {
      int exponent = Math.getExponent(Arrays.stream(weights).max().orElse(1));
      this.children = children;
      this.weights = Arrays.stream(weights).map(weight -> Math.scalb(weight, -exponent)).toArray();
      aliasTable = AliasTable.of(this.weights);
      singleItems = new @Nullable Object[children.length];
      for (int i = 0; i < children.length; i++) {
        if (children[i] instanceof Drop drop && drop.min == 1 && drop.max == 1) {
          singleItems[i] = drop.item;
        }
      }
    }
  }

  /** Rolls its child from {@code min} to {@code max} times. */
  static final class Repeat extends Node {
    final Node child;
    final int min;
    final int max;

    Repeat(Node child, int min, int max) {
      this.child = child;
      this.min = min;
      this.max = max;
    }
  }

  /** Rolls its child with some chance. */
  static final class Maybe extends Node {
    final Node child;
    final double chance;

    /** The child is rolled if 62 random bits are below this number. */
    final long threshold;

    Maybe(Node child, double chance) {
      this.child = child;
      this.chance = chance;
      threshold = (long) (chance * 0x1p62);
    }
  }
}
