package dev.riffle.container;

import dev.riffle.api.Randomized;
import dev.riffle.api.Weight;
import java.io.Serializable;

/** A record with a weight and a reference. It has containers in each layout. */
@Randomized
@Randomized(name = "HeldTicket", layout = Randomized.Layout.REFERENCES, set = true)
record Ticket(int id, @Weight float odds, java.time.DayOfWeek day) implements Serializable {
  static Ticket of(int id) {
    return new Ticket(id, 2, java.time.DayOfWeek.MONDAY);
  }
}
