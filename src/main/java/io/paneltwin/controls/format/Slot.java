package io.paneltwin.controls.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Area;
import org.apiguardian.api.API;

/** A big-endian number of up to four bytes in a control's record. */
@API(status = INTERNAL)
public record Slot(int at, int size) {
  /** Two signed words: x, then y. */
  public record Place(int at) {
    public int x(byte[] record) {
      return signedWord(record, at);
    }

    public int y(byte[] record) {
      return signedWord(record, at + 2);
    }

    public void put(byte[] record, int x, int y) {
      new Slot(at, 4).put(record, (x << 16) | (y & 0xFFFF));
    }
  }

  /** Four signed words, all inclusive: left, top, right and bottom. */
  public record Box(int at) {
    public Area of(byte[] record, Area into) {
      return into.corners(
          signedWord(record, at),
          signedWord(record, at + 2),
          signedWord(record, at + 4),
          signedWord(record, at + 6));
    }

    public void put(byte[] record, Area area) {
      new Place(at).put(record, area.x(), area.y());
      new Place(at + 4).put(record, area.x() + area.width() - 1, area.y() + area.height() - 1);
    }
  }

  static Slot u8(int at) {
    return new Slot(at, 1);
  }

  static Slot u16(int at) {
    return new Slot(at, 2);
  }

  /** Returns it without a sign, unless it has four bytes. */
  public int of(byte[] record) {
    int value = 0;
    for (int i = at; i < at + size; i++) {
      value = (value << 8) | (record[i] & 0xFF);
    }
    return value;
  }

  public short signed(byte[] record) {
    return (short) of(record);
  }

  public boolean isSet(byte[] record) {
    return of(record) != 0;
  }

  public void put(byte[] record, int value) {
    for (int i = 0; i < size; i++) {
      record[at + i] = (byte) (value >> (8 * (size - 1 - i)));
    }
  }

  private static int signedWord(byte[] record, int at) {
    return (record[at] << 8) | (record[at + 1] & 0xFF);
  }
}
