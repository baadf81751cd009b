package dev.riffle.processor.javac;

import dev.riffle.processor.model.KotlinClass;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;

/**
 * Reads {@code @kotlin.Metadata}. The Java stubs that kapt makes are not enough: they leave out the
 * field of a delegate, and any field whose name Java cannot spell. Reading these few fields of
 * Kotlin's metadata.proto here keeps Kotlin's libraries, about 3 MB, off every Java user's path.
 */
public final class KotlinMetadata {
  private static final String ANNOTATION = "kotlin.Metadata";

  /** The newest minor version of Kotlin 2 with which the tests have run. */
  private static final int TESTED_MINOR = 4;

  private static final int CLASS_FLAGS = 1;
  private static final int CONSTRUCTORS = 8;
  private static final int FUNCTIONS = 9;
  private static final int PROPERTIES = 10;
  private static final int CONSTRUCTOR_FLAGS = 1;
  private static final int FUNCTION_FLAGS = 9;
  private static final int PROPERTY_FLAGS = 11;
  private static final int NAME = 2;
  private static final int PARAMETERS = 2;
  private static final int JVM_SIGNATURE = 100;
  private static final int BACKING_FIELD = 1;

  private static final int IS_DATA = 1 << 10;
  private static final int IS_SECONDARY = 1 << 4;
  private static final int IS_VAR = 1 << 8;
  private static final int KIND = 3 << 6;
  private static final int DELEGATED = 2 << 6;
  private static final int SYNTHESIZED = 3 << 6;

  private KotlinMetadata() {}

  public static boolean isOn(TypeElement type) {
    return Mirrors.annotation(type, ANNOTATION).isPresent();
  }

  /** Returns a warning if the layout of a type rests on metadata that may have been misread. */
  public static Optional<String> doubt(TypeElement type) {
    if (!isOn(type)) {
      return Optional.empty();
    }
    List<Object> version = Mirrors.items(Mirrors.annotation(type, ANNOTATION).orElseThrow(), "mv");
    boolean known =
        version.size() >= 2
            && 100 * (int) version.get(0) + (int) version.get(1) <= 200 + TESTED_MINOR;
    if (known && of(type).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        "Riffle %s the Kotlin metadata of %s, version %s; check the layout in the generated Javadoc, set layout yourself, or use KSP"
            .formatted(
                of(type).isPresent() ? "was not tested with" : "cannot read", type, version));
  }

  /** Returns nothing for a class that is not Kotlin's, or whose metadata has an unknown form. */
  static Optional<KotlinClass> of(TypeElement type) {
    try {
      return Mirrors.annotation(type, ANNOTATION).map(KotlinMetadata::read);
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }

  private static KotlinClass read(AnnotationMirror metadata) {
    // After a marker, each character is one byte: a table for class names, then the class.
    String data =
        Mirrors.items(metadata, "d1").stream().map(Object::toString).collect(Collectors.joining());
    ByteBuffer bytes = java.nio.charset.StandardCharsets.ISO_8859_1.encode(data);
    if (bytes.get() != 0) {
      throw new IllegalArgumentException("unknown encoding");
    }
    Protobuf.block(bytes);
    var type = new Protobuf(bytes);
    List<Object> strings = Mirrors.items(metadata, "d2");
    Function<Protobuf, String> name = member -> strings.get(member.number(NAME)).toString();
    List<Protobuf> functions = type.messages(FUNCTIONS);
    List<Protobuf> properties = type.messages(PROPERTIES);
    return new KotlinClass(
        (type.number(CLASS_FLAGS) & IS_DATA) != 0,
        type.messages(CONSTRUCTORS).stream()
            .filter(constructor -> (constructor.number(CONSTRUCTOR_FLAGS) & IS_SECONDARY) == 0)
            .flatMap(constructor -> constructor.messages(PARAMETERS).stream())
            .map(name)
            .toList(),
        properties.stream()
            .filter(
                p ->
                    p.messages(JVM_SIGNATURE).stream()
                        .anyMatch(jvm -> !jvm.messages(BACKING_FIELD).isEmpty()))
            .map(
                p ->
                    new KotlinClass.Property(
                        name.apply(p), (p.number(PROPERTY_FLAGS) & IS_VAR) != 0))
            .toList(),
        functions.stream().anyMatch(f -> (f.number(FUNCTION_FLAGS) & KIND) == DELEGATED)
            || properties.stream().anyMatch(p -> (p.number(PROPERTY_FLAGS) & KIND) == DELEGATED),
        functions.stream()
            .anyMatch(
                f ->
                    name.apply(f).equals("equals")
                        && (f.number(FUNCTION_FLAGS) & KIND) == SYNTHESIZED));
  }
}
