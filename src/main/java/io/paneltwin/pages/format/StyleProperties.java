package io.paneltwin.pages.format;

import static io.paneltwin.pages.format.ElementProperties.ALIGN;
import static io.paneltwin.pages.format.ElementProperties.BACKGROUND;
import static io.paneltwin.pages.format.ElementProperties.BORDER;
import static io.paneltwin.pages.format.ElementProperties.BORDER_COLOR;
import static io.paneltwin.pages.format.ElementProperties.COLOR;
import static io.paneltwin.pages.format.ElementProperties.DECIMALS;
import static io.paneltwin.pages.format.ElementProperties.DIGITS;
import static io.paneltwin.pages.format.ElementProperties.DIRECTION;
import static io.paneltwin.pages.format.ElementProperties.END_COLOR;
import static io.paneltwin.pages.format.ElementProperties.FONT;
import static io.paneltwin.pages.format.ElementProperties.HIGHLIGHT;
import static io.paneltwin.pages.format.ElementProperties.KEY_COLOR;
import static io.paneltwin.pages.format.ElementProperties.KNOB;
import static io.paneltwin.pages.format.ElementProperties.LOOK;
import static io.paneltwin.pages.format.ElementProperties.MIDDLE;
import static io.paneltwin.pages.format.ElementProperties.OFF_COLOR;
import static io.paneltwin.pages.format.ElementProperties.OPACITY;
import static io.paneltwin.pages.format.ElementProperties.PADDING;
import static io.paneltwin.pages.format.ElementProperties.RADIUS;
import static io.paneltwin.pages.format.ElementProperties.REPEAT;
import static io.paneltwin.pages.format.ElementProperties.REPORT;
import static io.paneltwin.pages.format.ElementProperties.ROUNDED;
import static io.paneltwin.pages.format.ElementProperties.SHADE;
import static io.paneltwin.pages.format.ElementProperties.START;
import static io.paneltwin.pages.format.ElementProperties.STYLE;
import static io.paneltwin.pages.format.ElementProperties.SWEEP;
import static io.paneltwin.pages.format.ElementProperties.THICKNESS;
import static io.paneltwin.pages.format.ElementProperties.WRAP;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The properties of a style: its name, and those of elements that say how they look. */
@API(status = INTERNAL)
public final class StyleProperties {
  public static final Property<String> NAME =
      Property.required("name", Types.NAME, "The name that an element's `class` gives");

  static final List<Property<?>> SHARED =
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
