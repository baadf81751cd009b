package dev.riffle.processor.template;

/** The classes that a template can expand to: one for each element type. */
public enum Specialization {
  /** The class for {@code int}. */
  INT("int", "Int", "Integer"),
  /** The class for {@code long}. */
  LONG("long", "Long", "Long"),
  /** The class for {@code double}. */
  DOUBLE("double", "Double", "Double"),
  /** The class for {@code byte}. */
  BYTE("byte", "Byte", "Byte"),
  /** The class for {@code short}. */
  SHORT("short", "Short", "Short"),
  /** The class for {@code char}. */
  CHAR("char", "Char", "Character"),
  /** The class for {@code float}. */
  FLOAT("float", "Float", "Float"),
  /** The class for {@code boolean}. */
  BOOLEAN("boolean", "Boolean", "Boolean"),
  /** The generic class, for objects. */
  OBJECT("E", "", "E"),
  /** Short for {@link #INT}, {@link #LONG} and {@link #DOUBLE}. */
  PRIMITIVES("", "", ""),
  /** Short for the other five primitives, which have no containers. */
  NARROW("", "", "");

  static final String PLACEHOLDER = "KType";

  final String type;
  final String prefix;
  final String boxed;

  Specialization(String type, String prefix, String boxed) {
    this.type = type;
    this.prefix = prefix;
    this.boxed = boxed;
  }

  boolean isPrimitive() {
    return this != OBJECT;
  }

  boolean includes(Specialization specialization) {
    boolean wide = specialization == INT || specialization == LONG || specialization == DOUBLE;
    return this == specialization
        || (specialization.isPrimitive() && this == (wide ? PRIMITIVES : NARROW));
  }

  /** Fills in the placeholder in text that needs no parsing: names, comments and strings. */
  String substitute(String text) {
    String typed =
        isPrimitive()
            ? text.replaceAll("(?m)^ *\\* @param <KType>.*\\n", "")
                .replaceAll("(?m)^ *\\*\\n( *\\*/)", "$1")
                .replace("<KType>", "")
            : text.replace("<KType>", "<E>");
    return NameTable.regularize(
        typed
            .replaceAll("\\bKType\\b", isPrimitive() ? type : "object")
            .replace(PLACEHOLDER, prefix));
  }
}
