package dev.riffle.processor.kotlin;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.ClassKind;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSName;
import com.google.devtools.ksp.symbol.KSTypeParameter;
import com.google.devtools.ksp.symbol.Variance;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.riffle.processor.kotlin.KotlinType.Argument;
import dev.riffle.processor.kotlin.KotlinType.Marks;
import dev.riffle.processor.model.WeightSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Translates a Kotlin type into the Java type that Kotlin's compiler gives it in the signature of a
 * constructor.
 */
record JavaTypes(Resolver resolver) {
  private static final Map<String, TypeName> PRIMITIVES =
      Stream.of(
              TypeName.BOOLEAN,
              TypeName.BYTE,
              TypeName.SHORT,
              TypeName.CHAR,
              TypeName.INT,
              TypeName.LONG,
              TypeName.FLOAT,
              TypeName.DOUBLE)
          .collect(
              Collectors.toMap(
                  type -> "kotlin." + WeightSource.getterOf(type.toString()).substring(3),
                  type -> type));

  private static final Pattern SUSPENDING =
      Pattern.compile("kotlin\\.coroutines\\.SuspendFunction(\\d+)");

  /** When a declared variance becomes a wildcard. */
  private enum Mode {
    /**
     * A variance becomes a wildcard where the argument could stand for another type, but not within
     * an invariant argument.
     */
    PARAMETER,
    /** A variance becomes a wildcard only within a contravariant argument. */
    RESULT,
    /** A variance becomes a wildcard where the argument could stand for another type. */
    IF_NEEDED,
    ALWAYS,
    NEVER;

    Mode within(Variance variance) {
      if (this == PARAMETER && variance == Variance.INVARIANT) {
        return RESULT;
      }
      return this == RESULT && variance == Variance.CONTRAVARIANT ? IF_NEEDED : this;
    }

    Mode marked(Marks marks) {
      return marks == Marks.SUPPRESSED ? NEVER : marks == Marks.FORCED ? ALWAYS : this;
    }
  }

  ClassName classOf(KSDeclaration declaration) {
    KSName kotlin = declaration.getQualifiedName();
    KSName mapped = kotlin == null ? null : resolver.mapKotlinNameToJava(kotlin);
    return mapped == null ? KspTypes.classOf(declaration) : ClassName.bestGuess(mapped.asString());
  }

  /** Returns the type of a parameter, given what the annotations around its constructor say. */
  TypeName ofParameter(KotlinType type, Marks around) {
    TypeName primitive = PRIMITIVES.get(type.name());
    return primitive != null && !type.nullable()
        ? primitive
        : of(type, Mode.PARAMETER.marked(around).marked(type.marks()));
  }

  TypeName ofBound(KotlinType type) {
    return of(type, Mode.ALWAYS.marked(type.marks()));
  }

  private TypeName of(KotlinType given, Mode mode) {
    KotlinType type = withContinuation(given);
    KSDeclaration declaration = type.declaration();
    String name = type.name();
    if (declaration instanceof KSTypeParameter parameter) {
      return TypeVariableName.get(parameter.getName().asString());
    }
    if (name.equals("kotlin.Array")) {
      Argument element = type.arguments().get(0);
      KotlinType held = element.variance() == Variance.CONTRAVARIANT ? null : element.type();
      return ArrayTypeName.of(
          held == null ? ClassName.OBJECT : of(held, mode.within(element.variance())));
    }
    TypeName element = name.endsWith("Array") ? PRIMITIVES.get(name.replace("Array", "")) : null;
    if (element != null) {
      return ArrayTypeName.of(element);
    }
    List<TypeName> arguments = new ArrayList<>();
    for (Argument argument : type.arguments()) {
      arguments.add(argument(argument, type.declaredVariance(arguments.size()), mode));
    }
    if (declaration == null) {
      return applied(Objects.requireNonNull(type.coming()), arguments);
    }
    return isRaw(type) ? classOf(declaration) : applied(declaration, arguments);
  }

  /**
   * Returns whether Java sees a type as raw. That is so if it produces {@code Nothing}, for which
   * Java has no type.
   */
  private static boolean isRaw(KotlinType type) {
    for (int i = 0; i < type.arguments().size(); i++) {
      KotlinType argument = type.arguments().get(i).type();
      if (argument != null
          && argument.name().equals("kotlin.Nothing")
          && (argument.nullable() || type.declaredVariance(i) != Variance.CONTRAVARIANT)) {
        return true;
      }
    }
    return false;
  }

  /** Returns a class with its own arguments, after any that encloses its instances with theirs. */
  TypeName applied(KSDeclaration declaration, List<TypeName> arguments) {
    int own = Math.min(arguments.size(), declaration.getTypeParameters().size());
    KSDeclaration outer = KspTypes.enclosingInstance(declaration);
    if (outer != null
        && applied(outer, arguments.subList(own, arguments.size()))
            instanceof ParameterizedTypeName generic) {
      return generic.nestedClass(declaration.getSimpleName().asString(), arguments.subList(0, own));
    }
    return applied(classOf(declaration), arguments.subList(0, own));
  }

  private static TypeName applied(ClassName raw, List<TypeName> arguments) {
    return arguments.isEmpty()
        ? raw
        : ParameterizedTypeName.get(raw, arguments.toArray(TypeName[]::new));
  }

  /**
   * Returns the type that a suspending function has on the JVM: it takes a continuation, and
   * returns any object.
   */
  private KotlinType withContinuation(KotlinType type) {
    Matcher suspending = SUSPENDING.matcher(type.name());
    if (!suspending.matches()) {
      return type;
    }
    List<Argument> arguments = new ArrayList<>(type.arguments());
    Argument result = arguments.remove(arguments.size() - 1);
    arguments.add(
        new Argument(Variance.INVARIANT, named("kotlin.coroutines.Continuation", List.of(result))));
    arguments.add(new Argument(Variance.INVARIANT, named("kotlin.Any", List.of())));
    return named("kotlin.Function" + (arguments.size() - 1), arguments);
  }

  private KotlinType named(String name, List<Argument> arguments) {
    KSDeclaration declaration =
        resolver.getClassDeclarationByName(resolver.getKSNameFromString(name));
    return new KotlinType(
        Objects.requireNonNull(declaration, name), null, false, arguments, Marks.NONE);
  }

  private TypeName argument(Argument argument, Variance declared, Mode outer) {
    KotlinType type = argument.type();
    if (type == null
        || (declared == Variance.CONTRAVARIANT && type.name().equals("kotlin.Nothing"))) {
      return WildcardTypeName.subtypeOf(Object.class);
    }
    Mode mode = outer.marked(type.marks());
    Variance effective = declared == Variance.INVARIANT ? argument.variance() : declared;
    boolean wildcard =
        declared == Variance.INVARIANT
            || type.marks() == Marks.WILDCARD
            || mode == Mode.ALWAYS
            || (mode != Mode.NEVER && mode != Mode.RESULT && couldBeAnother(type, declared));
    TypeName name = of(type, mode.within(effective));
    return switch (wildcard ? effective : Variance.INVARIANT) {
      case COVARIANT -> WildcardTypeName.subtypeOf(name);
      case CONTRAVARIANT -> WildcardTypeName.supertypeOf(name);
      default -> name;
    };
  }

  /** Returns whether a type has subtypes, or for a contravariant place, supertypes. */
  private static boolean couldBeAnother(KotlinType type, Variance variance) {
    if (variance != Variance.COVARIANT) {
      return variance == Variance.CONTRAVARIANT && !type.name().equals("kotlin.Any");
    }
    boolean isFinal =
        type.declaration() == null
            || (type.declaration() instanceof KSClassDeclaration named
                && !UtilsKt.isOpen(named)
                && named.getClassKind() != ClassKind.ENUM_CLASS);
    for (int i = 0; isFinal && i < type.arguments().size(); i++) {
      Argument argument = type.arguments().get(i);
      KotlinType inner = argument.type();
      Variance declared = type.declaredVariance(i);
      isFinal =
          inner != null
              && !couldBeAnother(
                  inner, declared == Variance.INVARIANT ? argument.variance() : declared);
    }
    return !isFinal;
  }
}
