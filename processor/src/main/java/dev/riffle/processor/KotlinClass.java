package dev.riffle.processor;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;

/**
 * What {@code @kotlin.Metadata} says of a class. The Java stubs that kapt makes are not enough:
 * they leave out the field of a delegate, and any field whose name Java cannot spell. Reading these
 * few fields of Kotlin's metadata.proto here keeps Kotlin's libraries off every user's processor
 * path.
 *
 * @param parameters the names in the primary constructor
 * @param stored the properties that have a field
 */
record KotlinClass(
    boolean isData,
    List<String> parameters,
    List<Property> stored,
    boolean delegates,
    boolean impliedEquals) {
  record Property(String name, boolean isVar) {}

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

  /** Returns nothing for a class that is not Kotlin's, or whose metadata has an unknown form. */
  static Optional<KotlinClass> of(TypeElement type) {
    try {
      return Mirrors.annotation(type, "kotlin.Metadata").map(KotlinClass::read);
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
            .map(p -> new Property(name.apply(p), (p.number(PROPERTY_FLAGS) & IS_VAR) != 0))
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
