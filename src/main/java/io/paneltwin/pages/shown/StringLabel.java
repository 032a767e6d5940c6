package io.paneltwin.pages.shown;

import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static io.paneltwin.pages.format.properties.TextProperties.LENGTH;

import io.paneltwin.pages.Variables;

/** A string variable, with a cursor if it is the one that a keyboard edits. */
final class StringLabel extends Label {
  private final int address;
  private final int most;
  private int cursor = -1;

  StringLabel(Place place) {
    super(place);
    address = VARIABLE.of(place.node());
    most = LENGTH.of(place.node());
    watch(address, most);
  }

  @Override
  protected int compose(char[] out) {
    int length = Math.min(context.variables.stringLength(address), most);
    context.variables.read(address, context.bytes, 0, length);
    cursor =
        address == Variables.BUFFER && context.cursor >= 0
            ? context.codePage.decode(context.bytes, 0, length - context.cursor, out)
            : -1;
    return context.codePage.decode(context.bytes, 0, length, out);
  }

  @Override
  int cursor() {
    return cursor;
  }
}
