package io.paneltwin.pages.format.properties;

import static io.paneltwin.pages.format.properties.Property.optional;
import static io.paneltwin.pages.format.properties.Property.required;
import static io.paneltwin.pages.format.properties.Types.ANY_NUMBER;
import static io.paneltwin.pages.format.properties.Types.FLAG;
import static io.paneltwin.pages.format.properties.Types.PIXELS;
import static io.paneltwin.pages.format.properties.Types.choice;
import static io.paneltwin.pages.format.properties.Types.many;
import static io.paneltwin.pages.format.properties.Types.whole;
import static io.paneltwin.pages.format.properties.Types.wide;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.properties.Choices.Mode;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The properties that say where an element lies and which value it has. {@link ElementType} says
 * which element has which, of these and of those in {@link TextProperties}, {@link
 * ColorProperties}, {@link GraphicProperties} and {@link ActionProperties}.
 */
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
          "The number by which reports and commands know it, up to 255 for Topway. If it is left out, the elements of each type on a page are counted from 0, with keys (virtual ones too), switches, both kinds of slider and drop-downs counted together. C3's objects must have one");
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
  public static final Property<Integer> DECIMALS =
      optional(
              "decimals",
              whole(0, 18),
              "The number of digits after the point. With 1, the value 123 shows as 12.3")
          .byDefault(0);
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

  // Pop-ups.
  public static final Property<List<Integer>> FROM =
      optional(
          "from",
          many(PIXELS, 2, 2),
          "The point `[x, y]` of that page that lies at the pop-up's top left; default `[0, 0]`");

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
