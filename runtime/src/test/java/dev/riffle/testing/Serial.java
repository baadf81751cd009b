package dev.riffle.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;

/** Java serialization, in memory and from fixtures. */
public final class Serial {
  private Serial() {}

  public static byte[] write(Object value) {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    }
  }

  @SuppressWarnings("unchecked")
  public static <T> T copy(T value) {
    try {
      return (T) read(write(value));
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  public static void assertTruncationIsRefused(Object value) {
    byte[] bytes = write(value);
    for (int length = 0; length < bytes.length; length++) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThrows(IOException.class, () -> read(cut));
    }
  }

  /** Reads what a release stored. A fixture is never written again. */
  public static Object fixture(String name) throws IOException, ClassNotFoundException {
    return read(fixtureBytes(name));
  }

  public static byte[] fixtureBytes(String name) throws IOException {
    try (InputStream in = Serial.class.getResourceAsStream("/serial/" + name + ".ser")) {
      return Objects.requireNonNull(in, name).readAllBytes();
    }
  }
}
