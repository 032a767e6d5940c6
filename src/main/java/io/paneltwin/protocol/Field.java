package io.paneltwin.protocol;

import java.nio.ByteBuffer;

/** One big-endian value in a frame, and the range it must lie in. */
public record Field(String name, Kind kind, int size, long min, long max) {
  /** How a field is matched and shown. */
  public enum Kind {
    NUMBER,
    /** A number that reads better in hex. */
    CODE,
    /** A number of one or two bytes, as the frame's length decides. */
    ID,
    /** A constant that tells the forms of one opcode apart. */
    SELECTOR,
    /** A constant that guards against accidents. */
    KEY
  }

  public static Field u8(String name) {
    return of(name, Kind.NUMBER, 1);
  }

  public static Field u16(String name) {
    return of(name, Kind.NUMBER, 2);
  }

  public static Field code(String name, int size) {
    return of(name, Kind.CODE, size);
  }

  public static Field color(String name) {
    return code(name, 2);
  }

  public static Field id(String name) {
    return new Field(name, Kind.ID, 1, 0, 0xFFFF);
  }

  public static Field selector(int value) {
    return new Field("selector", Kind.SELECTOR, 1, value, value);
  }

  public static Field key(long value, int size) {
    return new Field("key", Kind.KEY, size, value, value);
  }

  public Field range(long low, long high) {
    return new Field(name, kind, size, low, high);
  }

  public Field upTo(long high) {
    return range(0, high);
  }

  boolean isConstant() {
    return kind == Kind.SELECTOR || kind == Kind.KEY;
  }

  String show(long value) {
    if (kind == Kind.NUMBER || kind == Kind.ID) {
      return Long.toString(value);
    }
    byte[] bytes = ByteBuffer.allocate(Long.BYTES).putLong(value).array();
    String pairs = Hex.of(bytes, Long.BYTES - size, Long.BYTES);
    return kind == Kind.CODE ? pairs.replace(" ", "") : pairs;
  }

  /** Describes the field for the reference page. */
  String describe() {
    if (isConstant()) {
      return show(min);
    }
    boolean limited = kind != Kind.ID && (min > 0 || max < (1L << (8 * size)) - 1);
    return name
        + ":"
        + (kind == Kind.ID ? "1-2" : size)
        + (limited ? "[" + show(min) + "-" + show(max) + "]" : "");
  }

  private static Field of(String name, Kind kind, int size) {
    return new Field(name, kind, size, 0, (1L << (8 * size)) - 1);
  }
}
