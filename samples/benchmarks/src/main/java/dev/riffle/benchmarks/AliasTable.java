package dev.riffle.benchmarks;

import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Commons RNG's alias table. It is built once, and cannot be reweighted. */
@State(Scope.Thread)
public class AliasTable {
  @Param("12")
  public int size;

  DiscreteSampler table = () -> 0;

  @Setup
  public void create(CommonsRng rng) {
    table = AliasMethodDiscreteSampler.of(rng.source, Inputs.weights(size));
  }
}
