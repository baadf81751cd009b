package dev.riffle.processor;

import javax.lang.model.element.Element;

/** Says why no containers can be generated for a type, and what to change. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final transient Element element;

  Refusal(Element element, String message) {
    super(message);
    this.element = element;
  }
}
