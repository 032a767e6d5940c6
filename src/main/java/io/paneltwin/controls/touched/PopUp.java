package io.paneltwin.controls.touched;

import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.controls.format.TouchLayouts.PopUpFields;

/** A menu or question, each of whose keys closes it. */
final class PopUp extends Entry {
  private static final int CLOSE = 0xFF;

  private int choice;

  PopUp(Press press) {
    super(press);
  }

  @Override
  TouchLayouts.KeysPlace keys() {
    return PopUpFields.KEYS;
  }

  @Override
  void begin() {}

  @Override
  Outcome take(int code) {
    choice = code;
    return code == CLOSE ? Outcome.CANCELLED : Outcome.ACCEPTED;
  }

  @Override
  void store() {
    press.write(opener, TouchLayouts.TARGET.of(record), choice);
  }

  @Override
  boolean closesOn(int code) {
    return true;
  }
}
