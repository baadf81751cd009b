package dev.riffle.benchmarks;

import java.util.List;
import java.util.Random;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** A baseline's generator. A JVM has only one kind, so that calls to it are inlined. */
final class CommonsRng {
  /** The generators with which Commons RNG is fastest. */
  static final List<String> GENERATORS = List.of("XO_RO_SHI_RO_128_PLUS", "SPLIT_MIX_64");

  final UniformRandomProvider source;

  /** The same for {@code Collections.shuffle}. Random's own generator has an atomic update. */
  final Random asRandom =
      new Random() {
        private static final long serialVersionUID = 1;

        @Override
        public int nextInt(int bound) {
          return source.nextInt(bound);
        }
      };

  CommonsRng(String generator) {
    source = RandomSource.valueOf(generator).create(1L);
  }
}
