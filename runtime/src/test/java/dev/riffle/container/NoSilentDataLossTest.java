package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import dev.riffle.iterator.ArraySequence;
import dev.riffle.iterator.DoubleArraySequence;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.random.BernoulliDistribution;
import dev.riffle.random.DiscreteDistribution;
import dev.riffle.random.ExponentialDistribution;
import dev.riffle.random.MinstdRand;
import dev.riffle.random.MinstdRand0;
import dev.riffle.random.Mt19937;
import dev.riffle.random.Mt19937_64;
import dev.riffle.random.NormalDistribution;
import dev.riffle.random.Randomness;
import dev.riffle.random.SeedSequence;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.UniformFloatDistribution;
import dev.riffle.random.UniformIntDistribution;
import dev.riffle.random.UniformLongDistribution;
import dev.riffle.random.UniformRealDistribution;
import dev.riffle.sampling.IntReservoir;
import dev.riffle.sampling.LongWeightedReservoir;
import dev.riffle.sampling.Permutation;
import dev.riffle.sampling.Reservoir;
import dev.riffle.sampling.WeightedReservoir;
import dev.riffle.testing.Serial;
import dev.riffle.testing.Serializer;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.util.StdConverter;

/** Stored data gives what it states, or an exception. */
class NoSilentDataLossTest {
  @ParameterizedTest
  @ValueSource(
      classes = {
        BernoulliDistribution.class,
        DiscreteDistribution.class,
        ExponentialDistribution.class,
        NormalDistribution.class,
        UniformFloatDistribution.class,
        UniformIntDistribution.class,
        UniformLongDistribution.class,
        UniformRealDistribution.class,
        SplitMix64.class,
        Mt19937.class,
        Mt19937_64.class,
        MinstdRand.class,
        MinstdRand0.class,
        Randomness.class,
        SeedSequence.class,
        Permutation.class,
        IntReservoir.class,
        Reservoir.class,
        LongWeightedReservoir.class,
        WeightedReservoir.class,
        IntRandomList.class,
        LongRandomSet.class,
        DoubleWeightedBag.class,
        IntRandomSlotMap.class,
        IntWeightedMap.class,
        IntArraySequence.class,
        DoubleArraySequence.class,
        ArraySequence.class
      })
  void jacksonRefusesAPropertyThatItWouldPassOver(Class<?> type) {
    var lenient = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    for (String json : List.of("{\"p\":0.01}", "{\"seed\":42}", "{\"size\":3}")) {
      assertThrows(RuntimeException.class, () -> Serializer.JACKSON_3.fromJson(json, type), json);
      assertThrows(IOException.class, () -> lenient.readValue(json, type), json);
    }
  }

  static final class ToPercent extends StdConverter<Double, Double> {
    @Override
    public Double convert(Double share) {
      return share * 100;
    }
  }

  static final class FromPercent extends StdConverter<Double, Double> {
    @Override
    public Double convert(Double percent) {
      return percent / 100;
    }
  }

  record Shares(
      @JsonSerialize(contentConverter = ToPercent.class)
          @JsonDeserialize(contentConverter = FromPercent.class)
          WeightedMap<String> weights,
      @JsonSerialize(contentConverter = ToPercent.class)
          @JsonDeserialize(contentConverter = FromPercent.class)
          RandomMap<String, Double> values,
      @JsonSerialize(contentConverter = ToPercent.class)
          @JsonDeserialize(contentConverter = FromPercent.class)
          IntWeightedMap hosts,
      @JsonSerialize(contentConverter = ToPercent.class)
          @JsonDeserialize(contentConverter = FromPercent.class)
          LongRandomMap<Double> ids,
      @JsonSerialize(contentConverter = ToPercent.class)
          @JsonDeserialize(contentConverter = FromPercent.class)
          ArraySequence<Double> sequence) {}

  @Test
  void fieldsConvertersApplyBothWaysOrNeither() {
    var shares =
        new Shares(
            new WeightedMap<>(Map.of("a", 0.25)),
            new RandomMap<>(Map.of("b", 0.5)),
            new IntWeightedMap(Map.of(80, 0.25)),
            new LongRandomMap<>(Map.of(7L, 0.5)),
            ArraySequence.of(0.75));
    assertThat(Serializer.JACKSON_3.json(shares))
        .contains("{\"a\":25.0}", "{\"b\":50.0}", "{\"80\":0.25}");
    assertThat(Serializer.JACKSON_3.copy(shares)).isEqualTo(shares);
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes(@JsonSubTypes.Type(Dog.class))
  interface Pet {}

  record Dog(String name) implements Pet {}

  record Home(
      IntRandomMap<Pet> byId,
      RandomMap<String, Pet> byName,
      ArraySequence<Pet> queue,
      RandomList<Pet> all) {}

  @ParameterizedTest
  @EnumSource(names = {"JACKSON_2", "JACKSON_3"})
  void subtypesComeBackAsTheyWere(Serializer jackson) {
    Pet rex = new Dog("Rex");
    var home =
        new Home(
            new IntRandomMap<>(Map.of(1, rex)),
            new RandomMap<>(Map.of("a", rex)),
            ArraySequence.of(rex),
            RandomList.of(rex));
    assertThat(jackson.copy(home)).isEqualTo(home);
  }

  @Test
  void whatGsonLeavesHalfSetFailsOnFirstUse() {
    var gson = new Gson();
    var rarity = gson.fromJson("{\"weights\":[70,29,1]}", DiscreteDistribution.class);
    assertThatIllegalStateException()
        .isThrownBy(() -> rarity.next(new SplitMix64(1)))
        .withMessageContaining("70.0");
    assertThrows(
        RuntimeException.class, () -> gson.fromJson("{\"size\":3}", IntReservoir.class).put(1));
    assertThrows(
        RuntimeException.class,
        () -> gson.fromJson("{\"size\":3}", LongWeightedReservoir.class).put(1));
    assertThrows(
        RuntimeException.class, () -> gson.fromJson("{\"size\":3}", Permutation.class).at(1));
  }

  @Test
  void gsonReadsPrimitiveKeysThroughAMapOfObjects() {
    String json = "{\"80\":3}";
    assertThat(new Gson().fromJson(json, IntWeightedMap.class).size())
        .as("the documented trap")
        .isZero();
    Map<Integer, Double> read = new Gson().fromJson(json, new TypeToken<Map<Integer, Double>>() {});
    assertThat(new IntWeightedMap(read).weight(80)).isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource(names = {"KRYO_AS_IN_SPARK", "KRYO_WITH_OBJENESIS_ALONE"})
  void emptyViewThatKryoCopiesIsEmpty(Serializer kryo) {
    Set<String> set = kryo.copy(Shuffled.view(new HashSet<String>()));
    Collection<String> list = kryo.copy(Shuffled.view(List.<String>of()));
    Map<String, String> map = kryo.copy(Shuffled.view(new HashMap<String, String>()));
    assertThat(List.of(set, list, map, map.keySet())).hasToString("[[], [], {}, []]");
    assertThat(set.size() + list.size() + map.size()).isZero();
    assertThatThrownBy(() -> kryo.copy(Shuffled.view(Set.of("a"))))
        .isInstanceOf(RuntimeException.class);
  }

  @Test
  void noFlippedBitGivesAnotherEngine() throws Exception {
    byte[] bytes = Serial.write(new SplitMix64(42));
    for (int bit = 8 * (bytes.length - 40); bit < 8 * bytes.length; bit++) {
      byte[] altered = bytes.clone();
      altered[bit / 8] ^= (byte) (1 << (bit % 8));
      Throwable refusal =
          catchThrowable(() -> assertThat(Serial.read(altered)).isEqualTo(new SplitMix64(42)));
      assertThat(refusal == null || refusal instanceof IOException)
          .as("bit %s: %s", bit, refusal)
          .isTrue();
    }
    assertThat(Serial.fixture("v3/SplitMix64")).isEqualTo(new SplitMix64(42));
  }

  @Test
  void totalThatRoundsToTheLargestDoubleIsCopiedInAnyOrder() {
    for (int seed = 0; seed < 20; seed++) {
      var bag = new IntWeightedBag(Randomness.seeded(seed));
      List.of(Double.MAX_VALUE, 9e291, 9e291).forEach(weight -> bag.add(bag.size(), weight));
      assertThat((Object) bag).isEqualTo(bag.copy()).isEqualTo(Serial.copy(bag));
    }
  }
}
