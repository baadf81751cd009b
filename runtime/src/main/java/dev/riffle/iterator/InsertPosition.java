package dev.riffle.iterator;

/** Where an inserter puts values. */
enum InsertPosition {
  /** Before all others, so that values end up in reverse. */
  FRONT,
  /** After all others. */
  BACK,
  /** At an index, which moves on with each value. */
  INDEX
}
