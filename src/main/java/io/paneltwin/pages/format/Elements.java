package io.paneltwin.pages.format;

import static io.paneltwin.pages.format.Terms.ANY_NUMBER;
import static io.paneltwin.pages.format.Terms.COLOR;
import static io.paneltwin.pages.format.Terms.DIRECTION;
import static io.paneltwin.pages.format.Terms.FLAG;
import static io.paneltwin.pages.format.Terms.FONT;
import static io.paneltwin.pages.format.Terms.ID;
import static io.paneltwin.pages.format.Terms.NAME;
import static io.paneltwin.pages.format.Terms.PAGE;
import static io.paneltwin.pages.format.Terms.PICTURE;
import static io.paneltwin.pages.format.Terms.PIXELS;
import static io.paneltwin.pages.format.Terms.TEXT;
import static io.paneltwin.pages.format.Terms.VARIABLE;
import static io.paneltwin.pages.format.Terms.choice;
import static io.paneltwin.pages.format.Terms.optional;
import static io.paneltwin.pages.format.Terms.required;
import static io.paneltwin.pages.format.Terms.whole;

import io.paneltwin.pages.format.Type.Property;
import io.paneltwin.pages.format.Type.Shape;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Everything that may be put on a page. */
final class Elements {
  static final List<Property> COMMON =
      List.of(
          required("at", new Type.Many(whole(-4096, 4096), 4, 4), "x, y, width and height"),
          optional(
              "id",
              ID,
              "For reports and commands; up to 255 for Topway. Counted for each type on a page if left out, but C3's objects need one"),
          optional("enable", VARIABLE, "It is there only while this is not 0; starts as 1"),
          optional("over", whole(0, 255), "The id of a pop-up of this page that it belongs to"));

  static final List<Property> LETTERING =
      List.of(
          optional("font", FONT, "Default `sans-24`"),
          optional("align", choice("left", "center", "right"), "Default left; centre on keys"),
          optional("middle", FLAG, "Centre it vertically; default on keys"),
          optional("wrap", FLAG, "Break lines at the edge, and at line feeds"),
          optional("radius", PIXELS, "Rounds the background's corners"));

  static final List<Property> COLORS =
      List.of(
          optional("color", COLOR, "Default white"),
          optional("background", COLOR, "Transparent if left out"),
          optional("colorVariable", VARIABLE, "Holds the colour as RGB565; starts as `color`"),
          optional("backgroundVariable", VARIABLE, "The same for the background"));

  static final List<Property> VALUE =
      List.of(
          optional("variable", VARIABLE, "Required, except on keys"),
          optional("bits", whole(8, 64), "8, 16, 32 or 64; default by the address"),
          optional("signed", FLAG, "Default true; false for registers"),
          optional("min", ANY_NUMBER, "Default 0; for actions, the variable's least"),
          optional("max", ANY_NUMBER, "Default 100; for actions, the variable's greatest"));

  static final List<Property> ACTION =
      List.of(
          optional(
              "do",
              choice(
                  "assign",
                  "add",
                  "subtract",
                  "add-wrap",
                  "xor",
                  "concatenate",
                  "to-buffer",
                  "from-buffer",
                  "keyboard",
                  "keypad",
                  "backlight",
                  "clock",
                  "append",
                  "delete",
                  "left",
                  "right",
                  "caps",
                  "enter",
                  "escape"),
              "The [operation](#operations)"),
          optional("value", ANY_NUMBER, "Its number; default 1"),
          optional("characters", TEXT, "Its text"),
          optional("length", whole(1, 127), "The most bytes to enter; default 127"),
          optional("decimals", whole(0, 18), "Of a number that is entered"),
          optional("popup", whole(0, 255), "The id of a pop-up to use as the keyboard"),
          optional("page", PAGE, "The page to show afterwards"));

  static final List<Property> KEYED =
      List.of(optional("key", COLOR, "The pictures' transparent colour"));
  private static final List<Property> REPORT =
      List.of(
          optional(
              "report",
              choice("none", "release", "press", "both"),
              "When to tell the host; default none"));
  private static final List<Property> BIT =
      List.of(
          optional("bit", whole(0, 63), "Default 0"),
          optional("on", PICTURE, "Shown while it is set"),
          optional("off", PICTURE, "Shown while it is clear"));
  private static final List<Property> BAR =
      List.of(
          optional("direction", DIRECTION, "Default right"),
          optional("radius", PIXELS, "Rounds its corners"),
          optional("picture", PICTURE, "Uncovered in place of the colour"));

  private static final List<Property> NEEDLE =
      List.of(
          optional("thickness", whole(1, 4096), "Default 8"),
          optional("picture", PICTURE, "A needle that points up, in place of the hand"),
          optional("pivot", new Type.Many(PIXELS, 2, 2), "Its x and y; default its centre"));

  private static final List<Property> DIGITS =
      List.of(
          optional("digits", whole(0, 20), "Pads the whole part with zeros"),
          optional("decimals", whole(0, 18), "With 1, 123 shows as 12.3"));

  private static final Type LOOK = choice("none", "invert", "icon", "crop");

  static final List<Property> OBJECT =
      List.of(
          optional("value", whole(Integer.MIN_VALUE, 0xFFFFFFFFL), "At power-on; default 0"),
          optional("name", NAME, "For [MQTT](mqtt.md#variables)"));

  static final List<Shape> ALL =
      List.of(
          element(
              "box",
              "A filled rectangle",
              List.of(COLORS),
              optional("radius", PIXELS, "Rounds its corners")),
          element("text", "Fixed text", List.of(LETTERING, COLORS), required("text", TEXT, "")),
          element(
              "string",
              "A string variable",
              List.of(LETTERING, COLORS),
              required("variable", VARIABLE, ""),
              optional("length", whole(1, 128), "The most bytes to show")),
          element("number", "A number", List.of(VALUE, LETTERING, COLORS, DIGITS)),
          element(
              "clock",
              "The time",
              List.of(LETTERING, COLORS),
              optional(
                  "format",
                  TEXT,
                  "With YYYY, YY, MM, dd, HH, mm, ss, and W for the weekday; default `HH:mm:ss`")),
          element("icon", "A picture", List.of(KEYED), required("picture", PICTURE, "")),
          element(
              "indexed",
              "The picture for a value, from `min` on; none out of range",
              List.of(VALUE, KEYED),
              required("pictures", new Type.Many(PICTURE, 1, 1000), "")),
          element("bit", "A picture for a bit", List.of(VALUE, KEYED, BIT)),
          element(
              "animation",
              "Pictures in turn, from when it appears",
              List.of(KEYED),
              required("pictures", new Type.Many(PICTURE, 1, 1000), ""),
              optional("millis", whole(10, 0xFFFF), "A frame's time; default 100"),
              optional("loop", FLAG, "Default true")),
          element("progress", "A bar", List.of(VALUE, COLORS, BAR)),
          element(
              "meter",
              "A dial about its centre",
              List.of(VALUE, COLORS, KEYED, NEEDLE),
              optional("style", choice("hand", "ring"), "Default hand"),
              optional(
                  "start", whole(-360, 360), "Degrees clockwise from twelve o'clock; default -135"),
              optional("sweep", whole(-360, 360), "Default 270")),
          element(
              "graph",
              "A line through 16-bit values",
              List.of(VALUE, COLORS),
              optional("count", whole(2, 4096), "Default one for each column")),
          element(
              "bitmap",
              "A bit for each pixel, top bit first, rows padded to bytes",
              List.of(COLORS),
              required("variable", VARIABLE, "")),
          element(
              "qr",
              "A QR code of a string variable",
              List.of(),
              required("variable", VARIABLE, ""),
              optional("version", whole(1, 40), "The smallest to use"),
              optional("scale", whole(1, 255), "Pixels a module; default as many as fit")),
          element(
              "popup",
              "The top left of another page, shown by a keyboard key or a variable",
              List.of(),
              required("page", PAGE, ""),
              optional("variable", VARIABLE, "Shows it while not 0")),
          element(
              "key",
              "Acts on release",
              List.of(VALUE, ACTION, REPORT, LETTERING, COLORS, KEYED),
              optional("text", TEXT, "Its caption"),
              optional(
                  "look",
                  LOOK,
                  "While pressed: `picture`, or its place in a screen-sized `picture`; default none"),
              optional("picture", PICTURE, ""),
              optional("repeat", FLAG, "Acts on the press, and every 100 ms after 500")),
          element(
              "switch",
              "Toggles a bit; drawn in its colours if it has no pictures",
              List.of(VALUE, REPORT, COLORS, KEYED, BIT)),
          element("slider", "A bar that follows the finger", List.of(VALUE, REPORT, COLORS, BAR)),
          element(
              "virtual",
              "Acts when a variable has a value, and then zeroes it",
              List.of(VALUE, ACTION, REPORT),
              required("when", VARIABLE, ""),
              optional("equals", ANY_NUMBER, "Not 0; default 1")),
          element(
              "rotation",
              "C3: a hand or picture turned about its centre, in degrees from twelve o'clock",
              List.of(OBJECT, COLORS, KEYED, NEEDLE)),
          element(
              "symbol",
              "C3: a picture for on and off, or a lamp in its colour and background",
              List.of(OBJECT, COLORS, KEYED, BIT.subList(1, 3)),
              optional("radius", PIXELS, "Of a lamp's corners; default round")),
          element(
              "counter",
              "C3: a 32-bit number",
              List.of(OBJECT, LETTERING, COLORS, DIGITS),
              optional("signed", FLAG, "Default false")),
          element(
              "button",
              "C3: reports its release",
              List.of(OBJECT, LETTERING, COLORS, KEYED),
              optional("mode", choice("normal", "switch", "jump"), "Default normal"),
              optional("page", PAGE, "Where it jumps"),
              optional("text", TEXT, "Its caption"),
              optional("look", LOOK, "As a key's, and while a switch is on; default invert"),
              optional("picture", PICTURE, "")));

  private Elements() {}

  private static Shape element(
      String name, String help, List<List<Property>> groups, Property... own) {
    return new Shape(
        name,
        help,
        Stream.of(COMMON.stream(), groups.stream().flatMap(List::stream), Stream.of(own))
            .flatMap(Function.identity())
            .toList());
  }
}
