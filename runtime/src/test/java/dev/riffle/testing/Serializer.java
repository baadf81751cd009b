package dev.riffle.testing;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import com.google.gson.Gson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** The serializers that programs have, each with no set-up for Riffle. */
public enum Serializer {
  KRYO,
  /** As Spark and Flink have it: with references, and Objenesis where there is no constructor. */
  KRYO_AS_IN_SPARK,
  /** With no constructor ever run. */
  KRYO_WITH_OBJENESIS_ALONE,
  GSON,
  JACKSON_2,
  JACKSON_3;

  public static final List<Serializer> KRYOS =
      List.of(KRYO, KRYO_AS_IN_SPARK, KRYO_WITH_OBJENESIS_ALONE);
  public static final List<Serializer> JACKSONS = List.of(JACKSON_2, JACKSON_3);

  private static final com.fasterxml.jackson.databind.ObjectMapper MAPPER_2 =
      new com.fasterxml.jackson.databind.ObjectMapper();
  private static final tools.jackson.databind.ObjectMapper MAPPER_3 =
      new tools.jackson.databind.ObjectMapper();

  public Kryo kryo() {
    var kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    if (this == KRYO_AS_IN_SPARK) {
      kryo.setReferences(true);
      kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
    } else if (this == KRYO_WITH_OBJENESIS_ALONE) {
      kryo.setInstantiatorStrategy(new StdInstantiatorStrategy());
    }
    return kryo;
  }

  public static byte[] write(Kryo kryo, Object value) {
    var out = new Output(256, -1);
    kryo.writeClassAndObject(out, value);
    return out.toBytes();
  }

  public static Object read(Kryo kryo, byte[] bytes) {
    return kryo.readClassAndObject(new Input(bytes));
  }

  public String json(Object value) {
    try {
      return switch (this) {
        case JACKSON_2 -> MAPPER_2.writeValueAsString(value);
        case JACKSON_3 -> MAPPER_3.writeValueAsString(value);
        default -> new Gson().toJson(value);
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public <T> T fromJson(String json, Class<T> type) {
    try {
      return switch (this) {
        case JACKSON_2 -> MAPPER_2.readValue(json, type);
        case JACKSON_3 -> MAPPER_3.readValue(json, type);
        default -> new Gson().fromJson(json, type);
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @SuppressWarnings("unchecked")
  public <T> T copy(T value) {
    return (T)
        (KRYOS.contains(this)
            ? read(kryo(), write(kryo(), value))
            : fromJson(json(value), value.getClass()));
  }
}
