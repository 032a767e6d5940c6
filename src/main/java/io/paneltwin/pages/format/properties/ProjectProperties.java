package io.paneltwin.pages.format.properties;

import static io.paneltwin.pages.format.properties.Property.optional;
import static io.paneltwin.pages.format.properties.Property.required;
import static io.paneltwin.pages.format.properties.Types.ANY_NUMBER;
import static io.paneltwin.pages.format.properties.Types.FLAG;
import static io.paneltwin.pages.format.properties.Types.LEVEL;
import static io.paneltwin.pages.format.properties.Types.choice;
import static io.paneltwin.pages.format.properties.Types.many;
import static io.paneltwin.pages.format.properties.Types.matching;
import static io.paneltwin.pages.format.properties.Types.object;
import static io.paneltwin.pages.format.properties.Types.shape;
import static io.paneltwin.pages.format.properties.Types.whole;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.PageDialect;
import io.paneltwin.raster.Size;
import io.paneltwin.text.CodePage;
import java.util.List;
import org.apiguardian.api.API;

/** The properties at the top of a project file. */
@API(status = INTERNAL)
public final class ProjectProperties {
  /** The members of {@link #SAVER}. */
  public static final class Saver {
    public static final Property<Integer> SECONDS =
        optional(
                "seconds",
                Types.SECONDS,
                "The seconds without a touch until the backlight dims; default {}, which is never")
            .byDefault(0);
    public static final Property<Integer> BACKLIGHT =
        optional("backlight", LEVEL, "The dimmed level, from 0 to 63; default {}").byDefault(0x19);
    public static final Property<Integer> PAGE =
        optional("page", Types.PAGE, "A page to show later, until the next touch");
    public static final Property<Integer> PAGE_SECONDS =
        optional(
                "pageSeconds",
                Types.SECONDS,
                "The seconds from dimming until `page` is shown; default {}")
            .byDefault(0);

    static final Rule.Shape SHAPE =
        shape("the project's \"saver\"", SECONDS, BACKLIGHT, PAGE, PAGE_SECONDS);

    private Saver() {}
  }

  /** The members of an entry of {@link #INITIAL}. */
  public static final class Initial {
    public static final Property<Integer> VARIABLE =
        required("variable", Types.VARIABLE, "The variable to set");
    public static final Property<Long> VALUE = optional("value", ANY_NUMBER, "A number for it");
    public static final Property<String> TEXT = optional("text", Types.TEXT, "Text for a string");
    public static final Property<List<Long>> VALUES =
        optional(
            "values",
            many(ANY_NUMBER, 0, 4096),
            "Numbers for it and the variables that follow it, as for a graph");

    static final Rule.Shape SHAPE =
        shape("this entry of \"initial\"", VARIABLE, VALUE, TEXT, VALUES);

    private Initial() {}
  }

  /** The members of an entry of {@link #NUMBERED_FONTS}. */
  public static final class NumberedFont {
    public static final Property<Integer> ID =
        required("id", whole(0, Format.LAST_FONT), "The font's number, up to 19 for C3");
    public static final Property<String> FONT =
        required("font", Types.FONT, "The font that it stands for");

    static final Rule.Shape SHAPE = shape("this entry of \"numberedFonts\"", ID, FONT);

    private NumberedFont() {}
  }

  /** The members of an entry of {@link #NUMBERED_PICTURES}. */
  public static final class NumberedPicture {
    public static final Property<Integer> ID = required("id", Types.ID, "The picture's number");
    public static final Property<String> PICTURE =
        required("picture", Types.PICTURE, "The picture's file");
    public static final Property<Integer> KEY_COLOR = GraphicProperties.KEY_COLOR;

    static final Rule.Shape SHAPE =
        shape("this entry of \"numberedPictures\"", ID, PICTURE, KEY_COLOR);

    private NumberedPicture() {}
  }

  // Where a C3 module's defaults differ from a Topway module's.
  public static final boolean C3_ACKNOWLEDGES = false;
  private static final int C3_BEEP = 0;
  private static final int C3_CODE_PAGE = 12;

  public static final Property<Integer> FORMAT =
      required(
          "format",
          whole(Format.PLAIN, Format.VERSION),
          "The [version](#the-two-formats) of this format: 2, or 1 for the hard-edged pixels of the vendors' modules");
  public static final Property<List<Integer>> SIZE =
      required("size", many(whole(1, 4096), 2, 2), "The `[width, height]` of the pages, in pixels");
  public static final Property<Integer> ANGLE =
      optional(
              "angle",
              whole(0, 270),
              "Topway: turns the pages clockwise on the screen by 0, 90, 180 or 270 degrees. Pages of 480x800 at 90 fill a screen of 800x480")
          .byDefault(0);
  public static final Property<PageDialect> DIALECT =
      optional(
              "dialect",
              choice(PageDialect.values()),
              "The commands that the host sends; default {}")
          .byDefault(PageDialect.TOPWAY);
  public static final Property<Integer> START =
      optional(
          "start", Types.PAGE, "The `id` of the page to show at power-on; default the first page");
  public static final Property<Boolean> ACKNOWLEDGE =
      optional(
              "acknowledge",
              FLAG,
              "Whether the module acknowledges each command; default {}, but "
                  + C3_ACKNOWLEDGES
                  + " for C3")
          .byDefault(true);
  public static final Property<Integer> BAUD =
      optional("baud", whole(50, 12_000_000), "The baud rate at power-on; default {}")
          .byDefault(115_200);
  public static final Property<Integer> BACKLIGHT =
      optional("backlight", LEVEL, "The brightness at power-on, from 0 (dark) to 63; default {}")
          .byDefault(63);
  public static final Property<Integer> BEEP =
      optional(
              "beep",
              LEVEL,
              "The length of a key's click, in units of 10 ms; default {}, but "
                  + C3_BEEP
                  + " for C3")
          .byDefault(10);
  public static final Property<Integer> COUNTRY =
      optional(
              "country",
              whole(1, CodePage.COUNTRIES),
              "The number of the [country](../dialects/topway.md#character-sets) whose characters replace a few of ASCII's; default {} (USA)")
          .byDefault(1);
  public static final Property<Integer> CODE_PAGE =
      optional(
              "codePage",
              whole(1, CodePage.PAGES),
              "The number of the [code page](../dialects/topway.md#character-sets) that string variables are in; default {} (GB2312), but "
                  + C3_CODE_PAGE
                  + " (Windows-1252) for C3")
          .byDefault(19);
  public static final Property<Boolean> LOCK_TOUCH =
      optional(
          "lockTouch", FLAG, "If true, a finger that slides off a key does not press the next one");
  public static final Property<String> PASSWORD =
      optional(
          "password",
          matching("[ -~]{1,127}", "1 to 127 ASCII characters"),
          "Topway: locks the USB drive until the host sends this password with command E3");
  public static final Property<String> PASSWORD_SHA1 =
      optional(
          "passwordSha1",
          matching("[0-9A-Fa-f]{40}", "40 hex digits"),
          "The SHA-1 of that password, in hex, to give in its place");
  public static final Property<Boolean> REPORT_VALUES =
      optional(
          "reportValues",
          FLAG,
          "Topway: if true, every control [reports the variable that it sets](../dialects/topway.md#reports), whatever its `report` says");
  public static final Property<Node> SAVER =
      optional(
          "saver",
          object(Saver.SHAPE),
          "The screen saver, which dims the backlight and may show a page");
  public static final Property<List<Node>> INITIAL =
      optional(
          "initial",
          many(object(Initial.SHAPE), 0, 10_000),
          "A list of values for variables at power-on");
  public static final Property<List<Node>> VARIABLES =
      optional(
          "variables",
          many(object(VariableProperties.SHAPE), 0, 1000),
          "A list of named variables. [MQTT](mqtt.md#variables) publishes the numbers and strings among them, and a name can stand in place of its address");
  public static final Property<List<Node>> STYLES =
      optional(
              "styles",
              many(object(StyleProperties.SHAPE), 0, 1000),
              "A list of [styles](#styles) that elements share")
          .sinceSmooth();
  public static final Property<List<Node>> FONTS =
      optional(
          "fonts", many(object(FontProperties.SHAPE), 0, 256), "A list of the project's own fonts");
  public static final Property<List<Node>> NUMBERED_FONTS =
      optional(
          "numberedFonts",
          many(object(NumberedFont.SHAPE), 0, Format.LAST_FONT + 1),
          "A list of fonts, each with an `id` and a `font`. They replace C3's fonts 0 to 19, and a `fontVariable` chooses among them");
  public static final Property<List<Node>> NUMBERED_PICTURES =
      optional(
          "numberedPictures",
          many(object(NumberedPicture.SHAPE), 0, 10_000),
          "C3: a list of pictures for the host to draw, each with an `id`, a `picture` and perhaps a `key` colour");
  public static final Property<List<String>> SPARE_PICTURES =
      optional(
          "sparePictures",
          many(Types.PICTURE, 0, 100_000),
          "Pictures that no page uses, but that `import` and `export` are to keep");
  public static final Property<List<Node>> PAGES =
      required(
          "pages",
          many(object(PageProperties.SHAPE), 1, Format.LAST_PAGE + 1),
          "A list of up to 1000 pages");

  /** All that a file may say can be reached from here, or from {@link ElementType}. */
  public static final Rule.Shape SHAPE =
      shape(
          "the project",
          optional(
              "$schema",
              Types.TEXT,
              "The path of the schema, for text editors. PanelTwin ignores it"),
          FORMAT,
          SIZE,
          ANGLE,
          DIALECT,
          START,
          ACKNOWLEDGE,
          BAUD,
          BACKLIGHT,
          BEEP,
          COUNTRY,
          CODE_PAGE,
          LOCK_TOUCH,
          REPORT_VALUES,
          PASSWORD,
          PASSWORD_SHA1,
          SAVER,
          INITIAL,
          VARIABLES,
          STYLES,
          FONTS,
          NUMBERED_FONTS,
          NUMBERED_PICTURES,
          SPARE_PICTURES,
          PAGES);

  private ProjectProperties() {}

  /** Returns the size of the screen that a checked project's pages fill, once they are turned. */
  public static Size screenSize(Node project) {
    Size pages = new Size(SIZE.of(project).get(0), SIZE.of(project).get(1));
    return isSideways(project) ? pages.turned() : pages;
  }

  /** Whether the pages' width runs along the screen's height. */
  public static boolean isSideways(Node project) {
    return ANGLE.of(project) % 180 != 0;
  }

  /** Returns a project with C3's click and code page, unless it has its own. */
  public static Node withC3Defaults(Node project) {
    return new NodeBuilder(project)
        .fillIn(BEEP.byDefault(C3_BEEP))
        .fillIn(CODE_PAGE.byDefault(C3_CODE_PAGE))
        .build();
  }
}
