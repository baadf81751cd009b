package example;

import dev.riffle.api.Randomized;
import dev.riffle.api.Weight;
import lombok.Builder;
import lombok.Data;
import lombok.Getter;
import lombok.NonNull;
import lombok.Value;
import lombok.experimental.Accessors;

/** Gives the same results whichever of the two processors runs first. */
public final class Main {
  @Value
  @Randomized(name = "Fixed")
  static class Fixed {
    @Weight double odds;
  }

  @Data
  @Randomized(name = "Loose")
  static class Loose {
    @Weight private int odds = 3;
  }

  @Randomized(name = "Fluent")
  @Accessors(fluent = true)
  static class Fluent {
    @Weight @Getter private long odds = 4;
  }

  @Builder
  @Randomized(name = "Built")
  record Built(int id, String name) {}

  @Randomized(name = "Checked")
  record Checked(@NonNull String name) {}

  @Randomized(name = "Forced", layout = Randomized.Layout.COLUMNS)
  record Forced(@NonNull String name) {}

  private Main() {}

  public static void main(String[] args) {
    check(FixedWeightedBag.of(new Fixed(2.5)).totalWeight() == 2.5);
    check(LooseWeightedBag.of(new Loose()).totalWeight() == 3);
    check(FluentWeightedBag.of(new Fluent()).totalWeight() == 4);
    Built built = Built.builder().id(1).build();
    check(BuiltRandomList.of(built).pick() == built);
    check(refuses(() -> new CheckedRandomList().emplace(null)));
    check(refuses(() -> new ForcedRandomList().emplace(null)));
  }

  private static boolean refuses(Runnable call) {
    try {
      call.run();
      return false;
    } catch (NullPointerException e) {
      return true;
    }
  }

  private static void check(boolean condition) {
    if (!condition) {
      throw new AssertionError();
    }
  }
}
