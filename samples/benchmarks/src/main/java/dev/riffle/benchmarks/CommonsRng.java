package dev.riffle.benchmarks;

import java.util.Random;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The generators with which Commons RNG is fastest. Each peer that takes one runs with each. */
@State(Scope.Thread)
public class CommonsRng {
  @Param({"XO_RO_SHI_RO_128_PLUS", "SPLIT_MIX_64"})
  public String generator = "SPLIT_MIX_64";

  UniformRandomProvider source = RandomSource.SPLIT_MIX_64.create();

  /** The same for {@code Collections.shuffle}. Random's own generator has an atomic update. */
  final Random asRandom =
      new Random() {
        private static final long serialVersionUID = 1;

        @Override
        public int nextInt(int bound) {
          return source.nextInt(bound);
        }
      };

  @Setup
  public void create() {
    source = RandomSource.valueOf(generator).create(1L);
  }
}
