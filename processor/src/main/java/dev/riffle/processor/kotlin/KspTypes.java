package dev.riffle.processor.kotlin;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSName;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.KSTypeAlias;
import com.google.devtools.ksp.symbol.KSTypeReference;
import com.google.devtools.ksp.symbol.Modifier;
import com.palantir.javapoet.ClassName;
import dev.riffle.processor.model.Declaration;
import dev.riffle.processor.model.JavaNames;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kotlin.sequences.Sequence;
import kotlin.sequences.SequencesKt;
import org.jspecify.annotations.Nullable;

/** Answers the questions about KSP's types and declarations for which its API has no method. */
public final class KspTypes {
  /** Says that a type does not exist yet. */
  public static final class Unresolved extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private KspTypes() {}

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

  /**
   * Returns what an alias stands for. Only its class and nullness are right: see {@link
   * KotlinType}.
   */
  static KSType expanded(KSType type) {
    if (!(type.getDeclaration() instanceof KSTypeAlias alias)) {
      return type;
    }
    KSType meant = alias.getType().resolve();
    return expanded(type.isMarkedNullable() ? meant.makeNullable() : meant);
  }

  /** Returns whether Java would have to catch one of the exceptions that a member declares. */
  static boolean hasChecked(Sequence<? extends KSType> thrown) {
    return !stream(thrown).allMatch(KspTypes::isUnchecked);
  }

  private static boolean isUnchecked(KSType thrown) {
    return expanded(thrown).getDeclaration() instanceof KSClassDeclaration type
        && (Declaration.UNCHECKED.contains(nameOf(type))
            || KspTypes.<KSTypeReference>stream(type.getSuperTypes())
                .anyMatch(parent -> isUnchecked(parent.resolve())));
  }

  /** Returns the class around an inner class, or null. */
  static @Nullable KSDeclaration enclosingInstance(KSDeclaration type) {
    return type.getModifiers().contains(Modifier.INNER) ? type.getParentDeclaration() : null;
  }

  static ClassName classOf(KSDeclaration declaration) {
    KSDeclaration outer = declaration.getParentDeclaration();
    String name = declaration.getSimpleName().asString();
    return outer == null
        ? ClassName.get(declaration.getPackageName().asString(), name)
        : classOf(outer).nestedClass(name);
  }

  /**
   * Describes the first class or package in a class's full name that Java cannot write, if there is
   * one.
   */
  static Optional<String> unwritableName(KSDeclaration type) {
    for (KSDeclaration each = type; each != null; each = each.getParentDeclaration()) {
      if (!JavaNames.isLegalForType(each.getSimpleName().asString())) {
        return Optional.of("the class " + nameOf(each));
      }
    }
    return Optional.of(type.getPackageName().asString())
        .filter(name -> !JavaNames.isLegalForPackage(name))
        .map(name -> "the package " + name);
  }

  /** Returns every class that is written in a type. */
  static Stream<KSDeclaration> mentions(@Nullable KSTypeReference reference) {
    if (reference == null || reference.resolve().isError()) {
      return Stream.empty();
    }
    KSType type = reference.resolve();
    return Stream.concat(
        type.getDeclaration() instanceof KSTypeAlias alias
            ? mentions(alias.getType())
            : Stream.of(type.getDeclaration()).filter(KSClassDeclaration.class::isInstance),
        type.getArguments().stream().flatMap(argument -> mentions(argument.getType())));
  }

  /**
   * Returns whether Java code in a package can name a declaration. To Java, an internal class is
   * public, and a private one at the top of a file is of its package.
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
