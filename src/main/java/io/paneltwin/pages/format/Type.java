package io.paneltwin.pages.format;

import java.util.List;

/** What a property may hold. The checks and the JSON Schema both come from this. */
sealed interface Type {
  /** What a value names, which must then exist. */
  enum Link {
    NOTHING,
    PAGE,
    PICTURE,
    FILE,
    FONT
  }

  /** A whole number. */
  record Whole(long min, long max, Link link) implements Type {}

  /** Text that matches a pattern, which {@code expected} puts into words. */
  record Text(String pattern, String expected, Link link) implements Type {}

  /** True or false. */
  record Flag() implements Type {}

  /** A list. */
  record Many(Type item, int least, int most) implements Type {}

  /** An object. */
  record Shape(String name, String help, List<Property> properties) implements Type {}

  /** An object whose {@code type} names one of the shapes. */
  record OneOf(List<Shape> shapes) implements Type {}

  /** A member of an object. */
  record Property(String name, Type type, boolean required, String help) {}
}
