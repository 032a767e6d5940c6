package io.paneltwin.controls.touched;

import io.paneltwin.controls.art.Line;
import io.paneltwin.controls.format.NumberType;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.controls.format.TouchLayouts.KeypadFields;

/** The entry of a number. */
final class Keypad extends DigitEntry {
  private static final int MARKS = 0x5A;
  private static final int NO_POINT = -1;

  /** How many digits come before the point. */
  private int point;

  private boolean negative;

  /** What the mark's VP held before. */
  private int unmarked;

  Keypad(Press press) {
    super(press, KeypadFields.ECHO);
  }

  @Override
  TouchLayouts.KeysPlace keys() {
    return KeypadFields.KEYS;
  }

  @Override
  void begin() {
    super.begin();
    point = NO_POINT;
    negative = false;
    unmarked = stage.memory.word(KeypadFields.MARK_VP.of(record));
    mark(KeypadFields.MARK_VALUE.of(record));
  }

  @Override
  void end() {
    mark(unmarked);
  }

  @Override
  Outcome take(int code) {
    switch (code) {
      case ENTER -> {
        return count > 0 && isWithinLimits() ? Outcome.ACCEPTED : Outcome.CANCELLED;
      }
      case CANCEL -> {
        return Outcome.CANCELLED;
      }
      case BACKSPACE, DELETE -> erase();
      case '-' -> negative = !negative;
      case '.' -> point = point == NO_POINT && decimals() > 0 ? count : point;
      default ->
          addDigit(
              code,
              point == NO_POINT
                  ? Math.min(KeypadFields.WHOLE.of(record), NumberType.MAX_DIGITS - decimals())
                  : point + decimals());
    }
    return Outcome.OPEN;
  }

  @Override
  void store() {
    NumberType type = TouchLayouts.keypadType(record);
    stage.host.refresh(opener.vp(), type.words());
    stage.memory.setNumber(opener.vp(), type, decimals(), value());
    press.report(opener, opener.vp(), type.words());
  }

  @Override
  void compose(Line line) {
    boolean readable = KeypadFields.READABLE.isSet(record);
    if (negative) {
      line.add(readable ? '-' : '*');
    }
    for (int i = 0; i <= count; i++) {
      if (i == point) {
        line.add(readable ? '.' : '*');
      }
      if (i < count) {
        line.add(readable ? digitAt(i) : '*');
      }
    }
  }

  private void erase() {
    if (point == count) {
      point = NO_POINT;
    } else {
      negative &= count > 0;
      removeDigit();
    }
  }

  private int decimals() {
    return Math.min(KeypadFields.DECIMALS.of(record), NumberType.MAX_DIGITS);
  }

  private long value() {
    return (negative ? -digits : digits)
        * NumberType.powerOfTen(decimals() - (point == NO_POINT ? 0 : count - point));
  }

  private boolean isWithinLimits() {
    return KeypadFields.LIMITED.of(record) != KeypadFields.IS_LIMITED
        || (value() >= KeypadFields.MIN.of(record) && value() <= KeypadFields.MAX.of(record));
  }

  private void mark(int value) {
    if (KeypadFields.MARKS.of(record) == MARKS) {
      stage.memory.setWord(KeypadFields.MARK_VP.of(record), value);
    }
  }
}
