package dev.riffle.kotlin.save;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputFilter.Status;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.Base64;
import java.util.random.RandomGenerator;

/**
 * Stores a generator that is not Riffle's in Java's serialization, as Base64. Such text comes from
 * files that anyone may have written, so it can hold only plain generators and Riffle's classes.
 */
final class SerializedGenerators {
  private static final int MAX_DEPTH = 12;

  private SerializedGenerators() {}

  static String write(Object generator) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new CheckingOutput(bytes, generator.getClass().getName())) {
      out.writeObject(generator);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  static Object read(String text) throws IOException, ClassNotFoundException {
    byte[] bytes = Base64.getDecoder().decode(text);
    return read(new ObjectInputStream(new ByteArrayInputStream(bytes)), bytes.length);
  }

  /** Reads the one object of a stream that has a number of bytes, and closes the stream. */
  static Object read(ObjectInputStream stream, int length)
      throws IOException, ClassNotFoundException {
    try (stream) {
      stream.setObjectInputFilter(
          ObjectInputFilter.merge(info -> check(info, length), stream.getObjectInputFilter()));
      return stream.readObject();
    }
  }

  private static Status check(ObjectInputFilter.FilterInfo info, int length) {
    Class<?> type = info.serialClass();
    boolean allowed =
        info.depth() <= MAX_DEPTH
            && info.arrayLength() <= length
            && (type == null || isAllowed(type));
    return allowed ? Status.ALLOWED : Status.REJECTED;
  }

  private static boolean isAllowed(Class<?> type) {
    return type.isArray()
        ? type.getComponentType().isPrimitive()
        : type == String.class
            || type.getName().startsWith("dev.riffle.")
            || type.getName().startsWith("kotlin.random.")
            || RandomGenerator.class.isAssignableFrom(type)
            || kotlin.random.Random.class.isAssignableFrom(type);
  }

  /** Refuses now what could not be read later. */
  private static final class CheckingOutput extends ObjectOutputStream {
    private final String generatorName;

    CheckingOutput(OutputStream bytes, String generatorName) throws IOException {
      super(bytes);
      this.generatorName = generatorName;
      enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object value) throws NotSerializableException {
      String name = value.getClass().getName();
      // A stream that has failed writes the exception too, so that must pass.
      if (value instanceof IOException) {
        return name;
      }
      if (!(value instanceof Serializable) && name.equals(generatorName)) {
        throw new NotSerializableException(name + ", a generator that is not Serializable");
      }
      if (!(value instanceof Serializable) || !isAllowed(value.getClass())) {
        throw new NotSerializableException(generatorName + ", a generator that holds a " + name);
      }
      return value;
    }
  }
}
