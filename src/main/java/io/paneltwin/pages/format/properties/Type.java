package io.paneltwin.pages.format.properties;

import io.paneltwin.pages.format.Node;
import java.util.List;
import java.util.Map;

/** Ties what the file may say to the Java type that it is read and written as. */
abstract class Type<T> {
  final Rule rule;

  /** What a property reads as if it is left out and has no default. */
  final T none;

  Type(Rule rule, T none) {
    this.rule = rule;
    this.none = none;
  }

  /** Takes a value that keeps to the rule. */
  abstract T read(Node value);

  abstract Node write(T value);

  static Node scalar(Node.Kind kind, Object value) {
    return new Node(0, kind, value.toString(), Map.of(), List.of());
  }
}
