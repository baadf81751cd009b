package dev.riffle.kotlin;

import dev.riffle.container.ContainerFactory;
import dev.riffle.container.Slots;
import dev.riffle.internal.Contents;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputFilter.Status;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.Base64;
import java.util.random.RandomGenerator;

/**
 * An object's serial form without its contents, in Base64. Such text comes from files that anyone
 * may have written, so it can hold only Riffle's own proxies and plain generators.
 */
final class StateText {
  private static final int MAX_DEPTH = 12;

  private StateText() {}

  /** Returns the state of an object, and puts the rest in the contents. */
  static String write(Object value, Contents contents) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new Output(bytes, contents)) {
      out.writeObject(value);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  static Object read(String text, Contents contents) throws IOException, ClassNotFoundException {
    byte[] bytes = Base64.getDecoder().decode(text);
    try (var in = new Input(bytes, contents)) {
      in.setObjectInputFilter(
          ObjectInputFilter.merge(info -> check(info, bytes.length), in.getObjectInputFilter()));
      return in.readObject();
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
            || ContainerFactory.class.isAssignableFrom(type)
            || RandomGenerator.class.isAssignableFrom(type)
            || kotlin.random.Random.class.isAssignableFrom(type)
            || Slots.class.isAssignableFrom(type);
  }

  private static final class Output extends ObjectOutputStream implements Contents.Holder {
    private final Contents contents;

    Output(OutputStream bytes, Contents contents) throws IOException {
      super(bytes);
      this.contents = contents;
      enableReplaceObject(true);
    }

    /** Refuses now what could not be read later. */
    @Override
    protected Object replaceObject(Object value) throws NotSerializableException {
      if (!isAllowed(value.getClass())) {
        throw new NotSerializableException(
            "a generator that holds a " + value.getClass().getName());
      }
      return value;
    }

    @Override
    public Contents contents() {
      return contents;
    }
  }

  private static final class Input extends ObjectInputStream implements Contents.Holder {
    private final Contents contents;

    Input(byte[] bytes, Contents contents) throws IOException {
      super(new ByteArrayInputStream(bytes));
      this.contents = contents;
    }

    @Override
    public Contents contents() {
      return contents;
    }
  }
}
