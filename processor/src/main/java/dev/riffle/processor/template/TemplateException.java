package dev.riffle.processor.template;

import com.sun.source.tree.Tree;

/** Says why a piece of a template cannot be expanded. */
final class TemplateException extends RuntimeException {
  private static final long serialVersionUID = 1;

  final transient Tree tree;

  TemplateException(Tree tree, String message) {
    super(message);
    this.tree = tree;
  }
}
