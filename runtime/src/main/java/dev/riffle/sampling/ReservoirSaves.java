package dev.riffle.sampling;

import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import dev.riffle.random.internal.RandomSource;
import dev.riffle.random.internal.Sources;
import dev.riffle.random.internal.SplitMixSource;

/** Saves and checks what both kinds of reservoir have in common: the size and the source. */
final class ReservoirSaves {
  private ReservoirSaves() {}

  /** Returns a state that has a reservoir's size and source. */
  static State newState(int size, int held, RandomSource source) {
    State state = new State(held).add(size);
    if (source instanceof SplitMixSource own) {
      return state.add(own.state);
    }
    state.generator = source.generator();
    return state;
  }

  /** Reads the size and the source, and refuses edits after which no sample would be fair. */
  static RandomSource readSource(Save save, StateReader in) {
    save.checkFields(false, false);
    int size = in.nextInt();
    if (size != save.setting() || !save.hasItsSize()) {
      throw new IllegalArgumentException(
          String.format(
              "the state is of a reservoir of size %s with %s elements, not of size %s with %s; remove it to start anew",
              size, in.savedSize(), save.setting(), save.entries().size));
    }
    return in.generator() == null
        ? new SplitMixSource(in.nextLong())
        : Sources.wrap(in.generator());
  }

  /** Refuses a save with no state whose elements would not all stay in a new reservoir. */
  static void checkAllFit(Save save) {
    if (save.entries().size > save.setting()) {
      throw new IllegalArgumentException(
          "a reservoir of size "
              + save.setting()
              + " cannot hold "
              + save.entries().size
              + " elements");
    }
  }

  /** Refuses a state that holds another number of values than the save has. */
  static void checkHeld(int held, Save save) {
    if (held != save.entries().size) {
      throw new IllegalArgumentException(
          "the state holds " + held + " elements, but there are " + save.entries().size);
    }
  }
}
