package dev.riffle.algorithm;

import dev.riffle.algorithm.internal.KTypeFisherYates;
import dev.riffle.processor.template.Template;
import java.util.Objects;
import java.util.random.RandomGenerator;

/** Algorithms over KType values. */
@Template
public final class KTypeAlgorithms {
  private KTypeAlgorithms() {}

  /** Puts an array in random order. Given an ideal engine, all orders are exactly as likely. */
  public static <KType> void shuffle(KType[] values, RandomGenerator engine) {
    KTypeFisherYates.shuffle(values, 0, 0, values.length, Objects.requireNonNull(engine, "engine"));
  }
}
