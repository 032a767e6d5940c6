package io.paneltwin.protocol;

import io.paneltwin.raster.Area;

/** A cursor over a frame's data, which has been checked against its command's fields. */
public final class Args {
  private final Area area = new Area();
  private byte[] bytes = new byte[0];
  private int position;
  private int end;
  private boolean wideId;

  Args reset(byte[] data, int from, int to, boolean twoByteId) {
    bytes = data;
    position = from;
    end = to;
    wideId = twoByteId;
    return this;
  }

  public int u8() {
    return bytes[position++] & 0xFF;
  }

  public int u16() {
    return (u8() << 8) | u8();
  }

  public int u24() {
    return (u8() << 16) | u16();
  }

  public long u32() {
    return ((long) u16() << 16) | u16();
  }

  public short color() {
    return (short) u16();
  }

  public int id() {
    return wideId ? u16() : u8();
  }

  /** Reads two inclusive corners. The result is reused by the next call. */
  public Area corners() {
    return area.corners(u16(), u16(), u16(), u16());
  }

  /** Whether another item of the list follows. */
  public boolean more() {
    return position < end;
  }

  public int remaining() {
    return end - position;
  }

  /** Returns the length of the text that follows: up to a NUL, or else to the end. */
  public int textLength() {
    int at = position;
    while (at < end && bytes[at] != 0) {
      at++;
    }
    return at - position;
  }

  /** Returns the array that holds the data, from {@link #position} to {@link #end}. */
  public byte[] bytes() {
    return bytes;
  }

  public int position() {
    return position;
  }

  public int end() {
    return end;
  }

  long read(Field field) {
    return switch (field.size()) {
      case 1 -> field.kind() == Field.Kind.ID ? id() : u8();
      case 2 -> u16();
      case 3 -> u24();
      default -> u32();
    };
  }
}
