package io.paneltwin.pages.format.properties;

import static io.paneltwin.pages.format.properties.ActionProperties.CHARACTERS;
import static io.paneltwin.pages.format.properties.ActionProperties.DO;
import static io.paneltwin.pages.format.properties.ActionProperties.ENTRY_DECIMALS;
import static io.paneltwin.pages.format.properties.ActionProperties.ENTRY_LENGTH;
import static io.paneltwin.pages.format.properties.ActionProperties.KEYBOARD_POPUP;
import static io.paneltwin.pages.format.properties.ActionProperties.PAGE;
import static io.paneltwin.pages.format.properties.ActionProperties.REPORT;
import static io.paneltwin.pages.format.properties.ActionProperties.VALUE;
import static io.paneltwin.pages.format.properties.ColorProperties.BACKGROUND;
import static io.paneltwin.pages.format.properties.ColorProperties.BACKGROUND_VARIABLE;
import static io.paneltwin.pages.format.properties.ColorProperties.BORDER;
import static io.paneltwin.pages.format.properties.ColorProperties.BORDER_COLOR;
import static io.paneltwin.pages.format.properties.ColorProperties.COLOR;
import static io.paneltwin.pages.format.properties.ColorProperties.COLOR_VARIABLE;
import static io.paneltwin.pages.format.properties.ColorProperties.OPACITY;
import static io.paneltwin.pages.format.properties.ColorProperties.RADIUS;
import static io.paneltwin.pages.format.properties.ColorProperties.TRANSPARENT;
import static io.paneltwin.pages.format.properties.ColorProperties.TRANSPARENT_VARIABLE;
import static io.paneltwin.pages.format.properties.ElementProperties.AT;
import static io.paneltwin.pages.format.properties.ElementProperties.BITS;
import static io.paneltwin.pages.format.properties.ElementProperties.CLASS;
import static io.paneltwin.pages.format.properties.ElementProperties.ENABLE;
import static io.paneltwin.pages.format.properties.ElementProperties.ID;
import static io.paneltwin.pages.format.properties.ElementProperties.INITIAL_VALUE;
import static io.paneltwin.pages.format.properties.ElementProperties.MAX;
import static io.paneltwin.pages.format.properties.ElementProperties.MIN;
import static io.paneltwin.pages.format.properties.ElementProperties.NAME;
import static io.paneltwin.pages.format.properties.ElementProperties.OVER;
import static io.paneltwin.pages.format.properties.ElementProperties.SIGNED;
import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static io.paneltwin.pages.format.properties.GraphicProperties.DIRECTION;
import static io.paneltwin.pages.format.properties.GraphicProperties.KEY_COLOR;
import static io.paneltwin.pages.format.properties.GraphicProperties.PICTURE;
import static io.paneltwin.pages.format.properties.GraphicProperties.PIVOT;
import static io.paneltwin.pages.format.properties.GraphicProperties.THICKNESS;
import static io.paneltwin.pages.format.properties.TextProperties.ALIGN;
import static io.paneltwin.pages.format.properties.TextProperties.FONT;
import static io.paneltwin.pages.format.properties.TextProperties.FONT_VARIABLE;
import static io.paneltwin.pages.format.properties.TextProperties.MIDDLE;
import static io.paneltwin.pages.format.properties.TextProperties.PADDING;
import static io.paneltwin.pages.format.properties.TextProperties.WRAP;

import java.util.List;

/** The properties that several types of element have together. */
final class PropertyGroups {
  static final List<Property<?>> COMMON = List.of(AT, ID, ENABLE, OVER, CLASS);
  static final List<Property<?>> LETTERING =
      List.of(FONT, FONT_VARIABLE, ALIGN, MIDDLE, WRAP, RADIUS, PADDING);
  static final List<Property<?>> FRAME = List.of(OPACITY, BORDER, BORDER_COLOR);
  static final List<Property<?>> TINT =
      List.of(
          COLOR.withHelp("The colour of a built-in icon; default white").sinceSmooth(),
          COLOR_VARIABLE.sinceSmooth());
  static final List<Property<?>> COLORS =
      List.of(
          COLOR,
          BACKGROUND,
          COLOR_VARIABLE,
          BACKGROUND_VARIABLE,
          TRANSPARENT,
          TRANSPARENT_VARIABLE);
  static final List<Property<?>> BINDING = List.of(VARIABLE, BITS, SIGNED, MIN, MAX);
  static final List<Property<?>> ACTION =
      List.of(DO, VALUE, CHARACTERS, ENTRY_LENGTH, ENTRY_DECIMALS, KEYBOARD_POPUP, PAGE);
  static final List<Property<?>> OBJECT =
      List.of(
          INITIAL_VALUE,
          NAME,
          VariableProperties.UNIT,
          VariableProperties.DISPLAY_NAME,
          VariableProperties.DEVICE_CLASS,
          VariableProperties.STATE_CLASS);
  static final List<Property<?>> KEYED = List.of(KEY_COLOR);
  static final List<Property<?>> REPORTED = List.of(REPORT);
  static final List<Property<?>> BAR =
      List.of(
          DIRECTION,
          RADIUS.withHelp("The radius of its corners, in pixels"),
          PICTURE.withHelp("A picture that the bar uncovers, in place of `color`"));
  static final List<Property<?>> NEEDLE =
      List.of(
          THICKNESS,
          PICTURE.withHelp("A picture of a needle that points up, to turn in place of the hand"),
          PIVOT);

  private PropertyGroups() {}
}
