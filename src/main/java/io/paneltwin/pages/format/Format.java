package io.paneltwin.pages.format;

import static io.paneltwin.pages.format.Terms.ANY_NUMBER;
import static io.paneltwin.pages.format.Terms.COLOR;
import static io.paneltwin.pages.format.Terms.FLAG;
import static io.paneltwin.pages.format.Terms.FONT;
import static io.paneltwin.pages.format.Terms.ID;
import static io.paneltwin.pages.format.Terms.LEVEL;
import static io.paneltwin.pages.format.Terms.NAME;
import static io.paneltwin.pages.format.Terms.PAGE;
import static io.paneltwin.pages.format.Terms.PICTURE;
import static io.paneltwin.pages.format.Terms.SECONDS;
import static io.paneltwin.pages.format.Terms.TEXT;
import static io.paneltwin.pages.format.Terms.VARIABLE;
import static io.paneltwin.pages.format.Terms.choice;
import static io.paneltwin.pages.format.Terms.matching;
import static io.paneltwin.pages.format.Terms.optional;
import static io.paneltwin.pages.format.Terms.path;
import static io.paneltwin.pages.format.Terms.required;
import static io.paneltwin.pages.format.Terms.shape;
import static io.paneltwin.pages.format.Terms.whole;

import io.paneltwin.pages.format.Type.Link;
import io.paneltwin.pages.format.Type.Property;
import io.paneltwin.pages.format.Type.Shape;
import io.paneltwin.text.CodePage;
import java.util.List;
import java.util.stream.Stream;

/** What a project file may say, declared once. {@link Elements} has what goes on its pages. */
public final class Format {
  public static final int VERSION = 1;
  public static final int NUMBERED_FONTS = 20;

  /** Topway's last; C3 has all 16 bits. */
  public static final int LAST_PAGE = 999;

  /** The elements that a C3 host knows by their ids, and how many a project may have. */
  public static final List<String> OBJECT_TYPES =
      List.of("rotation", "symbol", "counter", "button");

  static final int MAX_OBJECTS = 8000;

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
                  new Type.Many(new Type.OneOf(Elements.ALL), 0, 2000),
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
                      Elements.KEYED.get(0)),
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
}
