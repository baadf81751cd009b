package example;

import dev.riffle.container.DoubleRandomSet;

/** Uses one container. */
public final class Small {
  private Small() {}

  public static void main(String[] args) {
    System.out.println(DoubleRandomSet.of(0.5, 1.5).pick());
  }
}
