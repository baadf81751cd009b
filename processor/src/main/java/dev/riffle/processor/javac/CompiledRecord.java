package dev.riffle.processor.javac;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Finds the implied members of a record that javac has from its class file, as in an incremental
 * build. A member counts as implied if it has just the code that javac gives an implied one.
 */
final class CompiledRecord {
  private final Map<Integer, String> texts = new HashMap<>();

  /** The second number of a field reference, and the first of a name and type. */
  private final Map<Integer, Integer> links = new HashMap<>();

  private final Map<String, String> fields = new LinkedHashMap<>();
  private final Set<String> implied = new HashSet<>();

  private CompiledRecord() {}

  /** Returns the names of the implied members, which are none if the file cannot be read. */
  static Set<String> impliedMembers(TypeElement type, ProcessingEnvironment environment) {
    String file =
        environment.getElementUtils().getBinaryName(type).toString().replace('.', '/') + ".class";
    for (StandardLocation place :
        List.of(StandardLocation.CLASS_OUTPUT, StandardLocation.CLASS_PATH)) {
      try (InputStream in = environment.getFiler().getResource(place, "", file).openInputStream()) {
        return new CompiledRecord().read(new DataInputStream(in));
      } catch (IOException | RuntimeException e) {
        // The file may be in the next place. If not, every member counts as written, which is safe.
      }
    }
    return Set.of();
  }

  private Set<String> read(DataInputStream in) throws IOException {
    in.skipNBytes(8);
    for (int index = 1, count = in.readUnsignedShort(); index < count; index++) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts.put(index, in.readUTF());
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 9 -> links.put(index, in.readInt() & 0xffff);
        case 12 -> links.put(index, in.readInt() >>> 16);
        case 15 -> in.skipNBytes(3);
        case 5, 6 -> in.skipNBytes(8);
        default -> in.skipNBytes(4);
      }
      index += tag == 5 || tag == 6 ? 1 : 0;
    }
    in.skipNBytes(6);
    in.skipNBytes(2L * in.readUnsignedShort());
    // The fields come first, and then the methods.
    for (int table = 0; table < 2; table++) {
      for (int left = in.readUnsignedShort(); left > 0; left--) {
        readMember(in);
      }
    }
    return implied;
  }

  private void readMember(DataInputStream in) throws IOException {
    boolean isStatic = java.lang.reflect.Modifier.isStatic(in.readUnsignedShort());
    String name = text(in);
    String descriptor = text(in);
    if (!isStatic && !descriptor.startsWith("(")) {
      fields.put(name, descriptor);
    }
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      String attribute = text(in);
      var body = ByteBuffer.wrap(in.readNBytes(in.readInt()));
      if (attribute.equals("Code") && isImplied(name, descriptor, body.slice(8, body.getInt(4)))) {
        implied.add(name);
      }
    }
  }

  private String text(DataInputStream in) throws IOException {
    return Objects.requireNonNull(texts.get(in.readUnsignedShort()));
  }

  private boolean isImplied(String name, String descriptor, ByteBuffer code) {
    if (name.equals("<init>")) {
      return descriptor.equals("(" + String.join("", fields.values()) + ")V") && storesEach(code);
    }
    if (name.equals("equals")) {
      // aload_0, aload_1, invokedynamic, ireturn
      return code.limit() == 8 && code.getInt(0) >>> 8 == 0x2a2bba;
    }
    // aload_0, getfield, return
    return descriptor.startsWith("()")
        && code.limit() == 5
        && code.getShort(0) == 0x2ab4
        && name.equals(fieldAt(code, 2));
  }

  /**
   * Expects the call of Record's constructor, and then aload_0, a load and putfield for each field.
   */
  private boolean storesEach(ByteBuffer code) {
    int at = 4;
    int variable = 1;
    for (Map.Entry<String, String> field : fields.entrySet()) {
      int load = code.get(at + 1) & 0xff;
      boolean loadsIt =
          variable < 4
              ? load >= 0x1a && load <= 0x2d && (load - 0x1a) % 4 == variable
              : load >= 0x15 && load <= 0x19 && (code.get(at + 2) & 0xff) == variable;
      int store = at + (variable < 4 ? 2 : 3);
      if (code.get(at) != 0x2a
          || !loadsIt
          || (code.get(store) & 0xff) != 0xb5
          || !field.getKey().equals(fieldAt(code, store + 1))) {
        return false;
      }
      at = store + 3;
      variable += field.getValue().matches("[JD]") ? 2 : 1;
    }
    return code.limit() == at + 1;
  }

  private @Nullable String fieldAt(ByteBuffer code, int at) {
    return texts.get(links.get(links.get(code.getShort(at) & 0xffff)));
  }
}
