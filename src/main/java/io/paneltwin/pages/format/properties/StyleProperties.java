package io.paneltwin.pages.format.properties;

import static io.paneltwin.pages.format.properties.ActionProperties.LOOK;
import static io.paneltwin.pages.format.properties.ActionProperties.REPEAT;
import static io.paneltwin.pages.format.properties.ActionProperties.REPORT;
import static io.paneltwin.pages.format.properties.ColorProperties.BACKGROUND;
import static io.paneltwin.pages.format.properties.ColorProperties.BORDER;
import static io.paneltwin.pages.format.properties.ColorProperties.BORDER_COLOR;
import static io.paneltwin.pages.format.properties.ColorProperties.COLOR;
import static io.paneltwin.pages.format.properties.ColorProperties.END_COLOR;
import static io.paneltwin.pages.format.properties.ColorProperties.HIGHLIGHT;
import static io.paneltwin.pages.format.properties.ColorProperties.KNOB;
import static io.paneltwin.pages.format.properties.ColorProperties.OFF_COLOR;
import static io.paneltwin.pages.format.properties.ColorProperties.OPACITY;
import static io.paneltwin.pages.format.properties.ColorProperties.RADIUS;
import static io.paneltwin.pages.format.properties.ElementProperties.DECIMALS;
import static io.paneltwin.pages.format.properties.GraphicProperties.DIRECTION;
import static io.paneltwin.pages.format.properties.GraphicProperties.KEY_COLOR;
import static io.paneltwin.pages.format.properties.GraphicProperties.ROUNDED;
import static io.paneltwin.pages.format.properties.GraphicProperties.SHADE;
import static io.paneltwin.pages.format.properties.GraphicProperties.START;
import static io.paneltwin.pages.format.properties.GraphicProperties.STYLE;
import static io.paneltwin.pages.format.properties.GraphicProperties.SWEEP;
import static io.paneltwin.pages.format.properties.GraphicProperties.THICKNESS;
import static io.paneltwin.pages.format.properties.TextProperties.ALIGN;
import static io.paneltwin.pages.format.properties.TextProperties.DIGITS;
import static io.paneltwin.pages.format.properties.TextProperties.FONT;
import static io.paneltwin.pages.format.properties.TextProperties.MIDDLE;
import static io.paneltwin.pages.format.properties.TextProperties.PADDING;
import static io.paneltwin.pages.format.properties.TextProperties.WRAP;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The properties of a style: its name, and those of elements that say how they look. */
@API(status = INTERNAL)
public final class StyleProperties {
  public static final Property<String> NAME =
      Property.required("name", Types.NAME, "The name that an element's `class` gives");

  public static final List<Property<?>> SHARED =
      List.of(
          FONT,
          ALIGN,
          MIDDLE,
          WRAP,
          PADDING,
          DIGITS,
          DECIMALS,
          COLOR,
          BACKGROUND,
          RADIUS,
          OPACITY,
          BORDER,
          BORDER_COLOR,
          OFF_COLOR,
          END_COLOR,
          KEY_COLOR,
          LOOK,
          HIGHLIGHT,
          REPEAT,
          REPORT,
          KNOB,
          DIRECTION,
          STYLE,
          START,
          SWEEP,
          THICKNESS,
          ROUNDED,
          SHADE);

  static final Rule.Shape SHAPE =
      new Rule.Shape(
          "this style", Stream.<Property<?>>concat(Stream.of(NAME), SHARED.stream()).toList());

  private StyleProperties() {}
}
