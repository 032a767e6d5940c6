package io.paneltwin.pages.format.properties;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** What the file may say for a property. The checks and the JSON Schema both come from this. */
@API(status = INTERNAL)
public sealed interface Rule {
  /** What a value stands for. If it names something, that must exist. */
  enum Link {
    NOTHING,
    PAGE,
    COLOR,
    PICTURE,
    /** A picture, or a built-in icon. */
    IMAGE,
    FILE,
    FONT,
    VARIABLE,
    /** The names of styles, with spaces between them. */
    STYLES
  }

  /** A whole number. */
  record Whole(long min, long max, Link link) implements Rule {}

  /** Text that matches a pattern, which {@code expected} puts into words. */
  record Text(String pattern, String expected, Link link) implements Rule {}

  /** One of some words. {@code since} has the version of the format for those that came later. */
  record Choice(List<String> words, Map<String, Integer> since) implements Rule {}

  /** True or false. */
  record Flag() implements Rule {}

  /** A list. */
  record Many(Rule item, int least, int most) implements Rule {}

  /** An object, which messages call {@code subject}: "this page", for example. */
  record Shape(String subject, List<Property<?>> properties) implements Rule {}

  /** An object whose {@code type} names an {@link ElementType}, which has its shape. */
  record AnyElement() implements Rule {}
}
