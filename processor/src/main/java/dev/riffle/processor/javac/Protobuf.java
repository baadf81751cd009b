package dev.riffle.processor.javac;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fields of one message in the wire format of Protocol Buffers, by number. */
final class Protobuf {
  private final Map<Integer, Long> numbers = new HashMap<>();
  private final Map<Integer, List<ByteBuffer>> blocks = new HashMap<>();

  /** Reads to the end of the buffer. Data that is no message gives a runtime exception. */
  Protobuf(ByteBuffer in) {
    while (in.hasRemaining()) {
      int tag = (int) varint(in);
      switch (tag & 7) {
        case 0 -> numbers.put(tag >>> 3, varint(in));
        case 1 -> numbers.put(tag >>> 3, in.getLong());
        case 2 -> blocks.computeIfAbsent(tag >>> 3, field -> new ArrayList<>()).add(block(in));
        case 5 -> numbers.put(tag >>> 3, (long) in.getInt());
        default -> throw new IllegalArgumentException("unknown wire type in tag " + tag);
      }
    }
  }

  /** Takes a length, and that many bytes. */
  static ByteBuffer block(ByteBuffer in) {
    int length = (int) varint(in);
    ByteBuffer block = in.slice(in.position(), length);
    in.position(in.position() + length);
    return block;
  }

  private static long varint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** Returns a numeric field, or 0 if it is absent. */
  int number(int field) {
    return numbers.getOrDefault(field, 0L).intValue();
  }

  List<Protobuf> messages(int field) {
    return blocks.getOrDefault(field, List.of()).stream()
        .map(block -> new Protobuf(block.duplicate()))
        .toList();
  }
}
