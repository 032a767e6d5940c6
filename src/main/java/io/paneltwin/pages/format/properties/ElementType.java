package io.paneltwin.pages.format.properties;

import static io.paneltwin.pages.format.properties.ActionProperties.EQUALS;
import static io.paneltwin.pages.format.properties.ActionProperties.LOOK;
import static io.paneltwin.pages.format.properties.ActionProperties.PAGE;
import static io.paneltwin.pages.format.properties.ActionProperties.REPEAT;
import static io.paneltwin.pages.format.properties.ActionProperties.WHEN;
import static io.paneltwin.pages.format.properties.ColorProperties.END_COLOR;
import static io.paneltwin.pages.format.properties.ColorProperties.HIGHLIGHT;
import static io.paneltwin.pages.format.properties.ColorProperties.KNOB;
import static io.paneltwin.pages.format.properties.ColorProperties.OFF_COLOR;
import static io.paneltwin.pages.format.properties.ColorProperties.RADIUS;
import static io.paneltwin.pages.format.properties.ElementProperties.DECIMALS;
import static io.paneltwin.pages.format.properties.ElementProperties.FROM;
import static io.paneltwin.pages.format.properties.ElementProperties.MAX;
import static io.paneltwin.pages.format.properties.ElementProperties.MODE;
import static io.paneltwin.pages.format.properties.ElementProperties.SIGNED;
import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static io.paneltwin.pages.format.properties.GraphicProperties.COUNT;
import static io.paneltwin.pages.format.properties.GraphicProperties.IMAGE;
import static io.paneltwin.pages.format.properties.GraphicProperties.LINE_WIDTH;
import static io.paneltwin.pages.format.properties.GraphicProperties.LOOP;
import static io.paneltwin.pages.format.properties.GraphicProperties.MILLIS;
import static io.paneltwin.pages.format.properties.GraphicProperties.OFF;
import static io.paneltwin.pages.format.properties.GraphicProperties.ON;
import static io.paneltwin.pages.format.properties.GraphicProperties.PICTURE;
import static io.paneltwin.pages.format.properties.GraphicProperties.PICTURES;
import static io.paneltwin.pages.format.properties.GraphicProperties.QR_SCALE;
import static io.paneltwin.pages.format.properties.GraphicProperties.QR_VERSION;
import static io.paneltwin.pages.format.properties.GraphicProperties.ROUNDED;
import static io.paneltwin.pages.format.properties.GraphicProperties.SHADE;
import static io.paneltwin.pages.format.properties.GraphicProperties.START;
import static io.paneltwin.pages.format.properties.GraphicProperties.STYLE;
import static io.paneltwin.pages.format.properties.GraphicProperties.SWEEP;
import static io.paneltwin.pages.format.properties.GraphicProperties.THICKNESS;
import static io.paneltwin.pages.format.properties.Property.required;
import static io.paneltwin.pages.format.properties.PropertyGroups.ACTION;
import static io.paneltwin.pages.format.properties.PropertyGroups.BAR;
import static io.paneltwin.pages.format.properties.PropertyGroups.BINDING;
import static io.paneltwin.pages.format.properties.PropertyGroups.COLORS;
import static io.paneltwin.pages.format.properties.PropertyGroups.COMMON;
import static io.paneltwin.pages.format.properties.PropertyGroups.FRAME;
import static io.paneltwin.pages.format.properties.PropertyGroups.KEYED;
import static io.paneltwin.pages.format.properties.PropertyGroups.LETTERING;
import static io.paneltwin.pages.format.properties.PropertyGroups.NEEDLE;
import static io.paneltwin.pages.format.properties.PropertyGroups.OBJECT;
import static io.paneltwin.pages.format.properties.PropertyGroups.REPORTED;
import static io.paneltwin.pages.format.properties.PropertyGroups.TINT;
import static io.paneltwin.pages.format.properties.TextProperties.ALIGN;
import static io.paneltwin.pages.format.properties.TextProperties.CAPITALS;
import static io.paneltwin.pages.format.properties.TextProperties.DIGITS;
import static io.paneltwin.pages.format.properties.TextProperties.LENGTH;
import static io.paneltwin.pages.format.properties.TextProperties.MIDDLE;
import static io.paneltwin.pages.format.properties.TextProperties.OPTIONS;
import static io.paneltwin.pages.format.properties.TextProperties.PADDING;
import static io.paneltwin.pages.format.properties.TextProperties.TIME_FORMAT;
import static io.paneltwin.pages.format.properties.Types.choice;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.Align;
import io.paneltwin.pages.format.properties.Choices.Look;
import io.paneltwin.raster.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Everything that may be put on a page, and the properties of each. */
@API(status = INTERNAL)
@SuppressWarnings("ImmutableEnumChecker") // Its lists are unmodifiable.
public enum ElementType implements Choices.Versioned {
  BOX(
      "A rectangle filled with `background`",
      List.of(COLORS, FRAME),
      List.of(RADIUS.withHelp("The radius of its corners, in pixels"))),
  TEXT(
      "Fixed text",
      List.of(LETTERING, COLORS, FRAME),
      List.of(TextProperties.TEXT.asRequired(), TextProperties.ICON)),
  STRING(
      "A string variable",
      List.of(LETTERING, COLORS, FRAME),
      List.of(VARIABLE.asRequired().withHelp("The string to show"), LENGTH)),
  NUMBER("A number", List.of(BINDING, LETTERING, COLORS, FRAME), List.of(DIGITS, DECIMALS)),
  CLOCK("The date and time", List.of(LETTERING, COLORS, FRAME), List.of(TIME_FORMAT, CAPITALS)),
  ICON("A picture or icon", List.of(KEYED, TINT), List.of(IMAGE)),
  INDEXED(
      "One of several pictures: the first for the value `min`, the second for the next value, and none for other values",
      List.of(BINDING, KEYED, TINT),
      List.of(PICTURES)),
  BIT(
      "One of two pictures, chosen by a bit",
      List.of(BINDING, KEYED, TINT),
      List.of(ElementProperties.BIT, ON, OFF, OFF_COLOR)),
  ANIMATION(
      "Pictures in turn, starting afresh each time it appears",
      List.of(KEYED, TINT),
      List.of(PICTURES, MILLIS, LOOP)),
  PROGRESS("A bar that is filled as far as its value", List.of(BINDING, COLORS, BAR), List.of()),
  METER(
      "A dial, centred in its rectangle and as large as fits",
      List.of(BINDING, COLORS, KEYED, NEEDLE),
      List.of(STYLE, START, SWEEP, END_COLOR, ROUNDED)),
  GRAPH(
      "A line through 16-bit values", List.of(BINDING, COLORS), List.of(COUNT, LINE_WIDTH, SHADE)),
  BITMAP(
      "A picture that the host writes, with one bit for each pixel. The top bit is leftmost, and rows are padded to whole bytes",
      List.of(COLORS),
      List.of(VARIABLE.asRequired().withHelp("The address of its first byte"))),
  QR(
      "A QR code of a string variable",
      List.of(),
      List.of(VARIABLE.asRequired().withHelp("The string to encode"), QR_VERSION, QR_SCALE)),
  POPUP(
      "A [window](#pop-ups) that shows part of another page, when a key or a variable opens it",
      List.of(),
      List.of(
          PAGE.asRequired().withHelp("The page that it shows"),
          FROM,
          VARIABLE.withHelp("A variable that keeps it open while it is not 0"),
          RADIUS
              .withHelp("The radius of the corners of that page's `color`, in pixels")
              .sinceSmooth())),
  KEY(
      "A touch key, which acts when it is released",
      List.of(BINDING, ACTION, REPORTED, LETTERING, COLORS, FRAME, KEYED),
      List.of(
          TextProperties.TEXT,
          TextProperties.ICON,
          LOOK,
          HIGHLIGHT,
          PICTURE.withHelp("The picture for `look`"),
          REPEAT),
      ALIGN.byDefault(Align.CENTER),
      MIDDLE.byDefault(true)),
  SWITCH(
      "A switch that toggles a bit. Without pictures, it is drawn in its colours",
      List.of(BINDING, REPORTED, COLORS, KEYED),
      List.of(ElementProperties.BIT, ON, OFF)),
  SLIDER("A bar that follows the finger", List.of(BINDING, REPORTED, COLORS, BAR), List.of(KNOB)),
  DROPDOWN(
      "A [drop-down](#drop-downs), which shows one of its options and opens a list of them",
      List.of(BINDING, REPORTED, LETTERING, COLORS, FRAME),
      List.of(OPTIONS),
      MIDDLE.byDefault(true),
      PADDING.byDefault(12)),
  RING_SLIDER(
      "An invisible ring that sets its variable by the finger's angle. Lay it over a `meter` with the same `at`",
      List.of(BINDING, REPORTED),
      List.of(
          START,
          SWEEP,
          THICKNESS
              .byDefault(48)
              .withHelp("The width of the ring that can be touched, in pixels; default {}"))),
  VIRTUAL(
      "An invisible key that acts when the variable `when` has the value `equals`, and then sets that variable to 0",
      List.of(BINDING, ACTION, REPORTED),
      List.of(WHEN, EQUALS)),
  ROTATION(
      "C3: a hand or picture turned about its centre, in degrees from twelve o'clock",
      List.of(OBJECT, COLORS, KEYED, NEEDLE),
      List.of(),
      SIGNED.byDefault(false),
      MAX.byDefault(360L),
      START.byDefault(0),
      SWEEP.byDefault(360)),
  SYMBOL(
      "C3: a picture for on and off, or a lamp in its colour and background",
      List.of(OBJECT, COLORS, KEYED),
      List.of(
          ON,
          OFF,
          RADIUS
              .byDefault(Size.MAX_SIDE)
              .withHelp("The radius of a lamp's corners; by default the lamp is round")),
      SIGNED.byDefault(false),
      MAX.byDefault(1L)),
  COUNTER(
      "C3: a 32-bit number",
      List.of(OBJECT, LETTERING, COLORS, FRAME),
      List.of(
          DIGITS,
          DECIMALS,
          SIGNED.byDefault(false).withHelp("Whether the number can be negative; default {}"))),
  BUTTON(
      "C3: a button that reports to the host",
      List.of(OBJECT, LETTERING, COLORS, FRAME, KEYED),
      List.of(
          MODE,
          PAGE.withHelp("The page that the mode `jump` shows"),
          TextProperties.TEXT,
          TextProperties.ICON,
          LOOK.byDefault(Look.INVERT)
              .withHelp(
                  "How it looks while it is pressed or switched on, as for a `key`; default {}"),
          HIGHLIGHT,
          PICTURE.withHelp("The picture for `look`")),
      ALIGN.byDefault(Align.CENTER),
      MIDDLE.byDefault(true),
      SIGNED.byDefault(false),
      MAX.byDefault(1L));

  /** The member that says which of these an element is. */
  public static final Property<ElementType> TYPE = required("type", choice(values()), "");

  private final String help;
  public final Rule.Shape shape;

  private final String word = Choices.word(this);
  private final boolean object;
  private final List<Property<?>> defaults;

  /**
   * @param own its properties besides those of the groups
   * @param implied other defaults than the groups', and values of properties that it does not offer
   */
  ElementType(
      String help, List<List<Property<?>>> groups, List<Property<?>> own, Property<?>... implied) {
    List<Property<?>> all = new ArrayList<>(COMMON);
    groups.forEach(all::addAll);
    all.addAll(own);
    this.help = help;
    shape = new Rule.Shape("this " + word + " element", List.copyOf(all));
    object = groups.contains(OBJECT);
    defaults =
        Stream.concat(own.stream(), Stream.of(implied)).filter(Property::hasDefault).toList();
  }

  /** Returns its name in a file. */
  public String word() {
    return word;
  }

  /** Returns its description, in Markdown and without a full stop. */
  public String help() {
    return help;
  }

  @Override
  public int since() {
    return this == DROPDOWN ? Format.SMOOTH : Format.PLAIN;
  }

  /** Returns its properties but {@link #TYPE}, each with the default that it has on this type. */
  public List<Property<?>> properties() {
    List<Property<?>> all = new ArrayList<>(shape.properties());
    defaults.forEach(own -> all.replaceAll(each -> each.name().equals(own.name()) ? own : each));
    return all;
  }

  /** Whether it is one of those that a C3 host sets by page and id. */
  public boolean isObject() {
    return object;
  }

  /** Gives an element of this type the type's own defaults for what it leaves out. */
  public void fillInDefaults(NodeBuilder element) {
    defaults.forEach(element::fillIn);
  }

  /** Returns the type of an element that has not been checked, if it names one. */
  public static @Nullable ElementType find(Node element) {
    return Stream.of(values())
        .filter(type -> type.word.equals(TYPE.textIn(element)))
        .findFirst()
        .orElse(null);
  }
}
