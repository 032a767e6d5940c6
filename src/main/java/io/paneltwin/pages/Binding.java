package io.paneltwin.pages;

import io.paneltwin.pages.format.Node;

/**
 * An element's number: where it lies, and its limits.
 *
 * @param size in bytes; 0 for a string
 */
record Binding(Variables variables, int address, int size, boolean signed, long min, long max) {
  /** For an element that shows a range. */
  static Binding scaled(Node node, Variables variables) {
    Binding all = of(node, variables);
    return new Binding(
        variables,
        all.address,
        Math.max(all.size, 1),
        all.signed,
        node.whole("min", 0),
        node.whole("max", 100));
  }

  /** Keeps the limits within what the variable can hold. */
  static Binding of(Node node, Variables variables) {
    int address = node.address("variable");
    int size = node.number("bits", 8 * Variables.sizeAt(address)) / 8;
    boolean signed = node.flag("signed", address < Variables.REGISTERS);
    long most = size == 8 || size == 0 ? Long.MAX_VALUE : (1L << (8 * size - (signed ? 1 : 0))) - 1;
    long least = signed ? -most - 1 : 0;
    long min = Math.max(least, node.whole("min", least));
    long max = Math.min(most, node.whole("max", most));
    return new Binding(variables, address, size, signed, min, max);
  }

  long get() {
    return variables.get(address, size, signed);
  }

  void set(long value) {
    variables.set(address, size, value);
  }

  /** Returns where the value lies between the limits, from 0 to 1. */
  double share() {
    return share(get());
  }

  double share(long value) {
    return Math.max(0, Math.min((value - (double) min) / ((double) max - min), 1));
  }
}
