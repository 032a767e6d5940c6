package io.paneltwin.pages;

/** A string variable, with a cursor if it is the one that a keyboard edits. */
final class StringLabel extends Label {
  private final int address;
  private final int most;
  private int cursor = -1;

  StringLabel(Place place) {
    super(place);
    address = place.node().address("variable");
    most = place.node().number("length", Variables.STRING_SIZE);
    watch(address, most);
  }

  @Override
  int compose(char[] out) {
    int length = Math.min(stage.variables.stringLength(address), most);
    stage.variables.read(address, stage.bytes, 0, length);
    cursor =
        address == Variables.BUFFER && stage.cursor >= 0
            ? stage.codePage.decode(stage.bytes, 0, length - stage.cursor, out)
            : -1;
    return stage.codePage.decode(stage.bytes, 0, length, out);
  }

  @Override
  int cursor() {
    return cursor;
  }
}
