package dev.riffle.processor.kotlin;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.symbol.ClassKind;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSFunctionDeclaration;
import com.google.devtools.ksp.symbol.KSPropertyDeclaration;
import com.google.devtools.ksp.symbol.KSTypeReference;
import com.google.devtools.ksp.symbol.Modifier;
import com.google.devtools.ksp.symbol.Origin;
import dev.riffle.processor.model.KotlinClass;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads from KSP what state a Kotlin class has. */
final class KspClasses {
  private static final String IMPLIED = "<init>|copy|equals|hashCode|toString|component\\d+";

  private KspClasses() {}

  static boolean isKotlin(KSDeclaration declaration) {
    return declaration.getOrigin() == Origin.KOTLIN || declaration.getOrigin() == Origin.KOTLIN_LIB;
  }

  static KotlinClass of(KSClassDeclaration type) {
    KSFunctionDeclaration constructor = type.getPrimaryConstructor();
    return new KotlinClass(
        type.getModifiers().contains(Modifier.DATA),
        constructor == null
            ? List.of()
            : constructor.getParameters().stream()
                .map(p -> Objects.requireNonNull(p.getName()).asString())
                .toList(),
        KspTypes.<KSPropertyDeclaration>stream(UtilsKt.getDeclaredProperties(type))
            // A delegated property has a field too, but KSP does not call that a backing field.
            .filter(property -> property.getHasBackingField() || property.isDelegated())
            .map(
                property ->
                    new KotlinClass.Property(
                        property.getSimpleName().asString(), property.isMutable()))
            .toList(),
        delegates(type),
        type.getOrigin() == Origin.KOTLIN
            && KspTypes.<KSFunctionDeclaration>stream(type.getAllFunctions())
                .filter(function -> function.getSimpleName().asString().equals("equals"))
                .noneMatch(equals -> isWrittenEquals(equals, type)));
  }

  /**
   * Returns whether a class uses an {@code equals} that someone wrote. A data class overrides an
   * inherited one, unless that is final.
   */
  private static boolean isWrittenEquals(KSFunctionDeclaration equals, KSClassDeclaration type) {
    return equals.getOrigin() != Origin.SYNTHETIC
        && (type.equals(equals.getParentDeclaration()) || !UtilsKt.isOpen(equals));
  }

  /**
   * Returns whether a class delegates an interface. KSP does not show the delegate, but only the
   * members that forward to it.
   */
  private static boolean delegates(KSClassDeclaration type) {
    return Stream.<KSDeclaration>concat(
            KspTypes.stream(type.getAllFunctions()), KspTypes.stream(type.getAllProperties()))
        .filter(member -> !member.getSimpleName().asString().matches(IMPLIED))
        .anyMatch(
            member ->
                type.equals(member.getParentDeclaration())
                    ? member.getOrigin() == Origin.SYNTHETIC
                    : !UtilsKt.isAbstract(type)
                        && member instanceof KSFunctionDeclaration function
                        && function.isAbstract());
  }

  /**
   * Returns whether the superclass is known to have no state. As under kapt, only a Kotlin class
   * can be.
   */
  static boolean hasStatelessSuperclass(KSClassDeclaration type) {
    return KspTypes.<KSTypeReference>stream(type.getSuperTypes())
        .map(reference -> KspTypes.expanded(reference.resolve()))
        .allMatch(
            parent ->
                !parent.isError()
                    && parent.getDeclaration() instanceof KSClassDeclaration named
                    && (named.getClassKind() == ClassKind.INTERFACE
                        || KspTypes.nameOf(named).matches("kotlin\\.Any|java\\.lang\\.Record")
                        || (isKotlin(named)
                            && of(named).isStateless()
                            && hasStatelessSuperclass(named))));
  }
}
