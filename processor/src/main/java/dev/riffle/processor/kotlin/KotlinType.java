package dev.riffle.processor.kotlin;

import com.google.devtools.ksp.symbol.KSAnnotation;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.KSTypeAlias;
import com.google.devtools.ksp.symbol.KSTypeArgument;
import com.google.devtools.ksp.symbol.KSTypeParameter;
import com.google.devtools.ksp.symbol.KSTypeReference;
import com.google.devtools.ksp.symbol.Variance;
import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Kotlin type with every alias replaced, at every depth.
 *
 * @param declaration a class or a type parameter; null for a class that is about to be generated
 * @param coming the name of that class
 * @param arguments its own, and then those of any instances that enclose it
 * @param marks what its annotations say of wildcards
 */
record KotlinType(
    @Nullable KSDeclaration declaration,
    @Nullable ClassName coming,
    boolean nullable,
    List<Argument> arguments,
    Marks marks) {
  /** A type argument. A star has no type. */
  record Argument(Variance variance, @Nullable KotlinType type) {
    static final Argument STAR = new Argument(Variance.STAR, null);
  }

  enum Marks {
    NONE,
    /** {@code @JvmWildcard} */
    WILDCARD,
    /** {@code @JvmSuppressWildcards} */
    SUPPRESSED,
    /** {@code @JvmSuppressWildcards(false)} */
    FORCED;

    static Marks of(Stream<KSAnnotation> annotations) {
      Marks marks = NONE;
      for (KSAnnotation annotation : annotations.toList()) {
        String name = KspReader.nameOf(annotation);
        if (name.equals("kotlin.jvm.JvmSuppressWildcards")) {
          return Boolean.FALSE.equals(KspReader.value(annotation, "suppress"))
              ? FORCED
              : SUPPRESSED;
        }
        marks = name.equals("kotlin.jvm.JvmWildcard") ? WILDCARD : marks;
      }
      return marks;
    }
  }

  String name() {
    return declaration == null ? String.valueOf(coming) : KspTypes.nameOf(declaration);
  }

  /** Returns the type parameters that the arguments stand for. */
  List<KSTypeParameter> parameters() {
    List<KSTypeParameter> parameters = new ArrayList<>();
    for (KSDeclaration owner = declaration;
        owner != null;
        owner = KspTypes.enclosingInstance(owner)) {
      parameters.addAll(owner.getTypeParameters());
    }
    return parameters;
  }

  /** Returns the declared variance of a parameter. Those of generated classes have none. */
  Variance declaredVariance(int index) {
    return index < parameters().size() ? parameters().get(index).getVariance() : Variance.INVARIANT;
  }

  /** Reads a type. The function gives the generated class that an unresolved name means. */
  static KotlinType read(KSTypeReference reference, ComingClasses coming) {
    return Objects.requireNonNull(read(reference, Variance.INVARIANT, Map.of(), coming).type);
  }

  /**
   * Reads a type argument. Within an alias, each type parameter belongs to the alias, so its name
   * is enough to find it.
   */
  private static Argument read(
      KSTypeReference reference,
      Variance variance,
      Map<String, Argument> aliasArguments,
      ComingClasses coming) {
    KSType type = reference.resolve();
    KSDeclaration declaration = type.getDeclaration();
    List<Argument> arguments = new ArrayList<>();
    for (KSTypeArgument argument :
        type.isError() ? writtenArguments(reference) : type.getArguments()) {
      KSTypeReference inner = argument.getType();
      arguments.add(
          inner == null || argument.getVariance() == Variance.STAR
              ? Argument.STAR
              : read(inner, argument.getVariance(), aliasArguments, coming));
    }
    Marks marks =
        Marks.of(
            Stream.concat(
                KspTypes.stream(reference.getAnnotations()),
                KspTypes.stream(type.getAnnotations())));
    boolean nullable = type.isMarkedNullable();
    if (type.isError()) {
      ClassName generated = coming.meantBy(reference, arguments.size());
      return new Argument(variance, new KotlinType(null, generated, nullable, arguments, marks));
    }
    Argument meant =
        declaration instanceof KSTypeParameter parameter
            ? aliasArguments.get(parameter.getName().asString())
            : null;
    if (declaration instanceof KSTypeAlias alias) {
      Map<String, Argument> own = new HashMap<>();
      for (KSTypeParameter parameter : alias.getTypeParameters()) {
        own.put(parameter.getName().asString(), arguments.get(own.size()));
      }
      meant = read(alias.getType(), Variance.INVARIANT, own, coming);
    }
    if (meant == null) {
      return new Argument(variance, new KotlinType(declaration, null, nullable, arguments, marks));
    }
    KotlinType inner = meant.type;
    return inner == null
        ? meant
        : new Argument(
            variance == Variance.INVARIANT ? meant.variance : variance,
            new KotlinType(
                inner.declaration,
                inner.coming,
                inner.nullable || nullable,
                inner.arguments,
                marks == Marks.NONE ? inner.marks : marks));
  }

  private static List<KSTypeArgument> writtenArguments(KSTypeReference reference) {
    List<KSTypeArgument> resolved = reference.resolve().getArguments();
    return resolved.isEmpty() && reference.getElement() != null
        ? reference.getElement().getTypeArguments()
        : resolved;
  }
}
