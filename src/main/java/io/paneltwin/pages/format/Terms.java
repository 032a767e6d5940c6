package io.paneltwin.pages.format;

import io.paneltwin.pages.format.Type.Link;
import io.paneltwin.pages.format.Type.Property;
import io.paneltwin.pages.format.Type.Shape;
import java.util.List;

/** The types of value that the format is declared in, and the words to declare it with. */
final class Terms {
  static final Type FLAG = new Type.Flag();
  static final Type ANY_NUMBER = whole(Long.MIN_VALUE, Long.MAX_VALUE);
  static final Type SECONDS = whole(0, 0xFFFF);
  static final Type ID = whole(0, 0xFFFF);
  static final Type NAME =
      matching("[A-Za-z][-A-Za-z0-9_]{0,39}", "a letter, then up to 39 letters, digits, - and _");
  static final Type LEVEL = whole(0, 63);
  static final Type PIXELS = whole(0, 4096);
  static final Type TEXT = matching("[\\s\\S]{0,500}", "text of up to 500 characters");
  static final Type COLOR = matching("#[0-9A-Fa-f]{6}", "a colour such as \"#FF8000\"");
  static final Type VARIABLE =
      matching(
          "0x(0[0-8][0-9A-Fa-f]{4}|[Ff]{4}[0-9A-Fa-f]{2})",
          "an address from \"0x000000\" to \"0x08FFFF\", or a register from \"0xFFFF00\"");
  static final Type PAGE = new Type.Whole(0, 0xFFFF, Link.PAGE);
  static final Type PICTURE = path(Link.PICTURE);
  static final Type FONT = new Type.Text(".{1,40}", "a font's name", Link.FONT);
  static final Type DIRECTION = choice("right", "left", "up", "down");

  private Terms() {}

  static Shape shape(String name, Property... properties) {
    return new Shape(name, "", List.of(properties));
  }

  static Property required(String name, Type type, String help) {
    return new Property(name, type, true, help);
  }

  static Property optional(String name, Type type, String help) {
    return new Property(name, type, false, help);
  }

  static Type whole(long min, long max) {
    return new Type.Whole(min, max, Link.NOTHING);
  }

  static Type matching(String pattern, String expected) {
    return new Type.Text(pattern, expected, Link.NOTHING);
  }

  static Type choice(String... choices) {
    return matching(String.join("|", choices), String.join(", ", choices));
  }

  static Type path(Link link) {
    return new Type.Text(
        "(?=.{1,200}$)([^./\\\\:][^/\\\\:]*/)*[^./\\\\:][^/\\\\:]*",
        "a file in the project's folder, with / between names",
        link);
  }
}
