package io.paneltwin.pages.format.properties;

import static io.paneltwin.pages.format.properties.Property.optional;
import static io.paneltwin.pages.format.properties.Property.required;
import static io.paneltwin.pages.format.properties.Types.ANY_NUMBER;
import static io.paneltwin.pages.format.properties.Types.FLAG;
import static io.paneltwin.pages.format.properties.Types.choice;
import static io.paneltwin.pages.format.properties.Types.whole;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.properties.Choices.Look;
import io.paneltwin.pages.format.properties.Choices.Reporting;
import org.apiguardian.api.API;

/** The properties that say what a key does. */
@API(status = INTERNAL)
public final class ActionProperties {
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
      ElementProperties.DECIMALS.withHelp(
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

  private ActionProperties() {}
}
