package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertProportional;
import static java.time.DayOfWeek.FRIDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.api.Randomized;
import dev.riffle.api.Randomized.Layout;
import dev.riffle.api.Weight;
import dev.riffle.random.Randomness;
import java.util.ConcurrentModificationException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a row's setter does about the type's own checks and its weight. */
class RowSettersTest {
  @Randomized(name = "Range", slotMap = true, layout = Layout.COLUMNS)
  record Range(int low, int high) {
    Range {
      if (low > high) {
        throw new IllegalArgumentException(low + " is above " + high);
      }
    }

    @Weight
    int length() {
      return high == 13 ? -1 : high - low;
    }
  }

  /** Its constructor changes a component other than the one that was set. */
  @Randomized(name = "Health", slotMap = true, layout = Layout.COLUMNS)
  record Health(@Weight int points, int most) {
    Health {
      points = Math.min(points, most);
    }
  }

  @Randomized(name = "Box")
  record Box(double width, double height, Runnable whenWeighed) {
    @Weight
    double area() {
      whenWeighed.run();
      return width * height;
    }
  }

  @Test
  void valueThatTheConstructorRefusesChangesNothing() {
    var ranges = new RangeRandomSlotMap(Randomness.seeded(1));
    var row = ranges.row(ranges.emplace(1, 5));
    row.setLow(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> row.setLow(6))
        .withMessage("6 is above 5");
    assertThatIllegalArgumentException().isThrownBy(() -> ranges.emplace(2, 1));
    assertThat(row.get()).isEqualTo(new Range(2, 5));
    assertThat(ranges).hasSize(1);
  }

  @Test
  void refusedValueOrWeightChangesNoColumnAndNoWeight() {
    var ranges = new RangeWeightedBag(Randomness.seeded(1));
    var range = ranges.row(ranges.emplace(1, 5));
    assertThatIllegalArgumentException().isThrownBy(() -> range.setHigh(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> range.setHigh(13))
        .withMessageContaining("-1");
    assertThat(range.get()).isEqualTo(new Range(1, 5));
    assertThat(ranges.totalWeight()).isEqualTo(4);

    var tickets = new TicketWeightedBag(Randomness.seeded(1));
    var ticket = tickets.row(tickets.emplace(1, 2, FRIDAY));
    assertThatIllegalArgumentException().isThrownBy(() -> ticket.setOdds(Float.NaN));
    assertThat(ticket.getOdds()).isEqualTo(2);
    assertThat(tickets.totalWeight()).isEqualTo(2);

    var boxes = new BoxWeightedBag(Randomness.seeded(1));
    var box = boxes.row(boxes.emplace(2, 3, () -> {}));
    assertThatIllegalArgumentException().isThrownBy(() -> box.setWidth(-1));
    assertThat(box.getWidth()).isEqualTo(2);
    assertThat(boxes.totalWeight()).isEqualTo(6);
  }

  @Test
  void constructorsChangeToAnotherComponentIsKept() {
    var slots = new HealthRandomSlotMap(Randomness.seeded(1));
    slots.row(slots.emplace(8, 10)).setMost(5);
    assertThat(slots.pickRow().getPoints()).isEqualTo(5);
    var bag = new HealthWeightedBag(Randomness.seeded(1));
    bag.row(bag.emplace(8, 10)).setMost(5);
    assertThat(bag.totalWeight()).isEqualTo(bag.pickRow().getPoints()).isEqualTo(5);
  }

  @Test
  void picksFollowTheWeightsThatSettersGave() {
    var tickets = new TicketWeightedBag(Randomness.seeded(1));
    for (int id = 0; id < 4; id++) {
      tickets.emplace(id, 1, FRIDAY);
    }
    assertProportional(Map.of(0, 1.0, 1, 1.0, 2, 1.0, 3, 1.0), trial -> tickets.pickRow().getId());
    tickets.rows().forEach(row -> row.setOdds(row.getId()));
    assertProportional(Map.of(1, 1.0, 2, 2.0, 3, 3.0), trial -> tickets.pickRow().getId());
  }

  @Test
  void everySetterReadsTheWeightAgain() {
    var boxes = new BoxWeightedBag(Randomness.seeded(1));
    long box = boxes.emplace(2, 3, () -> {});
    boxes.row(box).setHeight(5);
    boxes.row(box).setWidth(4);
    assertThat(boxes.weight(box)).isEqualTo(20);

    var tickets = new TicketWeightedBag(Randomness.seeded(1));
    long ticket = tickets.emplace(1, 2, FRIDAY);
    tickets.setWeight(ticket, 9);
    tickets.row(ticket).setId(2);
    assertThat(tickets.weight(ticket)).isEqualTo(2);
  }

  @Test
  void setterWritesNothingIfTheUsersCodeHasMovedTheElements() {
    var boxes = new BoxWeightedBag(Randomness.seeded(1));
    Runnable harmless = () -> {};
    var row = boxes.row(boxes.emplace(2, 3, harmless));
    assertThrows(
        ConcurrentModificationException.class,
        () -> row.setWhenWeighed(() -> boxes.emplace(1, 1, harmless)));
    assertThat(boxes).containsExactlyInAnyOrder(new Box(2, 3, harmless), new Box(1, 1, harmless));
    assertThat(boxes.totalWeight()).isEqualTo(7);
  }
}
