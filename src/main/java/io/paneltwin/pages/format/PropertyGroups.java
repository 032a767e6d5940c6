package io.paneltwin.pages.format;

import static io.paneltwin.pages.format.ElementProperties.ALIGN;
import static io.paneltwin.pages.format.ElementProperties.AT;
import static io.paneltwin.pages.format.ElementProperties.BACKGROUND;
import static io.paneltwin.pages.format.ElementProperties.BACKGROUND_VARIABLE;
import static io.paneltwin.pages.format.ElementProperties.BITS;
import static io.paneltwin.pages.format.ElementProperties.BORDER;
import static io.paneltwin.pages.format.ElementProperties.BORDER_COLOR;
import static io.paneltwin.pages.format.ElementProperties.CHARACTERS;
import static io.paneltwin.pages.format.ElementProperties.CLASS;
import static io.paneltwin.pages.format.ElementProperties.COLOR;
import static io.paneltwin.pages.format.ElementProperties.COLOR_VARIABLE;
import static io.paneltwin.pages.format.ElementProperties.DIRECTION;
import static io.paneltwin.pages.format.ElementProperties.DO;
import static io.paneltwin.pages.format.ElementProperties.ENABLE;
import static io.paneltwin.pages.format.ElementProperties.ENTRY_DECIMALS;
import static io.paneltwin.pages.format.ElementProperties.ENTRY_LENGTH;
import static io.paneltwin.pages.format.ElementProperties.FONT;
import static io.paneltwin.pages.format.ElementProperties.FONT_VARIABLE;
import static io.paneltwin.pages.format.ElementProperties.ID;
import static io.paneltwin.pages.format.ElementProperties.INITIAL_VALUE;
import static io.paneltwin.pages.format.ElementProperties.KEYBOARD_POPUP;
import static io.paneltwin.pages.format.ElementProperties.KEY_COLOR;
import static io.paneltwin.pages.format.ElementProperties.MAX;
import static io.paneltwin.pages.format.ElementProperties.MIDDLE;
import static io.paneltwin.pages.format.ElementProperties.MIN;
import static io.paneltwin.pages.format.ElementProperties.NAME;
import static io.paneltwin.pages.format.ElementProperties.OPACITY;
import static io.paneltwin.pages.format.ElementProperties.OVER;
import static io.paneltwin.pages.format.ElementProperties.PADDING;
import static io.paneltwin.pages.format.ElementProperties.PAGE;
import static io.paneltwin.pages.format.ElementProperties.PICTURE;
import static io.paneltwin.pages.format.ElementProperties.PIVOT;
import static io.paneltwin.pages.format.ElementProperties.RADIUS;
import static io.paneltwin.pages.format.ElementProperties.REPORT;
import static io.paneltwin.pages.format.ElementProperties.SIGNED;
import static io.paneltwin.pages.format.ElementProperties.THICKNESS;
import static io.paneltwin.pages.format.ElementProperties.TRANSPARENT;
import static io.paneltwin.pages.format.ElementProperties.TRANSPARENT_VARIABLE;
import static io.paneltwin.pages.format.ElementProperties.VALUE;
import static io.paneltwin.pages.format.ElementProperties.VARIABLE;
import static io.paneltwin.pages.format.ElementProperties.WRAP;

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
