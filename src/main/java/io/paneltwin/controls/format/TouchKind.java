package io.paneltwin.controls.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.TouchLayouts.RegisterCopyFields;
import io.paneltwin.raster.Area;
import java.util.Locale;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The kinds of touch control that are built. {@link TouchLayouts} has their fields. */
@API(status = INTERNAL)
public enum TouchKind {
  /** Changes the page, and gives its code to an open keypad, keyboard or pop-up. */
  PLAIN_KEY(-1, 16),
  /** Only changes the page. */
  PAGE_KEY(-1, 16),
  KEYPAD(0x00, 64),
  POP_UP(0x01, 48),
  STEP(0x02, 32),
  DRAG(0x03, 32),
  SET_CLOCK(0x04, 48),
  KEY_VALUE(0x05, 32),
  KEYBOARD(0x06, 64),
  REGISTER_COPY(0x07, 32),
  PRESS_AND_RELEASE(0x08, 48),
  DIAL(0x09, 48),
  GESTURE(0x0A, 32),
  SWIPE(0x0B, 32),
  ICON_DRAG(0x0C, 32),
  BIT(0x0D, 32);

  private static final int NOTHING = 0xFF;

  private final int function;
  private final int size;

  TouchKind(int function, int size) {
    this.function = function;
    this.size = size;
  }

  /** Returns a record's kind; null if that is not built. */
  public static @Nullable TouchKind of(byte[] record) {
    int mode = TouchLayouts.MODE.of(record);
    if (mode != TouchLayouts.UPLOADS && mode != TouchLayouts.SILENT) {
      return mode == NOTHING ? PAGE_KEY : PLAIN_KEY;
    }
    for (TouchKind kind : values()) {
      if (kind.function == TouchLayouts.FUNCTION.of(record)) {
        return kind == REGISTER_COPY
                && RegisterCopyFields.ACTION.of(record) > RegisterCopyFields.TO_REGISTERS
            ? null
            : kind;
      }
    }
    return null;
  }

  /** Returns the length that a record of this kind has in a file. */
  public int size() {
    return size;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Whether the record has a VP that it writes. */
  public boolean hasVariable() {
    return function >= 0
        && this != SET_CLOCK
        && this != REGISTER_COPY
        && this != PRESS_AND_RELEASE
        && this != SWIPE;
  }

  /** Returns a record of this kind that uploads, and has no next page or pressed picture. */
  public byte[] record(int page, Area box) {
    byte[] record = new byte[size];
    TouchLayouts.PAGE.put(record, page);
    TouchLayouts.BOX.put(record, box);
    TouchLayouts.NEXT.put(record, NOTHING << 8);
    TouchLayouts.PRESSED.put(record, NOTHING << 8);
    TouchLayouts.MODE.put(
        record, function >= 0 ? TouchLayouts.UPLOADS : this == PAGE_KEY ? NOTHING : 0);
    TouchLayouts.FUNCTION.put(record, Math.max(function, 0));
    for (int at = TouchLayouts.BLOCK; at < size; at += TouchLayouts.BLOCK) {
      record[at] = TouchLayouts.MORE;
    }
    return record;
  }
}
