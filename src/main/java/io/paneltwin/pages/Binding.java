package io.paneltwin.pages;

import static io.paneltwin.pages.format.properties.ElementProperties.BITS;
import static io.paneltwin.pages.format.properties.ElementProperties.MAX;
import static io.paneltwin.pages.format.properties.ElementProperties.MIN;
import static io.paneltwin.pages.format.properties.ElementProperties.SIGNED;
import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Node;
import org.apiguardian.api.API;

/**
 * An element's number: where it lies, and its limits.
 *
 * @param size in bytes; 0 for a string
 */
@API(status = INTERNAL)
public record Binding(
    Variables variables, int address, int size, boolean signed, long min, long max) {
  /** For an element that shows a range. */
  public static Binding scaled(Node node, Variables variables) {
    Binding all = of(node, variables);
    return new Binding(
        variables, all.address, Math.max(all.size, 1), all.signed, MIN.of(node), MAX.of(node));
  }

  /** Keeps the limits within what the variable can hold. */
  public static Binding of(Node node, Variables variables) {
    int address = VARIABLE.of(node);
    int size = BITS.orElse(node, 8 * Variables.sizeAt(address)) / 8;
    boolean signed = SIGNED.orElse(node, address < Variables.REGISTERS);
    long most = size == 8 || size == 0 ? Long.MAX_VALUE : (1L << (8 * size - (signed ? 1 : 0))) - 1;
    long least = signed ? -most - 1 : 0;
    long min = Math.max(least, MIN.orElse(node, least));
    long max = Math.min(most, MAX.orElse(node, most));
    return new Binding(variables, address, size, signed, min, max);
  }

  public long get() {
    return variables.get(address, size, signed);
  }

  /** Whether it has had a value since power-on. */
  public boolean isWritten() {
    return variables.isWritten(address, Math.max(size, 1));
  }

  public void set(long value) {
    variables.set(address, size, value);
  }

  /** Sets the value that lies so far between the limits, from 0 to 1. */
  public void setShare(double share) {
    set(min + Math.round(Math.max(0, Math.min(share, 1)) * ((double) max - min)));
  }

  /** Returns where the value lies between the limits, from 0 to 1. */
  public double share() {
    return share(get());
  }

  public double share(long value) {
    return Math.max(0, Math.min((value - (double) min) / ((double) max - min), 1));
  }
}
