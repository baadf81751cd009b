package dev.riffle.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.riffle.random.Mt19937;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Turns the seeds of {@code random.seed} into twisters. */
final class PythonSeeds {
  private PythonSeeds() {}

  static Mt19937 twister(BigInteger seed) {
    byte[] bytes = seed.abs().toByteArray();
    int[] key = new int[Math.max(1, (seed.abs().bitLength() + 31) / 32)];
    for (int i = 0; i < bytes.length && i / 4 < key.length; i++) {
      key[i / 4] |= (bytes[bytes.length - 1 - i] & 0xff) << (8 * (i % 4));
    }
    return Mt19937.fromKey(key);
  }

  static BigInteger number(byte[] seed) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-512").digest(seed);
      return new BigInteger(
          1, ByteBuffer.allocate(seed.length + digest.length).put(seed).put(digest).array());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this JVM has no SHA-512, which a text seed needs", e);
    }
  }

  /**
   * Returns the UTF-8 bytes of a seed. It refuses a lone surrogate, which {@code getBytes} would
   * turn into a question mark.
   */
  static byte[] utf8(String seed) {
    for (int c : seed.codePoints().toArray()) {
      if (Character.getType(c) == Character.SURROGATE) {
        throw new IllegalArgumentException(
            String.format("the seed has a lone surrogate: U+%04X", c));
      }
    }
    return seed.getBytes(UTF_8);
  }
}
