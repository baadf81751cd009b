package dev.riffle.processor.javac;

import dev.riffle.processor.model.Declaration;
import dev.riffle.processor.model.Refusal;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * One use of {@code @Randomized}. It is read from mirrors, so the processor does not depend on the
 * API, which is itself generated from templates.
 */
public record Request(Element holder, AnnotationMirror annotation) {

  public static List<Request> on(Element holder) {
    List<Request> requests = new ArrayList<>();
    for (AnnotationMirror mirror : holder.getAnnotationMirrors()) {
      if (Mirrors.nameOf(mirror).equals(Declaration.RANDOMIZED)) {
        requests.add(new Request(holder, mirror));
      } else if (Mirrors.nameOf(mirror).equals(Declaration.SEVERAL)) {
        for (Object item : Mirrors.items(mirror, "value")) {
          requests.add(new Request(holder, (AnnotationMirror) item));
        }
      }
    }
    return requests;
  }

  /** Returns the type that is asked for, or null if it does not exist yet. */
  public @Nullable TypeElement type() {
    Object named = Mirrors.value(annotation, "type");
    if (named == null) {
      if (holder instanceof TypeElement type) {
        return type;
      }
      throw new Refusal("on a package, @Randomized needs type = YourType.class");
    }
    if (!(named instanceof TypeMirror mirror) || mirror.getKind() == TypeKind.ERROR) {
      return null;
    }
    if (mirror.getKind() != TypeKind.DECLARED) {
      throw Refusal.notAClass(mirror);
    }
    return (TypeElement) ((DeclaredType) mirror).asElement();
  }
}
