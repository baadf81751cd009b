package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

class DoubleEqualityTest {
  private static final double OTHER_NAN = Double.longBitsToDouble(0xfff8000000000123L);

  @Test
  void allNaNsAreOneValueAndTheZerosDiffer() {
    var list = DoubleRandomList.of(Double.NaN, 0.0);
    assertThat(list.contains(OTHER_NAN)).isTrue();
    assertThat(list.contains(-0.0)).isFalse();
    assertThat((Object) list)
        .isEqualTo(DoubleRandomList.of(0.0, OTHER_NAN))
        .isNotEqualTo(DoubleRandomList.of(-0.0, OTHER_NAN));
    assertThat(list.remove(OTHER_NAN)).isTrue();
  }

  @Test
  void soTooInsideARecord() {
    var list = ParticleRandomList.of(new Particle(1, Double.NaN, 0.0));
    assertThat(list.contains(new Particle(1, OTHER_NAN, 0.0))).isTrue();
    assertThat(list.contains(new Particle(1, OTHER_NAN, -0.0))).isFalse();
  }

  @Test
  void setHoldsOneNaNAndTwoZeros() {
    var set = DoubleRandomSet.of(Double.NaN, Double.NaN, 0.0, -0.0);
    assertThat(set.add(OTHER_NAN)).isFalse();
    assertThat((Object) set.boxed()).isEqualTo(Set.of(Double.NaN, 0.0, -0.0));
  }
}
