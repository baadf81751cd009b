package dev.riffle.processor.javac;

import dev.riffle.processor.model.Component;
import dev.riffle.processor.model.Shape;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Reads the shape of a record. */
final class RecordShapes {
  private RecordShapes() {}

  /** Reads a record. One that is not annotated itself may be of another library, and change. */
  static Shape of(TypeElement type, boolean annotated, ProcessingEnvironment environment) {
    List<Component> components =
        type.getRecordComponents().stream().map(RecordShapes::component).toList();
    if (!annotated) {
      return doubtful(components, "its source is not examined");
    }
    if (Lombok.touches(type)) {
      return doubtful(components, "Lombok may change its constructor");
    }
    return ImpliedMembers.of(type, environment)
        .map(implied -> withImplied(components, implied))
        .orElseGet(() -> doubtful(components, "this compiler does not show what its source says"));
  }

  private static Component component(Element component) {
    String name = component.getSimpleName().toString();
    return new Component(name, Mirrors.nameOf(component.asType()), name, List.of());
  }

  private static Shape doubtful(List<Component> components, String doubt) {
    return new Shape(components, null, doubt, false, false);
  }

  private static Shape withImplied(List<Component> components, Set<String> implied) {
    String doubt = implied.contains("<init>") ? null : "its constructor may change components";
    for (Component component : components) {
      if (!implied.contains(component.accessor())) {
        doubt = "its accessor " + component.accessor() + "() may not return what was stored";
      }
    }
    return new Shape(components, null, doubt, implied.contains("equals"), doubt == null);
  }
}
