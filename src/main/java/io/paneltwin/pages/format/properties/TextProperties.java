package io.paneltwin.pages.format.properties;

import static io.paneltwin.pages.format.properties.Property.optional;
import static io.paneltwin.pages.format.properties.Property.required;
import static io.paneltwin.pages.format.properties.Types.FLAG;
import static io.paneltwin.pages.format.properties.Types.PIXELS;
import static io.paneltwin.pages.format.properties.Types.choice;
import static io.paneltwin.pages.format.properties.Types.many;
import static io.paneltwin.pages.format.properties.Types.whole;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.properties.Choices.Align;
import java.util.List;
import org.apiguardian.api.API;

/** The properties of an element's text. */
@API(status = INTERNAL)
public final class TextProperties {
  public static final Property<String> TEXT = optional("text", Types.TEXT, "The text to show");
  public static final Property<String> FONT =
      optional("font", Types.FONT, "The [font](#text); default `{}`").byDefault("sans-24");
  public static final Property<Integer> FONT_VARIABLE =
      optional(
          "fontVariable",
          Types.VARIABLE,
          "A variable that holds the `id` of one of the project's `numberedFonts`. Any other value shows `font`, and the variable starts as such a value");
  public static final Property<Align> ALIGN =
      optional(
              "align",
              choice(Align.values()),
              "Where the text lies between the left and right edges; default {}, but center on keys and buttons")
          .byDefault(Align.LEFT);
  public static final Property<Boolean> MIDDLE =
      optional(
          "middle",
          FLAG,
          "If true, the text is centred between the top and bottom edges; default false, but true on keys, buttons and drop-downs");
  public static final Property<Boolean> WRAP =
      optional("wrap", FLAG, "If true, lines break at the right edge and at line feeds");
  public static final Property<Integer> PADDING =
      optional(
              "padding",
              PIXELS,
              "The pixels that the text keeps from the left and right edges; default {}, but 12 in a drop-down")
          .byDefault(0)
          .sinceSmooth();
  public static final Property<String> ICON =
      optional(
              "icon",
              Types.IMAGE,
              "A picture, or an [icon](icons.md) as high as the font, that goes before the text")
          .sinceSmooth();
  public static final Property<List<String>> OPTIONS =
      required(
          "options",
          many(Types.TEXT, 1, 256),
          "The texts to choose from: the first for the value `min`, the second for the next value, and so on");
  public static final Property<Integer> LENGTH =
      optional("length", whole(1, 128), "The most bytes of the string to show").byDefault(128);
  public static final Property<Integer> DIGITS =
      optional(
              "digits",
              whole(0, 20),
              "The least number of digits before the point; zeros fill the rest")
          .byDefault(1);
  public static final Property<String> TIME_FORMAT =
      optional(
              "format",
              Types.TEXT,
              "A pattern in which YYYY, YY, MM, dd, HH, mm and ss stand for the date and time, and W for the weekday; default `{}`")
          .byDefault("HH:mm:ss");

  public static final Property<Boolean> CAPITALS =
      optional("capitals", FLAG, "If true, the weekday reads WED in place of Wed");

  private TextProperties() {}
}
