package io.paneltwin.pages.format;

import static io.paneltwin.pages.format.properties.ActionProperties.DO;
import static io.paneltwin.pages.format.properties.ActionProperties.EQUALS;
import static io.paneltwin.pages.format.properties.ActionProperties.KEYBOARD_POPUP;
import static io.paneltwin.pages.format.properties.ActionProperties.LOOK;
import static io.paneltwin.pages.format.properties.ActionProperties.PAGE;
import static io.paneltwin.pages.format.properties.ElementProperties.AT;
import static io.paneltwin.pages.format.properties.ElementProperties.BITS;
import static io.paneltwin.pages.format.properties.ElementProperties.MAX;
import static io.paneltwin.pages.format.properties.ElementProperties.MIN;
import static io.paneltwin.pages.format.properties.ElementProperties.MODE;
import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static io.paneltwin.pages.format.properties.GraphicProperties.PICTURE;

import io.paneltwin.pages.format.properties.Choices;
import io.paneltwin.pages.format.properties.Choices.Look;
import io.paneltwin.pages.format.properties.Choices.Mode;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.FontProperties;
import io.paneltwin.pages.format.properties.Operation;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.pages.format.properties.Property;
import io.paneltwin.pages.format.properties.Rule;
import io.paneltwin.pages.format.properties.VariableProperties;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Checks that the properties of one object, each of them valid, make sense together. */
final class CombinationChecks {
  private static final int MAX_CELL = 255;

  /** The elements that divide by the distance from min to max. */
  private static final Set<ElementType> SCALED =
      EnumSet.of(
          ElementType.PROGRESS,
          ElementType.METER,
          ElementType.GRAPH,
          ElementType.SLIDER,
          ElementType.RING_SLIDER);

  private CombinationChecks() {}

  static void check(Node node, Rule.Shape shape, Checker checker) {
    ElementType type = ElementType.find(node);
    if (VariableProperties.DEVICE_CLASS.isIn(node) || VariableProperties.STATE_CLASS.isIn(node)) {
      ClassChecks.check(node, type, checker);
    }
    if (type != null && shape.properties().contains(AT)) {
      checkElement(node, type, checker);
      checkValue(node, SCALED.contains(type), checker);
    } else if (shape.properties().contains(PageProperties.ENTRY_OPERATION)) {
      if (DO.of(node).needsVariable() && !VARIABLE.isIn(node)) {
        checker.addMissing(node, shape.subject(), VARIABLE);
      }
      checkValue(node, false, checker);
    } else if (shape.properties().contains(VariableProperties.NAME)) {
      VariableChecks.checkEntry(node, checker);
      checkValue(node, false, checker);
    } else if (shape.equals(FontProperties.SHAPE)) {
      checkFont(node, checker);
    }
  }

  private static void checkFont(Node font, Checker checker) {
    if (FontProperties.CELL.isIn(font)) {
      checker.require(
          Collections.max(FontProperties.CELL.of(font)) * FontProperties.SCALE.of(font) <= MAX_CELL,
          font,
          "\"cell\" times \"scale\" can be at most " + MAX_CELL + " pixels wide and high");
    } else if (font.members().size() > 2) {
      checker.add(
          font,
          "a TTF or OTF font has only \"name\" and \"file\", and a file of cells needs \"cell\"");
    } else {
      checker.requireFormat(
          Format.SMOOTH, font, "this font needs \"cell\", unless it is a TTF or OTF font, which");
    }
  }

  private static void checkElement(Node element, ElementType type, Checker checker) {
    List<Property<?>> offered = type.shape.properties();
    boolean needsVariable =
        offered.contains(DO) ? DO.of(element).needsVariable() : offered.contains(VARIABLE);
    if (needsVariable && !VARIABLE.isIn(element)) {
      checker.addMissing(element, type.shape.subject(), VARIABLE);
    }
    List<Integer> at = AT.of(element);
    checker.require(
        at.get(2) >= 0 && at.get(3) >= 0,
        AT.nodeIn(element),
        "at: the last two numbers are the width and height, and cannot be negative");
    Look look = LOOK.of(element);
    checker.require(
        (look != Look.ICON && look != Look.CROP) || PICTURE.isIn(element),
        LOOK.nodeIn(element),
        "the look "
            + Choices.word(look)
            + " needs \"picture\", which is shown while the key is pressed");
    checker.require(
        DO.of(element) != Operation.MENU || KEYBOARD_POPUP.isIn(element),
        DO.nodeIn(element),
        "the operation menu needs \"popup\", the id of the pop-up to open");
    boolean jumps = MODE.of(element) == Mode.JUMP;
    checker.require(
        type != ElementType.BUTTON || jumps == PAGE.isIn(element),
        jumps ? MODE.nodeIn(element) : PAGE.nodeIn(element),
        jumps
            ? "the mode jump needs \"page\", the page to jump to"
            : "a button can have \"page\" only with \"mode\": \"jump\"");
    checker.require(
        EQUALS.of(element) != 0,
        EQUALS.nodeIn(element),
        "equals: it cannot be 0, as the key sets its variable to 0 after acting and would act again without end");
  }

  private static void checkValue(Node node, boolean scaled, Checker checker) {
    checker.require(
        !BITS.isIn(node) || Integer.bitCount(BITS.of(node)) == 1,
        BITS.nodeIn(node),
        "bits: expected 8, 16, 32 or 64, not " + BITS.of(node));
    long min = scaled ? MIN.of(node) : MIN.orElse(node, Long.MIN_VALUE);
    long max = scaled ? MAX.of(node) : MAX.orElse(node, Long.MAX_VALUE);
    checker.require(
        scaled ? min < max : min <= max,
        node,
        "min must lie below max, but min is "
            + min
            + " and max is "
            + max
            + (MIN.isIn(node) && MAX.isIn(node)
                ? ""
                : " (the one that is left out has its default)"));
  }
}
