package dev.riffle.container.serial;

import dev.riffle.container.order.ContainerRandom;
import dev.riffle.internal.save.State;
import dev.riffle.internal.serial.SerialInput;
import dev.riffle.random.Randomness;
import java.io.IOException;
import java.util.Objects;

/** Reads the source and mode of a container in format versions 1 to 3. */
final class OldChanceLayout {
  private static final int ON_ITERATION = 1;
  private static final int CALLERS_GENERATOR = 2;
  private static final int RESUMES = 4;

  private OldChanceLayout() {}

  /**
   * Adds what {@link ContainerRandom#save} would to a state, and returns whether the stream had it
   * all.
   */
  static boolean read(SerialInput in, int version, State state)
      throws IOException, ClassNotFoundException {
    int flags = in.readInt();
    boolean supplied = (flags & CALLERS_GENERATOR) != 0;
    boolean resumes = (flags & RESUMES) != 0;
    if (flags >>> (version < 3 ? 2 : 3) != 0 || (version == 3 && supplied && !resumes)) {
      throw new IllegalArgumentException("no container has the flags " + flags);
    }
    long key = supplied && version == 1 ? 0 : in.readLong();
    if (version < 3) {
      // These versions do not say whether there was a seed, and a game that has one must resume.
      Randomness seeded = Randomness.seeded(key);
      new ContainerRandom((flags & ON_ITERATION) == 0 ? seeded : seeded.onIteration()).save(state);
    } else {
      state.add(flags & ~CALLERS_GENERATOR).add(key);
    }
    if (resumes) {
      state.add(in.readLong()).add(in.readLong());
    }
    if (supplied) {
      state.generator = Objects.requireNonNull(in.readObject(), "the generator is missing");
    }
    return resumes;
  }
}
