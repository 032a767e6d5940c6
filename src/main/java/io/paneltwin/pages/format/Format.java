package io.paneltwin.pages.format;

import io.paneltwin.pages.format.Type.Link;
import io.paneltwin.pages.format.Type.Property;
import io.paneltwin.pages.format.Type.Shape;
import io.paneltwin.text.CodePage;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Everything that a project file may say, declared once. */
public final class Format {
  public static final int VERSION = 1;
  public static final int NUMBERED_FONTS = 20;

  /** Topway's last; C3 has all 16 bits. */
  public static final int LAST_PAGE = 999;

  /** The elements that a C3 host knows by their ids, and how many a project may have. */
  public static final List<String> OBJECT_TYPES =
      List.of("rotation", "symbol", "counter", "button");

  static final int MAX_OBJECTS = 8000;

  private static final Type FLAG = new Type.Flag();
  private static final Type ANY_NUMBER = whole(Long.MIN_VALUE, Long.MAX_VALUE);
  private static final Type SECONDS = whole(0, 0xFFFF);
  private static final Type ID = whole(0, 0xFFFF);
  private static final Type NAME =
      matching("[A-Za-z][-A-Za-z0-9_]{0,39}", "a letter, then up to 39 letters, digits, - and _");
  private static final Type LEVEL = whole(0, 63);
  private static final Type PIXELS = whole(0, 4096);
  private static final Type TEXT = matching("[\\s\\S]{0,500}", "text of up to 500 characters");
  private static final Type COLOR = matching("#[0-9A-Fa-f]{6}", "a colour such as \"#FF8000\"");
  private static final Type VARIABLE =
      matching(
          "0x(0[0-8][0-9A-Fa-f]{4}|[Ff]{4}[0-9A-Fa-f]{2})",
          "an address from \"0x000000\" to \"0x08FFFF\", or a register from \"0xFFFF00\"");
  private static final Type PAGE = new Type.Whole(0, 0xFFFF, Link.PAGE);
  private static final Type PICTURE = path(Link.PICTURE);
  private static final Type FONT = new Type.Text(".{1,40}", "a font's name", Link.FONT);
  private static final Type DIRECTION = choice("right", "left", "up", "down");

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

  private static final List<Property> KEYED =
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

  static final List<Shape> ELEMENTS =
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

  static final Shape PAGE_SHAPE =
      new Shape(
          "page",
          "",
          List.of(
              required("id", ID, "Up to 999 for Topway"),
              optional("color", COLOR, "Default black"),
              optional("picture", PICTURE, "The background"),
              optional(
                  "timeout",
                  shape(
                      "timeout",
                      required("seconds", whole(1, 0xFFFF), ""),
                      required("page", PAGE, "")),
                  "`seconds` without a touch, then `page`"),
              optional(
                  "swipe",
                  shape(
                      "swipe",
                      Stream.of("left", "right", "up", "down")
                          .map(way -> optional(way, PAGE, ""))
                          .toArray(Property[]::new)),
                  "A page for `left`, `right`, `up` or `down`"),
              optional(
                  "elements",
                  new Type.Many(new Type.OneOf(ELEMENTS), 0, 2000),
                  "From the bottom up")));

  static final Shape FONT_SHAPE =
      shape(
          "font",
          required("name", matching(".{1,40}", "a name"), ""),
          required(
              "file", path(Link.FILE), "Bare 1-bit cells, top bit first, rows padded to bytes"),
          required("cell", new Type.Many(whole(1, 255), 2, 2), "Width and height"),
          optional(
              "order",
              choice("bytes", "gb2312", "gbk", "banks"),
              "Default bytes. `banks` has 128 cells for each country"),
          optional("upper", path(Link.FILE), "With `banks`: codes 80-FF for each code page"),
          optional("first", whole(0, 255), "With `bytes`: the first cell's code"),
          optional("thin", TEXT, "Characters with shorter rows, at the start of their cells"),
          optional("thinWidth", whole(1, 255), "Their width"),
          optional("scale", whole(1, 4), "Enlarges it"),
          optional("narrow", FONT, "An earlier font of the same height, for what this one lacks"));

  static final Shape VARIABLE_SHAPE =
      shape(
          "variable",
          required("name", NAME, ""),
          required(
              "variable",
              matching("0x0[0-38][0-9A-Fa-f]{4}", "the address of a number or string"),
              "A number or string"),
          optional("bits", whole(8, 64), "Default by the address"),
          optional("signed", FLAG, "Default true"),
          optional("decimals", whole(0, 18), "With 1, 123 is published as 12.3"),
          optional("unit", matching(".{1,20}", "up to 20 characters"), "For Home Assistant"),
          optional("control", FLAG, "Home Assistant offers to set it"),
          optional("min", ANY_NUMBER, "The least raw value that may be set"),
          optional("max", ANY_NUMBER, "The greatest"));

  static final Shape PROJECT =
      shape(
          "project",
          optional("$schema", TEXT, "For editors"),
          required("format", whole(VERSION, VERSION), "The version of this format"),
          required("size", new Type.Many(whole(1, 4096), 2, 2), "The screen's width and height"),
          optional("dialect", choice("topway", "c3"), "Default topway"),
          optional("start", PAGE, "Default the first page"),
          optional(
              "acknowledge", FLAG, "Whether commands are answered; default true, but false for C3"),
          optional("baud", whole(50, 12_000_000), "Default 115200"),
          optional("backlight", LEVEL, "Default 63"),
          optional("beep", LEVEL, "A key's click in 10 ms; default 10, but 0 for C3"),
          optional("country", whole(1, CodePage.COUNTRIES), "Default 1"),
          optional("codePage", whole(1, CodePage.PAGES), "Default 19, but 12 for C3"),
          optional("lockTouch", FLAG, "A sliding finger does not move on to other keys"),
          optional(
              "password",
              matching("[ -~]{1,127}", "1 to 127 ASCII characters"),
              "Locks the USB drive"),
          optional(
              "saver",
              shape(
                  "saver",
                  optional("seconds", SECONDS, ""),
                  optional("backlight", LEVEL, ""),
                  optional("page", PAGE, ""),
                  optional("pageSeconds", SECONDS, "")),
              "After `seconds` without a touch, dim to `backlight`; `pageSeconds` later, show `page`"),
          optional(
              "initial",
              new Type.Many(
                  shape(
                      "initial",
                      required("variable", VARIABLE, ""),
                      optional("value", ANY_NUMBER, ""),
                      optional("text", TEXT, ""),
                      optional("values", new Type.Many(ANY_NUMBER, 0, 4096), "")),
                  0,
                  10_000),
              "Each a `variable` with a `value`, `values` or `text` for power-on"),
          optional(
              "variables",
              new Type.Many(VARIABLE_SHAPE, 0, 1000),
              "Names for [MQTT](mqtt.md#variables)"),
          optional("fonts", new Type.Many(FONT_SHAPE, 0, 256), ""),
          optional(
              "numberedFonts",
              new Type.Many(
                  shape(
                      "numbered font",
                      required("id", whole(0, NUMBERED_FONTS - 1), ""),
                      required("font", FONT, "")),
                  0,
                  NUMBERED_FONTS),
              "C3: each an `id` from 0 to 19, and the `font` that replaces it"),
          optional(
              "numberedPictures",
              new Type.Many(
                  shape(
                      "numbered picture",
                      required("id", ID, ""),
                      required("picture", PICTURE, ""),
                      KEYED.get(0)),
                  0,
                  10_000),
              "C3: each an `id`, a `picture` for the host to draw, and perhaps a `key` colour"),
          required("pages", new Type.Many(PAGE_SHAPE, 1, LAST_PAGE + 1), ""));

  private Format() {}

  public static boolean isAddress(int address) {
    return (address >= 0 && address <= 0x08FFFF) || address >> 8 == 0xFFFF;
  }

  /** Returns the name of a project's file: number 0 is the usual one. */
  public static String fileName(int project) {
    return project == 0 ? "pages.json" : "pages0" + project + ".json";
  }

  private static Shape element(
      String name, String help, List<List<Property>> groups, Property... own) {
    return new Shape(
        name,
        help,
        Stream.of(COMMON.stream(), groups.stream().flatMap(List::stream), Stream.of(own))
            .flatMap(Function.identity())
            .toList());
  }

  private static Shape shape(String name, Property... properties) {
    return new Shape(name, "", List.of(properties));
  }

  private static Property required(String name, Type type, String help) {
    return new Property(name, type, true, help);
  }

  private static Property optional(String name, Type type, String help) {
    return new Property(name, type, false, help);
  }

  private static Type whole(long min, long max) {
    return new Type.Whole(min, max, Link.NOTHING);
  }

  private static Type matching(String pattern, String expected) {
    return new Type.Text(pattern, expected, Link.NOTHING);
  }

  private static Type choice(String... choices) {
    return matching(String.join("|", choices), String.join(", ", choices));
  }

  private static Type path(Link link) {
    return new Type.Text(
        "(?=.{1,200}$)([^./\\\\:][^/\\\\:]*/)*[^./\\\\:][^/\\\\:]*",
        "a file in the project's folder, with / between names",
        link);
  }
}
