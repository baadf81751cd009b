package dev.riffle.processor.kotlin;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.ClassKind;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSName;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.KSTypeAlias;
import com.google.devtools.ksp.symbol.KSTypeArgument;
import com.google.devtools.ksp.symbol.KSTypeParameter;
import com.google.devtools.ksp.symbol.KSTypeReference;
import com.google.devtools.ksp.symbol.Modifier;
import com.google.devtools.ksp.symbol.Variance;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.riffle.processor.model.WeightSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kotlin.sequences.Sequence;
import kotlin.sequences.SequencesKt;
import org.jspecify.annotations.Nullable;

/** Gives Kotlin's types the names that Java has for them. */
public final class KspTypes {
  /** Says that a type does not exist yet. */
  public static final class Unresolved extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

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

  private final Resolver resolver;
  private final Function<String, @Nullable ClassName> coming;

  /** Takes what gives the class for the simple name of a type that is about to be generated. */
  KspTypes(Resolver resolver, Function<String, @Nullable ClassName> coming) {
    this.resolver = resolver;
    this.coming = coming;
  }

  public static <T> Stream<T> stream(Sequence<? extends T> values) {
    return SequencesKt.<T>toList(values).stream();
  }

  static String nameOf(KSDeclaration declaration) {
    KSName name = declaration.getQualifiedName();
    return (name == null ? declaration.getSimpleName() : name).asString();
  }

  static boolean isValueClass(KSType type) {
    Set<Modifier> modifiers = expanded(type).getDeclaration().getModifiers();
    return modifiers.contains(Modifier.VALUE) || modifiers.contains(Modifier.INLINE);
  }

  /** Returns what an alias stands for, with the alias's arguments in their places. */
  static KSType expanded(KSType type) {
    if (!(type.getDeclaration() instanceof KSTypeAlias alias)) {
      return type;
    }
    KSType meant =
        substitute(alias.getType().resolve(), alias.getTypeParameters(), type.getArguments());
    return expanded(type.isMarkedNullable() ? meant.makeNullable() : meant);
  }

  private static KSType substitute(
      KSType type, List<KSTypeParameter> parameters, List<KSTypeArgument> arguments) {
    List<KSTypeArgument> replaced = new ArrayList<>();
    for (KSTypeArgument argument : type.getArguments()) {
      KSTypeReference reference = argument.getType();
      int index = reference == null ? -1 : parameters.indexOf(reference.resolve().getDeclaration());
      replaced.add(index < 0 ? argument : arguments.get(index));
    }
    return parameters.isEmpty() ? type : type.replace(replaced);
  }

  static ClassName classOf(KSDeclaration declaration) {
    KSDeclaration outer = declaration.getParentDeclaration();
    String name = declaration.getSimpleName().asString();
    return outer == null
        ? ClassName.get(declaration.getPackageName().asString(), name)
        : classOf(outer).nestedClass(name);
  }

  ClassName javaClassOf(KSDeclaration declaration) {
    KSName kotlin = declaration.getQualifiedName();
    KSName mapped = kotlin == null ? null : resolver.mapKotlinNameToJava(kotlin);
    return mapped == null ? classOf(declaration) : ClassName.bestGuess(mapped.asString());
  }

  /** Returns the type of a parameter, which has the wildcards that Kotlin gives one. */
  TypeName ofParameter(KSType type) {
    KSType plain = expanded(type);
    TypeName primitive = plain.isError() ? null : PRIMITIVES.get(nameOf(plain.getDeclaration()));
    return primitive != null && !plain.isMarkedNullable() ? primitive : of(plain, true);
  }

  TypeVariableName variableOf(KSTypeParameter parameter) {
    return TypeVariableName.get(
        parameter.getName().asString(),
        KspTypes.<KSTypeReference>stream(parameter.getBounds())
            .map(bound -> of(bound.resolve(), true))
            .toArray(TypeName[]::new));
  }

  private TypeName of(KSType given, boolean withWildcards) {
    if (given.isError()) {
      ClassName generated =
          coming.apply(given.toString().replaceAll("^<ERROR TYPE: (?:[\\w.]*\\.)?(\\w+).*", "$1"));
      if (generated == null) {
        throw new Unresolved();
      }
      return generated;
    }
    KSType type = expanded(given);
    KSDeclaration declaration = type.getDeclaration();
    String name = nameOf(declaration);
    if (declaration instanceof KSTypeParameter parameter) {
      return TypeVariableName.get(parameter.getName().asString());
    }
    if (name.equals("kotlin.Array")) {
      KSTypeArgument element = type.getArguments().get(0);
      KSTypeReference reference =
          element.getVariance() == Variance.CONTRAVARIANT ? null : element.getType();
      return ArrayTypeName.of(
          reference == null ? ClassName.OBJECT : of(reference.resolve(), withWildcards));
    }
    TypeName element = name.endsWith("Array") ? PRIMITIVES.get(name.replace("Array", "")) : null;
    if (element != null) {
      return ArrayTypeName.of(element);
    }
    List<KSTypeParameter> parameters = declaration.getTypeParameters();
    TypeName[] arguments =
        IntStream.range(0, Math.min(parameters.size(), type.getArguments().size()))
            .mapToObj(
                i ->
                    argument(
                        type.getArguments().get(i), parameters.get(i).getVariance(), withWildcards))
            .toArray(TypeName[]::new);
    ClassName raw = javaClassOf(declaration);
    return arguments.length == 0 ? raw : ParameterizedTypeName.get(raw, arguments);
  }

  private TypeName argument(KSTypeArgument argument, Variance declared, boolean withWildcards) {
    KSTypeReference reference = argument.getType();
    if (reference == null || argument.getVariance() == Variance.STAR) {
      return WildcardTypeName.subtypeOf(Object.class);
    }
    KSType type = reference.resolve();
    Variance variance = argument.getVariance();
    if (variance == Variance.INVARIANT
        && withWildcards
        && needsWildcard(expanded(type), declared)) {
      variance = declared;
    }
    // Within an invariant argument, Kotlin leaves out the wildcards that it would otherwise add.
    TypeName name =
        of(
            type,
            withWildcards && (declared != Variance.INVARIANT || variance != Variance.INVARIANT));
    return switch (variance) {
      case COVARIANT -> WildcardTypeName.subtypeOf(name);
      case CONTRAVARIANT -> WildcardTypeName.supertypeOf(name);
      default -> name;
    };
  }

  /** A wildcard is left out where it could stand for no other type. */
  private static boolean needsWildcard(KSType type, Variance declared) {
    KSDeclaration declaration = type.getDeclaration();
    if (declared != Variance.COVARIANT) {
      return declared == Variance.CONTRAVARIANT && !nameOf(declaration).equals("kotlin.Any");
    }
    if (!(declaration instanceof KSClassDeclaration named)
        || UtilsKt.isOpen(named)
        || named.getClassKind() == ClassKind.ENUM_CLASS) {
      return true;
    }
    for (int i = 0; i < type.getArguments().size() && i < named.getTypeParameters().size(); i++) {
      KSTypeReference reference = type.getArguments().get(i).getType();
      if (reference == null
          || needsWildcard(
              expanded(reference.resolve()), named.getTypeParameters().get(i).getVariance())) {
        return true;
      }
    }
    return false;
  }

  /** Returns every class that is written in a type. */
  static Stream<KSDeclaration> mentions(@Nullable KSTypeReference reference) {
    if (reference == null || reference.resolve().isError()) {
      return Stream.empty();
    }
    KSType type = expanded(reference.resolve());
    return Stream.concat(
        Stream.of(type.getDeclaration()).filter(KSClassDeclaration.class::isInstance),
        type.getArguments().stream().flatMap(argument -> mentions(argument.getType())));
  }

  /**
   * To Java, an internal class is public, and a private one at the top of a file is of its package.
   */
  static boolean isVisible(@Nullable KSDeclaration declaration, @Nullable String packageName) {
    if (declaration == null) {
      return true;
    }
    boolean needsSamePackage =
        UtilsKt.isPrivate(declaration)
            || UtilsKt.isProtected(declaration)
            || UtilsKt.isJavaPackagePrivate(declaration);
    KSDeclaration outer = declaration.getParentDeclaration();
    return !(UtilsKt.isPrivate(declaration) && outer != null)
        && (!needsSamePackage || declaration.getPackageName().asString().equals(packageName))
        && isVisible(outer, packageName);
  }
}
