package dev.riffle.kotlin.save;

import static dev.riffle.internal.Platform.call;
import static dev.riffle.internal.Platform.method;

import dev.riffle.internal.Platform;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.Base64;
import java.util.Objects;
import java.util.Random;

/**
 * Stores a generator that is not Riffle's in Java's serialization, as Base64. Such text comes from
 * files that anyone may have written, so it can hold only plain generators and Riffle's classes.
 */
final class SerializedGenerators {
  private static final int MAX_DEPTH = 12;

  /**
   * The supertype of all generators. Where {@code RandomGenerator} exists, every {@link Random} is
   * one.
   */
  private static final Class<?> GENERATOR =
      Objects.requireNonNullElse(Platform.randomGenerator(), Random.class);

  private SerializedGenerators() {}

  static String write(Object generator) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new CheckingOutput(bytes, generator.getClass().getName())) {
      out.writeObject(generator);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  static Object read(String text) throws IOException, ClassNotFoundException {
    return new CheckingInput(Base64.getDecoder().decode(text)).readOnlyObject();
  }

  private static boolean isAllowed(Class<?> type) {
    return type.isArray()
        ? type.getComponentType().isPrimitive()
        : type == String.class
            || type.getName().startsWith("dev.riffle.")
            || type.getName().startsWith("kotlin.random.")
            || GENERATOR.isAssignableFrom(type)
            || kotlin.random.Random.class.isAssignableFrom(type);
  }

  /** Reads a stream of one object, and refuses the classes that no generator needs. */
  static class CheckingInput extends ObjectInputStream {
    CheckingInput(byte[] bytes) throws IOException {
      super(new ByteArrayInputStream(bytes));
      limit("maxdepth=" + MAX_DEPTH + ";maxarray=" + bytes.length);
    }

    /** Adds limits to the JVM's own filter. Android has no filters, so it gets no limits. */
    private void limit(String pattern) {
      Class<?> filter = Platform.classOrNull("java.io.ObjectInputFilter");
      Class<?> config = Platform.classOrNull("java.io.ObjectInputFilter$Config");
      if (filter != null && config != null) {
        Object limits = call(method(config, "createFilter", String.class), null, pattern);
        Object current = call(method(ObjectInputStream.class, "getObjectInputFilter"), this);
        Object both = call(method(filter, "merge", filter, filter), null, limits, current);
        call(method(ObjectInputStream.class, "setObjectInputFilter", filter), this, both);
      }
    }

    /** Returns the object. Without limits, an absurd array or depth ends in the errors below. */
    final Object readOnlyObject() throws IOException, ClassNotFoundException {
      try {
        return readObject();
      } catch (OutOfMemoryError | StackOverflowError e) {
        throw new InvalidObjectException("it is too large or too deep for a generator: " + e);
      }
    }

    @Override
    protected final Class<?> resolveClass(ObjectStreamClass stored)
        throws IOException, ClassNotFoundException {
      Class<?> type = super.resolveClass(stored);
      if (!isAllowed(type)) {
        throw new InvalidClassException(type.getName(), "REJECTED, since no generator needs it");
      }
      return type;
    }

    @Override
    protected final Class<?> resolveProxyClass(String[] interfaces) throws InvalidClassException {
      throw new InvalidClassException("a proxy", "REJECTED, since no generator needs it");
    }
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
