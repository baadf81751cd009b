package dev.riffle.loot;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;

/**
 * Works out the odds of all items in one pass, from the leaves up. A node is worked out once
 * however often it is included, and its result is kept only until its last parent has taken it.
 */
final class TableOdds {
  private final Map<Node, Integer> parentsLeft = new HashMap<>();
  private final Map<Node, Map<Object, ItemOdds>> known = new HashMap<>();

  private TableOdds() {}

  /** Returns the odds of each item, in the order written. */
  static Map<Object, ItemOdds> of(Node root) {
    var pass = new TableOdds();
    pass.countParents(root);
    return pass.take(root);
  }

  private void countParents(Node node) {
    if (parentsLeft.merge(node, 1, Integer::sum) == 1) {
      for (Node child : childrenOf(node).keySet()) {
        countParents(child);
      }
    }
  }

  /**
   * Returns a node's distinct children, each with its weight in a choice, or else its multiplicity.
   */
  private static Map<Node, Double> childrenOf(Node node) {
    Map<Node, Double> children = new LinkedHashMap<>();
    if (node instanceof Node.AllOf all) {
      for (Node child : all.children) {
        children.merge(child, 1.0, Double::sum);
      }
    } else if (node instanceof Node.OneOf choice) {
      for (int i = 0; i < choice.children.length; i++) {
        children.merge(choice.children[i], choice.weights[i], Double::sum);
      }
    } else if (node instanceof Node.Repeat repeat) {
      children.put(repeat.child, 1.0);
    } else if (node instanceof Node.Maybe maybe) {
      children.put(maybe.child, 1.0);
    }
    return children;
  }

  private Map<Object, ItemOdds> take(Node node) {
    Map<Object, ItemOdds> odds = known.remove(node);
    if (odds == null) {
      odds = workOut(node);
    }
    if (Objects.requireNonNull(parentsLeft.merge(node, -1, Integer::sum)) > 0) {
      known.put(node, odds);
    }
    return odds;
  }

  private Map<Object, ItemOdds> workOut(Node node) {
    if (node instanceof Node.Drop drop) {
      return Collections.singletonMap(drop.item, ItemOdds.ONCE.repeated(drop.min, drop.max));
    }
    boolean isChoice = node instanceof Node.OneOf;
    BinaryOperator<ItemOdds> join = isChoice ? ItemOdds::or : ItemOdds::and;
    Map<Object, ItemOdds> odds = new LinkedHashMap<>();
    // The weights are summed as the chances are, so an item of every entry has a chance of just 1.
    double total = 0;
    for (Map.Entry<Node, Double> child : childrenOf(node).entrySet()) {
      double amount = child.getValue();
      take(child.getKey())
          .forEach((item, own) -> odds.merge(item, within(node, own, amount), join));
      total += amount;
    }
    double divisor = isChoice ? total : 1;
    odds.replaceAll((item, sum) -> sum.dividedBy(divisor));
    return odds;
  }

  /** Returns what a child adds to its parent's odds, given its weight or its multiplicity. */
  private static ItemOdds within(Node parent, ItemOdds child, double amount) {
    if (parent instanceof Node.Repeat repeat) {
      return child.repeated(repeat.min, repeat.max);
    }
    if (parent instanceof Node.Maybe maybe) {
      return child.multipliedBy(maybe.chance);
    }
    return parent instanceof Node.OneOf
        ? child.multipliedBy(amount)
        : child.repeated((int) amount, (int) amount);
  }
}
