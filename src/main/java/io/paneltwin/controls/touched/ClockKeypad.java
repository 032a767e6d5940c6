package io.paneltwin.controls.touched;

import io.paneltwin.controls.art.Line;
import io.paneltwin.controls.format.NumberType;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.controls.format.TouchLayouts.SetClockFields;

/** The entry of the date and time, as the twelve digits YYMMDDhhmmss. */
final class ClockKeypad extends DigitEntry {
  private static final int FIELDS = 6;

  ClockKeypad(Press press) {
    super(press, SetClockFields.ECHO);
  }

  @Override
  TouchLayouts.KeysPlace keys() {
    return SetClockFields.KEYS;
  }

  @Override
  Outcome take(int code) {
    if (code == BACKSPACE || code == DELETE) {
      removeDigit();
    }
    addDigit(code, 2 * FIELDS);
    return !closesOn(code)
        ? Outcome.OPEN
        : code == ENTER && count == 2 * FIELDS ? Outcome.ACCEPTED : Outcome.CANCELLED;
  }

  @Override
  void store() {
    long fields = 0;
    for (int field = FIELDS - 1; field >= 0; field--) {
      fields = (fields << Byte.SIZE) | (digits / NumberType.powerOfTen(2 * field) % 100);
    }
    stage.host.setClock(fields);
  }

  @Override
  void compose(Line line) {
    for (int i = 0; i < count; i++) {
      line.add(digitAt(i));
    }
  }
}
