package dev.riffle.internal;

import java.util.NoSuchElementException;

/** The exceptions that containers, decks and picks from a program's collections have in common. */
public final class Refusals {
  private Refusals() {}

  /**
   * Refuses a count that is negative or more than there are.
   *
   * @param verb the call that the user made
   */
  public static void checkCount(String verb, int count, long size) {
    if (count < 0 || count > size) {
      throw new IllegalArgumentException(cannot(verb, count, size));
    }
  }

  /** Refuses a count that is more than the elements whose weight is above 0. */
  public static void checkWeighted(String verb, int count, int size, int positive) {
    if (count > positive) {
      throw new IllegalArgumentException(
          cannot(verb, count, size) + ": only " + positive + " have a weight above 0");
    }
  }

  private static String cannot(String verb, int count, long size) {
    return "cannot " + verb + " " + count + " of " + size + " elements";
  }

  /** Returns the exception for a pick from something that is empty, or has only weights of 0. */
  public static NoSuchElementException nothingToPick(String noun, int size) {
    return new NoSuchElementException(
        size == 0 ? "the " + noun + " is empty" : "all " + size + " elements have weight 0");
  }

  /**
   * Returns the exception for a weight that is negative or not finite, with a place if it has one.
   */
  public static IllegalArgumentException badWeight(double weight, String place) {
    return new IllegalArgumentException(
        "a weight must be finite and not negative, but is " + weight + place);
  }

  /** Returns the exception for a weight that takes a total over the largest double. */
  public static IllegalArgumentException overflow(double weight, String place, double others) {
    return new IllegalArgumentException(
        "weight " + weight + place + " would overflow the total of " + others);
  }
}
