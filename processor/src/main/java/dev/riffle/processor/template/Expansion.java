package dev.riffle.processor.template;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WildcardTree;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rewrites a template's class into one specialization. */
final class Expansion extends TemplateScanner {
  private static final Set<String> MARKERS =
      Set.of(
          "Template", "Only", "PrimitiveName", "Boxed", "AsElement", "Several", "PublicForObjects");

  private final Template template;
  private final Imports imports;
  private final Edits edits;

  private Expansion(
      Source source, Template template, Specialization specialization, Imports imports) {
    super(source, specialization);
    this.template = template;
    this.imports = imports;
    this.edits = new Edits(source);
  }

  /** Returns the text of the class in a specialization, with its Javadoc. */
  static String expand(
      Source source, Template template, Specialization specialization, Imports imports) {
    if (specialization.isPrimitive()) {
      new PrimitiveCheck(source, specialization).scan(source.type(), null);
    }
    var expansion = new Expansion(source, template, specialization, imports);
    expansion.scan(source.type(), null);
    return expansion.edits.apply(expansion.rewriteHeader(), specialization).strip();
  }

  /** Adapts the class's name and modifiers, and returns where its text starts. */
  private int rewriteHeader() {
    ClassTree type = source.type();
    int start = source.endOfPrevious(type);
    // Warnings about the class are those of being a template.
    AnnotationTree suppressed = Source.annotation(type.getModifiers(), SuppressWarnings.class);
    if (suppressed != null) {
      edits.removeWithSpace(suppressed);
    }
    if (template.extensible() && !specialization.isPrimitive()) {
      replaceWord(type.getModifiers(), "final ", "");
    }
    if (template.nested() && specialization.isPrimitive()) {
      String name = type.getSimpleName().toString();
      String doc = "/** A {@link %s} that holds {@code KType} values without boxing. */\n";
      edits.replace(
          start, source.start(type), doc.formatted(Specialization.OBJECT.substitute(name)));
      replaceWord(type.getModifiers(), "public ", "");
      int at = source.text().indexOf(name, source.end(type.getModifiers()));
      edits.replace(at, at + name.length(), "Of" + specialization.prefix);
    }
    return start;
  }

  private void replaceWord(Tree from, String word, String replacement) {
    int at = source.text().indexOf(word, source.start(from));
    if (at >= 0 && at < source.end(from)) {
      edits.replace(at, at + word.length(), replacement);
    }
  }

  @Override
  void skipped(Tree member) {
    edits.replace(source.endOfPrevious(member), source.end(member), "");
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
    String name = annotation.getAnnotationType().toString();
    boolean aboutGenerics =
        name.equals("SafeVarargs")
            || (name.equals("SuppressWarnings")
                && Source.values(annotation).stream()
                    .allMatch(value -> value.toString().matches("\"(unchecked|varargs)\"")));
    if (MARKERS.contains(name) || (aboutGenerics && specialization.isPrimitive())) {
      edits.removeWithSpace(annotation);
    }
    return null;
  }

  @Override
  public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
    dropTypeParameter(type.getTypeParameters(), false);
    // The JDK has no map with primitive keys for a primitive specialization to extend.
    List<? extends Tree> supertypes =
        type.getKind() == Tree.Kind.INTERFACE ? type.getImplementsClause() : List.of();
    if (specialization.isPrimitive()
        && supertypes.size() == 1
        && rawName(supertypes.get(0)).equals("Map")) {
      int keyword = source.text().lastIndexOf("extends", source.start(supertypes.get(0)));
      edits.replace(keyword, source.skipSpace(source.end(supertypes.get(0))), "");
    }
    return super.visitClass(type, null);
  }

  @Override
  public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
    dropTypeParameter(method.getTypeParameters(), true);
    retypeIfMarked(method.getModifiers(), method.getReturnType());
    if (specialization.isPrimitive()
        && Source.annotation(method.getModifiers(), PublicForObjects.class) != null) {
      int at = source.text().lastIndexOf("public ", source.end(method.getModifiers()));
      edits.replace(at, at + "public ".length(), "");
    }
    String name = primitiveName(method);
    if (name != null) {
      int at = source.skipSpace(source.end(method.getReturnType()));
      edits.replace(at, at + method.getName().length(), name);
    }
    return super.visitMethod(method, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    for (Tree member : source.type().getMembers()) {
      if (member instanceof MethodTree method
          && method.getName().contentEquals(call.getMethodSelect().toString())) {
        Optional.ofNullable(primitiveName(method))
            .ifPresent(name -> edits.replace(call.getMethodSelect(), name));
      }
    }
    // Optional.<KType>of(x) becomes OptionalInt.of(x).
    if (specialization.isPrimitive()
        && call.getTypeArguments().stream().anyMatch(TemplateScanner::isPlaceholder)
        && call.getMethodSelect() instanceof MemberSelectTree select) {
      String owner = NameTable.classFor(select.getExpression().toString(), specialization);
      if (owner != null) {
        edits.replace(select, imports.add(owner) + "." + select.getIdentifier());
      }
    }
    return super.visitMethodInvocation(call, null);
  }

  /** Returns the name that a method has in this specialization, or null if it keeps its own. */
  private @Nullable String primitiveName(MethodTree method) {
    AnnotationTree rename = Source.annotation(method.getModifiers(), PrimitiveName.class);
    if (rename == null || !specialization.isPrimitive()) {
      return null;
    }
    if (Source.values(rename).get(0) instanceof LiteralTree name) {
      return name.getValue().toString();
    }
    throw new TemplateException(rename, "@PrimitiveName takes a string literal");
  }

  private void dropTypeParameter(List<? extends TypeParameterTree> parameters, boolean ofMethod) {
    for (TypeParameterTree parameter : parameters) {
      if (!parameter.getName().contentEquals(Specialization.PLACEHOLDER)) {
        continue;
      }
      int start = source.start(parameter);
      if (!specialization.isPrimitive()) {
        edits.replace(start, start + Specialization.PLACEHOLDER.length(), specialization.type);
      } else if (!parameter.equals(parameters.get(0)) || !parameter.getBounds().isEmpty()) {
        throw new TemplateException(
            parameter, "KType must be the first type parameter, and have no bound");
      } else if (parameters.size() > 1) {
        edits.replace(start, source.start(parameters.get(1)), "");
      } else {
        int end = source.end(parameter) + 1;
        edits.replace(start - 1, ofMethod ? source.skipSpace(end) : end, "");
      }
    }
  }

  @Override
  public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
    if (specialization.isPrimitive()
        && Source.annotation(variable.getModifiers(), AsElement.class) != null) {
      variable.getModifiers().getAnnotations().forEach(edits::removeWithSpace);
      edits.replace(variable.getType(), specialization.type);
    }
    retypeIfMarked(variable.getModifiers(), variable.getType());
    return super.visitVariable(variable, null);
  }

  /**
   * Replaces a type that bears one of the template's annotations. Such an annotation is parsed as
   * one of the declaration's modifiers.
   */
  private void retypeIfMarked(ModifiersTree modifiers, Tree type) {
    if (isPlaceholder(type) && Source.annotation(modifiers, Boxed.class) != null) {
      edits.replace(type, specialization.boxed);
    }
    if (specialization.isPrimitive() && Source.annotation(modifiers, Several.class) != null) {
      edits.replace(type, specialization.type + "[]");
    }
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
    if (isPlaceholder(name)) {
      edits.replace(name, specialization.type);
    }
    return null;
  }

  @Override
  public @Nullable Void visitAnnotatedType(AnnotatedTypeTree type, @Nullable Void unused) {
    if (isPlaceholder(type.getUnderlyingType())) {
      edits.replace(type.getUnderlyingType(), specialization.boxed);
    }
    return super.visitAnnotatedType(type, null);
  }

  /** Turns {@code (KType[]) new Object[n]} into {@code new int[n]}. */
  @Override
  public @Nullable Void visitTypeCast(TypeCastTree cast, @Nullable Void unused) {
    if (specialization.isPrimitive() && cast.getExpression() instanceof NewArrayTree array) {
      Tree element = cast.getType();
      while (element instanceof ArrayTypeTree arrayType) {
        element = arrayType.getType();
      }
      if (isPlaceholder(element)) {
        edits.replace(
            source.start(cast), source.end(array.getType()), "new " + specialization.type);
      }
    }
    return super.visitTypeCast(cast, null);
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void unused) {
    if (specialization.isPrimitive()) {
      String name = select.getIdentifier().toString();
      String renamed =
          NameTable.method(rawName(typeOf(select.getExpression())), name, specialization);
      if (!renamed.equals(name)) {
        edits.replace(source.end(select) - name.length(), source.end(select), renamed);
      }
    }
    return super.visitMemberSelect(select, null);
  }

  @Override
  public @Nullable Void visitParameterizedType(ParameterizedTypeTree type, @Nullable Void unused) {
    String primitive = specialization.isPrimitive() ? primitiveSpecialization(type) : null;
    if (primitive != null) {
      int name = source.text().indexOf(rawName(type), source.start(type));
      List<? extends Tree> arguments = type.getTypeArguments();
      if (arguments.size() < 2) {
        edits.replace(name, source.end(type), primitive);
        return null;
      }
      edits.replace(name, source.start(arguments.get(1)), primitive + "<");
      return scan(arguments.subList(1, arguments.size()), null);
    }
    for (Tree argument : type.getTypeArguments()) {
      if (isPlaceholder(bound(argument))) {
        edits.replace(bound(argument), specialization.boxed);
      }
    }
    return super.visitParameterizedType(type, null);
  }

  /**
   * Returns what replaces a generic type in a primitive specialization, or null if it stays
   * generic.
   */
  private @Nullable String primitiveSpecialization(ParameterizedTypeTree type) {
    String name = rawName(type);
    List<? extends Tree> arguments = type.getTypeArguments();
    String listed = NameTable.classFor(name, specialization);
    if (listed == null && name.contains(Specialization.PLACEHOLDER)) {
      return template.nested()
          ? Specialization.OBJECT.substitute(name) + ".Of" + specialization.prefix
          : name;
    }
    if (isGenericMember(name)) {
      return name;
    }
    if (arguments.isEmpty() || !isPlaceholder(bound(arguments.get(0)))) {
      return null;
    }
    if (name.equals("Collection")) {
      return "Iterable<" + specialization.boxed + ">";
    }

    String holder = listed == null ? name : imports.add(listed);
    if (imports.hasNestedSpecializations(holder)) {
      return holder + ".Of" + specialization.prefix;
    }
    return listed == null ? null : holder;
  }

  private boolean isGenericMember(String name) {
    return source.type().getMembers().stream()
        .anyMatch(
            member ->
                member instanceof ClassTree type
                    && type.getSimpleName().contentEquals(name)
                    && type.getTypeParameters().toString().equals(Specialization.PLACEHOLDER));
  }

  private static Tree bound(Tree argument) {
    return argument instanceof WildcardTree wildcard && wildcard.getBound() != null
        ? wildcard.getBound()
        : argument;
  }
}
