package io.paneltwin.controls.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The kinds of display control that are built. {@link ShowLayouts} has their fields. */
@API(status = INTERNAL)
public enum ShowKind {
  ICON(0x00),
  ANIMATED_ICON(0x01),
  SLIDER(0x02),
  ICON_DIGITS(0x03),
  PAGE_ANIMATION(0x04),
  NEEDLE(0x05),
  BIT_ICON(0x06),
  ICON_WINDOW(0x07),
  SENT_PICTURE(0x08),
  NUMBER(0x10),
  TEXT(0x11),
  CLOCK(0x12),
  HEX(0x13),
  ROLLING_TEXT(0x14),
  DATA_WINDOW(0x15),
  GREY_TEXT(0x16),
  CURVE(0x20),
  DRAWING(0x21),
  TABLE(0x22),
  BAR(0x23),
  SCROLLING_AREA(0x24),
  QR_CODE(0x25),
  DIMMED_AREA(0x26);

  private final int code;

  ShowKind(int code) {
    this.code = code;
  }

  /** Returns a record's kind; null if that is not built. */
  public static @Nullable ShowKind of(byte[] record) {
    for (ShowKind kind : values()) {
      if (kind.code == ShowLayouts.KIND.of(record)) {
        return kind;
      }
    }
    return null;
  }

  public boolean hasVariable() {
    return this != PAGE_ANIMATION && this != CLOCK && this != CURVE && this != SCROLLING_AREA;
  }

  /** Returns a record of this kind without a description pointer, whose other fields are 0. */
  public byte[] record(int vp) {
    byte[] record = new byte[ShowLayouts.SIZE];
    record[0] = ShowLayouts.MARK;
    ShowLayouts.KIND.put(record, code);
    ShowLayouts.SP.put(record, ShowLayouts.NO_SP);
    ShowLayouts.WORDS.put(record, ShowLayouts.MAX_WORDS);
    ShowLayouts.VP.put(record, vp);
    return record;
  }
}
