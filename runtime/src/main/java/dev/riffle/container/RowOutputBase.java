package dev.riffle.container;

import dev.riffle.iterator.internal.OutputWrapper;

/** Lets algorithms see through a generated output, and keeps that out of its public class. */
abstract class RowOutputBase extends OutputWrapper {
  RowOutputBase(Object target) {
    super(target);
  }
}
