package io.paneltwin.pages.format.properties;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Checker;
import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Node;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One member of an object in a project file: its name, type, default and help. The checker, the
 * schema, the manual's tables and all code that reads or writes it use this one declaration.
 *
 * <pre>{@code
 * Property<Integer> MILLIS = optional("millis", whole(10, 0xFFFF), "Default {}").byDefault(100);
 * int millis = MILLIS.of(element);
 * Node element = new NodeBuilder().set(MILLIS, 40).build();
 * }</pre>
 *
 * @param <T> the Java type of its value
 */
@API(status = INTERNAL)
public final class Property<T> {
  private final String name;
  private final Type<T> type;
  private final boolean required;
  private final @Nullable T fallback;

  /** The default goes where this has {}. */
  private final String help;

  private final int since;

  private Property(
      String name, Type<T> type, boolean required, @Nullable T fallback, String help, int since) {
    this.name = name;
    this.type = type;
    this.required = required;
    this.fallback = fallback;
    this.help = help;
    this.since = since;
  }

  static <T> Property<T> required(String name, Type<T> type, String help) {
    return new Property<>(name, type, true, null, help, Format.PLAIN);
  }

  static <T> Property<T> optional(String name, Type<T> type, String help) {
    return new Property<>(name, type, false, null, help, Format.PLAIN);
  }

  Property<T> byDefault(T value) {
    return new Property<>(name, type, required, value, help, since);
  }

  Property<T> withoutDefault() {
    return new Property<>(name, type, required, null, help, since);
  }

  /** Returns the same member, for an object in which it needs another explanation. */
  Property<T> withHelp(String other) {
    return new Property<>(name, type, required, fallback, other, since);
  }

  /** Returns the same member, which came with format 2. */
  Property<T> sinceSmooth() {
    return new Property<>(name, type, required, fallback, help, Format.SMOOTH);
  }

  /** Returns the same member, for an object that cannot do without it. */
  Property<T> asRequired() {
    return new Property<>(name, type, true, null, help, since);
  }

  /**
   * Returns its value in an object that has passed the {@link Checker}, else its default. Without
   * either, an int is {@link Node#NONE}, a flag is false, and a text, list or object is empty.
   */
  public T of(Node object) {
    return orElse(object, whenLeftOut());
  }

  /** Reads a property whose default depends on more than its declaration can know. */
  public T orElse(Node object, T computed) {
    return isIn(object) ? type.read(nodeIn(object)) : computed;
  }

  public T whenLeftOut() {
    return fallback != null ? fallback : type.none;
  }

  public boolean isIn(Node object) {
    return object.has(name);
  }

  /** Returns its value as the file has it, with its line. The object need not have been checked. */
  public Node nodeIn(Node object) {
    return object.get(name);
  }

  /** Returns its value as text, or "". The object need not have been checked. */
  public String textIn(Node object) {
    return nodeIn(object).scalar();
  }

  public String name() {
    return name;
  }

  public Rule rule() {
    return type.rule;
  }

  public boolean isRequired() {
    return required;
  }

  boolean hasDefault() {
    return fallback != null;
  }

  /** Returns the first version of the format that has it. */
  public int since() {
    return since;
  }

  /**
   * Returns its default as a file would have it, unless it has none or {@link #help} says what it
   * depends on.
   */
  public @Nullable Node defaultValue() {
    return fallback == null ? null : write(fallback);
  }

  /** Returns its description, in Markdown and without a full stop. */
  public String help() {
    return fallback == null ? help : help.replace("{}", write(fallback).scalar());
  }

  public Node write(T value) {
    return type.write(value);
  }
}
