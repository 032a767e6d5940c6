package io.paneltwin.pages;

import static io.paneltwin.pages.format.properties.ElementProperties.ID;
import static io.paneltwin.pages.format.properties.ElementProperties.INITIAL_VALUE;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.pages.format.properties.ProjectProperties.Initial;
import io.paneltwin.pages.scene.Element;
import io.paneltwin.pages.scene.ElementContext;
import java.util.List;

/** Gives variables the values that a project has for them at power-on. */
final class InitialValues {
  private InitialValues() {}

  /** Sets those of the C3 objects on a page. */
  static void setObjects(ElementContext context, Node page) {
    for (Node element : PageProperties.ELEMENTS.of(page)) {
      ElementType type = ElementType.TYPE.of(element);
      if (type.isObject()) {
        int address =
            context.objects.address(type.word(), PageProperties.ID.of(page), ID.of(element));
        // A needless write would pass for a reading of 0.
        if (INITIAL_VALUE.isIn(element) || context.variables.get(address, 4, true) != 0) {
          context.variables.set(address, 4, INITIAL_VALUE.of(element));
        }
      }
    }
  }

  /** Carries out an entry of the project's {@code initial}. */
  static void set(ElementContext context, Node initial) {
    int address = Initial.VARIABLE.of(initial);
    int size = Element.sizeAt(address);
    if (Initial.TEXT.isIn(initial)) {
      context.storeText(
          address, context.codePage.encode(Initial.TEXT.of(initial)), Variables.STRING_SIZE - 1);
    }
    List<Long> values =
        Initial.VALUE.isIn(initial)
            ? List.of(Initial.VALUE.of(initial))
            : Initial.VALUES.of(initial);
    for (int i = 0; i < values.size(); i++) {
      context.variables.set(address + i * size, size, values.get(i));
    }
  }
}
