package dev.riffle.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.ClassName;
import dev.riffle.processor.javac.KotlinMetadata;
import dev.riffle.processor.javac.Mirrors;
import dev.riffle.processor.javac.ModelReader;
import dev.riffle.processor.javac.Request;
import dev.riffle.processor.model.Declaration;
import dev.riffle.processor.model.Model;
import dev.riffle.processor.model.Refusal;
import dev.riffle.processor.model.WeightSource;
import dev.riffle.processor.write.Sources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/** Generates containers for the types that {@code @Randomized} names. */
@AutoService(Processor.class)
@SupportedAnnotationTypes({Declaration.RANDOMIZED, Declaration.SEVERAL, WeightSource.WEIGHT})
public final class RandomizedProcessor extends AbstractProcessor {
  /** An annotation to try again. Elements do not outlive their round, so it is kept by name. */
  private record Pending(String holder, boolean isPackage, int index) {}

  private final Set<Pending> pending = new LinkedHashSet<>();
  private final Set<ClassName> written = new HashSet<>();

  /** The compiler calls this constructor. */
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
      List.copyOf(pending).forEach(item -> guarded(item, () -> explainNameless(item)));
      return true;
    }
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().toString().startsWith(Declaration.RANDOMIZED)) {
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
          if (unresolved(item, model).allMatch(coming::contains)) {
            pending.remove(item);
            guarded(item, () -> write(item, model));
          }
        });
    return true;
  }

  private void enqueue(Element holder) {
    String name =
        holder instanceof TypeElement type
            ? type.getQualifiedName().toString()
            : ((PackageElement) holder).getQualifiedName().toString();
    if (holder instanceof TypeElement
        && !holder.equals(processingEnv.getElementUtils().getTypeElement(name))) {
      tell(
          Diagnostic.Kind.ERROR,
          Refusal.messageOf(Refusal.ofNameless(holder.getSimpleName())),
          holder);
      return;
    }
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

  private Request requestOf(Pending item) {
    return Request.on(holderOf(item)).get(item.index());
  }

  private Optional<Model> read(Pending item) {
    Request request = requestOf(item);
    return Optional.ofNullable(request.type())
        .filter(type -> !Mirrors.holdsNameless(type))
        .map(type -> new ModelReader(processingEnv).read(request, type));
  }

  private void explainNameless(Pending item) {
    TypeElement type = requestOf(item).type();
    if (type != null && Mirrors.holdsNameless(type)) {
      throw new Refusal(
          type.getSimpleName()
              + " holds a generic class that does not exist yet. If that is its own container,"
              + " declare the component as a RandomCollection");
    }
  }

  private Stream<String> unresolved(Pending item, Model model) {
    TypeElement element = Objects.requireNonNull(requestOf(item).type());
    return Stream.of(
            ElementFilter.methodsIn(element.getEnclosedElements()).stream()
                .filter(
                    m ->
                        model.usableComponents().stream()
                            .anyMatch(c -> m.getSimpleName().contentEquals(c.accessor())))
                .map(ExecutableElement::getReturnType),
            element.getRecordComponents().stream().map(Element::asType),
            Mirrors.typeParameters(element).stream().flatMap(p -> p.getBounds().stream()),
            element.getInterfaces().stream(),
            Stream.of(element.getSuperclass()))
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
      tell(
          Diagnostic.Kind.ERROR,
          Refusal.messageOf(e),
          e instanceof Refusal refusal && refusal.place instanceof Element member
              ? member
              : holderOf(item));
    }
  }

  private void tell(Diagnostic.Kind kind, String message, Element place) {
    processingEnv.getMessager().printMessage(kind, message, place);
  }

  private void write(Pending item, Model model) {
    model.claim(written);
    Request request = requestOf(item);
    if (Mirrors.text(request.annotation(), "layout").matches("|AUTO")) {
      KotlinMetadata.doubt(Objects.requireNonNull(request.type()))
          .ifPresent(doubt -> tell(Diagnostic.Kind.WARNING, doubt, request.holder()));
    }
    if (model.note() != null) {
      // kapt shows nothing below a warning unless the build asks for it.
      boolean isKapt = request.holder() instanceof TypeElement type && KotlinMetadata.isOn(type);
      tell(isKapt ? Diagnostic.Kind.WARNING : Diagnostic.Kind.NOTE, model.note(), request.holder());
    }
    for (Map.Entry<ClassName, String> source : Sources.of(model).entrySet()) {
      ClassName name = source.getKey();
      try (Writer out =
          processingEnv
              .getFiler()
              .createSourceFile(name.canonicalName(), request.holder())
              .openWriter()) {
        out.write(source.getValue());
      } catch (FilerException e) {
        throw Refusal.nameTaken(name.simpleName());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
