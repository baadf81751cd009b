package dev.riffle.samples;

import dev.riffle.api.Randomized;

/** The annotation gives this record an {@code OrderRandomList}, stored as three arrays. */
@Randomized
record Order(int id, String product, int cents) {
  String toCsv() {
    return id + "," + product + "," + cents;
  }
}
