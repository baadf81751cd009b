package dev.riffle.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/** Generates containers for the types that {@code @Randomized} names. */
@AutoService(Processor.class)
@SupportedAnnotationTypes({Request.RANDOMIZED, Request.SEVERAL, WeightSource.WEIGHT})
public final class RandomizedProcessor extends AbstractProcessor {
  /** An annotation to try again. Elements do not outlive their round, so it is kept by name. */
  private record Pending(String holder, boolean isPackage, int index) {}

  private final Set<Pending> pending = new LinkedHashSet<>();
  private final Set<ClassName> written = new HashSet<>();

  /** Is called by the compiler. */
  public RandomizedProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  // Unclaimed, Riffle's own annotations would cause a warning under -Xlint:all.
  @SuppressWarnings("DoNotClaimAnnotations")
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (round.processingOver()) {
      // What is still pending names a type that never appeared, which the compiler reports.
      return true;
    }
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().toString().startsWith(Request.RANDOMIZED)) {
        round.getElementsAnnotatedWith(annotation).forEach(this::enqueue);
      }
    }
    Map<Pending, Model> models = new LinkedHashMap<>();
    for (Pending item : List.copyOf(pending)) {
      guarded(item, () -> read(item).ifPresent(model -> models.put(item, model)));
    }
    // Types may hold each other's containers, so a name that is about to be written is as good as
    // resolved.
    Set<String> coming = new HashSet<>();
    models.values().forEach(m -> m.suffixes().forEach(s -> coming.add(m.named(s).simpleName())));
    models.forEach(
        (item, model) -> {
          if (unresolved(model).allMatch(coming::contains)) {
            pending.remove(item);
            guarded(item, () -> write(model));
          }
        });
    return true;
  }

  private void enqueue(Element holder) {
    String name =
        holder instanceof TypeElement type
            ? type.getQualifiedName().toString()
            : ((PackageElement) holder).getQualifiedName().toString();
    for (int index = 0; index < Request.on(holder).size(); index++) {
      pending.add(new Pending(name, holder.getKind() == ElementKind.PACKAGE, index));
    }
  }

  private Element holderOf(Pending item) {
    Elements elements = processingEnv.getElementUtils();
    return item.isPackage()
        ? elements.getPackageElement(item.holder())
        : elements.getTypeElement(item.holder());
  }

  private Optional<Model> read(Pending item) {
    Request request = Request.on(holderOf(item)).get(item.index());
    return Optional.ofNullable(request.type())
        .map(type -> new ModelReader(processingEnv).read(request, type));
  }

  private static Stream<String> unresolved(Model model) {
    return Stream.of(
            model.parts().stream().map(Component::type),
            Mirrors.typeParameters(model.type()).stream().flatMap(p -> p.getBounds().stream()),
            model.type().getInterfaces().stream(),
            Stream.of(model.type().getSuperclass()))
        .<TypeMirror>flatMap(types -> types)
        .flatMap(Mirrors::mentions)
        .filter(type -> type.getKind() == TypeKind.ERROR)
        .map(type -> type.asElement().getSimpleName().toString());
  }

  /** Runs a step for one annotation, so that its failure is an error there and stops no other. */
  private void guarded(Pending item, Runnable step) {
    try {
      step.run();
    } catch (RuntimeException e) {
      pending.remove(item);
      processingEnv
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR,
              e instanceof Refusal ? e.getMessage() : "Riffle could not generate containers: " + e,
              e instanceof Refusal refusal ? refusal.element : holderOf(item));
    }
  }

  private void write(Model model) {
    for (String suffix : model.suffixes()) {
      if (written.contains(model.named(suffix))) {
        throw nameTaken(model, model.named(suffix).simpleName());
      }
    }
    model.suffixes().forEach(suffix -> written.add(model.named(suffix)));
    List<TypeSpec> types = new ArrayList<>();
    model.kinds().forEach(kind -> types.add(ContainerWriter.write(model, kind)));
    if (model.components() != null) {
      types.add(RowWriter.consumer(model));
      types.add(RowWriter.output(model));
    }
    if (model.columns()) {
      types.add(ColumnsWriter.write(model));
    }
    for (TypeSpec type : types) {
      try {
        JavaFile.builder(model.packageName(), type)
            .addFileComment(
                "Generated by Riffle for $L. Do not edit.", model.rawElement().canonicalName())
            .build()
            .writeTo(processingEnv.getFiler());
      } catch (FilerException e) {
        throw nameTaken(model, type.name());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static Refusal nameTaken(Model model, String name) {
    return new Refusal(
        model.origin(),
        "the name "
            + name
            + " is taken; choose another with @Randomized(name = \"...\"), or clean if an earlier build left it");
  }
}
