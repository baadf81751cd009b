package dev.riffle.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.utils.Json;
import com.badlogic.gdx.utils.JsonValue;
import com.badlogic.gdx.utils.SerializationException;
import dev.riffle.container.RandomSlotMap;
import dev.riffle.container.WeightedBag;
import dev.riffle.random.Randomness;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Base64;
import org.junit.jupiter.api.Test;

/** Holds what docs/serialization.md says of libGDX's Json. */
class LibGdxJsonTest {
  /** Lets libGDX store any of Riffle's objects whole, as its Java serialization in Base64. */
  static final class AsBase64<T> implements Json.Serializer<T> {
    @Override
    public void write(Json json, T value, Class type) {
      var bytes = new ByteArrayOutputStream();
      try (var out = new ObjectOutputStream(bytes)) {
        out.writeObject(value);
      } catch (IOException e) {
        throw new SerializationException(e);
      }
      json.writeValue(Base64.getEncoder().encodeToString(bytes.toByteArray()));
    }

    @Override
    @SuppressWarnings("unchecked")
    public T read(Json json, JsonValue text, Class type) {
      byte[] bytes = Base64.getDecoder().decode(text.asString());
      try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
        return (T) in.readObject();
      } catch (IOException | ClassNotFoundException e) {
        throw new SerializationException(e);
      }
    }
  }

  static final class Level {
    WeightedBag<String> loot;
    RandomSlotMap<String> players;
  }

  private final Level level = new Level();
  private final long ann;

  LibGdxJsonTest() {
    level.loot = new WeightedBag<>(Randomness.seeded(1));
    level.loot.add("coins", 70);
    level.loot.add("crown", 30);
    level.players = new RandomSlotMap<>(Randomness.seeded(2));
    ann = level.players.insert("Ann");
  }

  @Test
  void aloneItDropsWeightsAndHandles() {
    var json = new Json();
    Level copy = json.fromJson(Level.class, json.toJson(level));
    assertThat(copy.loot.totalWeight()).isEqualTo(2);
    assertThat(copy.players).containsExactly("Ann");
    assertThat(copy.players.containsHandle(ann)).isFalse();
  }

  @Test
  void withASerializerItResumes() {
    var json = new Json();
    json.setSerializer(WeightedBag.class, new AsBase64<>());
    json.setSerializer(RandomSlotMap.class, new AsBase64<>());
    Level copy = json.fromJson(Level.class, json.toJson(level));
    assertThat(copy.players.get(ann)).isEqualTo("Ann");
    assertThat(copy.loot.totalWeight()).isEqualTo(100);
    assertThat(copy.loot.pick(50)).isEqualTo(level.loot.pick(50));
  }
}
