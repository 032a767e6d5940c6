package io.paneltwin.pages.format;

import static io.paneltwin.pages.format.Property.optional;
import static io.paneltwin.pages.format.Property.required;
import static io.paneltwin.pages.format.Types.ANY_NUMBER;
import static io.paneltwin.pages.format.Types.FLAG;
import static io.paneltwin.pages.format.Types.PIXELS;
import static io.paneltwin.pages.format.Types.choice;
import static io.paneltwin.pages.format.Types.many;
import static io.paneltwin.pages.format.Types.whole;
import static io.paneltwin.pages.format.Types.wide;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Choices.Align;
import io.paneltwin.pages.format.Choices.Direction;
import io.paneltwin.pages.format.Choices.Look;
import io.paneltwin.pages.format.Choices.Mode;
import io.paneltwin.pages.format.Choices.Reporting;
import io.paneltwin.pages.format.Choices.Style;
import java.util.List;
import org.apiguardian.api.API;

/** The properties of elements. {@link ElementType} says which element has which. */
@API(status = INTERNAL)
public final class ElementProperties {
  // Every element.
  public static final Property<List<Integer>> AT =
      required(
          "at",
          many(whole(-4096, 4096), 4, 4),
          "Its rectangle, as `[x, y, width, height]` in pixels");
  public static final Property<Integer> ID =
      optional(
          "id",
          Types.ID,
          "The number by which reports and commands know it, up to 255 for Topway. If it is left out, the elements of each type on a page are counted from 0, with keys, switches, sliders and drop-downs counted together. C3's objects must have one");
  public static final Property<Integer> ENABLE =
      optional(
          "enable",
          Types.VARIABLE,
          "A variable that hides and disables the element while it is 0. The variable starts as 1");
  public static final Property<Integer> OVER =
      optional(
          "over",
          whole(0, 255),
          "The `id` of a `popup` on the same page. The element then appears and disappears with that pop-up, and lies over it");

  public static final Property<String> CLASS =
      optional(
              "class",
              Types.STYLES,
              "The name of a [style](#styles) that fills in what the element leaves out. Of several names with spaces between them, the last wins")
          .sinceSmooth();

  // Text.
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
          "If true, the text is centred between the top and bottom edges; default false, but true on keys and buttons");
  public static final Property<Boolean> WRAP =
      optional("wrap", FLAG, "If true, lines break at the right edge and at line feeds");
  public static final Property<Integer> RADIUS =
      optional("radius", PIXELS, "The radius of the background's corners, in pixels").byDefault(0);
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
  public static final Property<Integer> DECIMALS =
      optional(
              "decimals",
              whole(0, 18),
              "The number of digits after the point. With 1, the value 123 shows as 12.3")
          .byDefault(0);
  public static final Property<String> TIME_FORMAT =
      optional(
              "format",
              Types.TEXT,
              "A pattern in which YYYY, YY, MM, dd, HH, mm and ss stand for the date and time, and W for the weekday; default `{}`")
          .byDefault("HH:mm:ss");

  public static final Property<Boolean> CAPITALS =
      optional("capitals", FLAG, "If true, the weekday reads WED in place of Wed");

  // Colours, as RGB565.
  public static final Property<Integer> COLOR =
      optional("color", Types.COLOR, "The colour of the text, bar, line or hand; default white")
          .byDefault(0xFFFF);
  public static final Property<Integer> BACKGROUND =
      optional(
          "background", Types.COLOR, "The colour behind it. Without one, the page shows through");
  public static final Property<Integer> COLOR_VARIABLE =
      optional(
          "colorVariable",
          Types.VARIABLE,
          "A variable that holds the colour as RGB565, so that the host can change it. It starts as `color`");
  public static final Property<Integer> BACKGROUND_VARIABLE =
      optional(
          "backgroundVariable",
          Types.VARIABLE,
          "A variable that holds the background as RGB565. It starts as `background`, or as black");

  public static final Property<Boolean> TRANSPARENT =
      optional(
          "transparent", FLAG, "If true, the background is not drawn until the host turns it on");
  public static final Property<Integer> TRANSPARENT_VARIABLE =
      optional(
          "transparentVariable",
          Types.VARIABLE,
          "A variable that hides the background while it is not 0. It starts as 1 if `transparent` is true, and otherwise as 0");
  public static final Property<Integer> END_COLOR =
      optional(
          "endColor",
          Types.COLOR,
          "The colour at `max`. As the value rises, the ring or hand changes from `color` to this");

  public static final Property<Integer> OPACITY =
      optional(
              "opacity",
              Types.PERCENT,
              "How far the background hides what lies behind it, in percent; default {}")
          .byDefault(100)
          .sinceSmooth();
  public static final Property<Integer> BORDER =
      optional(
              "border",
              whole(0, 255),
              "The width of a line along the inside of its edge, in pixels; default {}")
          .byDefault(0)
          .sinceSmooth();
  public static final Property<Integer> BORDER_COLOR =
      optional("borderColor", Types.COLOR, "The colour of that line; default `color`")
          .sinceSmooth();
  public static final Property<Integer> OFF_COLOR =
      optional(
              "offColor",
              Types.COLOR,
              "The colour of a built-in icon while it is off; default `color`")
          .sinceSmooth();
  public static final Property<Integer> HIGHLIGHT =
      optional(
              "highlight",
              Types.COLOR,
              "The background for the look `highlight`; by default it is tinted with `color`")
          .sinceSmooth();
  public static final Property<Integer> KNOB =
      optional(
              "knob",
              Types.COLOR,
              "The colour of a round knob. With one, the bar is a third as thick as the element")
          .sinceSmooth();

  // The value that is shown or changed.
  public static final Property<Integer> VARIABLE =
      optional(
          "variable",
          Types.VARIABLE,
          "The [variable](#variables) that it shows or changes. Only an action that works on none can leave it out");
  public static final Property<Integer> BITS =
      optional(
          "bits",
          whole(8, 64),
          "The number's width: 8, 16, 32 or 64 bits. By default the address decides");
  public static final Property<Boolean> SIGNED =
      optional(
          "signed",
          FLAG,
          "Whether the number can be negative; default true, but false for registers");
  public static final Property<Long> MIN =
      optional(
              "min",
              ANY_NUMBER,
              "The value at the start of a bar, dial or graph; default {}. For an action, the lowest value it may set; default the lowest that the variable holds")
          .byDefault(0L);
  public static final Property<Long> MAX =
      optional(
              "max",
              ANY_NUMBER,
              "The value at the end of a bar, dial or graph; default {}. For an action, the highest value it may set; default the highest that the variable holds")
          .byDefault(100L);
  public static final Property<Integer> BIT =
      optional(
              "bit",
              whole(0, 63),
              "Which bit of the variable to use, where 0 is the lowest; default {}")
          .byDefault(0);

  // Pictures.
  public static final Property<String> PICTURE =
      optional("picture", Types.PICTURE, "The picture's file");
  public static final Property<String> IMAGE =
      required("picture", Types.IMAGE, "The picture's file, or an [icon](icons.md)");
  public static final Property<List<String>> PICTURES =
      required(
          "pictures",
          many(Types.IMAGE, 1, 1000),
          "The pictures' files or [icons](icons.md), in order");
  public static final Property<String> ON =
      optional("on", Types.IMAGE, "The picture or [icon](icons.md) to show while it is on");
  public static final Property<String> OFF =
      optional("off", Types.IMAGE, "The picture or icon to show while it is off");
  public static final Property<Integer> KEY_COLOR =
      optional(
          "key",
          Types.COLOR,
          "A colour that is left out when its pictures are drawn, unless they are blended");
  public static final Property<Integer> MILLIS =
      optional(
              "millis",
              whole(10, 0xFFFF),
              "How long each picture shows, in milliseconds; default {}")
          .byDefault(100);
  public static final Property<Boolean> LOOP =
      optional("loop", FLAG, "Whether it starts again after the last picture; default {}")
          .byDefault(true);

  // Bars, meters, graphs and QR codes.
  public static final Property<Direction> DIRECTION =
      optional(
              "direction", choice(Direction.values()), "The way in which the bar grows; default {}")
          .byDefault(Direction.RIGHT);
  public static final Property<Style> STYLE =
      optional("style", choice(Style.values()), "What shows the value; default {}")
          .byDefault(Style.HAND);
  public static final Property<Integer> START =
      optional(
              "start",
              whole(-360, 360),
              "Where `min` lies, in degrees clockwise from twelve o'clock; default {}")
          .byDefault(-135);
  public static final Property<Integer> SWEEP =
      optional(
              "sweep",
              whole(-360, 360),
              "The degrees from `min` to `max`, negative for anticlockwise; default {}")
          .byDefault(270);
  public static final Property<Integer> THICKNESS =
      optional("thickness", whole(1, 4096), "The width of the ring or hand, in pixels; default {}")
          .byDefault(8);
  public static final Property<Boolean> ROUNDED =
      optional("rounded", FLAG, "If true, the ring has round ends").sinceSmooth();
  public static final Property<List<Integer>> PIVOT =
      optional(
          "pivot",
          many(PIXELS, 2, 2),
          "The point `[x, y]` of `picture` about which it turns; default its centre");
  public static final Property<Integer> COUNT =
      optional(
          "count",
          whole(2, 4096),
          "The number of values, from `variable` on; default one for each column of pixels");
  public static final Property<Integer> LINE_WIDTH =
      optional("thickness", whole(1, 16), "The width of the line, in pixels; default {}")
          .byDefault(1);
  public static final Property<Integer> SHADE =
      optional(
              "shade",
              Types.PERCENT,
              "How strongly the area below the line is tinted with its colour, in percent; default {}")
          .byDefault(0)
          .sinceSmooth();
  public static final Property<Integer> QR_VERSION =
      optional("version", whole(1, 40), "The smallest QR version to use, from 1 to 40")
          .byDefault(1);
  public static final Property<Integer> QR_SCALE =
      optional(
          "scale",
          whole(1, 255),
          "The side of one of the code's squares, in pixels; default the largest that fits");

  // Pop-ups.
  public static final Property<List<Integer>> FROM =
      optional(
          "from",
          many(PIXELS, 2, 2),
          "The point `[x, y]` of that page that lies at the pop-up's top left; default `[0, 0]`");

  // What a key does.
  public static final Property<Operation> DO =
      optional(
          "do",
          choice(Operation.IN_FILES, Operation.NONE),
          "The [operation](#operations) to carry out");
  public static final Property<Long> VALUE =
      optional(
              "value",
              ANY_NUMBER,
              "The number that the operation assigns, adds, subtracts or XORs; default {}")
          .byDefault(1L);
  public static final Property<String> CHARACTERS =
      optional("characters", Types.TEXT, "The text that the operation assigns or appends");
  public static final Property<Integer> ENTRY_LENGTH =
      optional("length", whole(1, 127), "The most bytes that the string may grow to; default {}")
          .byDefault(127);
  public static final Property<Integer> ENTRY_DECIMALS =
      DECIMALS.withHelp(
          "The digits after the point in a number that is typed. With 1, typing 12.3 stores 123");
  public static final Property<Integer> KEYBOARD_POPUP =
      optional(
          "popup",
          whole(0, 255),
          "The `id` of the `popup` on this page that `menu`, `keyboard` or `keypad` opens");
  public static final Property<Integer> PAGE =
      optional("page", Types.PAGE, "The page to show afterwards");
  public static final Property<Reporting> REPORT =
      optional(
              "report",
              choice(Reporting.values()),
              "At which moments the host is [told of a touch](../dialects/topway.md#reports); default {}")
          .byDefault(Reporting.NONE);
  public static final Property<Look> LOOK =
      optional(
              "look",
              choice(Look.values()),
              "How it looks while it is pressed: `invert` inverts its colours, `icon` draws `picture` at its top left, `crop` shows the part of a screen-sized `picture` that lies under it, and `highlight` changes its background; default {}")
          .byDefault(Look.NONE);
  public static final Property<Boolean> REPEAT =
      optional(
          "repeat",
          FLAG,
          "If true, it acts when pressed, and after 500 ms again every 100 ms while it is held");
  public static final Property<Integer> WHEN =
      required("when", Types.VARIABLE, "The variable that it watches");
  public static final Property<Long> EQUALS =
      optional(
              "equals",
              ANY_NUMBER,
              "The value of `when` that makes it act, which cannot be 0; default {}")
          .byDefault(1L);

  // C3's objects.
  public static final Property<Long> INITIAL_VALUE =
      optional("value", wide(Integer.MIN_VALUE, 0xFFFFFFFFL), "Its value at power-on; default {}")
          .byDefault(0L);
  public static final Property<String> NAME =
      optional(
          "name",
          Types.NAME,
          "The name under which [MQTT](mqtt.md#variables) publishes and sets it");
  public static final Property<Mode> MODE =
      optional(
              "mode",
              choice(Mode.values()),
              "`normal` reports a release, `switch` stays down until the next press, and `jump` shows `page`; default {}")
          .byDefault(Mode.NORMAL);

  private ElementProperties() {}
}
